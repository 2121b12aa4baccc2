//! BALGOL's routine on a tile.

use fearless_simd::Simd;

use super::decimal::{
    Alignments, Decimal, LIMIT, Quotient, biased, drop_eight_digits, split_at_eight_digits,
};
use super::horner;
use super::tile::{Slot, VectorKernel};
use crate::kernels::float::constants::{
    BALGOL_TERMS, DoubleSum, EIGHTH_CYCLE, FRACTION, HALF_CYCLES_PER_RADIAN,
};
use crate::kernels::float::routine::BalgolKernel;
use crate::lanes::{Lanes, Lookup, TWO_TO_52};
use crate::sine::Function;
use crate::sine::reduction::Balgol;
use crate::words::macros::table;

const LEAST: u64 = HALF_CYCLES_PER_RADIAN.least_with_long_product();
const HALF_CYCLES: Quotient = Quotient::new(HALF_CYCLES_PER_RADIAN.mantissa, LIMIT as u64);

const EIGHTH: Alignments = Alignments::single(EIGHTH_CYCLE);
const TWO_EIGHTHS: [DoubleSum; 16] =
    table!(16, index => EIGHTH_CYCLE.double_sum(Alignments::exponent_at(EIGHTH_CYCLE, index)));
const FIRST_EIGHTH: Alignments =
    Alignments::new(EIGHTH_CYCLE, table!(16, index => TWO_EIGHTHS[index].first));
const AFTER_EIGHT_DIGITS: Lookup =
    Lookup::new(table!(16, index => TWO_EIGHTHS[index].after_eight_digits as f64 + TWO_TO_52));
const AFTER_NINE_DIGITS: Lookup =
    Lookup::new(table!(16, index => TWO_EIGHTHS[index].after_nine_digits as f64 + TWO_TO_52));

impl VectorKernel for BalgolKernel {
    const REFUSAL_EXPONENT: u8 = FRACTION as u8 + 1 + Balgol::REFUSED_HALF_CYCLES.ilog10() as u8;

    #[inline(always)]
    fn prepare<S: Simd>(function: Function, angle: Decimal<S>) -> Decimal<S> {
        match function {
            Function::Sin => raised(angle),
            Function::Cos => plus_two_eighths(angle),
        }
    }

    #[inline(always)]
    fn compute<S: Simd>(simd: S, tile: &mut [Slot<S>]) -> bool {
        let mut most = Lanes::splat(simd, 0.0);
        for Slot { x, flip, .. } in &mut *tile {
            // Shifting before the product truncates keeps the digits that the machine takes from R.
            let (whole, h) = split_at_eight_digits(HALF_CYCLES.floor_of(x.whole_part_raised()));
            most = most.max(whole);
            *flip = (whole + TWO_TO_52).lowest_bit_as_sign();
            (x.exponent, x.mantissa) = (x.exponent.min(biased(FRACTION)), h + h);
        }
        for Slot { x, .. } in &mut *tile {
            // Exactly 1 comes out as 10^8 with exponent 50, which the last carry puts right.
            let c = x.carried();
            let reflected = c.mantissa.mul_add(-10.0, 2.0 * LIMIT);
            let mantissa =
                c.mantissa.or_where(c.exponent.at_least(biased(FRACTION + 1)), reflected);
            *x = Decimal { mantissa, exponent: c.exponent.min(biased(FRACTION)), ..c }.normalized();
        }
        horner::evaluate(&BALGOL_TERMS, tile);
        most.at_least(Balgol::REFUSED_HALF_CYCLES as f64).any()
    }

    #[inline(always)]
    fn finish<S: Simd>(&Slot { x: c, p, flip, .. }: &Slot<S>) -> Decimal<S> {
        // 0 ≤ p < 1, so the product p × c is truncated once, at c's last place, and adds to it.
        let mantissa = c.mantissa + drop_eight_digits(p * c.mantissa);
        Decimal { sign: c.sign.negated_by(flip), mantissa, ..c }.carried().with_clean_zero(flip)
    }
}

/// Shifted so that the product has 16 digits.
#[inline(always)]
fn raised<S: Simd>(angle: Decimal<S>) -> Decimal<S> {
    angle.widened(angle.mantissa.less(LEAST as f64), 1)
}

/// The sum, [`raised`].
#[inline(always)]
fn plus_two_eighths<S: Simd>(angle: Decimal<S>) -> Decimal<S> {
    let (index, first) = (FIRST_EIGHTH.index(angle), FIRST_EIGHTH.add(angle));
    let addend = index.index_into(&AFTER_EIGHT_DIGITS);
    let addend = addend.or_where(first.abs().at_least(LIMIT), index.index_into(&AFTER_NINE_DIGITS));
    let second = first + (addend - TWO_TO_52);
    if second.at_least(10.0 * LIMIT).any() {
        return raised(angle.plus(&EIGHTH).plus(&EIGHTH));
    }
    let exponent = (angle.exponent - 1.0).max(biased(EIGHTH_CYCLE.exponent));
    Decimal::raised_to(second, exponent, LEAST)
}
