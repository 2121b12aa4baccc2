//! Horner's loop with one high multiplication and one subtraction to a step.

use core::hint::select_unpredictable;

use super::decimal::{Decimal, Divisor};
use crate::kernels::float::constants::{FRACTION, LEAST_WITH_LONG_SQUARE, MOST_ZEROS, Terms};
use crate::words::digits::{MANTISSA_LIMIT, mul_high, pow10};
use crate::words::macros::table;

/// Bits to spare above a mantissa.
const HEADROOM: u32 = MANTISSA_LIMIT.leading_zeros();

/// By the zeros after u's point, what turns its mantissa into 64-bit fractions, rounded up: u / 10
/// if the mantissa is raised by `HEADROOM`, and the first product.
pub struct Factors([[u64; 2]; 128]);

impl Factors {
    pub const fn new<const COUNT: usize>(terms: &Terms<COUNT>) -> Self {
        let highest = (terms.mantissas[COUNT - 1] * terms.scales[COUNT - 1]) as u128;
        Self(table!(128, zeros => {
            let divisor = pow10(9 + if zeros < MOST_ZEROS { zeros } else { MOST_ZEROS } as u32) as u128;
            [(1_u128 << (128 - HEADROOM)).div_ceil(divisor) as u64, (highest << 64).div_ceil(divisor) as u64]
        }))
    }
}

/// The polynomial at `t` before its last multiplication by `t`, as a signed, unnormalized
/// mantissa. `t` is normalized and below 1.
#[inline(always)]
pub fn evaluate<const COUNT: usize>(terms: &Terms<COUNT>, factors: &Factors, t: Decimal) -> i64 {
    let short = t.mantissa < LEAST_WITH_LONG_SQUARE;
    let u = select_unpredictable(short, Divisor::new(7), Divisor::new(8))
        .divide(t.mantissa * t.mantissa);
    let zeros = 2 * (FRACTION - t.exponent) as usize + usize::from(short);
    let [reciprocal, first_factor] = factors.0[zeros % 128];

    // Never low, and high by under 2 in its last place. With up to two zeros that cannot take a
    // product past an integer. With more it could, if the digits dropped began with nine nines.
    // For these tables no u does that, as the test of every word shows.
    let tenth_of_u = mul_high(u << HEADROOM, reciprocal) + 1;
    // The first step need not wait for that.
    let mut p = terms.mantissas[COUNT - 2] - mul_high(u, first_factor);
    for index in (1..COUNT - 1).rev() {
        // Scaling u keeps the work off the chain of steps, as far as a fraction holds it.
        let u_scale = terms.scales[index].min(10);
        let product = mul_high(p * (terms.scales[index] / u_scale), tenth_of_u * u_scale);
        p = terms.mantissas[index - 1].wrapping_sub(product);
    }
    p as i64
}
