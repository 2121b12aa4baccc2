//! Clevite's routine on a tile. `docs/routines.md` has its steps.

use fearless_simd::Simd;

use super::horner::Slot;
use super::parts::{Alignments, Parts, biased, drop_eight_digits, split_at_eight_digits};
use crate::fast::float::constants::{CYCLES_PER_DEGREE, FRACTION, QUARTER_CYCLE};
use crate::simd::Lanes;
use crate::sine::Function;

/// The least mantissa whose product with 1/360 has 16 digits.
const LEAST: u64 = CYCLES_PER_DEGREE.least_with_long_product();
const QUARTER: Alignments = Alignments::single(QUARTER_CYCLE);

/// The stage that runs as the angles are loaded.
#[inline(always)]
pub fn prepare<S: Simd>(function: Function, angle: Parts<S>) -> Parts<S> {
    match function {
        Function::Sin => angle.shifted_left_if(angle.mantissa.less(LEAST as f64), 1),
        Function::Cos => Parts::from_sum(QUARTER.add(angle), QUARTER.exponent(angle), LEAST),
    }
}

/// The rest of the reduction.
#[inline(always)]
pub fn reduce<S: Simd>(simd: S, tile: &mut [Slot<S>]) {
    let mut highest = Lanes::splat(simd, biased(0));
    for Slot { x, .. } in &mut *tile {
        // The product is below 2^54, and even because the constant's mantissa is. So an `f64` holds it.
        x.mantissa = drop_eight_digits(x.mantissa * CYCLES_PER_DEGREE.mantissa as f64);
        x.exponent = x.exponent + (CYCLES_PER_DEGREE.exponent - FRACTION) as f64;
        highest = highest.max(x.exponent);
    }
    if highest.at_least(biased(FRACTION + 1)).any() {
        for Slot { x, .. } in &mut *tile {
            // A number and its integer part share an exponent, so their difference is exact.
            let (_, mantissa) = split_at_eight_digits(x.at_eight_decimals());
            *x = Parts { mantissa, exponent: x.exponent.min(biased(FRACTION)), ..*x }.normalized();
        }
    }
}
