//! The kernels of the quick try: a table, and a few terms of Taylor's series from its nearest entry.
//!
//! Errors are given as multiples of the unit roundoff u = 2^-53, and are relative unless a comment
//! says otherwise. Each operation adds 1 u, and so does each rounded constant or table entry. The
//! careful kernels compute the tables at compile time.
//!
//! To first order, three rules carry an error from step to step:
//!
//! - The error of a product or a quotient is the sum of its operands' errors. A square root has half
//!   the error of its operand.
//! - In a sum, each term's error is multiplied by its *weight*, which is |term / sum|.
//! - A function f multiplies the error of x by its condition number, |x f'(x) / f(x)|. For e^x that
//!   is |x|, which is at most 23.1 for a result of ten digits. For ln x, the relative error of x
//!   becomes the absolute error of the result.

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

/// An operand's magnitude. The reciprocal and the product make its error 2 u.
#[inline(always)]
pub const fn magnitude(x: Exact) -> f64 {
    digits(x) * (1.0 / x.one() as f64)
}

/// The square root, with an error of 1 u. `core` does not have it.
#[inline(always)]
pub fn sqrt(x: f64) -> f64 {
    #[cfg(feature = "std")]
    return x.sqrt();
    #[cfg(not(feature = "std"))]
    num_traits::Float::sqrt(x)
}

/// 2^y for y = `x` × `factor`, with y held to ±64. The error is 5 u. Each u of error in y, that of
/// the product included, adds |ln 2^y| u.
///
/// Method: let 256 y = k + r, with k the nearest integer. Then r is exact, and |r| ≤ 1/2.
///
/// ```text
/// 2^y = 2^(k div 256) × POWERS[k mod 256] × (1 + c₁r + c₂r² + c₃r³ + c₄r⁴),   cₙ = (ln 2 / 256)ⁿ / n!
/// ```
///
/// Errors: 1 u for the table entry, 2 u for the polynomial's two sums near 1, 1 u for the last
/// product, and 0.4 u for the series' tail. The terms in r are below 0.0014, so their own errors add
/// under 0.1 u. The total is 4.5 u.
#[cfg_attr(not(debug_assertions), inline(always))]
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
    let r = steps - (biased - ROUNDER);
    let square = r * r;
    power * (1.0 + r * TERMS[0] + square * (TERMS[1] + r * TERMS[2] + square * TERMS[3]))
}

/// ln `x`, for `x` from 2^-64 to 2^63. The absolute error is 8 u × max(1, |ln x|). Each u of error
/// in `x` adds 1 u.
///
/// Method: let x = 2^k × m with 1 ≤ m < 2, let c be the table's nearest point to m, and let
/// r = (m - c) / c. Then |r| ≤ 1/1025.
///
/// ```text
/// ln x = k ln 2 + ln c + r - r²/2 + r³/3 - r⁴/4
/// ```
///
/// Errors: k ln 2 has a relative error of 1.3 u, and exceeds the result by at most 0.7, so it adds
/// 2.2 u. The entry ln c is below 1, and adds 0.5 u. The three sums add 3 u, and the series' tail
/// 1.6 u. The error of r is negligible, since r is so small. The total is 7.3 u.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn ln(x: f64) -> f64 {
    ln_of_mantissa(x, ln_of_exponent(x, 0))
}

/// ln |`x`|, for an operand that is not zero. The absolute error is 12 u × max(1, |ln x|).
///
/// Method: x is d / 10^s, where the digits d are exact. With 2^j the largest power of two up to
/// 10^s, ln x = ln(d / 2^j) + ln(2^j / 10^s). The second term comes from a table.
///
/// Errors: 8 u as for [`ln`], 0.5 u for that table's entry, and 1.7 u for its sum. The term k ln 2
/// can be another 0.7 larger, which adds 0.9 u. The total is 11.1 u.
#[cfg_attr(not(debug_assertions), inline(always))]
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
    let r = beyond * reciprocal;
    let square = r * r;
    start + logarithm + r + square * (r * (1.0 / 3.0) - 1.0 / 2.0 - square * (1.0 / 4.0))
}

/// The sine of `phase` / 2^64 turns, without the phase's last three bits. The error is 16 u.
///
/// Method: let a be the nearest multiple of 1/512 turn, and r the rest in radians. Then |r| ≤ π/512.
///
/// ```text
/// sin(a + r) = sin a × (1 - r²/2 + r⁴/24) + cos a × r × (1 - r²/6 + r⁴/120)
/// ```
///
/// Errors: sin a is either exactly 0 or at most twice the result, so the error is relative even near
/// a zero. The first term has 1 u each from its entry, its series and its product, and 0.7 u from the
/// series' tail. Its weight is at most 2. The second term has 2 u from r, 1 u each from its entry and
/// its series, and 2 u from its products. Its weight is at most 1. With 1 u for the sum, the total
/// is 14.4 u.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sine(phase: u64) -> f64 {
    static SINES: [f64; 512] = table!(512, i => careful::sine(i << 119).to_f64());

    let nearest = (phase.wrapping_add(1 << 54) >> 55) as usize;
    let (sin, cos) = (SINES[nearest], SINES[(nearest + 128) % 512]);
    let r = integer((phase << 9) as i64 >> 12) * (TAU / (1_u64 << 61) as f64);
    let square = r * r;
    sin * (1.0 + square * (-1.0 / 2.0 + square * (1.0 / 24.0)))
        + cos * r * (1.0 + square * (-1.0 / 6.0 + square * (1.0 / 120.0)))
}

/// The angle of the point (±`run`, `rise`) in radians. The error is 16 u, and each u of error in a
/// side adds 1 u. The sides are not negative, and the origin gives NaN.
///
/// Method: let s be the shorter side over the longer, c the nearest multiple of 1/128, and
/// r = (s - c) / (1 + sc). Then |r| ≤ 1/256.
///
/// ```text
/// atan s = atan c + r × (1 - r²/3 + r⁴/5),   angle = start of the octant ± atan s
/// ```
///
/// Errors: s has 1 u. The term in r has 3 u from r, 2 u from its series and product, and 4.6 u from
/// the series' tail, and its weight is at most 1. The entry atan c has 1 u, with a weight of at
/// most 2. Their sum adds 1 u, so atan s has 13.6 u. Past the first octant, atan s has a weight of
/// at most 1. The octant's start has under 0.5 u, with a weight of at most 2, and the last sum
/// adds 1 u. The total is 15.6 u.
#[cfg_attr(not(debug_assertions), inline(always))]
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
    let biased = slope + ROUNDER;
    let (nearest, entry) = ((biased.to_bits() as u8).min(128), biased - ROUNDER);
    let r = (slope - entry) / (1.0 + slope * entry);
    let square = r * r;
    let rest = r * (1.0 + square * (-1.0 / 3.0 + square * (1.0 / 5.0)));
    let [start, direction] = OCTANTS[2 * usize::from(is_left) + usize::from(is_steep)];
    start + direction * (ANGLES[usize::from(nearest)] + rest)
}
