//! `Real` and its companions for `Unrounded`.

use num_traits::real::Real;
use num_traits::{FloatConst, MulAdd, Num, One, Zero};

use super::real::{forward, forward_real};
use crate::rounded::Unrounded;
use crate::words::ParseError;

/// Each method is the inherent one of its name, and none panics.
impl Real for Unrounded {
    forward_real!();
    forward!(signum);

    fn abs_sub(self, other: Self) -> Self {
        (self - other).max(0)
    }

    fn min_value() -> Self {
        -Self::max_value()
    }

    /// About 3.6e308, which is twice the largest `f64`.
    fn max_value() -> Self {
        Self::MAX
    }

    /// About 7.4e-332. Any smaller value is within its bound of zero.
    fn min_positive_value() -> Self {
        Self::MIN_POSITIVE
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

impl MulAdd for Unrounded {
    type Output = Self;

    forward!(mul_add(factor: Self, addend: Self) -> Self;);
}
