//! The quick try of the sine and cosine in lanes, to nine decimals.

use fearless_simd::Simd;

use super::estimate::{STEP_BITS, STEPS_PER_UNIT, TO_STEPS};
use super::turns::RADIANS;
use crate::simd::{Lanes, TWO_TO_52};
use crate::words::Rounding;
use crate::words::macros::table;

/// sin(90° × t) within 4e-14, lowest power first. They are what
/// `datatron fit --method minimax --span quarter --terms 7 --digits 16` prints.
pub const TERMS: [f64; 7] = [
    1.570796326794307,
    -0.6459640974842116,
    0.07969262600786714,
    -0.004681752998642309,
    0.0001604383997916172,
    -0.000003595184067340819,
    5.446499466184419e-8,
];

/// The same terms for t in half turns, and for a result in units of the last place.
const SCALED_TERMS: [f64; 7] = table!(7, k => TERMS[k] * (2 << (2 * k)) as f64 * 1e9);

/// The result's radius, in the steps of `estimate`. The polynomial's own error is 2.7 steps. The
/// roundings in it and in the angle add 0.2, and the sum with `TO_STEPS` adds 0.5.
const SLACK: u64 = 4;

/// The words of the results, from those of the angles. `None` if any is too near a boundary.
#[inline(always)]
pub fn sines<S: Simd, const SCALE: u32, const COSINE: bool>(
    mode: Rounding,
    words: Lanes<S>,
) -> Option<Lanes<S>> {
    /// Rounds what is added to it to an integer, in the low bits.
    const ROUNDER: f64 = 1.5 * TWO_TO_52;
    let constant = |value| Lanes::splat(words.simd(), value);

    // Take off the nearest whole number of half turns. Up to 10 radians one part of 1/π will do.
    let (digits, [high, low]) = (words.digits(), const { RADIANS.half_turns(SCALE) });
    let high = if SCALE < 9 { high } else { high + low };
    let half_turns = digits.mul_add(high, ROUNDER);
    let rest = digits.mul_add(high, constant(ROUNDER) - half_turns);
    let rest = if SCALE < 9 { digits.mul_add(low, rest) } else { rest };
    let t = if COSINE { constant(0.5) - rest.abs() } else { rest };
    let sign = half_turns.lowest_bit_as_sign().xor(t);
    let sign = if COSINE { sign } else { sign.xor(words) };

    let (square, mut sum) = (t * t, constant(SCALED_TERMS[6]));
    for term in SCALED_TERMS[..6].iter().rev() {
        sum = sum.mul_add(square, *term);
    }

    // As `Estimate::settle`, but what a mode adds to the kept digits is added first.
    let highest = t.abs().mul_add(sum, TO_STEPS + 0.5 + SLACK as f64 / STEPS_PER_UNIT as f64);
    let highest = match mode {
        Rounding::HalfEven | Rounding::HalfAwayFromZero | Rounding::HalfTowardZero => highest,
        Rounding::TowardZero => highest - 0.5,
        Rounding::AwayFromZero => highest + 0.5,
        Rounding::Floor => highest - constant(0.5).negated_by(sign),
        Rounding::Ceiling => highest + constant(0.5).negated_by(sign),
        Rounding::ZeroFiveUp => {
            let units = highest - (TO_STEPS + 0.5);
            let is_after_five = (units * 0.2).floor().mul_add(-5.0, units).less(1.0);
            (highest - 0.5).or_where(is_after_five, highest + 0.5)
        }
    };
    if highest.is_clear_of(STEPS_PER_UNIT - 2 * SLACK).any() {
        return None;
    }
    Some(highest.xor(TO_STEPS).bits_shifted_right(STEP_BITS).signed_unless_zero(sign))
}
