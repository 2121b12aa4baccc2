//! BALGOL's routine on one angle.

use core::hint::select_unpredictable;

use super::decimal::{Alignments, Decimal, times_constant};
use super::{ScalarKernel, horner};
use crate::Function;
use crate::kernels::constants::{BALGOL_TERMS, EIGHTH_CYCLE, FRACTION, HALF_CYCLES_PER_RADIAN};
use crate::reduction::Balgol;
use crate::words::digits::{MANTISSA_LIMIT, pow10};

static EIGHTH: Alignments = Alignments::new(EIGHTH_CYCLE);

impl ScalarKernel for crate::balgol::Routine {
    #[inline(always)]
    fn scalar(function: Function, mut angle: Decimal) -> Option<Decimal> {
        if function == Function::Cos {
            angle = angle.plus(&EIGHTH).normalized().plus(&EIGHTH).normalized();
        }
        // Shifting before the product truncates keeps the digits that the machine takes from R.
        let short = angle.mantissa < const { HALF_CYCLES_PER_RADIAN.least_with_long_product() };
        let shift = (angle.exponent - FRACTION).clamp(short.into(), 9);
        let shifted = times_constant(angle.mantissa * pow10(shift as u32), HALF_CYCLES_PER_RADIAN);
        let (whole, h) = (shifted / MANTISSA_LIMIT, shifted % MANTISSA_LIMIT);
        if whole >= Balgol::REFUSED_HALF_CYCLES {
            return None;
        }
        let flip = whole << 63;
        if h == 0 {
            return Some(Decimal { sign: flip, exponent: 0, mantissa: 0 });
        }

        // Exactly 1 reflects to 10^8 with exponent 50: the same value, which the last carry rewrites.
        let c =
            Decimal { sign: angle.sign ^ flip, exponent: angle.exponent - shift, mantissa: h + h }
                .carried();
        let reflected = (2 * MANTISSA_LIMIT).wrapping_sub(10 * c.mantissa);
        let mantissa = select_unpredictable(c.exponent > FRACTION, reflected, c.mantissa);
        let c = Decimal { mantissa, exponent: c.exponent.min(FRACTION), ..c }.normalized();

        // 0 ≤ p < 1, so the product p × c is truncated once, at c's last place, and adds to it.
        let p = horner::evaluate(&BALGOL_TERMS, c) as u64;
        Some(Decimal { mantissa: c.mantissa + p * c.mantissa / MANTISSA_LIMIT, ..c }.carried())
    }
}
