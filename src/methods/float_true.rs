//! The methods of the floats that neither library has.

use super::true_values;
use crate::words::Float;
use crate::words::failure::or_halt_routine;
use crate::words::machine::Machine;

/// These give the [true value](Float#historical-and-true-methods) on both machines.
impl<M: Machine> Float<M> {
    /// The angle of the point (`x`, `self`) in radians, from -π to π. The signs of zeros do not
    /// count, and the angle of the origin is 0.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("1").atan2(Float205::lit("-1")).to_string(), "2.3561945");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn atan2(self, x: Self) -> Self {
        or_halt_routine!(true_values::atan2(self, x), "atan2", self, x)
    }

    /// `self × factor + addend`, rounded once. The product alone need not fit.
    ///
    /// # Panics
    /// If the result overflows.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let third = Float205::lit("0.33333333");
    /// assert_eq!(third.mul_add(Float205::lit("3"), -Float205::ONE), Float205::lit("-1e-8"));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        or_halt_routine!(
            true_values::mul_add(self, factor, addend),
            "mul_add",
            self,
            factor,
            addend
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
        or_halt_routine!(true_values::hypot(self, other), "hypot", self, other)
    }

    /// The cube root.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("2").cbrt().to_string(), "1.2599210");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn cbrt(self) -> Self {
        or_halt_routine!(true_values::cbrt(self), "cbrt", self)
    }

    /// Two to this power.
    ///
    /// # Panics
    /// If the result overflows, which is from about 162.8 up.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("10").exp2().to_string(), "1024.0000");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp2(self) -> Self {
        or_halt_routine!(true_values::exp2(self), "exp2", self)
    }

    /// The exponential less 1. It keeps its digits near zero.
    ///
    /// # Panics
    /// If the result overflows, which is from about 112.8 up.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("0.001").exp_m1().to_string(), "0.0010005002");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp_m1(self) -> Self {
        or_halt_routine!(true_values::exp_m1(self), "exp_m1", self)
    }

    /// The logarithm to this base.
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
        or_halt_routine!(true_values::log(self, base), "log", self, base)
    }

    /// The logarithm to base 2.
    ///
    /// # Panics
    /// At zero and below.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("8").log2().to_string(), "3.0000000");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn log2(self) -> Self {
        or_halt_routine!(true_values::log2(self), "log2", self)
    }

    /// The natural logarithm of `1 + self`. It keeps its digits near zero.
    ///
    /// # Panics
    /// At -1 and below.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("0.001").ln_1p().to_string(), "0.00099950033");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn ln_1p(self) -> Self {
        or_halt_routine!(true_values::ln_1p(self), "ln_1p", self)
    }

    /// The inverse hyperbolic sine.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("1").asinh().to_string(), "0.88137359");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn asinh(self) -> Self {
        or_halt_routine!(true_values::asinh(self), "asinh", self)
    }

    /// The inverse hyperbolic cosine.
    ///
    /// # Panics
    /// Below 1.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("2").acosh().to_string(), "1.3169579");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn acosh(self) -> Self {
        or_halt_routine!(true_values::acosh(self), "acosh", self)
    }

    /// The inverse hyperbolic tangent.
    ///
    /// # Panics
    /// From 1 up in size.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("0.5").atanh().to_string(), "0.54930614");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn atanh(self) -> Self {
        or_halt_routine!(true_values::atanh(self), "atanh", self)
    }
}
