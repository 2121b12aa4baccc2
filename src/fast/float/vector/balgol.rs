//! BALGOL's routine on a tile. `docs/routines.md` has its steps, and names h and c.

use fearless_simd::Simd;

use super::horner::Slot;
use super::parts::{Alignments, LIMIT, Parts, Quotient, biased, split_at_eight_digits};
use crate::fast::float::constants::{DoubleSum, EIGHTH_CYCLE, FRACTION, HALF_CYCLES_PER_RADIAN};
use crate::simd::{Lanes, Lookup, TWO_TO_52};
use crate::sine::Function;
use crate::sine::reduction::Balgol;
use crate::words::macros::table;

/// The least mantissa whose product with 1/π has 16 digits.
const LEAST: u64 = HALF_CYCLES_PER_RADIAN.least_with_long_product();
const HALF_CYCLES: Quotient = Quotient::new(HALF_CYCLES_PER_RADIAN.mantissa, LIMIT as u64);

// The cosine adds π/4 twice. These tables hold the two sums, for each exponent of the angle.
const EIGHTH: Alignments = Alignments::single(EIGHTH_CYCLE);
const TWO_EIGHTHS: [DoubleSum; 16] =
    table!(16, index => EIGHTH_CYCLE.double_sum(Alignments::exponent_at(EIGHTH_CYCLE, index)));
const FIRST_EIGHTH: Alignments =
    Alignments::new(EIGHTH_CYCLE, table!(16, index => TWO_EIGHTHS[index].first));
const AFTER_EIGHT_DIGITS: Lookup =
    Lookup::new(table!(16, index => TWO_EIGHTHS[index].after_eight_digits as f64 + TWO_TO_52));
const AFTER_NINE_DIGITS: Lookup =
    Lookup::new(table!(16, index => TWO_EIGHTHS[index].after_nine_digits as f64 + TWO_TO_52));

/// No angle of a lower exponent is refused.
pub const REFUSAL_EXPONENT: u8 = FRACTION as u8 + 1 + Balgol::REFUSED_HALF_CYCLES.ilog10() as u8;

/// The stage that runs as the angles are loaded.
#[inline(always)]
pub fn prepare<S: Simd>(function: Function, angle: Parts<S>) -> Parts<S> {
    match function {
        Function::Sin => ready_to_multiply(angle),
        Function::Cos => plus_two_eighths(angle),
    }
}

/// The rest of the reduction. Says whether it refuses any of the angles.
#[inline(always)]
pub fn reduce<S: Simd>(simd: S, tile: &mut [Slot<S>]) -> bool {
    let mut most = Lanes::splat(simd, 0.0);
    for Slot { x, flip, .. } in &mut *tile {
        // Shifting before the product truncates keeps the digits that the machine takes from R.
        let (whole, h) = split_at_eight_digits(HALF_CYCLES.floor_of(x.at_eight_decimals()));
        most = most.max(whole);
        *flip = (whole + TWO_TO_52).lowest_bit_as_sign();
        (x.exponent, x.mantissa) = (x.exponent.min(biased(FRACTION)), h + h);
    }
    for Slot { x, .. } in &mut *tile {
        // Reflecting c = 1 gives the mantissa 10^8 with exponent 50. The carry in `finish` mends that.
        let c = x.carried();
        let reflected = c.mantissa.mul_add(-10.0, 2.0 * LIMIT);
        let mantissa = c.mantissa.or_where(c.exponent.at_least(biased(FRACTION + 1)), reflected);
        *x = Parts { mantissa, exponent: c.exponent.min(biased(FRACTION)), ..c }.normalized();
    }
    most.at_least(Balgol::REFUSED_HALF_CYCLES as f64).any()
}

/// The angle, with its mantissa shifted left if its product with 1/π would have only 15 digits.
#[inline(always)]
fn ready_to_multiply<S: Simd>(angle: Parts<S>) -> Parts<S> {
    angle.shifted_left_if(angle.mantissa.less(LEAST as f64), 1)
}

/// The angle plus π/4 twice, and shifted as by [`ready_to_multiply`]. [`DoubleSum`] has the method.
#[inline(always)]
fn plus_two_eighths<S: Simd>(angle: Parts<S>) -> Parts<S> {
    let (index, first) = (FIRST_EIGHTH.index(angle), FIRST_EIGHTH.add(angle));
    let addend = index.index_into(&AFTER_EIGHT_DIGITS);
    let addend = addend.or_where(first.abs().at_least(LIMIT), index.index_into(&AFTER_NINE_DIGITS));
    let second = first + (addend - TWO_TO_52);
    if second.at_least(10.0 * LIMIT).any() {
        return ready_to_multiply(angle.plus(&EIGHTH).plus(&EIGHTH));
    }
    let exponent = (angle.exponent - 1.0).max(biased(EIGHTH_CYCLE.exponent));
    Parts::from_sum(second, exponent, LEAST)
}
