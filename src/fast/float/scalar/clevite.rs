//! Clevite's routine on one angle.

use core::hint::select_unpredictable;

use super::horner::polynomial;
use super::parts::Parts;
use super::sum::{Alignment, Alignments};
use crate::fast::float::constants::{CYCLES_PER_DEGREE, FRACTION, QUARTER_CYCLE};
use crate::fast::float::terms::Terms;
use crate::sine::Function;
use crate::words::digits::{MANTISSA_LIMIT, mul_high, pow10};
use crate::words::macros::table;

/// The least mantissa whose product with 1/360 has 16 digits.
const LEAST: u64 = CYCLES_PER_DEGREE.least_with_long_product();

/// Bits by which a mantissa is shifted left, so that a high multiplication can shift it left too.
const LEFT_SHIFT: u32 = 5;

/// The mantissa of 1/360 times 1, 10 and 100, as binary fractions that are rounded up. That adds under
/// 10^8 / 2^59 to a product, which is whole or at least 10^-8 short of the next integer. So the floor
/// does not change.
const FACTORS: [u64; 3] = table!(3, places => {
    let mantissa = CYCLES_PER_DEGREE.mantissa * pow10(places);
    ((mantissa as u128) << (64 - LEFT_SHIFT)).div_ceil(MANTISSA_LIMIT as u128) as u64
});

static QUARTER: Alignments =
    table!(128, exponent => Alignment::single(QUARTER_CYCLE.sum(exponent)));

#[inline(always)]
pub fn evaluate(terms: &Terms, function: Function, angle: Parts) -> Option<Parts> {
    let mut f = match function {
        Function::Sin => cycles(angle),
        Function::Cos => cycles_of_sum(Alignment::of(angle.sign, &QUARTER).add_once(angle)),
    };
    f.exponent += CYCLES_PER_DEGREE.exponent - FRACTION;
    if f.exponent > FRACTION {
        // A number and its integer part share an exponent, so their difference is exact.
        let shifted = f.mantissa * pow10((f.exponent - FRACTION).min(8) as u32);
        f = Parts { mantissa: shifted % MANTISSA_LIMIT, exponent: FRACTION, ..f }.normalized();
    }
    polynomial(terms, f)
}

/// The first eight digits of the angle times 1/360. Where the product has only 15 digits, the constant
/// is shifted left.
#[inline(always)]
fn cycles(angle: Parts) -> Parts {
    let short = angle.mantissa < LEAST;
    let mantissa =
        mul_high(angle.mantissa << LEFT_SHIFT, select_unpredictable(short, FACTORS[1], FACTORS[0]));
    Parts { mantissa, exponent: angle.exponent - i64::from(short), ..angle }
}

/// As [`cycles`], for a sum that is neither carried nor normalized.
#[inline(always)]
fn cycles_of_sum(sum: Parts) -> Parts {
    let digits = sum.mantissa;
    if digits < LEAST.div_ceil(100) {
        return cycles(sum.shifted_far(8));
    }
    // The carry and the shifts exclude each other, so none waits for another.
    let (short, shorter) = (digits < LEAST, digits < LEAST.div_ceil(10));
    let factor = select_unpredictable(
        digits.wrapping_sub(LEAST) < MANTISSA_LIMIT - LEAST,
        FACTORS[0],
        FACTORS[1],
    );
    let factor = select_unpredictable(shorter, FACTORS[2], factor);
    let kept =
        select_unpredictable(digits >= MANTISSA_LIMIT, u64::from(digits as u32 / 10), digits);
    Parts {
        exponent: sum.exponent - i64::from(short) - i64::from(shorter),
        mantissa: mul_high(kept << LEFT_SHIFT, factor),
        ..sum
    }
}
