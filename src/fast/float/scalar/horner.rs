//! Horner's loop with one high multiplication and one subtraction to a step.

use core::hint::select_unpredictable;

use super::parts::{Divisor, Parts};
use crate::fast::float::constants::{FRACTION, LEAST_WITH_LONG_SQUARE, MOST_ZEROS};
use crate::fast::float::terms::{LEAST_CHECKED_EXPONENT, Terms};
use crate::words::digits::{MANTISSA_LIMIT, MANTISSA_MIN, mul_high, pow10};
use crate::words::macros::table;

/// Bits to spare above a mantissa.
const HEADROOM: u32 = MANTISSA_LIMIT.leading_zeros();

/// For each count of zeros after u's point, the factor that turns u's mantissa, shifted left by
/// `HEADROOM` bits, into u / 10 as a 64-bit fraction. Each factor is rounded up.
static RECIPROCALS: [u64; MOST_ZEROS as usize + 1] = table!(MOST_ZEROS as usize + 1, zeros => {
    (1_u128 << (128 - HEADROOM)).div_ceil(pow10(9 + zeros as u32) as u128) as u64
});

/// The polynomial at `t`. `None` if a check fails.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn polynomial(terms: &Terms, t: Parts) -> Option<Parts> {
    let suits =
        (LEAST_CHECKED_EXPONENT..=FRACTION).contains(&t.exponent) && t.mantissa >= MANTISSA_MIN;
    let p = if terms.is_proved || suits { running_value(terms, t)? } else { return None };
    if !terms.is_proved && (p == 0 || terms.adds_argument && p < 0) {
        return None;
    }
    if terms.adds_argument {
        // 0 ≤ p < 1, so the product p × t is truncated once, at t's last place, and adds to it.
        // Off the chain of steps, t becomes a fraction that is high by under 4 in its last place.
        const RECIPROCAL: u64 = (1_u128 << 90).div_ceil(MANTISSA_LIMIT as u128) as u64;
        let fraction = 2 * mul_high(t.mantissa << HEADROOM, RECIPROCAL) + 2;
        return Some(Parts { mantissa: t.mantissa + mul_high(p as u64, fraction), ..t }.carried());
    }
    let product = Parts {
        sign: t.sign ^ p as u64,
        exponent: t.exponent + terms.exponent - FRACTION,
        mantissa: p.unsigned_abs() * t.mantissa,
    };
    Some(product.first_eight_of_sixteen())
}

/// The polynomial before its last multiplication by `t`, as a signed, unnormalized mantissa.
#[inline(always)]
fn running_value(table: &Terms, t: Parts) -> Option<i64> {
    debug_assert!(t.mantissa < MANTISSA_LIMIT && t.exponent <= FRACTION);
    let short = t.mantissa < LEAST_WITH_LONG_SQUARE;
    let u = select_unpredictable(short, Divisor::new(7), Divisor::new(8))
        .divide(t.mantissa * t.mantissa);
    let zeros =
        (2 * (FRACTION - t.exponent) as usize + usize::from(short)).min(MOST_ZEROS as usize);
    // This fraction is never low, and is high by under 2 ulp.
    let tenth_of_u = mul_high(u << HEADROOM, RECIPROCALS[zeros]) + 1;

    let (terms, mut p) = (table.terms(), 0);
    for index in (1..terms.len()).rev() {
        let (term, lower) = (terms[index], terms[index - 1].mantissa);
        // The first step need not wait for `tenth_of_u`. In the others, scaling u keeps work off
        // the chain of steps, as far as a fraction holds it.
        let (factor, fraction) = match term.scale {
            _ if index == terms.len() - 1 => (u, table.first_factors[zeros]),
            100 => (10 * p, 10 * tenth_of_u),
            scale => (p, scale * tenth_of_u),
        };
        let mut product = mul_high(factor, fraction);
        if !table.is_proved {
            // The fraction's excess adds under 20 × 10^9 to the product's low half. So only a low half
            // below 2^35 can have carried into the high half.
            let may_have_carried = factor.wrapping_mul(fraction) < 1 << 35;
            if term.divisor > 1 {
                product = u64::from(product as u32 / term.divisor);
            }
            if may_have_carried || product > if index == 1 { MANTISSA_LIMIT - 1 } else { lower } {
                return None;
            }
        }
        p = lower.wrapping_sub(product);
    }
    Some(p as i64)
}
