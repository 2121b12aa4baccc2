//! The tangent and the inverse functions of a `Bcd10`, in fixed point, and its units of angle.

use crate::words::digits::pow10;
use crate::words::failure::{Cause, or_halt};
use crate::words::{ArithmeticError, Bcd10, Rounding::TowardZero};

/// With nine decimals, as every angle here has.
const ONE: u64 = pow10(9);
const HALF_CYCLE: u64 = Bcd10::<9>::PI.to_word().digits();
const QUARTER_CYCLE: u64 = Bcd10::<9>::FRAC_PI_2.to_word().digits();
const EIGHTH_CYCLE: u64 = QUARTER_CYCLE / 2;

/// π/180 with 29 decimals, and 180/π with 26.
const RADIANS_PER_DEGREE: u128 = 1_745_329_251_994_329_576_923_690_768;
const DEGREES_PER_RADIAN: u128 = 5_729_577_951_308_232_087_679_815_481;

const NO_ARC: Cause<'_> = Cause::Other("a sine or cosine is at most 1 in size");

impl<const SCALE: u32> Bcd10<SCALE> {
    /// [`sin`](Self::sin) over [`cos`](Self::cos). The error is below 1e-8 × (1 + tan²).
    ///
    /// # Panics
    /// If that is 10 or more in size, since the result has nine decimals.
    /// [`Rounding::tan`](crate::Rounding::tan) gives the true tangent at a scale that you choose.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(format!("{:.7}", Bcd10::<2>::lit("1").tan()), "1.5574077");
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
        let (sin, cos) = self.sin_cos();
        sin.checked_div_scaled(cos)
    }

    /// For generic code: [`tan`](Self::tan) where that has a result, and beyond it the true value.
    #[inline]
    pub(crate) fn tan_at_own_scale(self) -> Result<Self, ArithmeticError> {
        self.checked_tan().map_or_else(|| TowardZero.tan(self), |tan| TowardZero.rescale(tan))
    }

    /// The arctangent in radians, within 5e-9. For degrees, use
    /// [`Rounding::atan_degrees`](crate::Rounding::atan_degrees).
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(format!("{:.7}", Bcd10::<0>::lit("1").atan()), "0.7853981");
    /// ```
    #[must_use]
    pub const fn atan(self) -> Bcd10<9> {
        angle_of(self.to_units(), pow10(SCALE) as i64)
    }

    /// The angle of the point (`x`, `self`) in radians, from -π to π and within 5e-9. The signs of
    /// zeros do not count, and the angle of the origin is 0.
    ///
    /// The result has nine decimals, so [`to_degrees`](Self::to_degrees) of it overflows from 10°.
    /// For degrees, use [`Rounding::atan2_degrees`](crate::Rounding::atan2_degrees).
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(format!("{:.7}", Bcd10::<2>::lit("1").atan2(Bcd10::lit("-1"))), "2.3561944");
    /// ```
    #[must_use]
    pub const fn atan2(self, x: Self) -> Bcd10<9> {
        angle_of(self.to_units(), x.to_units())
    }

    /// The arcsine in radians, within 5e-9. For degrees, use
    /// [`Rounding::asin_degrees`](crate::Rounding::asin_degrees).
    ///
    /// # Panics
    /// If the number is above 1 in size.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(format!("{:.7}", Bcd10::<2>::lit("0.5").asin()), "0.5235987");
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn asin(self) -> Bcd10<9> {
        or_halt!(self.checked_asin(), NO_ARC, "asin", self)
    }

    /// [`asin`](Self::asin), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("1.01").checked_asin(), None);
    /// ```
    pub const fn checked_asin(self) -> Option<Bcd10<9>> {
        let Some((side, other)) = self.sides() else { return None };
        Some(angle_of(side, other))
    }

    /// The arccosine in radians, within 5e-9. For degrees, use
    /// [`Rounding::acos_degrees`](crate::Rounding::acos_degrees).
    ///
    /// # Panics
    /// If the number is above 1 in size.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-1").acos(), Bcd10::PI);
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn acos(self) -> Bcd10<9> {
        or_halt!(self.checked_acos(), NO_ARC, "acos", self)
    }

    /// [`acos`](Self::acos), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-1.01").checked_acos(), None);
    /// ```
    pub const fn checked_acos(self) -> Option<Bcd10<9>> {
        let Some((side, other)) = self.sides() else { return None };
        Some(angle_of(other, side))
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

    /// The number and the root of 1 less its square, with ten decimals.
    const fn sides(self) -> Option<(i64, i64)> {
        if self.to_word().digits() > pow10(SCALE) {
            return None;
        }
        let side = self.to_units() * pow10(10 - SCALE) as i64;
        Some((side, (10_i128.pow(20) - side as i128 * side as i128).isqrt() as i64))
    }
}

/// For coordinates up to 10^10 in size.
#[inline]
const fn angle_of(y: i64, x: i64) -> Bcd10<9> {
    let (rise, run) = (y.unsigned_abs(), x.unsigned_abs());
    let acute =
        if rise <= run { first_octant(rise, run) } else { QUARTER_CYCLE - first_octant(run, rise) };
    Bcd10::from_parts(y < 0, if x < 0 { HALF_CYCLE - acute } else { acute }).normalize()
}

/// For `rise` ≤ `run`. Past about 22.5° it measures back from 45°, which keeps the series short.
#[inline]
const fn first_octant(rise: u64, run: u64) -> u64 {
    if rise == 0 {
        0
    } else if rise * 12 <= run * 5 {
        series(rise * ONE / run)
    } else {
        EIGHTH_CYCLE - series((run - rise) * ONE / (run + rise))
    }
}

/// Eleven terms of t - t³/3 + t⁵/5 …. For t up to 5/12 the next is below 1e-10.
#[inline]
const fn series(t: u64) -> u64 {
    let (square, mut sum, mut power) = (t * t / ONE, 0, 23);
    while power > 1 {
        power -= 2;
        sum = ONE / power - sum * square / ONE;
    }
    sum * t / ONE
}
