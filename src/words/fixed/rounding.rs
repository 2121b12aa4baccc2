//! Rounding a fixed-point number.

use super::number::Bcd10;
use crate::words::cut::Cut;
use crate::words::error::ConversionError;
use crate::words::exact::Exact;
use crate::words::failure::or_halt;
use crate::words::rounding::Rounding;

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
        or_halt!(self.checked_floor(), Self::OVERFLOW, "floor", self)
    }

    /// [`floor`](Self::floor), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MIN.checked_floor(), None);
    /// ```
    #[inline]
    pub const fn checked_floor(self) -> Option<Self> {
        Rounding::Floor.clear_places(self.to_exact(), SCALE)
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
        or_halt!(self.checked_ceil(), Self::OVERFLOW, "ceil", self)
    }

    /// [`ceil`](Self::ceil), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<10>::lit("0.1").checked_ceil(), None);
    /// ```
    #[inline]
    pub const fn checked_ceil(self) -> Option<Self> {
        Rounding::Ceiling.clear_places(self.to_exact(), SCALE)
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
        or_halt!(self.checked_round(), Self::OVERFLOW, "round", self)
    }

    /// [`round`](Self::round), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.checked_round(), None);
    /// ```
    #[inline]
    pub const fn checked_round(self) -> Option<Self> {
        self.checked_round_dp(0)
    }

    /// The nearest number with this many decimals, at the same scale. Halves go away from zero.
    /// [`Rounding`] has the other ways to round.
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
        or_halt!(
            self.checked_round_dp(decimals),
            Self::OVERFLOW,
            "round_dp",
            self,
            Exact::integer(decimals as i64)
        )
    }

    /// [`round_dp`](Self::round_dp), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<3>::MAX.checked_round_dp(2), None);
    /// ```
    #[inline]
    pub const fn checked_round_dp(self, decimals: u32) -> Option<Self> {
        Rounding::HalfAwayFromZero.clear_places(self.to_exact(), SCALE.saturating_sub(decimals))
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
        let (digits, places) = (self.to_word().digits() as u128, TO as i32 - SCALE as i32);
        match Rounding::HalfAwayFromZero.fit(Cut::ratio(self.is_sign_negative(), digits, 1, places))
        {
            Ok(rounded) => Ok(rounded),
            Err(_) => Err(ConversionError::OutOfRange),
        }
    }
}
