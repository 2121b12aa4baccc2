//! Horner's loop with one high multiplication and one shift to a step.

use super::decimal::Decimal;
use crate::kernels::constants::{FRACTION, LEAST_WITH_LONG_SQUARE, MOST_ZEROS, Terms, table};
use crate::words::digits::{MANTISSA_LIMIT, mul_high, pow10};

/// Bits to spare above a mantissa.
const HEADROOM: u32 = MANTISSA_LIMIT.leading_zeros();

/// For each count of zeros after the point of `u`, what turns its mantissa into u / 10 as a binary
/// fraction, and how many leading zero bits that fraction leaves out.
static RECIPROCALS: [(u64, u32); MOST_ZEROS as usize + 1] = table!(MOST_ZEROS as usize + 1, zeros => {
    let shift = pow10(zeros as u32).ilog2();
    let scaled = (1_u128 << (128 - HEADROOM + shift)).div_ceil(pow10(9 + zeros as u32) as u128);
    (scaled as u64, shift)
});

/// The polynomial at `t` before its last multiplication by `t`, as a signed, unnormalized
/// mantissa. `t` is normalized and at most 1.
#[inline(always)]
pub fn evaluate<const COUNT: usize>(terms: &Terms<COUNT>, t: Decimal) -> i64 {
    let widened = t.widened(t.mantissa < LEAST_WITH_LONG_SQUARE);
    let u = widened.mantissa * t.mantissa / MANTISSA_LIMIT;
    let zeros = (2 * FRACTION - t.exponent - widened.exponent) as usize;
    let (reciprocal, shift) = RECIPROCALS[zeros.min(MOST_ZEROS as usize)];
    // Never low, and high by under 2^-55 of itself. A running value times u's mantissa is below
    // 2^53, so that is too little to carry their product past an integer.
    let tenth_of_u = mul_high(u << HEADROOM, reciprocal) + 1;

    let mut p = terms.mantissas[COUNT - 1];
    for index in (1..COUNT).rev() {
        // Scaling u keeps the work off the chain of steps. In the last step u would reach 1.
        let p_scale = if index == 1 { terms.scales[index].min(10) } else { 1 };
        let product = mul_high(p * p_scale, tenth_of_u * (terms.scales[index] / p_scale)) >> shift;
        p = terms.mantissas[index - 1].wrapping_sub(product);
    }
    p as i64
}
