//! Clevite's routine on a tile.

use fearless_simd::Simd;

use super::decimal::{Alignments, Decimal, biased, drop_eight_digits, split_at_eight_digits};
use super::horner;
use super::tile::{Slot, VectorKernel};
use crate::kernels::float::constants::{CLEVITE_TERMS, CYCLES_PER_DEGREE, FRACTION, QUARTER_CYCLE};
use crate::kernels::float::routine::CleviteKernel;
use crate::lanes::Lanes;
use crate::sine::Function;

const LEAST: u64 = CYCLES_PER_DEGREE.least_with_long_product();
const QUARTER: Alignments = Alignments::single(QUARTER_CYCLE);

impl VectorKernel for CleviteKernel {
    #[inline(always)]
    fn prepare<S: Simd>(function: Function, angle: Decimal<S>) -> Decimal<S> {
        match function {
            Function::Sin => angle.widened(angle.mantissa.less(LEAST as f64), 1),
            Function::Cos => Decimal::raised_to(QUARTER.add(angle), QUARTER.exponent(angle), LEAST),
        }
    }

    #[inline(always)]
    fn compute<S: Simd>(simd: S, tile: &mut [Slot<S>]) -> bool {
        let mut highest = Lanes::splat(simd, biased(0));
        for Slot { x, .. } in &mut *tile {
            // The product is exact, since the constant is even.
            x.mantissa = drop_eight_digits(x.mantissa * CYCLES_PER_DEGREE.mantissa as f64);
            x.exponent = x.exponent + (CYCLES_PER_DEGREE.exponent - FRACTION) as f64;
            highest = highest.max(x.exponent);
        }
        if highest.at_least(biased(FRACTION + 1)).any() {
            for Slot { x, .. } in &mut *tile {
                // A number and its integer part share an exponent, so their difference is exact.
                let (_, mantissa) = split_at_eight_digits(x.whole_part_raised());
                *x = Decimal { mantissa, exponent: x.exponent.min(biased(FRACTION)), ..*x }
                    .normalized();
            }
        }
        horner::evaluate(&CLEVITE_TERMS, tile);
        false
    }

    #[inline(always)]
    fn finish<S: Simd>(&Slot { x, p, .. }: &Slot<S>) -> Decimal<S> {
        let exponent = x.exponent + (CLEVITE_TERMS.exponent - FRACTION) as f64;
        let p = Decimal { sign: x.sign.negated_by(p), exponent, mantissa: p.abs() };
        // The product is exact: p is below 9 × 10^7, or normalizing has made it even.
        p.normalized().times_mantissa(x.mantissa).with_clean_zero(0.0)
    }
}
