//! BALGOL's routine on a tile.

use fearless_simd::Simd;

use super::decimal::{
    Alignments, Decimal, LIMIT, Ratio, biased, drop_eight_digits, key, reciprocal,
    split_at_eight_digits,
};
use super::lanes::Lanes;
use super::{Slot, VectorKernel, horner};
use crate::Function;
use crate::kernels::constants::{
    BALGOL_TERMS, EIGHTH_CYCLE, FRACTION, HALF_CYCLES_PER_RADIAN, table,
};
use crate::reduction::Balgol;
use crate::words::binary::EXACT_POWERS;

const EIGHTH: Alignments = Alignments::new(EIGHTH_CYCLE);

/// What moves the integer part out of a mantissa, by exponent from 50 up.
const WHOLE_SHIFTS: [f64; 16] =
    table!(16, index => EXACT_POWERS[(key(index, FRACTION) - FRACTION) as usize]);

impl VectorKernel for crate::balgol::Routine {
    #[inline(always)]
    fn prepare<S: Simd>(function: Function, angle: Decimal<S>) -> Decimal<S> {
        match function {
            Function::Sin => angle,
            Function::Cos => angle.plus(&EIGHTH),
        }
    }

    #[inline(always)]
    fn compute<S: Simd>(simd: S, function: Function, tile: &mut [Slot<S>]) -> bool {
        if function == Function::Cos {
            for Slot { x, .. } in &mut *tile {
                *x = x.plus_again(&EIGHTH).normalized();
            }
        }
        let factor = Lanes::splat(simd, HALF_CYCLES_PER_RADIAN.mantissa as f64);
        let factor =
            Ratio::new(factor, Lanes::splat(simd, LIMIT), Lanes::splat(simd, reciprocal(8)));
        let mut most = Lanes::splat(simd, 0.0);
        for Slot { x, flip, .. } in &mut *tile {
            // Shifting before the product truncates keeps the digits that the machine takes from R.
            let angle = x.widened(
                x.mantissa.less(HALF_CYCLES_PER_RADIAN.least_with_long_product() as f64),
                1,
            );
            let shift = angle
                .exponent
                .max(biased(FRACTION))
                .min(biased(FRACTION + 8))
                .index_into(&WHOLE_SHIFTS);
            let (whole, h) = split_at_eight_digits(factor.floor_of(angle.mantissa * shift));
            most = most.max(whole);
            *flip = whole.sign_if_odd();
            (x.exponent, x.mantissa) = (angle.exponent.min(biased(FRACTION)), h + h);
        }
        for Slot { x, .. } in &mut *tile {
            // Exactly 1 reflects to 10^8 with exponent 50: the same value, which the last carry rewrites.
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
