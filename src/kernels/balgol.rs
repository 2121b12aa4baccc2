//! BALGOL's routine over any lanes.

use super::Kernel;
use super::decimal::{Decimal, FRACTION, Horner, LIMIT, rounded};
use super::lanes::Lanes;
use crate::balgol::{Routine, SINE};
use crate::machine::B220;
use crate::reduction::Balgol;
use crate::{Float205, Float220, Function, SineError};

const HALF_CYCLES_PER_RADIAN: Float205 = rounded(SINE.reduction.half_cycles_per_unit());
const EIGHTH_CYCLE: Float205 = rounded(SINE.reduction.eighth_cycle());
const POLYNOMIAL: Horner<5> = Horner::new(SINE.table.coefficients());
const MOST_WHOLE_DIGITS: i64 = Balgol::REFUSED_HALF_CYCLES.ilog10() as i64;

impl Kernel for Routine {
    type Machine = B220;

    #[inline(always)]
    fn evaluate<L: Lanes>(function: Function, mut angle: Decimal<L>) -> (Decimal<L>, L::Mask) {
        if function == Function::Cos {
            angle = angle.plus(EIGHTH_CYCLE).normalized().plus(EIGHTH_CYCLE).normalized();
        }
        let half_cycles = angle.before_product_with(HALF_CYCLES_PER_RADIAN);
        let whole_digits = half_cycles.whole_digits();
        let refused = whole_digits.splat(MOST_WHOLE_DIGITS).less(whole_digits);
        // Shifting before the product truncates keeps the digits that the machine takes from R.
        let shifted = half_cycles.mantissa * whole_digits.power_of_ten();
        let (whole, h) =
            half_cycles.split(shifted.times_constant(HALF_CYCLES_PER_RADIAN.mantissa()));
        let c = doubled_and_reflected(h).normalized();

        // 0 ≤ p < 1, so the product p × c is truncated once, at c's last place, and adds to it.
        let p = POLYNOMIAL.evaluate(c);
        let flip = whole.sign_if_odd();
        let y = Decimal {
            sign: c.sign.sign_product(flip),
            exponent: c.exponent,
            mantissa: c.mantissa + p.times_mantissa(c.mantissa),
        };
        (y.carried().with_clean_zero(flip), refused)
    }

    #[cold]
    fn generic(function: Function, angle: Float220) -> Result<Float220, SineError> {
        SINE.observe(function, angle, &mut ())
    }
}

/// `h + h`, or 2 less that if it reaches 1. Exactly 1 comes out as 10^8 with exponent 50, which has
/// the same value, and which the last carry puts right.
#[inline(always)]
fn doubled_and_reflected<L: Lanes>(h: Decimal<L>) -> Decimal<L> {
    let c = Decimal { mantissa: h.mantissa + h.mantissa, ..h }.carried();
    let fraction = c.sign.splat(FRACTION);
    let reflected = c.mantissa.mul_add(c.sign.splat(-10), c.sign.splat(2 * LIMIT));
    Decimal {
        sign: c.sign,
        exponent: c.exponent.min(fraction),
        mantissa: L::select(fraction.less(c.exponent), reflected, c.mantissa),
    }
}
