//! The reductions of one angle, in integers.

use super::constants::{ONE, Ratio, right_angle};
use super::polynomial::Polynomial;
use super::short;
use crate::sine::instructions::Instructions;
use crate::sine::number::Scaled;
use crate::sine::reduction::{Known, Quadrant};
use crate::sine::{Function, Reduced, Reduction, Unit};
use crate::words::Bcd10;
use crate::words::digits::{WORD_LIMIT, sign_bit};

/// The ready-made sine.
#[inline(always)]
pub fn evaluate<const SCALE: u32>(function: Function, unit: Unit, angle: Bcd10<SCALE>) -> Bcd10<9> {
    reduce(&Quadrant(unit), function, angle)
        // The polynomial has the same value one unit short of t = 1, so holding t there saves a branch.
        .and_then(|(t, sign)| Polynomial::READY_MADE.at(t.min(ONE - 1), sign, ONE))
        .expect("every angle has a plain value")
}

/// The size of the reduced angle, and in the top bit the sign by which to flip the polynomial.
/// `None` where the definition must say.
#[inline(always)]
pub fn reduce<const SCALE: u32, R: Reduction>(
    reduction: &R,
    function: Function,
    angle: Bcd10<SCALE>,
) -> Option<(u64, u64)> {
    let word = angle.to_word();
    let (t, sign) = match reduction.known() {
        Some(Known::Quadrant(Unit::Radians)) => {
            let [high, excess] = const { Multiplier::per_unit(Unit::Radians, SCALE) };
            fold(function, high.times(word.digits()) - excess.times(word.digits()), ONE)
        }
        Some(Known::Quadrant(Unit::Degrees)) => {
            let (rest, sign) = fold(function, word.digits(), right_angle(SCALE));
            (const { Multiplier::per_unit(Unit::Degrees, SCALE)[0] }.times(rest), sign)
        }
        _ if R::IS_BRANCHLESS => return short::reduce(reduction, function, word, SCALE),
        _ => return by_instructions(reduction, function, Scaled::new(angle.to_units(), SCALE)),
    };
    Some((t, if function == Function::Sin { sign ^ word.bits } else { sign }))
}

/// The same from the definition's own steps.
fn by_instructions(
    reduction: &impl Reduction,
    function: Function,
    angle: Scaled,
) -> Option<(u64, u64)> {
    let Reduced { t, negate } =
        reduction.reduce(&mut Instructions::new(&mut ()), function, angle).ok()?;
    let units = t
        .units_at(9, &mut ())
        .filter(|units| t.scale <= 9 && units.unsigned_abs() <= u128::from(ONE))?;
    Some((units.unsigned_abs() as u64, sign_bit((units < 0) != negate)))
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

    /// The product with `digits`, truncated to an integer.
    #[inline(always)]
    fn times(self, digits: u64) -> u64 {
        let halved = (u128::from(digits) * u128::from(self.fraction)) >> self.twos;
        debug_assert!(halved >> 64 == 0);
        digits * self.whole + halved as u64 / self.fives
    }
}

/// The distance to the nearest zero of `function`, and its sign there in the top bit.
#[inline(always)]
fn fold(function: Function, angle: u64, quarter_cycle: u64) -> (u64, u64) {
    let advanced =
        angle + if function == Function::Sin { quarter_cycle } else { 2 * quarter_cycle };
    let half_cycles = advanced / (2 * quarter_cycle);
    let rest = (advanced - half_cycles * (2 * quarter_cycle)) as i64 - quarter_cycle as i64;
    (rest.unsigned_abs(), half_cycles << 63 ^ rest as u64)
}
