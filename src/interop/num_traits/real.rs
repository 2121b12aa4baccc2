//! `Real` and its companions for the floats. Each method is the inherent one of its name.

use num_traits::real::Real;
use num_traits::{FloatConst, Inv, MulAdd, Pow};

use crate::words::Float;
use crate::words::machine::Machine;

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

/// In radians throughout. With no NaN or infinity to return, a method panics where its routine
/// fails, with the machine's message.
impl<M: Machine> Real for Float<M> {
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
        abs_sub(other: Self) -> Self;
        hypot(other: Self) -> Self;
        atan2(x: Self) -> Self;
    }

    /// A zero gives 1 with its sign.
    fn signum(self) -> Self {
        Self::ONE.with_sign(self.is_sign_negative())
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

    fn epsilon() -> Self {
        Self::EPSILON
    }
}

macro_rules! constants {
    ($($name:ident $text:literal,)*) => {$(
        fn $name() -> Self {
            const { Self::lit($text) }
        }
    )*};
}

/// Rounded to eight digits.
impl<M: Machine> FloatConst for Float<M> {
    constants! {
        E "2.7182818",
        FRAC_1_PI "0.31830989",
        FRAC_1_SQRT_2 "0.70710678",
        FRAC_2_PI "0.63661977",
        FRAC_2_SQRT_PI "1.1283792",
        FRAC_PI_2 "1.5707963",
        FRAC_PI_3 "1.0471976",
        FRAC_PI_4 "0.78539816",
        FRAC_PI_6 "0.52359878",
        FRAC_PI_8 "0.39269908",
        LN_10 "2.3025851",
        LN_2 "0.69314718",
        LOG10_E "0.43429448",
        LOG2_E "1.4426950",
        PI "3.1415927",
        SQRT_2 "1.4142136",
        TAU "6.2831853",
        LOG10_2 "0.30103000",
        LOG2_10 "3.3219281",
    }
}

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
