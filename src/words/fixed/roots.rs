//! Square roots: the exact value, truncated.

use super::number::Bcd10;
use crate::words::digits::pow10;
use crate::words::failure::{Cause, or_halt};

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The exact square root, truncated.
    ///
    /// # Panics
    /// If the number is below zero.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("2").sqrt().to_string(), "1.414213562");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn sqrt(self) -> Self {
        or_halt!(
            self.checked_sqrt(),
            Cause::Other("the square root of a negative number is undefined"),
            "sqrt",
            self
        )
    }

    /// [`sqrt`](Self::sqrt), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("-2").checked_sqrt(), None);
    /// ```
    #[inline]
    pub const fn checked_sqrt(self) -> Option<Self> {
        if self.to_units() < 0 {
            return None;
        }
        Some(Self::from_parts(false, root(self.to_word().digits() as u128 * pow10(SCALE) as u128)))
    }

    /// The exact root of `self² + other²`, truncated. The squares need not fit.
    ///
    /// # Panics
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("30000000").hypot(Bcd10::lit("40000000")).to_string(), "50000000.00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn hypot(self, other: Self) -> Self {
        or_halt!(self.checked_hypot(other), Self::OVERFLOW, "hypot", self, other)
    }

    /// [`hypot`](Self::hypot), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.checked_hypot(Bcd10::MAX), None);
    /// ```
    #[inline]
    pub const fn checked_hypot(self, other: Self) -> Option<Self> {
        let (a, b) = (self.to_word().digits() as u128, other.to_word().digits() as u128);
        Self::fitting(false, root(a * a + b * b) as u128)
    }
}

#[inline]
const fn root(square: u128) -> u64 {
    if square >> 64 == 0 { (square as u64).isqrt() } else { square.isqrt() as u64 }
}
