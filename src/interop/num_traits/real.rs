//! `Real` and its companions for both number types.

use num_traits::real::Real;
use num_traits::{FloatConst, Inv, MulAdd, One, Pow};

use crate::words::both::for_both_types;
use crate::words::failure::{Cause, or_halt};
use crate::words::machine::Machine;
use crate::words::{ArithmeticError, Bcd10, Float, Rounding::TowardZero};

macro_rules! forward {
    ($($method:ident($($argument:ident: $Type:ty),*) -> $Result:ty;)*) => {$(
        #[inline]
        #[track_caller]
        fn $method(self $(, $argument: $Type)*) -> $Result {
            Self::$method(self $(, $argument)*)
        }
    )*};
    ($($method:ident)*) => {
        forward!($($method() -> Self;)*);
    };
}

/// The methods of `Real` that both the floats and `Unrounded` have of their own.
macro_rules! forward_real {
    () => {
        forward!(floor ceil round trunc fract abs recip sqrt cbrt to_degrees to_radians);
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
            hypot(other: Self) -> Self;
            atan2(x: Self) -> Self;
        }
    };
}
pub(super) use {forward, forward_real};

/// The methods of `Real` that are the same for `Bcd10` and the floats.
macro_rules! of_words {
    () => {
        #[track_caller]
        fn abs_sub(self, other: Self) -> Self {
            if self <= other { Self::ZERO } else { self - other }
        }

        fn min_value() -> Self {
            Self::MIN
        }

        fn max_value() -> Self {
            Self::MAX
        }

        fn min_positive_value() -> Self {
            Self::MIN_POSITIVE
        }
    };
}

/// Each method is the inherent one of its name, and angles are in radians. With no NaN or infinity
/// to return, a method panics where it has no result.
///
/// Generic code meets the faults of the [historical methods](Float#historical-and-true-methods):
/// on the 220, `acos(-1)` is 0 and `sqrt(16)` is 3.9999998. On the 205, `log10(10)` is 0.99999999 and
/// `exp` halts below about -110.
///
/// Code that needs `num_traits::Float`, such as `Complex::norm`, does not compile. That trait
/// promises NaN and the infinities, which no word can hold.
impl<M: Machine> Real for Float<M> {
    forward_real!();

    of_words!();

    /// A zero gives 1 with its sign.
    fn signum(self) -> Self {
        Self::ONE.copysign(self)
    }

    fn epsilon() -> Self {
        Self::EPSILON
    }
}

/// Methods that give a `Result` at the number's scale, and so can halt.
macro_rules! truncated {
    ($($method:ident($x:ident $(, $other:ident)?) => $result:expr;)*) => {$(
        #[inline]
        #[track_caller]
        fn $method(self $(, $other: Self)?) -> Self {
            let $x = self;
            let result = $result;
            or_halt!(result.ok(), Self::cause_of(result), stringify!($method), self $(, $other)?)
        }
    )*};
}

impl<const SCALE: u32> Bcd10<SCALE> {
    fn cause_of(result: Result<Self, ArithmeticError>) -> Cause<'static> {
        match result {
            Ok(_) | Err(ArithmeticError::Overflow) => Self::OVERFLOW,
            Err(other) => Cause::Other(other.summary()),
        }
    }
}

/// For every scale but 10, which cannot hold 1. `sin` and `cos` give the digits of the inherent
/// methods, cut to the number's scale. Every other function gives the true value, truncated.
///
/// A method panics outside its domain, and if its result does not fit. Code that needs
/// `num_traits::Float` does not compile, since that trait promises NaN and the infinities.
impl<const SCALE: u32> Real for Bcd10<SCALE>
where
    Self: One,
{
    forward!(floor ceil round trunc fract abs recip sqrt to_degrees to_radians);
    forward!(exp ln log10);
    forward! {
        is_sign_positive() -> bool;
        is_sign_negative() -> bool;
        mul_add(factor: Self, addend: Self) -> Self;
        powi(exponent: i32) -> Self;
        powf(exponent: Self) -> Self;
        max(other: Self) -> Self;
        min(other: Self) -> Self;
        hypot(other: Self) -> Self;
    }
    truncated! {
        sin(x) => TowardZero.rescale(x.sin());
        cos(x) => TowardZero.rescale(x.cos());
        tan(x) => TowardZero.tan(x);
        asin(x) => TowardZero.asin(x);
        acos(x) => TowardZero.acos(x);
        atan(x) => TowardZero.atan(x);
        atan2(y, x) => TowardZero.atan2(y, x);
        cbrt(x) => TowardZero.cbrt(x);
        exp2(x) => TowardZero.exp2(x);
        exp_m1(x) => TowardZero.exp_m1(x);
        log(x, base) => TowardZero.log(x, base);
        log2(x) => TowardZero.log2(x);
        ln_1p(x) => TowardZero.ln_1p(x);
        sinh(x) => TowardZero.sinh(x);
        cosh(x) => TowardZero.cosh(x);
        tanh(x) => TowardZero.tanh(x);
        asinh(x) => TowardZero.asinh(x);
        acosh(x) => TowardZero.acosh(x);
        atanh(x) => TowardZero.atanh(x);
    }

    of_words!();

    /// Either zero gives 1.
    fn signum(self) -> Self {
        if self < Self::ZERO { -Self::ONE } else { Self::ONE }
    }

    fn sin_cos(self) -> (Self, Self) {
        (Real::sin(self), Real::cos(self))
    }

    /// One unit in the last place.
    fn epsilon() -> Self {
        Self::MIN_POSITIVE
    }
}

macro_rules! constants {
    ([$($generics:tt)*] $number:ty) => {
        /// Rounded to the nearest number.
        impl<$($generics)*> FloatConst for $number where Self: One {
            constants!(E FRAC_1_PI FRAC_1_SQRT_2 FRAC_2_PI FRAC_2_SQRT_PI FRAC_PI_2 FRAC_PI_3 FRAC_PI_4);
            constants!(FRAC_PI_6 FRAC_PI_8 LN_10 LN_2 LOG10_E LOG2_E PI SQRT_2 TAU LOG10_2 LOG2_10);
        }
    };
    ($($name:ident)*) => {$(
        #[inline]
        fn $name() -> Self {
            Self::try_from(core::f64::consts::$name).expect("a constant is below 10")
        }
    )*};
}
for_both_types!(constants);

impl<M: Machine> Inv for Float<M> {
    type Output = Self;

    fn inv(self) -> Self {
        self.recip()
    }
}

impl<M: Machine> MulAdd for Float<M> {
    type Output = Self;

    forward!(mul_add(factor: Self, addend: Self) -> Self;);
}

impl<M: Machine> Pow<i32> for Float<M> {
    type Output = Self;

    fn pow(self, exponent: i32) -> Self {
        self.powi(exponent)
    }
}

impl<M: Machine> Pow<Self> for Float<M> {
    type Output = Self;

    fn pow(self, exponent: Self) -> Self {
        self.powf(exponent)
    }
}
