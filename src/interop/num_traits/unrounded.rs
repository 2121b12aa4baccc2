//! `Real` and its companions for `Unrounded`.

use core::any::type_name;

use num_traits::real::Real;
use num_traits::{FloatConst, FromPrimitive, Num, NumCast, One, ToPrimitive, Zero};

use super::casts::value_of;
use super::real::forward;
use crate::rounded::Unrounded;
use crate::words::exact::Wide;
use crate::words::{ParseError, sign_and_magnitude};

/// Each method is the inherent one of its name, and none panics.
impl Real for Unrounded {
    forward!(floor ceil round trunc fract abs signum recip sqrt cbrt to_degrees to_radians);
    forward!(exp exp2 exp_m1 ln log2 log10 ln_1p);
    forward!(sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh);
    forward! {
        is_sign_positive() -> bool;
        is_sign_negative() -> bool;
        sin_cos() -> (Self, Self);
        mul_add(factor: Self, addend: Self) -> Self;
        powi(exponent: i32) -> Self;
        powf(exponent: Self) -> Self;
        log(base: Self) -> Self;
        max(other: Self) -> Self;
        min(other: Self) -> Self;
        abs_sub(other: Self) -> Self;
        hypot(other: Self) -> Self;
        atan2(x: Self) -> Self;
    }

    fn min_value() -> Self {
        -Self::max_value()
    }

    fn max_value() -> Self {
        const { Self::lit("1e300") }
    }

    fn min_positive_value() -> Self {
        const { Self::lit("1e-300") }
    }

    /// The most that one operation adds to a bound, for operands of about 1.
    fn epsilon() -> Self {
        const { Self::lit("1e-33") }
    }
}

macro_rules! constants {
    ($($name:ident = $value:expr;)*) => {$(
        fn $name() -> Self {
            $value
        }
    )*};
}

/// Each has its bound, as any other value that is not exact.
impl FloatConst for Unrounded {
    constants! {
        FRAC_PI_2 = Self::FRAC_PI_2;
        PI = Self::FRAC_PI_2 * 2;
        FRAC_PI_3 = Self::PI() / 3;
        FRAC_PI_4 = Self::PI() / 4;
        FRAC_PI_6 = Self::PI() / 6;
        FRAC_PI_8 = Self::PI() / 8;
        FRAC_1_PI = 1 / Self::PI();
        FRAC_2_PI = 2 / Self::PI();
        FRAC_2_SQRT_PI = 2 / Self::PI().sqrt();
        SQRT_2 = Self::lit("2").sqrt();
        FRAC_1_SQRT_2 = Self::lit("0.5").sqrt();
        E = Self::one().exp();
        LN_2 = Self::lit("2").ln();
        LN_10 = Self::lit("10").ln();
        LOG2_E = 1 / Self::LN_2();
        LOG10_E = 1 / Self::LN_10();
    }
}

impl Zero for Unrounded {
    fn zero() -> Self {
        0.into()
    }

    fn is_zero(&self) -> bool {
        *self == 0
    }
}

impl One for Unrounded {
    fn one() -> Self {
        1.into()
    }
}

impl Num for Unrounded {
    type FromStrRadixErr = ParseError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
        if radix == 10 { text.parse() } else { Err(ParseError::Radix(radix)) }
    }
}

impl FromPrimitive for Unrounded {
    fn from_i64(integer: i64) -> Option<Self> {
        Some(integer.into())
    }

    fn from_u64(integer: u64) -> Option<Self> {
        Some(integer.into())
    }

    fn from_i128(integer: i128) -> Option<Self> {
        let (negative, digits) = sign_and_magnitude(integer);
        Some(Self::decimal(Wide { negative, digits, exponent: 0 }))
    }

    fn from_u128(digits: u128) -> Option<Self> {
        Some(Self::decimal(Wide { negative: false, digits, exponent: 0 }))
    }

    fn from_f32(binary: f32) -> Option<Self> {
        binary.try_into().ok()
    }

    fn from_f64(binary: f64) -> Option<Self> {
        binary.try_into().ok()
    }
}

/// `None` after a failure, and for an integer part that the bound leaves in doubt.
impl ToPrimitive for Unrounded {
    fn to_i64(&self) -> Option<i64> {
        self.to_integer()?.try_into().ok()
    }

    fn to_u64(&self) -> Option<u64> {
        self.to_integer()?.try_into().ok()
    }

    fn to_i128(&self) -> Option<i128> {
        self.to_integer()
    }

    fn to_u128(&self) -> Option<u128> {
        self.to_integer()?.try_into().ok()
    }

    fn to_f64(&self) -> Option<f64> {
        Some(Self::to_f64(*self)).filter(|binary| !binary.is_nan())
    }
}

/// The primitives and this crate's words are exact, as by `From` and `TryFrom`. A longer type, such
/// as `Decimal` or `Unrounded` itself, shows this trait only an `f64`, and gets a bound to match.
impl NumCast for Unrounded {
    fn from<T: ToPrimitive>(number: T) -> Option<Self> {
        let name = type_name::<T>();
        if name == type_name::<i128>() {
            Self::from_i128(number.to_i128()?)
        } else if name == type_name::<u128>()
            || name == type_name::<u64>()
            || name == type_name::<usize>()
        {
            Self::from_u128(number.to_u128()?)
        } else if name == type_name::<f64>() {
            Self::from_f64(number.to_f64()?)
        } else if size_of::<T>() > size_of::<f64>() {
            Self::about(number.to_f64()?)
        } else {
            Some(Self::decimal(value_of(number)?.widened()))
        }
    }
}
