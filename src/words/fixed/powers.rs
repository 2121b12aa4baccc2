//! Roots and powers: the exact value, truncated.

use super::failure::{Failure, ok, or_halt};
use super::number::Bcd10;
use crate::words::digits::{digit_count, pow10};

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
        or_halt(self.try_sqrt(), "sqrt")
    }

    /// [`sqrt`](Self::sqrt), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("-2").checked_sqrt(), None);
    /// ```
    #[inline]
    pub const fn checked_sqrt(self) -> Option<Self> {
        ok(self.try_sqrt())
    }

    #[inline]
    const fn try_sqrt(self) -> Result<Self, Failure> {
        if self.to_units() < 0 {
            return Err(Failure("the square root of a negative number is undefined"));
        }
        Ok(Self::from_parts(false, root(self.to_word().digits() as u128 * pow10(SCALE) as u128)))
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
        or_halt(self.try_hypot(other), "hypot")
    }

    /// [`hypot`](Self::hypot), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.checked_hypot(Bcd10::MAX), None);
    /// ```
    #[inline]
    pub const fn checked_hypot(self, other: Self) -> Option<Self> {
        ok(self.try_hypot(other))
    }

    #[inline]
    const fn try_hypot(self, other: Self) -> Result<Self, Failure> {
        let (a, b) = (self.to_word().digits() as u128, other.to_word().digits() as u128);
        Self::fitting(false, root(a * a + b * b) as u128)
    }

    /// The power, computed with 35 digits and truncated once. Only the result need fit.
    /// Any number to the power 0 is 1.
    ///
    /// # Panics
    /// If zero has a negative exponent, or the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("1.004166666").powi(360).to_string(), "4.467743246");
    /// assert_eq!(Bcd10::<10>::lit("0.5").powi(3).to_string(), "0.1250000000");
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn powi(self, exponent: i32) -> Self {
        or_halt(self.try_powi(exponent as i64), "powi")
    }

    /// [`powi`](Self::powi), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("2").checked_powi(4), None);
    /// ```
    pub const fn checked_powi(self, exponent: i32) -> Option<Self> {
        ok(self.try_powi(exponent as i64))
    }

    pub(crate) const fn try_powi(self, exponent: i64) -> Result<Self, Failure> {
        let negative = self.is_sign_negative() && exponent % 2 != 0;
        match (self.to_word().digits(), exponent) {
            (_, 0) => Self::fitting(false, pow10(SCALE) as u128),
            (0, 1..) => Ok(Self::ZERO),
            (0, _) => Err(Failure::DIVISION_BY_ZERO),
            (digits, _) => {
                let power = Precise::new(digits, SCALE).power(exponent.unsigned_abs());
                Self::fitting(
                    negative,
                    if exponent > 0 { power.units(SCALE) } else { power.reciprocal_units(SCALE) },
                )
            }
        }
    }
}

#[inline]
const fn root(square: u128) -> u64 {
    if square >> 64 == 0 { (square as u64).isqrt() } else { square.isqrt() as u64 }
}

/// 0.`digits` × 10^`order`, with 36 digits of which the first is not 0. A power that a word can
/// hold exactly, or whose reciprocal it can, loses no digit on the way.
#[derive(Clone, Copy)]
struct Precise {
    digits: u128,
    order: i64,
}

impl Precise {
    const HALF: u128 = 10_u128.pow(18);
    /// More than any word holds.
    const TOO_MANY: u128 = u128::MAX;

    const fn new(digits: u64, scale: u32) -> Self {
        let length = digit_count(digits);
        Self {
            digits: digits as u128 * 10_u128.pow(36 - length),
            order: length as i64 - scale as i64,
        }
    }

    const fn times(self, other: Self) -> Self {
        let (a, b) = (self.digits / Self::HALF, self.digits % Self::HALF);
        let (c, d) = (other.digits / Self::HALF, other.digits % Self::HALF);
        let digits = a * c + (a * d + b * c + b * d / Self::HALF) / Self::HALF;
        let short = digits < Self::HALF * Self::HALF / 10;
        Self {
            digits: if short { digits * 10 } else { digits },
            order: self.order + other.order - short as i64,
        }
    }

    /// For an exponent from 1 up.
    const fn power(self, exponent: u64) -> Self {
        let (mut power, mut bit) = (self, exponent.ilog2());
        while bit > 0 {
            bit -= 1;
            power = power.times(power);
            if exponent >> bit & 1 == 1 {
                power = power.times(self);
            }
        }
        power
    }

    const fn units(self, scale: u32) -> u128 {
        match self.order + scale as i64 {
            ..=0 => 0,
            length @ 1..=10 => self.digits / 10_u128.pow(36 - length as u32),
            _ => Self::TOO_MANY,
        }
    }

    /// By long division, a digit at a time.
    const fn reciprocal_units(self, scale: u32) -> u128 {
        let mut steps = scale as i64 - self.order + 2;
        if steps > 12 {
            return Self::TOO_MANY;
        }
        let (mut quotient, mut rest) = (0, Self::HALF * Self::HALF / 10);
        while steps > 0 {
            (quotient, rest) = (quotient * 10 + rest / self.digits, rest % self.digits * 10);
            steps -= 1;
        }
        quotient
    }
}
