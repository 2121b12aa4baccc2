//! Clevite's routine over any lanes.

use super::Kernel;
use super::decimal::{Decimal, Horner, rounded};
use super::lanes::Lanes;
use crate::clevite::{Routine, SINE};
use crate::machine::B205;
use crate::{Float205, Function, SineError};

const CYCLES_PER_DEGREE: Float205 = rounded(SINE.reduction.cycles_per_unit());
const QUARTER_CYCLE: Float205 = rounded(SINE.reduction.quarter_cycle());
const POLYNOMIAL: Horner<9> = Horner::new(SINE.table.coefficients());

impl Kernel for Routine {
    type Machine = B205;

    #[inline(always)]
    fn evaluate<L: Lanes>(function: Function, mut angle: Decimal<L>) -> (Decimal<L>, L::Mask) {
        let zero = angle.sign.splat(0);
        if function == Function::Cos {
            angle = angle.plus(QUARTER_CYCLE).normalized();
        }
        let cycles = angle.before_product_with(CYCLES_PER_DEGREE);
        let digits = cycles.mantissa.times_constant(CYCLES_PER_DEGREE.mantissa());
        // A number and its integer part share an exponent, so their difference is the exact fraction.
        let (_, f) = cycles.split(digits * cycles.whole_digits().power_of_ten());
        let f = f.normalized();

        let p = POLYNOMIAL.evaluate(f);
        let p = Decimal { sign: p, exponent: p.splat(POLYNOMIAL.exponent), mantissa: p.abs() };
        (p.normalized().times(f).with_clean_zero(zero), zero.less(zero))
    }

    #[cold]
    fn generic(function: Function, angle: Float205) -> Result<Float205, SineError> {
        SINE.observe(function, angle, &mut ())
    }
}
