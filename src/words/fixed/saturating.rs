//! Arithmetic that stops at the ends of the range.

use super::arithmetic::{shifted_product, shifted_quotient};
use super::number::Bcd10;
use crate::words::failure::{Cause, or_halt};

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The sum, or the nearer of `MIN` and `MAX` if that does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.saturating_add(Bcd10::ONE), Bcd10::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_add(self, operand: Self) -> Self {
        let sum = self.to_units() + operand.to_units();
        Self::saturated(sum < 0, sum.unsigned_abs() as u128)
    }

    /// The difference, or the nearer of `MIN` and `MAX` if that does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MIN.saturating_sub(Bcd10::ONE), Bcd10::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_sub(self, operand: Self) -> Self {
        self.saturating_add(Self::from_signed(-operand.to_units()))
    }

    /// The truncated product, or the nearer of `MIN` and `MAX` if that does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.saturating_mul(Bcd10::lit("-2")), Bcd10::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_mul(self, operand: Self) -> Self {
        let digits = shifted_product::<SCALE>(self.to_word().digits(), operand.to_word().digits());
        Self::saturated(self.is_sign_negative() != operand.is_sign_negative(), digits)
    }

    /// The truncated quotient, or the nearer of `MIN` and `MAX` if that does not fit.
    ///
    /// # Panics
    /// If the divisor is zero.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.saturating_div(Bcd10::lit("0.5")), Bcd10::MAX);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn saturating_div(self, operand: Self) -> Self {
        if operand.is_zero() {
            return or_halt!(None, Cause::DIVISION_BY_ZERO, "saturating_div", self, operand);
        }
        let digits = shifted_quotient::<SCALE>(self.to_word().digits(), operand.to_word().digits());
        Self::saturated(self.is_sign_negative() != operand.is_sign_negative(), digits)
    }

    #[inline]
    const fn saturated(negative: bool, digits: u128) -> Self {
        match Self::fitting(negative, digits) {
            Some(result) => result,
            None if negative => Self::MIN,
            None => Self::MAX,
        }
    }
}
