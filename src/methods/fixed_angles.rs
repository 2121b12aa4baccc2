//! The tangent and the inverse functions of a `Bcd10`, and its units of angle. Each gives the true
//! value, truncated.

use crate::words::failure::{Cause, or_halt};
use crate::words::{Bcd10, Rounding::TowardZero};

/// π/180 with 29 decimals, and 180/π with 26.
const RADIANS_PER_DEGREE: u128 = 1_745_329_251_994_329_576_923_690_768;
const DEGREES_PER_RADIAN: u128 = 5_729_577_951_308_232_087_679_815_481;

const NO_ARC: Cause<'_> = Cause::Other("a sine or cosine is at most 1 in size");

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The true tangent of an angle in radians, truncated.
    ///
    /// # Panics
    /// If that is 10 or more in size, since the result has nine decimals.
    /// [`Rounding::tan`](crate::Rounding::tan) can give it another scale.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("1.47").tan().to_string(), "9.887374891");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn tan(self) -> Bcd10<9> {
        or_halt!(self.checked_tan(), Bcd10::<9>::OVERFLOW, "tan", self)
    }

    /// [`tan`](Self::tan), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("1.5").checked_tan(), None);
    /// ```
    #[inline]
    pub fn checked_tan(self) -> Option<Bcd10<9>> {
        TowardZero.tan(self).ok()
    }

    /// The true arctangent in radians, truncated. For degrees, use
    /// [`Rounding::atan_degrees`](crate::Rounding::atan_degrees).
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<0>::lit("1").atan().to_string(), "0.785398163");
    /// ```
    #[must_use]
    #[inline]
    #[expect(clippy::missing_panics_doc, reason = "every angle fits")]
    pub fn atan(self) -> Bcd10<9> {
        TowardZero.atan(self).expect("an angle is below 10")
    }

    /// The true angle of the point (`x`, `self`), from -π to π and truncated. The signs of
    /// zeros do not count, and the angle of the origin is 0.
    ///
    /// The result has nine decimals, so [`to_degrees`](Self::to_degrees) of it overflows from 10°.
    /// For degrees, use [`Rounding::atan2_degrees`](crate::Rounding::atan2_degrees).
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("1").atan2(Bcd10::lit("-1")).to_string(), "2.356194490");
    /// ```
    #[must_use]
    #[inline]
    #[expect(clippy::missing_panics_doc, reason = "every angle fits")]
    pub fn atan2(self, x: Self) -> Bcd10<9> {
        TowardZero.atan2(self, x).expect("an angle is below 10")
    }

    /// The true arcsine in radians, truncated. For degrees, use
    /// [`Rounding::asin_degrees`](crate::Rounding::asin_degrees).
    ///
    /// # Panics
    /// If the number is above 1 in size.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("0.5").asin().to_string(), "0.523598775");
    /// ```
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn asin(self) -> Bcd10<9> {
        or_halt!(self.checked_asin(), NO_ARC, "asin", self)
    }

    /// [`asin`](Self::asin), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("1.01").checked_asin(), None);
    /// ```
    #[inline]
    pub fn checked_asin(self) -> Option<Bcd10<9>> {
        TowardZero.asin(self).ok()
    }

    /// The true arccosine in radians, truncated. For degrees, use
    /// [`Rounding::acos_degrees`](crate::Rounding::acos_degrees).
    ///
    /// # Panics
    /// If the number is above 1 in size.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// // `PI` is rounded, and so is one unit more.
    /// assert_eq!(Bcd10::<2>::lit("-1").acos().to_string(), "3.141592653");
    /// ```
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn acos(self) -> Bcd10<9> {
        or_halt!(self.checked_acos(), NO_ARC, "acos", self)
    }

    /// [`acos`](Self::acos), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-1.01").checked_acos(), None);
    /// ```
    #[inline]
    pub fn checked_acos(self) -> Option<Bcd10<9>> {
        TowardZero.acos(self).ok()
    }

    /// Degrees as radians at the same scale, truncated. At scale 0, 45° is therefore 0.
    /// [`Rounding::to_radians`](crate::Rounding::to_radians) can give more decimals.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<7>::lit("180").to_radians().to_string(), "3.1415926");
    /// ```
    #[must_use]
    pub const fn to_radians(self) -> Self {
        self.with_digits(
            (self.to_word().digits() as u128 * RADIANS_PER_DEGREE / 10_u128.pow(29)) as u64,
        )
        .normalize()
    }

    /// Radians as degrees at the same scale, truncated.
    ///
    /// # Panics
    /// If the result does not fit. At scale 9, which the inverse functions give, that is from 10°.
    /// [`Rounding::to_degrees`](crate::Rounding::to_degrees) can give the result another scale.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<7>::lit("1").to_degrees().to_string(), "57.2957795");
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn to_degrees(self) -> Self {
        or_halt!(self.checked_to_degrees(), Self::OVERFLOW, "to_degrees", self)
    }

    /// [`to_degrees`](Self::to_degrees), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::ONE.checked_to_degrees(), None);
    /// ```
    pub const fn checked_to_degrees(self) -> Option<Self> {
        let digits = self.to_word().digits() as u128 * DEGREES_PER_RADIAN / 10_u128.pow(26);
        Self::fitting(self.is_sign_negative(), digits)
    }
}
