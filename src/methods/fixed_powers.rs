//! Powers and logarithms of a `Bcd10`: the true value, truncated at the number's own scale.

use crate::words::exact::Exact;
use crate::words::failure::{Cause, or_halt};
use crate::words::{Bcd10, Rounding::TowardZero};

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The true power, truncated. Only the result need fit. Any number to the power 0 is 1.
    ///
    /// # Panics
    /// If zero has a negative exponent, or the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("1.004166666").powi(360).to_string(), "4.467743246");
    /// assert_eq!(Bcd10::<10>::lit("0.5").powi(3).to_string(), "0.1250000000");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn powi(self, exponent: i32) -> Self {
        let count = Exact::integer(exponent as i64);
        or_halt!(self.checked_powi(exponent), self.why_no_power(count), "powi", self, count)
    }

    /// [`powi`](Self::powi), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("2").checked_powi(4), None);
    /// ```
    #[inline]
    pub const fn checked_powi(self, exponent: i32) -> Option<Self> {
        match TowardZero.whole_power(self.to_exact(), exponent as i64) {
            Ok(power) => Some(power),
            Err(_) => None,
        }
    }

    /// The true power, truncated. [`Rounding::powf`](crate::Rounding::powf) takes other scales.
    ///
    /// # Panics
    /// If the number is below zero and the exponent is not whole, if zero has a negative exponent,
    /// or if the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::lit("2").powf(Bcd10::lit("1.5")).to_string(), "2.8284");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn powf(self, exponent: Self) -> Self {
        let power = self.checked_powf(exponent);
        or_halt!(power, self.why_no_power(exponent.to_exact()), "powf", self, exponent)
    }

    /// [`powf`](Self::powf), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::lit("-2").checked_powf(Bcd10::lit("0.5")), None);
    /// ```
    #[inline]
    pub fn checked_powf(self, exponent: Self) -> Option<Self> {
        TowardZero.powf(self, exponent).ok()
    }

    /// The true value of e to this power, truncated.
    ///
    /// # Panics
    /// If the result does not fit. [`Rounding::exp`](crate::Rounding::exp) can give it another scale.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::lit("1").exp().to_string(), "2.7182");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn exp(self) -> Self {
        or_halt!(self.checked_exp(), Self::OVERFLOW, "exp", self)
    }

    /// [`exp`](Self::exp), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("3").checked_exp(), None);
    /// ```
    #[inline]
    pub fn checked_exp(self) -> Option<Self> {
        TowardZero.exp(self).ok()
    }

    /// The true natural logarithm, truncated.
    ///
    /// # Panics
    /// If the number is not above zero, or the result does not fit.
    /// [`Rounding::ln`](crate::Rounding::ln) can give it another scale.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::lit("10").ln().to_string(), "2.3025");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn ln(self) -> Self {
        or_halt!(self.checked_ln(), self.why_no_logarithm(), "ln", self)
    }

    /// [`ln`](Self::ln), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::ZERO.checked_ln(), None);
    /// ```
    #[inline]
    pub fn checked_ln(self) -> Option<Self> {
        TowardZero.ln(self).ok()
    }

    /// The true logarithm to base 10, truncated.
    ///
    /// # Panics
    /// If the number is not above zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::lit("1000").log10().to_string(), "3.0000");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn log10(self) -> Self {
        or_halt!(self.checked_log10(), self.why_no_logarithm(), "log10", self)
    }

    /// [`log10`](Self::log10), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::lit("-1").checked_log10(), None);
    /// ```
    #[inline]
    pub fn checked_log10(self) -> Option<Self> {
        TowardZero.log10(self).ok()
    }

    pub(crate) const fn why_no_power(self, exponent: Exact) -> Cause<'static> {
        if self.to_units() < 0 && !exponent.digits.is_multiple_of(exponent.one()) {
            Cause::Other("a negative number needs a whole exponent")
        } else {
            Self::OVERFLOW.unless_zero(self.is_zero() && exponent.units() < 0)
        }
    }

    const fn why_no_logarithm(self) -> Cause<'static> {
        match self.to_units() {
            ..=0 => Cause::Other("only a number above zero has a logarithm"),
            _ => Self::OVERFLOW,
        }
    }
}
