//! Powers and exponentials.
//!
//! Errors are in units of u, by the rules in `quick`. Each quick try computes e^z by `quick::exp2`,
//! which adds 5 u. A result that fits has z below 23.1, so each u of error in z adds at most 23.1 u.

use core::f64::consts::LOG2_E;

use super::estimate::{Estimate, at_least, quarter_unit};
use super::fraction::Fraction;
use super::long::Long;
use super::operand::{Operand, domain};
use super::{careful, quick};
use crate::words::cut::Cut;
use crate::words::exact::Exact;
use crate::words::{ArithmeticError, Bcd10, Rounding};

impl Rounding {
    /// The cube root.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.cbrt::<4>(-2), Ok(Bcd10::lit("-1.2599")));
    /// ```
    #[inline]
    pub fn cbrt<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        if x.digits == 0 {
            return Ok(Bcd10::ZERO);
        }
        // Here z = ln |x| / 3, which is at most 7.7. Its error is 15 u: 12 u from the logarithm, and 1
        // u each from log2(e), the third of that, and the product.
        let value = quick::exp2(quick::ln_of_operand(x), LOG2_E / 3.0);
        let quick = Estimate::positive(value, 5.0 + 15.0 * 7.7).negated_if(x.negative);
        self.by_two_tries(quick, move |scale| {
            careful_power(x.negative, Fraction::magnitude(x), Fraction { top: 1, bottom: 3 }, scale)
        })
    }

    /// `x` to a whole power. 0^0 is 1.
    ///
    /// # Errors
    /// If zero has a negative exponent, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.powi::<4>(Bcd10::<2>::lit("1.05"), 10), Ok(Bcd10::lit("1.6289")));
    /// ```
    #[inline]
    pub fn powi<const TO: u32>(
        self,
        x: impl Operand,
        n: i32,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.whole_power(x.exact()?, n.into())
    }

    /// `x` to the power `y`. 0^0 is 1.
    ///
    /// # Errors
    /// If `x` is below zero and `y` is not whole, if zero has a negative exponent, or if the result
    /// does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.powf::<4>(2, Bcd10::<1>::lit("1.5")), Ok(Bcd10::lit("2.8284")));
    /// assert_eq!(Floor.powf::<4>(Bcd10::<2>::lit("0.25"), Bcd10::<1>::lit("-1.5")), Ok(Bcd10::lit("8")));
    /// ```
    #[inline]
    pub fn powf<const TO: u32>(
        self,
        x: impl Operand,
        y: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let (x, y) = (x.exact()?, y.exact()?);
        if x.digits == 0 {
            return self.whole_power(x, y.units());
        } else if x.negative {
            domain(y.digits.is_multiple_of(y.one()))?;
            return self.whole_power(x, y.units() / y.one() as i64);
        }
        // Here z = y ln x. Its error is 17 u: 12 u from the logarithm, 2 u from y, 1 u from log2(e),
        // and 2 u from the two products. Where |ln x| < 1, the logarithm's 12 u are an absolute error,
        // which y multiplies.
        let (exponent, ln) =
            (quick::integer(y.units()) * (1.0 / y.one() as f64), quick::ln_of_operand(x));
        let value = at_least(quick::exp2(exponent * ln, LOG2_E), quarter_unit(TO));
        let quick = Estimate::positive(value, 5.0 + 17.0 * 23.1 + 12.0 * exponent.abs());
        self.by_two_tries(quick, move |scale| {
            careful_power(
                false,
                Fraction::magnitude(x).inverted_if(y.negative),
                Fraction::magnitude(y),
                scale,
            )
        })
    }

    /// e to the power `x`.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.exp::<9>(1), Ok(Bcd10::lit("2.718281828")));
    /// assert_eq!(Ceiling.exp::<9>(-50), Ok(Bcd10::lit("0.000000001")));
    /// ```
    #[inline]
    pub fn exp<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        // Here z = x. Its error is 3 u: 1 u each from log2(e), the quotient and the product.
        let value = quick::exp2(quick::integer(x.units()), LOG2_E / x.one() as f64);
        let quick = Estimate::positive(at_least(value, quarter_unit(TO)), 5.0 + 3.0 * 23.1);
        self.by_two_tries(quick, move |scale| careful::exp(Long::decimal(x)).cut(scale))
    }

    /// 2 to the power `x`.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.exp2::<4>(Bcd10::<1>::lit("0.5")), Ok(Bcd10::lit("1.4142")));
    /// ```
    #[inline]
    pub fn exp2<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        // Here z = x ln 2. Its error is 2 u: 1 u each from the reciprocal and the product.
        let value = quick::exp2(quick::integer(x.units()), 1.0 / x.one() as f64);
        let quick = Estimate::positive(at_least(value, quarter_unit(TO)), 5.0 + 2.0 * 23.1);
        self.by_two_tries(quick, move |scale| {
            let base = Fraction::whole(2).inverted_if(x.negative);
            careful_power(false, base, Fraction::magnitude(x), scale)
        })
    }

    /// e to the power `x`, less 1.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.exp_m1::<10>(Bcd10::<2>::lit("0.05")), Ok(Bcd10::lit("0.0512710964")));
    /// ```
    #[inline]
    pub fn exp_m1<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        // The error is that of `exp`, and 1 u for the subtraction. Where the subtraction cancels, z is
        // near 0, so the power's error is far below its worst.
        let power = quick::exp2(quick::integer(x.units()), LOG2_E / x.one() as f64);
        let quick = Estimate::signed(at_least(power, quarter_unit(TO)) - 1.0, 6.0 + 3.0 * 23.1);
        self.by_two_tries(quick, move |scale| {
            careful::exp(Long::decimal(x)).minus(Long::ONE).cut(scale)
        })
    }

    /// `const`, for `Bcd10::powi`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn whole_power<const TO: u32>(
        self,
        x: Exact,
        n: i64,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        match (x.digits, n) {
            (0, 1..) => return Ok(Bcd10::ZERO),
            (0, ..=-1) => return Err(ArithmeticError::DivisionByZero),
            _ => {}
        }
        let (negative, count) = (x.negative && n % 2 != 0, n.unsigned_abs());
        // The power is found by repeated squaring. Each of its |n| factors has an error of 2 u, and at
        // most 1 u from a product.
        let mut square =
            if n < 0 { x.one() as f64 / quick::digits(x) } else { quick::magnitude(x) };
        let (mut value, mut bits) = (1.0, count);
        while bits != 0 {
            if bits % 2 == 1 {
                value *= square;
            }
            (square, bits) = (square * square, bits / 2);
        }
        let quick = Estimate::positive(
            at_least(value, quarter_unit(TO)),
            3.0 * quick::integer(count as i64) + 1.0,
        );
        let (base, exponent) =
            (Fraction::magnitude(x).inverted_if(n < 0), Fraction::whole(count as i128));
        #[cfg(test)]
        quick.audit(TO, careful_power(false, base, exponent, TO + super::audit::EXTRA_PLACES));
        match quick.negated_if(negative).settle(self) {
            Some(result) => Ok(result),
            None => self.fit(careful_power(negative, base, exponent, TO)),
        }
    }
}

/// ±`base`^`exponent`, as e^z with z = `exponent` × ln `base`. That multiplies the logarithm's error by
/// at most 23.1, which leaves it below 2^-116.
#[cold]
const fn careful_power(negative: bool, base: Fraction, exponent: Fraction, scale: u32) -> Cut {
    if let Some(power) = base.power(exponent) {
        return power.negated_if(negative).cut(scale);
    }
    let ((top, bottom), (count, degree)) = (base.terms(), exponent.terms());
    careful::exp(careful::ln(top, bottom).times(count).over(degree)).negated_if(negative).cut(scale)
}
