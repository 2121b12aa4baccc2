//! Logarithms.

use core::f64::consts::{LOG2_E, LOG10_E};

use super::estimate::Estimate;
use super::fraction::Fraction;
use super::long::Long;
use super::operand::{Operand, domain};
use super::{careful, quick};
use crate::words::cut::Cut;
use crate::words::exact::Exact;
use crate::words::{ArithmeticError, Bcd10, Rounding};

impl Rounding {
    /// The natural logarithm.
    ///
    /// # Errors
    /// If `x` is not above zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.ln::<9>(10), Ok(Bcd10::lit("2.302585093")));
    /// ```
    #[inline]
    pub fn ln<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        self.natural_logarithm(x.exact()?)
    }

    /// The natural logarithm of `1 + x`.
    ///
    /// # Errors
    /// If `x` is not above -1, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.ln_1p::<10>(Bcd10::<2>::lit("0.05")), Ok(Bcd10::lit("0.0487901642")));
    /// ```
    #[inline]
    pub fn ln_1p<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        let sum = Exact::integer(x.one() as i64 + x.units());
        self.natural_logarithm(Exact { exponent: x.exponent, ..sum })
    }

    /// The logarithm to base 2.
    ///
    /// # Errors
    /// If `x` is not above zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.log2::<4>(10), Ok(Bcd10::lit("3.3219")));
    /// ```
    #[inline]
    pub fn log2<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        let quick = Estimate::signed(quick_ln(x)? * LOG2_E, LN_RADIUS * LOG2_E + 2.0);
        self.by_two_tries(quick, move |scale| careful_log(x, Exact::integer(2), scale))
    }

    /// The logarithm to base 10.
    ///
    /// # Errors
    /// If `x` is not above zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.log10::<9>(1000), Ok(Bcd10::lit("3")));
    /// ```
    #[inline]
    pub fn log10<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        let quick = Estimate::signed(quick_ln(x)? * LOG10_E, LN_RADIUS + 2.0);
        self.by_two_tries(quick, move |scale| careful_log(x, Exact::integer(10), scale))
    }

    /// The logarithm to any base.
    ///
    /// # Errors
    /// If `x` or `base` is not above zero, if `base` is 1, or if the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.log::<9>(8, 4), Ok(Bcd10::lit("1.5")));
    /// ```
    #[inline]
    pub fn log<const TO: u32>(
        self,
        x: impl Operand,
        base: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let (x, base) = (x.exact()?, base.exact()?);
        domain(base.digits != base.one())?;
        // Let a = ln x and b = ln base, with absolute errors da ≤ 12 u × max(1, |a|) and db ≤ 12 u ×
        // max(1, |b|). Then a / b is off by (da + |a / b| × db) / |b|. Each of those two terms is at
        // most 12 u × (1 + 1 / |b|) × max(1, |a / b|). The reciprocal and the product add 2 u.
        let per_ln = 1.0 / quick_ln(base)?;
        let radius = 2.0 * LN_RADIUS * (1.0 + per_ln.abs()) + 2.0;
        let quick = Estimate::signed(quick_ln(x)? * per_ln, radius);
        self.by_two_tries(quick, move |scale| careful_log(x, base, scale))
    }

    #[inline(always)]
    fn natural_logarithm<const TO: u32>(self, x: Exact) -> Result<Bcd10<TO>, ArithmeticError> {
        let quick = Estimate::signed(quick_ln(x)?, LN_RADIUS);
        self.by_two_tries(quick, move |scale| careful_ln(x).cut(scale))
    }
}

/// The radius of `quick::ln_of_operand`, in units of u. A product with a constant adds 2.
const LN_RADIUS: f64 = 12.0;

#[inline(always)]
fn quick_ln(x: Exact) -> Result<f64, ArithmeticError> {
    domain(!x.negative && x.digits != 0)?;
    Ok(quick::ln_of_operand(x))
}

fn careful_ln(x: Exact) -> Long {
    careful::ln(Long::integer(x.units()), Long::integer(x.one() as i64))
}

fn careful_log(x: Exact, base: Exact, scale: u32) -> Cut {
    match Fraction::magnitude(x).log(Fraction::magnitude(base)) {
        Some(log) => log.cut(scale),
        None => careful_ln(x).over(careful_ln(base)).cut(scale),
    }
}
