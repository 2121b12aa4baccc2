//! One angle, in integers.

use super::constants::{ONE, Ratio, TERMS, right_angle};
use crate::sine::{Function, Unit};
use crate::words::Bcd10;
use crate::words::digits::{SIGN_BIT, WORD_LIMIT, mul_high};

#[inline(always)]
pub fn evaluate<const SCALE: u32>(function: Function, unit: Unit, angle: Bcd10<SCALE>) -> Bcd10<9> {
    let digits = angle.to_word().digits();
    let (t, sign) = match unit {
        Unit::Radians => {
            let [high, excess] = const { Multiplier::per_unit(Unit::Radians, SCALE) };
            fold(function, high.times(digits) - excess.times(digits), ONE)
        }
        Unit::Degrees => {
            let (rest, sign) = fold(function, digits, right_angle(SCALE));
            (const { Multiplier::per_unit(Unit::Degrees, SCALE)[0] }.times(rest), sign)
        }
    };
    let sign = if function == Function::Sin { sign ^ angle.bits() } else { sign };
    // The sine is zero only where t is, and negating t sets the top bit everywhere else.
    Bcd10::from_bits(sign & t.wrapping_neg() & SIGN_BIT | polynomial(t))
}

/// A [`Ratio`] as `whole + fraction / (2^twos × fives)`, so that each part of a product fits 64 bits.
#[derive(Clone, Copy)]
struct Multiplier {
    whole: u64,
    fraction: u64,
    twos: u32,
    fives: u64,
}

impl Multiplier {
    const fn per_unit(unit: Unit, scale: u32) -> [Self; 2] {
        let [high, excess] = Ratio::per_unit(unit, scale);
        let excess = if excess.vanishes_up_to(WORD_LIMIT) { Ratio::ZERO } else { excess };
        [Self::new(high), Self::new(excess)]
    }

    const fn new(ratio: Ratio) -> Self {
        let (whole, Ratio { digits, places }) = ratio.split();
        let shared = (digits | 1 << places).trailing_zeros();
        Self { whole, fraction: digits >> shared, twos: places - shared, fives: 5_u64.pow(places) }
    }

    /// Truncated.
    #[inline(always)]
    fn times(self, digits: u64) -> u64 {
        let halved = (u128::from(digits) * u128::from(self.fraction)) >> self.twos;
        digits * self.whole + halved as u64 / self.fives
    }
}

/// The distance to the nearest zero of `function`, and its sign there in the top bit.
#[inline(always)]
fn fold(function: Function, angle: u64, quarter_cycle: u64) -> (u64, u64) {
    let raised = angle + if function == Function::Sin { quarter_cycle } else { 2 * quarter_cycle };
    let half_cycles = raised / (2 * quarter_cycle);
    let rest = (raised - half_cycles * (2 * quarter_cycle)) as i64 - quarter_cycle as i64;
    (rest.unsigned_abs(), half_cycles << 63 ^ rest as u64)
}

/// With the clamp.
#[inline(always)]
fn polynomial(t: u64) -> u64 {
    // A binary fraction cannot hold 1, and one unit short of it has the same sine.
    let t = t.min(ONE - 1);
    let t_fraction = fraction_from_raised(t << HEADROOM);
    let u_fraction =
        fraction_from_raised(mul_high(t << HEADROOM, t_fraction) >> HEADROOM << HEADROOM);
    let [lower @ .., highest] = TERMS;
    let p = lower.iter().rev().fold(highest, |p, term| term - mul_high(p, u_fraction));
    mul_high(p, t_fraction).min(ONE)
}

/// Bits to spare above nine digits.
const HEADROOM: u32 = ONE.leading_zeros();

/// Nine decimals, raised by `HEADROOM`, as a 64-bit fraction that is high by at most 4 in its last
/// place. Times a running value that is under 4e-10, and exact products lie 1e-9 apart.
#[inline(always)]
fn fraction_from_raised(raised: u64) -> u64 {
    const HALF_RECIPROCAL: u64 = (1_u128 << (127 - HEADROOM)).div_ceil(ONE as u128) as u64;
    2 * mul_high(raised, HALF_RECIPROCAL) + 2
}
