//! Rounding a fixed-point number.

use super::failure::{Failure, ok, or_halt};
use super::number::Bcd10;
use crate::words::digits::pow10;
use crate::words::error::ConversionError;
use crate::words::macros::const_try;

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The largest integer that is not above the number.
    ///
    /// # Panics
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-2.25").floor().to_string(), "-3.00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn floor(self) -> Self {
        or_halt(self.try_floor(), "floor")
    }

    /// [`floor`](Self::floor), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MIN.checked_floor(), None);
    /// ```
    #[inline]
    pub const fn checked_floor(self) -> Option<Self> {
        ok(self.try_floor())
    }

    #[inline]
    const fn try_floor(self) -> Result<Self, Failure> {
        self.cut_after_adding(SCALE, self.is_sign_negative() as u64 * (pow10(SCALE) - 1))
    }

    /// The smallest integer that is not below the number.
    ///
    /// # Panics
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("2.25").ceil().to_string(), "3.00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ceil(self) -> Self {
        or_halt(self.try_ceil(), "ceil")
    }

    /// [`ceil`](Self::ceil), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<10>::lit("0.1").checked_ceil(), None);
    /// ```
    #[inline]
    pub const fn checked_ceil(self) -> Option<Self> {
        ok(self.try_ceil())
    }

    #[inline]
    const fn try_ceil(self) -> Result<Self, Failure> {
        self.cut_after_adding(SCALE, self.is_sign_positive() as u64 * (pow10(SCALE) - 1))
    }

    /// The nearest integer. Halves go away from zero, as in the machines' round instruction.
    ///
    /// # Panics
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-2.50").round().to_string(), "-3.00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn round(self) -> Self {
        or_halt(self.try_round(), "round")
    }

    /// [`round`](Self::round), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.checked_round(), None);
    /// ```
    #[inline]
    pub const fn checked_round(self) -> Option<Self> {
        ok(self.try_round())
    }

    #[inline]
    const fn try_round(self) -> Result<Self, Failure> {
        self.try_round_dp(0)
    }

    /// The nearest number with this many decimals, at the same scale. Halves go away from zero.
    ///
    /// # Panics
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<3>::lit("2.675").round_dp(2).to_string(), "2.680");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn round_dp(self, decimals: u32) -> Self {
        or_halt(self.try_round_dp(decimals), "round_dp")
    }

    /// [`round_dp`](Self::round_dp), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<3>::MAX.checked_round_dp(2), None);
    /// ```
    #[inline]
    pub const fn checked_round_dp(self, decimals: u32) -> Option<Self> {
        ok(self.try_round_dp(decimals))
    }

    #[inline]
    const fn try_round_dp(self, decimals: u32) -> Result<Self, Failure> {
        let places = SCALE.saturating_sub(decimals);
        self.cut_after_adding(places, pow10(places) / 2)
    }

    /// The nearest number at another scale. Halves go away from zero.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<3>::lit("2.675").rescale_rounded(), Ok(Bcd10::<2>::lit("2.68")));
    /// ```
    #[inline]
    pub const fn rescale_rounded<const TO: u32>(self) -> Result<Bcd10<TO>, ConversionError> {
        Ok(const_try!(Bcd10::convert(self.to_exact().rounded_at(-(TO as i32)))).normalize())
    }

    /// Adds to the magnitude, then clears its last `places` digits.
    #[inline]
    const fn cut_after_adding(self, places: u32, addend: u64) -> Result<Self, Failure> {
        let digits = self.to_word().digits() + addend;
        Self::fitting(self.is_sign_negative(), (digits - digits % pow10(places)) as u128)
    }
}
