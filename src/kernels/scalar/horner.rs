//! Horner's loop with one high multiplication and one shift to a step.

use core::hint::select_unpredictable;

use super::decimal::{Decimal, Divisor};
use crate::kernels::constants::{FRACTION, LEAST_WITH_LONG_SQUARE, MOST_ZEROS, Terms, table};
use crate::words::digits::{MANTISSA_LIMIT, mul_high, pow10};

/// Bits to spare above a mantissa.
const HEADROOM: u32 = MANTISSA_LIMIT.leading_zeros();

/// With up to this many zeros after its point, `u` is exact enough as a plain 64-bit fraction.
const UNSHIFTED_ZEROS: usize = 2;

/// How many leading zero bits the binary form of `u` leaves out.
const fn shift(zeros: usize) -> u32 {
    if zeros <= UNSHIFTED_ZEROS { 0 } else { pow10(zeros as u32).ilog2() }
}

/// For each count of zeros, what turns u's mantissa into u / 10 as a binary fraction, and its shift.
static RECIPROCALS: [(u64, u32); MOST_ZEROS as usize + 1] = table!(MOST_ZEROS as usize + 1, zeros => {
    let scaled = (1_u128 << (128 - HEADROOM + shift(zeros))).div_ceil(pow10(9 + zeros as u32) as u128);
    (scaled as u64, shift(zeros))
});

/// The polynomial at `t` before its last multiplication by `t`, as a signed, unnormalized
/// mantissa. `t` is normalized and at most 1.
#[inline(always)]
pub fn evaluate<const COUNT: usize>(terms: &Terms<COUNT>, t: Decimal) -> i64 {
    let short = t.mantissa < LEAST_WITH_LONG_SQUARE;
    let u = select_unpredictable(short, Divisor::new(7), Divisor::new(8))
        .divide(t.mantissa * t.mantissa);
    let zeros = 2 * (FRACTION - t.exponent) as usize + usize::from(short);
    if zeros <= UNSHIFTED_ZEROS {
        steps(terms, u, RECIPROCALS[zeros].0, 0)
    } else {
        let (reciprocal, shift) = RECIPROCALS[zeros.min(MOST_ZEROS as usize)];
        steps(terms, u, reciprocal, shift)
    }
}

#[inline(always)]
fn steps<const COUNT: usize>(terms: &Terms<COUNT>, u: u64, reciprocal: u64, shift: u32) -> i64 {
    // Never low, and high by under 2 in its last place. Times a running value, below 9 × 10^7, that
    // is less than the step between exact products, 10^-(9 + zeros), so none passes an integer.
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
