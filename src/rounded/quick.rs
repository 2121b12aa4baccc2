//! The kernels of the quick try: a table, and a few terms of Taylor's series from its nearest entry.
//!
//! Errors are counted in roundings of 2^-53, relative to the result unless a comment says otherwise.
//! Each operation adds one, and so does each constant or table entry. The careful kernels compute
//! the tables at compile time.
//!
//! Three rules carry an error from step to step:
//!
//! - A product or a quotient adds the errors of its operands, and a square root halves one.
//! - A sum weighs each term's error by that term's share of it.
//! - A function f turns an error of n in x into n × |x f'(x) / f(x)|. For e^x that factor is |x|,
//!   which is at most 23.1 for a result of ten digits. For ln x, the absolute error is n.

use core::f64::consts::{FRAC_PI_2, LN_2, PI, TAU};

use super::careful;
use super::long::Long;
use crate::words::digits::pow10;
use crate::words::exact::Exact;
use crate::words::macros::table;

/// `value as f64`, for a size up to 2^51. On x86 that cast waits for the last use of its register, so
/// calls that are not inlined could not overlap, and would take three times as long.
#[inline(always)]
pub const fn integer(value: i64) -> f64 {
    const ROUNDER: f64 = (3_u64 << 51) as f64;
    f64::from_bits(ROUNDER.to_bits().wrapping_add_signed(value)) - ROUNDER
}

/// An operand's magnitude in units of its last place, which is exact.
#[inline(always)]
pub const fn digits(x: Exact) -> f64 {
    integer(x.digits as i64)
}

/// An operand's magnitude, within 2.
#[inline(always)]
pub const fn magnitude(x: Exact) -> f64 {
    digits(x) * (1.0 / x.one() as f64)
}

/// Within 1. `core` has no square root.
#[inline(always)]
pub fn sqrt(x: f64) -> f64 {
    #[cfg(feature = "std")]
    return x.sqrt();
    #[cfg(not(feature = "std"))]
    num_traits::Float::sqrt(x)
}

/// 2^(`x` × `factor`), with that power held to ±64. The error is 5, and the product's rounding adds
/// the size of the result's natural logarithm. So does each rounding in `x` or `factor`.
///
/// `r` is exact. The entry has 1, the two sums near 1 have 1 each, and the last product 1. The other
/// terms are below 0.0014, so their errors add under 0.1, and the series' tail is 0.4. That is 4.5.
#[inline(always)]
pub fn exp2(x: f64, factor: f64) -> f64 {
    /// 2^(i/256).
    static POWERS: [f64; 256] = table!(256, i => careful::exp2(Long::new(false, i, -8)).to_f64());
    /// Rounds what is added to it to an integer, in the low bits.
    const ROUNDER: f64 = (3_u64 << 51) as f64;
    const STEP: f64 = LN_2 / 256.0;
    const TERMS: [f64; 4] =
        [STEP, STEP * STEP / 2.0, STEP * STEP * STEP / 6.0, STEP * STEP * STEP * STEP / 24.0];

    let steps = (x * (factor * 256.0)).clamp(-64.0 * 256.0, 64.0 * 256.0);
    let biased = steps + ROUNDER;
    let (nearest, twos) = (biased.to_bits() as u8, biased.to_bits() >> 8 << 52);
    let power = f64::from_bits(POWERS[usize::from(nearest)].to_bits().wrapping_add(twos));
    // At most half a step, so the next term is 0.4 roundings.
    let r = steps - (biased - ROUNDER);
    let square = r * r;
    power * (1.0 + r * TERMS[0] + square * (TERMS[1] + r * TERMS[2] + square * TERMS[3]))
}

/// ln `x`, for `x` from 2^-64 to 2^63. The error is 8, of the larger of 1 and the result, and each
/// rounding in `x` adds 1 to it.
///
/// The multiple of ln 2 has 1.3 of itself, and is at most 0.7 larger than the result: 2.2. The entry,
/// which is below 1, has 0.5. The three sums have 1 each, and the series' tail is 1.6. r is below
/// 0.001, so its own error does not count. That is 7.3.
#[inline(always)]
pub fn ln(x: f64) -> f64 {
    ln_of_mantissa(x, ln_of_exponent(x, 0))
}

/// ln |`x`|, for an operand that is not zero. The error is 12, of the larger of 1 and the result.
///
/// The digits are exact. To the 8 of [`ln`], the second table adds 0.5 and its sum at most 1.7, and
/// the multiple of ln 2 may be 0.7 larger, which adds 0.9.
#[inline(always)]
pub fn ln_of_operand(x: Exact) -> f64 {
    /// For each scale, the logarithm of the largest power of two that is at most 1 there.
    const SHORT_OF_ONE: [f64; 11] = table!(11, scale => {
        let power = Long::ONE.shifted(pow10(scale).ilog2() as i32);
        careful::ln(power, Long::integer(pow10(scale) as i64)).to_f64()
    });

    let start = ln_of_exponent(digits(x), x.one().ilog2()) + SHORT_OF_ONE[x.scale() as usize];
    ln_of_mantissa(digits(x), start)
}

/// The logarithm of the power of two in `x` / 2^`less`.
#[inline(always)]
fn ln_of_exponent(x: f64, less: u32) -> f64 {
    static MULTIPLES: [f64; 128] = table!(128, i => (i as f64 - 64.0) * LN_2);

    MULTIPLES[((x.to_bits() >> 52) as usize).wrapping_sub(1023 - 64 + less as usize) % 128]
}

/// `start` plus the logarithm of the mantissa of `x`, which is from 1 to 2.
#[inline(always)]
fn ln_of_mantissa(x: f64, start: f64) -> f64 {
    /// For c in the middle of each 512th from 1 to 2: 1 / c, and ln c.
    static ENTRIES: [[f64; 2]; 512] = table!(512, i => {
        let middle = Long::new(false, 1025 + 2 * i, -10);
        [1.0 / middle.to_f64(), careful::ln(middle, Long::ONE).to_f64()]
    });

    let [reciprocal, logarithm] = ENTRIES[(x.to_bits() >> 43) as usize % 512];
    let beyond = f64::from_bits((x.to_bits() % (1 << 43)) | 1_f64.to_bits()) - 1025.0 / 1024.0;
    // At most 1/1025, so the next term is 1.6 roundings.
    let r = beyond * reciprocal;
    let square = r * r;
    start + logarithm + r + square * (r * (1.0 / 3.0) - 1.0 / 2.0 - square * (1.0 / 4.0))
}

/// The sine of `phase` / 2^64 turns, without its last three bits, within 16. That is relative even
/// near a zero, since the entry there is exact, and elsewhere the entry is at most twice the result.
///
/// The first term has 1 for its entry, 1 for its series and 1 for its product, and weighs at most 2.
/// The second has 2 for r, 1 for its entry, 1 for its series and 2 for products, and weighs at most
/// 1. With the tail's 0.7, weighed by 2, and 1 for the sum, that is 14.4.
#[inline(always)]
pub fn sine(phase: u64) -> f64 {
    static SINES: [f64; 512] = table!(512, i => careful::sine(i << 119).to_f64());

    let nearest = (phase.wrapping_add(1 << 54) >> 55) as usize;
    let (sin, cos) = (SINES[nearest], SINES[(nearest + 128) % 512]);
    // At most π/512, so the next term is 0.7 roundings.
    let r = integer((phase << 9) as i64 >> 12) * (TAU / (1_u64 << 61) as f64);
    let square = r * r;
    sin * (1.0 + square * (-1.0 / 2.0 + square * (1.0 / 24.0)))
        + cos * r * (1.0 + square * (-1.0 / 6.0 + square * (1.0 / 120.0)))
}

/// The angle of the point (±`run`, `rise`) in radians, within 16. Each rounding in a side adds 1.
/// The sides are not negative, and the origin gives NaN.
///
/// The slope has 1. `rest` has 3 for r, 2 for its series and product, and the tail's 4.6, and weighs
/// at most 1. The entry has 1 and weighs at most 2, and their sum adds 1. That is 13.6. In the other
/// octants it weighs at most 1, the start's rounding weighs at most 2 and is under a half, and the
/// last sum adds 1.
#[inline(always)]
pub fn angle(rise: f64, run: f64, is_left: bool) -> f64 {
    /// atan(i/128).
    static ANGLES: [f64; 129] = table!(129, i => {
        careful::angle(Long::new(false, i, -7), Long::ONE).times(careful::QUARTER_TURN).to_f64()
    });
    /// Where each octant starts, and which way it runs.
    const OCTANTS: [[f64; 2]; 4] = [[0.0, 1.0], [FRAC_PI_2, -1.0], [PI, -1.0], [FRAC_PI_2, 1.0]];
    /// Rounds what is added to it to 128ths, in the low bits.
    const ROUNDER: f64 = (1_u64 << 45) as f64;

    // Written so that none of the three choices becomes a branch.
    let is_steep = (run - rise).is_sign_negative();
    let slope = (if rise < run { rise } else { run }) / (if rise > run { rise } else { run });
    let nearest = ((slope + ROUNDER).to_bits() as u8).min(128);
    let entry = integer(nearest.into()) / 128.0;
    // At most 1/256, so the next term is 4.6 roundings of r.
    let r = (slope - entry) / (1.0 + slope * entry);
    let square = r * r;
    let rest = r * (1.0 + square * (-1.0 / 3.0 + square * (1.0 / 5.0)));
    let [start, direction] = OCTANTS[2 * usize::from(is_left) + usize::from(is_steep)];
    start + direction * (ANGLES[usize::from(nearest)] + rest)
}
