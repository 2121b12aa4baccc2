//! The methods of the floats that at least one library has. Each is that library's routine on its
//! machine, and the true value on the other. Angles are in radians.

use super::true_values;
use crate::routines::{RoutineError, balgol, clevite};
use crate::words::failure::or_halt_routine;
use crate::words::machine::{B205, B220, Machine};
use crate::words::{Bcd10, Float, Float205, Float220};

type Outcome<M> = Result<Float<M>, RoutineError>;

/// The result of `$routine` if the machine has it, and otherwise the true value.
macro_rules! historical_if {
    ($has_it:expr, $routine:expr, $name:ident($($x:expr),*)) => {
        if $has_it {
            or_halt_routine!($routine.map(Float::on), stringify!($name) $(, $x)*)
        } else {
            or_halt_routine!(true_values::$name($($x),*), stringify!($name) $(, $x)*)
        }
    };
}

impl<M: Machine> Float<M> {
    /// [`balgol::sin`] on the 220. On the 205, [`clevite::sin`] of the angle converted to degrees.
    ///
    /// # Panics
    /// On the 220 from 31415927 up in size. On the 205 from 1e47 up, where the degrees overflow.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1").sin().to_string(), "0.84147097");
    /// assert_eq!(Float220::lit("1").sin().to_string(), "0.84147099");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sin(self) -> Self {
        let result = if M::HAS_BALGOL {
            balgol::sin(self.on()).map(Float::on)
        } else {
            self.by_degrees(clevite::sin)
        };
        or_halt_routine!(result, "sin", self)
    }

    /// [`balgol::cos`] on the 220. On the 205, [`clevite::cos`] of the angle converted to degrees.
    ///
    /// # Panics
    /// As [`sin`](Self::sin) does.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1").cos().to_string(), "0.54030235");
    /// assert_eq!(Float220::lit("1").cos().to_string(), "0.54030240");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn cos(self) -> Self {
        let result = if M::HAS_BALGOL {
            balgol::cos(self.on()).map(Float::on)
        } else {
            self.by_degrees(clevite::cos)
        };
        or_halt_routine!(result, "cos", self)
    }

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

    /// [`balgol::tan`] on the 220. On the 205 it is the true value.
    ///
    /// # Panics
    /// Only on the 220, where [`balgol::tan`] fails: for a huge angle, and where the cosine is zero.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1").tan().to_string(), "1.5574077");
    /// assert_eq!(Float220::lit("1").tan().to_string(), "1.5574074");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn tan(self) -> Self {
        historical_if!(M::HAS_BALGOL, balgol::tan(self.on()), tan(self))
    }

    /// [`balgol::asin`] on the 220. On the 205 it is the true value.
    ///
    /// # Panics
    /// Above 1 in size, and on the 220 wherever else [`balgol::asin`] fails.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("0.5").asin().to_string(), "0.52359878");
    /// assert_eq!(Float220::lit("0.5").asin().to_string(), "0.52359878");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn asin(self) -> Self {
        historical_if!(M::HAS_BALGOL, balgol::asin(self.on()), asin(self))
    }

    /// [`balgol::acos`] on the 220, which gives 0 for -1. On the 205 it is the true value.
    ///
    /// # Panics
    /// Above 1 in size, and on the 220 wherever else [`balgol::acos`] fails, as just next to 0.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("-1").acos().to_string(), "3.1415927");
    /// assert_eq!(Float220::lit("-1").acos().to_string(), "0.00000000");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn acos(self) -> Self {
        historical_if!(M::HAS_BALGOL, balgol::acos(self.on()), acos(self))
    }

    /// [`balgol::atan`] on the 220. On the 205, [`clevite::atan`] converted to radians. Its error is
    /// absolute, so a tiny argument gives about 4e-8; [`atan2`](Self::atan2) with 1 does better.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1").atan().to_string(), "0.78539818");
    /// assert_eq!(Float220::lit("1").atan().to_string(), "0.78539820");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn atan(self) -> Self {
        if M::HAS_BALGOL {
            balgol::atan(self.on()).on()
        } else {
            clevite::atan(self.on()).to_radians().on()
        }
    }

    /// [`balgol::sqrt`] on the 220, and [`clevite::sqrt`] on the 205.
    ///
    /// # Panics
    /// Below zero, and for an unnormalized word whose root is not established.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("16").sqrt().to_string(), "4.0000000");
    /// assert_eq!(Float220::lit("16").sqrt().to_string(), "3.9999998");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sqrt(self) -> Self {
        or_halt_routine!(self.by_either(balgol::sqrt, clevite::sqrt), "sqrt", self)
    }

    /// [`balgol::exp`] on the 220, and [`clevite::exp`] on the 205.
    ///
    /// # Panics
    /// On the 220 above 112.82665, and for an unnormalized word. On the 205 beyond ±110.52408,
    /// although a large negative argument has a result of zero.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1").exp().to_string(), "2.7182814");
    /// assert_eq!(Float220::lit("1").exp().to_string(), "2.7182818");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp(self) -> Self {
        or_halt_routine!(self.by_either(balgol::exp, clevite::exp), "exp", self)
    }

    /// Ten to this power: [`clevite::exp10`] on the 205. On the 220 it is the true value.
    ///
    /// # Panics
    /// On the 220 from 49 up. On the 205 from ±48, and for some unnormalized words.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("3").exp10().to_string(), "1000.0000");
    /// assert_eq!(Float220::lit("3").exp10().to_string(), "1000.0000");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp10(self) -> Self {
        historical_if!(!M::HAS_BALGOL, clevite::exp10(self.on()), exp10(self))
    }

    /// [`balgol::ln`] on the 220, and [`clevite::ln`] on the 205.
    ///
    /// # Panics
    /// At zero and below, and on the 220 for an unnormalized word.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("10").ln().to_string(), "2.3025851");
    /// assert_eq!(Float220::lit("10").ln().to_string(), "2.3025851");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn ln(self) -> Self {
        or_halt_routine!(self.by_either(balgol::ln, clevite::ln), "ln", self)
    }

    /// [`clevite::log10`] on the 205. On the 220 it is the true value.
    ///
    /// # Panics
    /// At zero and below.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("10").log10().to_string(), "0.99999999");
    /// assert_eq!(Float220::lit("10").log10().to_string(), "1.0000000");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn log10(self) -> Self {
        historical_if!(!M::HAS_BALGOL, clevite::log10(self.on()), log10(self))
    }

    /// [`balgol::sinh`] on the 220. On the 205 it is the true value.
    ///
    /// # Panics
    /// If the result overflows. On the 220 that is beyond ±112.82665, and an unnormalized word
    /// panics too.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1").sinh().to_string(), "1.1752012");
    /// assert_eq!(Float220::lit("1").sinh().to_string(), "1.1752012");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sinh(self) -> Self {
        historical_if!(M::HAS_BALGOL, balgol::sinh(self.on()), sinh(self))
    }

    /// [`balgol::cosh`] on the 220. On the 205 it is the true value.
    ///
    /// # Panics
    /// As [`sinh`](Self::sinh) does.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1").cosh().to_string(), "1.5430806");
    /// assert_eq!(Float220::lit("1").cosh().to_string(), "1.5430806");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn cosh(self) -> Self {
        historical_if!(M::HAS_BALGOL, balgol::cosh(self.on()), cosh(self))
    }

    /// [`balgol::tanh`] on the 220. On the 205 it is the true value.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1").tanh().to_string(), "0.76159416");
    /// assert_eq!(Float220::lit("1").tanh().to_string(), "0.76159417");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn tanh(self) -> Self {
        historical_if!(M::HAS_BALGOL, Ok::<_, RoutineError>(balgol::tanh(self.on())), tanh(self))
    }

    /// [`balgol::powf`] on the 220. On the 205 it is the true value.
    ///
    /// # Panics
    /// If the number is below zero and the exponent is not whole, if zero has a negative exponent,
    /// or if the result overflows. On the 220, also for 0 to the power 0 and for unnormalized words.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("2").powf(Float205::lit("2")).to_string(), "4.0000000");
    /// assert_eq!(Float220::lit("2").powf(Float220::lit("2")).to_string(), "3.9999997");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn powf(self, exponent: Self) -> Self {
        historical_if!(M::HAS_BALGOL, balgol::powf(self.on(), exponent.on()), powf(self, exponent))
    }

    /// [`balgol::powi`] on the 220. On the 205 it is the true value. The first power is the number
    /// itself, even where multiplying it by 1 would overflow.
    ///
    /// # Panics
    /// If zero has a negative exponent, or the result overflows. On the 220, wherever else
    /// [`balgol::powi`] fails, as for 0 to the power 0.
    ///
    /// ```
    /// # use datatron::{Float205, Float220};
    /// assert_eq!(Float205::lit("1.1").powi(10).to_string(), "2.5937425");
    /// assert_eq!(Float220::lit("1.1").powi(10).to_string(), "2.5937424");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn powi(self, exponent: i32) -> Self {
        // On the 220 the routine multiplies by 1, which can overflow.
        if M::HAS_BALGOL && exponent == 1 {
            return self;
        }
        let exponent = Bcd10::from(exponent);
        historical_if!(M::HAS_BALGOL, balgol::powi(self.on(), exponent), powi(self, exponent))
    }

    /// [`powf`](Self::powf), for a formula.
    #[cfg(feature = "formula")]
    pub(crate) fn try_powf(self, exponent: Self) -> Outcome<M> {
        if M::HAS_BALGOL {
            return Ok(balgol::powf(self.on(), exponent.on())?.on());
        }
        true_values::powf(self, exponent).map_err(|error| match error {
            crate::words::ArithmeticError::Domain => {
                RoutineError::Halt(crate::routines::library::Name::Powf)
            }
            _ => error.into(),
        })
    }

    /// [`powi`](Self::powi), for a formula.
    #[cfg(feature = "formula")]
    pub(crate) fn try_powi(self, exponent: Bcd10<0>) -> Outcome<M> {
        Ok(if M::HAS_BALGOL {
            balgol::powi(self.on(), exponent)?.on()
        } else {
            true_values::powi(self, exponent)?
        })
    }

    #[inline(always)]
    fn by_either(
        self,
        on_the_220: fn(Float220) -> Outcome<B220>,
        on_the_205: fn(Float205) -> Outcome<B205>,
    ) -> Outcome<M> {
        Ok(if M::HAS_BALGOL { on_the_220(self.on())?.on() } else { on_the_205(self.on())?.on() })
    }

    fn by_degrees(self, routine: fn(Float205) -> Float205) -> Outcome<M> {
        Ok(routine(self.normalize().try_mul(Self::DEGREES_PER_RADIAN)?.on()).on())
    }

    /// The same word on machine `To`.
    #[inline]
    fn on<To: Machine>(self) -> Float<To> {
        Float::from_bits(self.bits())
    }
}
