//! The methods of the floats that neither library has.

use super::bound::within_bound;
use super::recipes;
use crate::words::Float;
use crate::words::failure::or_halt_routine;
use crate::words::machine::Machine;

/// These are [composed](Float#historical-and-composed-methods) on both machines.
impl<M: Machine> Float<M> {
    /// [`sin`](Self::sin) and [`cos`](Self::cos).
    ///
    /// # Panics
    /// Where they do.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::ZERO.sin_cos(), (Float205::ZERO, Float205::ONE));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sin_cos(self) -> (Self, Self) {
        (self.sin(), self.cos())
    }

    /// The angle of the point (`x`, `self`) in radians, from -π to π. The signs of zeros do not
    /// count, and the angle of the origin is 0.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("1").atan2(Float205::lit("-1")).to_string(), "2.3561946");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn atan2(self, x: Self) -> Self {
        or_halt_routine!(
            within_bound!([self, x], recipes::atan2, |[y, x]| y.atan2(x)),
            "atan2",
            self,
            x
        )
    }

    /// The root of `self² + other²`. The squares need not fit.
    ///
    /// # Panics
    /// If the result overflows.
    ///
    /// ```
    /// # use datatron::Float220;
    /// assert_eq!(Float220::lit("3").hypot(Float220::lit("4")).to_string(), "5.0000000");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn hypot(self, other: Self) -> Self {
        or_halt_routine!(
            within_bound!([self, other], recipes::hypot, |[a, b]| a.hypot(b)),
            "hypot",
            self,
            other
        )
    }

    /// The cube root, from the logarithm and the exponential.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("2").cbrt().to_string(), "1.2599210");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn cbrt(self) -> Self {
        or_halt_routine!(within_bound!([self], recipes::cbrt, |[x]| x.cbrt()), "cbrt", self)
    }

    /// Two to this power, from the exponential.
    ///
    /// # Panics
    /// If the result overflows, which is from about 162.8 up.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("10").exp2().to_string(), "1023.9998");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp2(self) -> Self {
        or_halt_routine!(within_bound!([self], recipes::exp2, |[x]| x.exp2()), "exp2", self)
    }

    /// The exponential less 1. It keeps its digits near zero.
    ///
    /// # Panics
    /// If the result overflows, which is from about 112.8 up.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("0.001").exp_m1().to_string(), "0.0010005001");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp_m1(self) -> Self {
        or_halt_routine!(within_bound!([self], recipes::exp_m1, |[x]| x.exp_m1()), "exp_m1", self)
    }

    /// The logarithm to this base, as a quotient of natural ones.
    ///
    /// # Panics
    /// Unless the number and the base are above zero, and for base 1.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("8").log(Float205::lit("4")).to_string(), "1.5000000");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn log(self, base: Self) -> Self {
        or_halt_routine!(
            within_bound!([self, base], recipes::log, |[x, base]| x.log(base)),
            "log",
            self,
            base
        )
    }

    /// The logarithm to base 2, from the natural one.
    ///
    /// # Panics
    /// At zero and below.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("8").log2().to_string(), "2.9999999");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn log2(self) -> Self {
        or_halt_routine!(within_bound!([self], recipes::log2, |[x]| x.log2()), "log2", self)
    }

    /// The natural logarithm of 1 more. It keeps its digits near zero.
    ///
    /// # Panics
    /// At -1 and below.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("0.001").ln_1p().to_string(), "0.00099950028");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn ln_1p(self) -> Self {
        or_halt_routine!(within_bound!([self], recipes::ln_1p, |[x]| x.ln_1p()), "ln_1p", self)
    }

    /// The inverse hyperbolic sine, from the square root and the logarithm.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("1").asinh().to_string(), "0.88137360");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn asinh(self) -> Self {
        or_halt_routine!(within_bound!([self], recipes::asinh, |[x]| x.asinh()), "asinh", self)
    }

    /// The inverse hyperbolic cosine, from the square root and the logarithm.
    ///
    /// # Panics
    /// Below 1.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("2").acosh().to_string(), "1.3169578");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn acosh(self) -> Self {
        or_halt_routine!(within_bound!([self], recipes::acosh, |[x]| x.acosh()), "acosh", self)
    }

    /// The inverse hyperbolic tangent, from the logarithm.
    ///
    /// # Panics
    /// From 1 up in size.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("0.5").atanh().to_string(), "0.54930615");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn atanh(self) -> Self {
        or_halt_routine!(within_bound!([self], recipes::atanh, |[x]| x.atanh()), "atanh", self)
    }
}
