//! Clevite's routine on a tile.

use fearless_simd::Simd;

use super::decimal::{Alignments, Decimal, biased, split_at_eight_digits};
use super::lanes::Lanes;
use super::{Slot, VectorKernel, horner};
use crate::Function;
use crate::kernels::constants::{CLEVITE_TERMS, CYCLES_PER_DEGREE, FRACTION, QUARTER_CYCLE};

const QUARTER: Alignments = Alignments::single(QUARTER_CYCLE);

impl VectorKernel for crate::clevite::Routine {
    #[inline(always)]
    fn prepare<S: Simd>(function: Function, angle: Decimal<S>) -> Decimal<S> {
        match function {
            Function::Sin => angle,
            Function::Cos => angle.plus(&QUARTER),
        }
    }

    #[inline(always)]
    fn compute<S: Simd>(simd: S, tile: &mut [Slot<S>]) -> bool {
        let mut highest = Lanes::splat(simd, biased(0));
        for Slot { x, .. } in &mut *tile {
            *x = x.times_mantissa(CYCLES_PER_DEGREE.mantissa as f64);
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
