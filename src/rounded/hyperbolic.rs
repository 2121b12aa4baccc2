//! The hyperbolic functions and their inverses, by their definitions.
//!
//! The definitions cancel near zero. That does no harm, since a fixed-point result needs only a small
//! absolute error there. Errors are in units of u, by the rules in `quick`.

use core::f64::consts::LOG2_E;

use super::estimate::{Estimate, at_least, quarter_unit};
use super::long::Long;
use super::operand::{Operand, domain};
use super::{careful, quick};
use crate::words::exact::Exact;
use crate::words::{ArithmeticError, Bcd10, Rounding};

/// For (p ± 1/p) / 2, with p = e^|x|. The exponent has an error of 3 u, which is multiplied by |x|, and
/// |x| is below 23.8 for a result that fits. `quick::exp2` adds 5 u, and the reciprocal and the sum add
/// 2 u.
const SINH_RADIUS: f64 = 3.0 * 23.8 + 7.0;

impl Rounding {
    /// The hyperbolic sine.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.sinh::<4>(1), Ok(Bcd10::lit("1.1752")));
    /// ```
    #[inline]
    pub fn sinh<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        let power = quick_exp(x, 1.0);
        let quick = Estimate::positive(0.5 * power - 0.5 / power, SINH_RADIUS);
        self.by_two_tries(quick.negated_if(x.negative), move |scale| {
            let power = careful_exp(x);
            power.minus(Long::ONE.over(power)).shifted(-1).negated_if(x.negative).cut(scale)
        })
    }

    /// The hyperbolic cosine.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.cosh::<4>(1), Ok(Bcd10::lit("1.5431")));
    /// ```
    #[inline]
    pub fn cosh<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        let power = quick_exp(x, 1.0);
        let quick = Estimate::positive(0.5 * power + 0.5 / power, SINH_RADIUS);
        self.by_two_tries(quick, move |scale| {
            let power = careful_exp(x);
            power.plus(Long::ONE.over(power)).shifted(-1).cut(scale)
        })
    }

    /// The hyperbolic tangent.
    ///
    /// # Errors
    /// Only at scale 10, if the result is 1 in size.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.tanh::<4>(1), Ok(Bcd10::lit("0.7616")));
    /// assert_eq!(Floor.tanh::<9>(50), Ok(Bcd10::lit("0.999999999")));
    /// ```
    #[inline]
    pub fn tanh<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        // tanh |x| = 1 - 2 / (p + 1), with p = e^(2|x|). The error of p is (5 + 6|x|) u. It reaches the
        // result times 2p / (p + 1)², which is at most 1/2 and falls as 2e^(-2|x|), so at most 3.2 u
        // remain. The sum and the quotient add 2 u, and the subtraction 0.5 u.
        let gap = at_least(2.0 / (quick_exp(x, 2.0) + 1.0), quarter_unit(TO));
        self.by_two_tries(Estimate::positive(1.0 - gap, 6.0).negated_if(x.negative), move |scale| {
            let power = careful::exp(Long::decimal(x).abs().shifted(1));
            power.minus(Long::ONE).over(power.plus(Long::ONE)).negated_if(x.negative).cut(scale)
        })
    }

    /// The inverse hyperbolic sine.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.asinh::<4>(1), Ok(Bcd10::lit("0.8814")));
    /// ```
    #[inline]
    pub fn asinh<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        // asinh |x| = ln(|x| + √(x² + 1)). The argument has an error of 5 u, and `quick::ln` adds 8 u.
        let side = quick::magnitude(x);
        let quick = Estimate::positive(quick::ln(side + quick::sqrt(side * side + 1.0)), 13.0);
        self.by_two_tries(quick.negated_if(x.negative), move |scale| {
            let (side, one) = integers(x);
            let root = side.times(side).plus(one.times(one)).sqrt();
            careful::ln(side.plus(root), one).negated_if(x.negative).cut(scale)
        })
    }

    /// The inverse hyperbolic cosine.
    ///
    /// # Errors
    /// If `x` is below 1, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.acosh::<4>(2), Ok(Bcd10::lit("1.3170")));
    /// ```
    #[inline]
    pub fn acosh<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        domain(x.units() >= x.one() as i64)?;
        // acosh x = ln(x + √((x - 1)(x + 1))). In units of the last place both factors are exact, so
        // the argument has an error of 5 u. `quick::ln` adds 8 u.
        let (side, one) = (quick::digits(x), x.one() as f64);
        let sum = side + quick::sqrt((side - one) * (side + one));
        self.by_two_tries(Estimate::positive(quick::ln(sum * (1.0 / one)), 13.0), move |scale| {
            let (side, one) = integers(x);
            careful::ln(side.plus(side.minus(one).times(side.plus(one)).sqrt()), one).cut(scale)
        })
    }

    /// The inverse hyperbolic tangent.
    ///
    /// # Errors
    /// If `x` is not below 1 in size, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.atanh::<4>(Bcd10::<1>::lit("0.5")), Ok(Bcd10::lit("0.5493")));
    /// ```
    #[inline]
    pub fn atanh<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        domain(x.digits < x.one())?;
        // atanh x = ln((1 + x) / (1 - x)) / 2. The quotient has an error of 1 u, and `quick::ln` adds 8
        // u.
        let (side, one) = (quick::digits(x), x.one() as f64);
        let quick = Estimate::positive(0.5 * quick::ln((one + side) / (one - side)), 9.0);
        self.by_two_tries(quick.negated_if(x.negative), move |scale| {
            let (side, one) = integers(x);
            careful::ln(one.plus(side), one.minus(side))
                .shifted(-1)
                .negated_if(x.negative)
                .cut(scale)
        })
    }
}

/// e^(`multiple` × |`x`|), for a multiple of 1 or 2.
#[inline(always)]
fn quick_exp(x: Exact, multiple: f64) -> f64 {
    quick::exp2(quick::digits(x), multiple * LOG2_E / x.one() as f64)
}

/// e^|`x`|.
fn careful_exp(x: Exact) -> Long {
    careful::exp(Long::decimal(x).abs())
}

/// |`x`| and 1, in units of the last place.
fn integers(x: Exact) -> (Long, Long) {
    (Long::integer(x.digits as i64), Long::integer(x.one() as i64))
}
