//! Into an unrounded value, and from it to `f64`.

use core::str::FromStr;

use num_traits::float::FloatCore;

use super::ball::Ball;
use super::example::example;
use super::radius::Radius;
use super::value::{State, Unrounded};
use crate::rounded::fraction::Fraction;
use crate::rounded::long::Long;
use crate::words::cut::Cut;
use crate::words::digits::{WORD_LIMIT, pow10};
use crate::words::exact::Wide;
use crate::words::machine::Machine;
use crate::words::macros::const_try;
use crate::words::scan::{literal, scan};
use crate::words::shortest::shortest_digits;
use crate::words::{ArithmeticError, Bcd10, ConversionError, Float, ParseError, Rounding};

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The same value, as the start of a formula that is [rounded once](Unrounded).
    #[doc = example!(r#"Bcd10::<0>::lit("2").unrounded() / 3"#, "0.6667")]
    #[inline(always)]
    pub const fn unrounded(self) -> Unrounded {
        // The mask changes nothing, and shows the compiler that a few steps cannot overflow.
        let digits = self.to_word().digits() & (WORD_LIMIT.next_power_of_two() - 1);
        let top = if self.is_sign_negative() { -(digits as i64) } else { digits as i64 } as i128;
        Unrounded(State::Exact(Fraction { top, bottom: pow10(SCALE) as i128 }))
    }
}

impl Unrounded {
    /// The radius of the value's ball, or the failure.
    #[cfg_attr(not(any(feature = "formula", feature = "sweep")), allow(dead_code))]
    pub(crate) fn radius(self) -> Result<f64, ArithmeticError> {
        let radius = if let State::Exact(_) = self.0 { Radius::ZERO } else { self.ball()?.radius };
        Ok(Self::unchecked(Ball::point(radius.to_long())).to_f64())
    }

    /// A literal, in any form that `Bcd10` parses. It is exact if it has up to 38 digits, counted
    /// from the point.
    ///
    /// # Panics
    /// If the text is not a number, or is beyond about 1e308. In `const` context that is a compile error.
    #[doc = example!(r#"Unrounded::lit("6.02214076e23") / Unrounded::lit("1e23")"#, "6.0221")]
    #[track_caller]
    pub const fn lit(text: &str) -> Self {
        literal(text, Self::parse(text), None)
    }

    const fn parse(text: &str) -> Result<Self, ParseError> {
        let scanned = const_try!(scan(text));
        let value = match scanned.tail.inexact {
            true => Self::near(Ok(decimal_ball(scanned.wide(), Radius::power_of_two(0)))),
            false => Self::decimal(scanned.wide().trimmed()),
        };
        if let State::Failed(_) = value.0 { Err(ParseError::OutOfRange) } else { Ok(value) }
    }

    pub(crate) const fn decimal(value: Wide) -> Self {
        let (digits, places) = (value.digits as i128, value.exponent.unsigned_abs());
        if let (0.., Some(power)) = (digits, 10_i128.checked_pow(places)) {
            let terms = if value.exponent < 0 {
                (Some(digits), power)
            } else {
                (digits.checked_mul(power), 1)
            };
            if let (Some(top), bottom) = terms {
                return Self(State::Exact(Fraction { top, bottom }.negated_if(value.negative)));
            }
        }
        // The twos of a power of ten need no bits, so a `Long` holds any large float exactly.
        if let (1.., Some(fives)) = (value.exponent, 5_u128.checked_pow(places))
            && let Some(bits) = value.digits.checked_mul(fives)
        {
            return Self::near(Ok(Ball::point(Long::new(value.negative, bits, value.exponent))));
        }
        Self::near(Ok(decimal_ball(value, Radius::ZERO)))
    }

    /// A value that is known only to lie within four ulp of a finite `f64`.
    pub(crate) fn around(binary: f64) -> Self {
        let (mantissa, exponent, sign) = FloatCore::integer_decode(binary);
        let middle = Long::new(sign < 0, mantissa.into(), exponent.into());
        // A subnormal is decoded with one more bit than it has.
        let ulp = i32::from(exponent).max(f64::MIN_EXP - f64::MANTISSA_DIGITS as i32);
        Self::near(Ok(Ball { middle, radius: Radius::power_of_two(ulp + 2) }))
    }

    /// The nearest `f64` to the value as computed, whatever its bound, so its digits can be wrong.
    /// It is NaN after a failure.
    ///
    /// ```
    /// assert_eq!(datatron::Unrounded::from(2).sqrt().to_f64(), 2_f64.sqrt());
    /// ```
    pub fn to_f64(self) -> f64 {
        self.to_binary(f64::MANTISSA_DIGITS, f64::MIN_EXP)
    }

    /// Rounds once to a float with this `MANTISSA_DIGITS` and `MIN_EXP`, even if it is subnormal.
    pub(crate) fn to_binary(self, bits: u32, min_exp: i32) -> f64 {
        let Ok(Ball { middle, .. }) = self.ball() else { return f64::NAN };
        let ulp = (middle.exponent + 128).max(min_exp) - bits as i32;
        // A fraction's ball can put a tie where the fraction has none.
        let exact = if let State::Near(_) = self.0 { None } else { self.binary_halves(ulp) };
        let (halves, is_more) = exact.unwrap_or_else(|| middle.halves_of(ulp));
        let units = Rounding::HalfEven.digits(Cut::from_halves(false, halves, is_more)) as f64;
        libm::scalbn(if middle.negative && middle.mantissa != 0 { -units } else { units }, ulp)
    }
}

/// For digits that are known to within `radius`.
const fn decimal_ball(value: Wide, radius: Radius) -> Ball {
    Ball { middle: Long::new(value.negative, value.digits, 0), radius }
        .times_power_of_ten(value.exponent)
}

/// Takes what `Bcd10` does, and drops no digit: those past the 38th go into the bound.
impl FromStr for Unrounded {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text)
    }
}

macro_rules! from {
    ([$($generics:tt)*] $source:ty, |$x:ident| $value:expr) => {
        impl<$($generics)*> From<$source> for Unrounded {
            #[inline(always)]
            fn from($x: $source) -> Self {
                $value
            }
        }
    };
    ($($integer:ty),*) => {
        $(from!([] $integer, |x| Self::whole(x as i128));)*
    };
}
from!(i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);
from!([const SCALE: u32] Bcd10<SCALE>, |x| x.unrounded());
from!([const SCALE: u32] &Bcd10<SCALE>, |x| x.unrounded());
from!([M: Machine] Float<M>, |x| Self::decimal(x.to_exact().widened()));
from!([M: Machine] &Float<M>, |x| Self::from(*x));
from!([] & Self, |x| *x);

macro_rules! try_from {
    ($($binary:ty),*) => {$(
        /// By the shortest decimal that names it, so 0.1 is a tenth. NaN and the infinities are errors.
        impl TryFrom<$binary> for Unrounded {
            type Error = ConversionError;

            fn try_from(binary: $binary) -> Result<Self, ConversionError> {
                Ok(Self::decimal(shortest_digits(binary)?.widened()))
            }
        }
    )*};
}
try_from!(f32, f64);

/// Zero.
impl Default for Unrounded {
    fn default() -> Self {
        Self::ZERO
    }
}
