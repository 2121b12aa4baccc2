//! Products and quotients that truncate once.

use super::arithmetic::{shifted_product, shifted_quotient};
use super::number::Bcd10;
use crate::words::cut::Cut;
use crate::words::digits::pow10;
use crate::words::failure::{Cause, or_halt};

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The product with a number of any scale, truncated once.
    ///
    /// # Panics
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("1000").mul_scaled(Bcd10::<9>::lit("1.004166666")).to_string(), "1004.16");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_scaled<const OTHER: u32>(self, factor: Bcd10<OTHER>) -> Self {
        or_halt!(self.checked_mul_scaled(factor), Self::OVERFLOW, "mul_scaled", self, factor)
    }

    /// [`mul_scaled`](Self::mul_scaled), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.checked_mul_scaled(Bcd10::<0>::lit("2")), None);
    /// ```
    #[inline]
    pub const fn checked_mul_scaled<const OTHER: u32>(self, factor: Bcd10<OTHER>) -> Option<Self> {
        let digits = shifted_product::<OTHER>(self.to_word().digits(), factor.to_word().digits());
        Self::fitting(self.is_sign_negative() != factor.is_sign_negative(), digits)
    }

    /// The quotient by a number of any scale, truncated once.
    ///
    /// # Panics
    /// If the divisor is zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("100").div_scaled(Bcd10::<9>::lit("0.707106781")).to_string(), "141.42");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_scaled<const OTHER: u32>(self, divisor: Bcd10<OTHER>) -> Self {
        or_halt!(
            self.checked_div_scaled(divisor),
            Self::OVERFLOW.unless_zero(divisor.is_zero()),
            "div_scaled",
            self,
            divisor
        )
    }

    /// [`div_scaled`](Self::div_scaled), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::ONE.checked_div_scaled(Bcd10::<9>::ZERO), None);
    /// ```
    #[inline]
    pub const fn checked_div_scaled<const OTHER: u32>(self, divisor: Bcd10<OTHER>) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        let digits = shifted_quotient::<OTHER>(self.to_word().digits(), divisor.to_word().digits());
        Self::fitting(self.is_sign_negative() != divisor.is_sign_negative(), digits)
    }

    /// `self × factor + addend`, truncated once. The product alone need not fit.
    ///
    /// # Panics
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let [a, b, c] = ["5", "3", "-9.5"].map(Bcd10::<9>::lit);
    /// assert_eq!(a.mul_add(b, c).to_string(), "5.500000000");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_add(self, factor: Self, addend: Self) -> Self {
        or_halt!(
            self.checked_mul_add(factor, addend),
            Self::OVERFLOW,
            "mul_add",
            self,
            factor,
            addend
        )
    }

    /// [`mul_add`](Self::mul_add), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.checked_mul_add(Bcd10::ONE, Bcd10::ONE), None);
    /// ```
    #[inline]
    pub const fn checked_mul_add(self, factor: Self, addend: Self) -> Option<Self> {
        let sum = Cut::product_plus(self.to_exact(), factor.to_exact(), addend.to_exact(), SCALE);
        Self::fitting(sum.negative, sum.kept as u128)
    }

    /// `1 / self`, truncated.
    ///
    /// # Panics
    /// If the number is zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<4>::lit("3").recip().to_string(), "0.3333");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn recip(self) -> Self {
        or_halt!(self.checked_recip(), Self::OVERFLOW.unless_zero(self.is_zero()), "recip", self)
    }

    /// [`recip`](Self::recip), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("0.1").checked_recip(), None);
    /// ```
    #[inline]
    pub const fn checked_recip(self) -> Option<Self> {
        if self.is_zero() {
            return None;
        }
        Self::fitting(
            self.is_sign_negative(),
            shifted_quotient::<SCALE>(pow10(SCALE), self.to_word().digits()),
        )
    }

    /// The integer `n` for which `self - n × divisor` is [`rem_euclid`](Self::rem_euclid).
    ///
    /// # Panics
    /// If the divisor is zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-7.5").div_euclid(Bcd10::lit("2")).to_string(), "-4.00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_euclid(self, divisor: Self) -> Self {
        or_halt!(
            self.checked_div_euclid(divisor),
            Self::OVERFLOW.unless_zero(divisor.is_zero()),
            "div_euclid",
            self,
            divisor
        )
    }

    /// [`div_euclid`](Self::div_euclid), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.checked_div_euclid(Bcd10::lit("0.5")), None);
    /// ```
    #[inline]
    pub const fn checked_div_euclid(self, divisor: Self) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        let count = self.to_units().div_euclid(divisor.to_units());
        Self::fitting(count < 0, count.unsigned_abs() as u128 * pow10(SCALE) as u128)
    }

    /// The exact remainder that is not negative.
    ///
    /// # Panics
    /// If the divisor is zero.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-30").rem_euclid(Bcd10::lit("360")).to_string(), "330.00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn rem_euclid(self, divisor: Self) -> Self {
        or_halt!(
            self.checked_rem_euclid(divisor),
            Cause::DIVISION_BY_ZERO,
            "rem_euclid",
            self,
            divisor
        )
    }

    /// [`rem_euclid`](Self::rem_euclid), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::ONE.checked_rem_euclid(Bcd10::ZERO), None);
    /// ```
    #[inline]
    pub const fn checked_rem_euclid(self, divisor: Self) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        Some(Self::from_signed(self.to_units().rem_euclid(divisor.to_units())))
    }
}
