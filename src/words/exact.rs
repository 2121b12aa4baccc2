//! An exact decimal value: the form through which words, text and other types meet.

use super::binary::nearest_f64;
use super::cut::Cut;
use super::digits::{digit_count, pow10, sign_bit, signed};
use super::rounding::Rounding;

/// ±`digits` × 10^`exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Exact {
    pub negative: bool,
    pub digits: u64,
    pub exponent: i32,
}

/// A value cut to fit, and whether a nonzero digit was lost.
#[derive(Clone, Copy, Debug)]
pub struct Truncated<T> {
    pub value: T,
    pub inexact: bool,
}

impl Exact {
    #[inline(always)]
    pub const fn integer(value: i64) -> Self {
        Self { negative: value < 0, digits: value.unsigned_abs(), exponent: 0 }
    }

    /// So that an integer can stand beside the numbers in `or_halt!`.
    pub const fn to_exact(self) -> Self {
        self
    }

    /// The same value with room for more digits.
    #[inline]
    pub const fn widened(self) -> Wide {
        Wide { negative: self.negative, digits: self.digits as u128, exponent: self.exponent }
    }

    /// The digits after the point, for a value whose exponent is not positive.
    #[inline(always)]
    pub const fn scale(self) -> u32 {
        self.exponent.unsigned_abs()
    }

    /// The value in units of its last place.
    #[inline(always)]
    pub const fn units(self) -> i64 {
        signed(self.digits, sign_bit(self.negative))
    }

    /// 1 in those units.
    #[inline(always)]
    pub const fn one(self) -> u64 {
        pow10(self.scale())
    }

    /// The n for which 10^(n-1) ≤ |value| < 10^n, if the value is not zero.
    #[inline]
    pub const fn order(self) -> i32 {
        digit_count(self.digits) as i32 + self.exponent
    }

    /// The magnitude in units of 10^`place`, if that fits 64 bits.
    #[inline]
    pub const fn in_units_of(self, place: i32) -> Option<Truncated<u64>> {
        let shift = self.exponent - place;
        if self.digits == 0 || shift < -19 {
            Some(Truncated { value: 0, inexact: self.digits != 0 })
        } else if shift < 0 {
            let unit = pow10(shift.unsigned_abs());
            Some(Truncated {
                value: self.digits / unit,
                inexact: !self.digits.is_multiple_of(unit),
            })
        } else if shift < 20
            && let Some(value) = self.digits.checked_mul(pow10(shift as u32))
        {
            Some(Truncated { value, inexact: false })
        } else {
            None
        }
    }

    /// The nearest multiple of 10^`place`, ties away from zero.
    #[inline]
    pub const fn rounded_at(self, place: i32) -> Self {
        self.rounded_by(Rounding::HalfAwayFromZero, place)
    }

    /// The value with no digits below 10^`place`.
    #[inline]
    pub const fn rounded_by(self, mode: Rounding, place: i32) -> Self {
        if place <= self.exponent {
            return self;
        }
        // From 21 places on, every number is below half a unit.
        let places = if place - self.exponent < 21 { self.exponent - place } else { -21 };
        let cut = Cut::ratio(self.negative, self.digits as u128, 1, places);
        Self { negative: self.negative, digits: mode.digits(cut), exponent: place }
    }

    /// The magnitude of the integer part, if that fits 128 bits.
    pub fn whole_magnitude(self) -> Option<u128> {
        match u32::try_from(self.exponent) {
            Ok(zeros) if self.digits != 0 => {
                10_u128.checked_pow(zeros)?.checked_mul(self.digits.into())
            }
            _ => Some(self.in_units_of(0)?.value.into()),
        }
    }

    /// The integer part, if `T` holds it.
    pub fn whole_part<T: TryFrom<i128> + TryFrom<u128>>(self) -> Option<T> {
        let magnitude = self.whole_magnitude()?;
        if self.negative {
            T::try_from(0_i128.checked_sub_unsigned(magnitude)?).ok()
        } else {
            T::try_from(magnitude).ok()
        }
    }

    /// The nearest value with this many significant digits, ties away from zero.
    pub const fn rounded_to(self, digits: i32) -> Self {
        self.rounded_at(self.order() - digits)
    }

    /// The same value, with -0 turned into +0.
    #[inline(always)]
    pub const fn with_plain_zero(self) -> Self {
        Self { negative: self.negative & (self.digits != 0), ..self }
    }

    /// The nearest `f64`.
    #[inline]
    pub const fn to_f64(self) -> f64 {
        self.widened().to_f64()
    }
}

/// An [`Exact`] of up to 38 digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Wide {
    pub negative: bool,
    pub digits: u128,
    pub exponent: i32,
}

impl Wide {
    /// The same value with no trailing zeros, and only one zero.
    pub const fn trimmed(mut self) -> Self {
        if self.digits == 0 {
            return Self { negative: false, digits: 0, exponent: 0 };
        }
        while self.digits.is_multiple_of(10) {
            (self.digits, self.exponent) = (self.digits / 10, self.exponent + 1);
        }
        self
    }

    /// The nearest multiple of 10^`place`, ties away from zero.
    pub fn rounded_at(self, place: i32) -> Self {
        if place <= self.exponent {
            return self;
        }
        let tenth = 10_u128.checked_pow(place.abs_diff(self.exponent) - 1);
        let tenths = tenth.map_or(0, |tenth| self.digits / tenth);
        Self { digits: tenths / 10 + u128::from(tenths % 10 >= 5), exponent: place, ..self }
            .trimmed()
    }

    /// The product, truncated to 37 or 38 digits.
    pub const fn times(self, other: Self) -> Self {
        const HALF: u128 = 10_u128.pow(19);
        let (a, d) = (self.padded(), other.padded());
        let [a_high, a_low, d_high, d_low] =
            [a.digits / HALF, a.digits % HALF, d.digits / HALF, d.digits % HALF];
        let middle = a_high * d_low + a_low * d_high + a_low * d_low / HALF;
        let (digits, exponent) = (a_high * d_high + middle / HALF, a.exponent + d.exponent + 38);
        Self { negative: a.negative != d.negative, digits, exponent }.trimmed()
    }

    /// The same value with 38 digits, unless it is zero.
    const fn padded(self) -> Self {
        let Some(log) = self.digits.checked_ilog10() else { return self };
        let zeros = 37 - log;
        Self {
            digits: self.digits * 10_u128.pow(zeros),
            exponent: self.exponent - zeros as i32,
            ..self
        }
    }

    /// The first 19 digits.
    pub const fn leading(self) -> Truncated<Exact> {
        let excess = match self.digits.checked_ilog10() {
            Some(log) => log.saturating_sub(18),
            None => 0,
        };
        let unit = 10_u128.pow(excess);
        let value = Exact {
            negative: self.negative,
            digits: (self.digits / unit) as u64,
            exponent: self.exponent + excess as i32,
        };
        Truncated { value, inexact: !self.digits.is_multiple_of(unit) }
    }

    /// The nearest `f64`, for exponents within ±140.
    #[inline]
    pub const fn to_f64(self) -> f64 {
        nearest_f64(self.negative, self.digits, self.exponent)
    }
}
