//! The methods of the floats that at least one library has. Each is that library's routine on its
//! machine, and on the other is composed from what that has. Angles are in radians.

use core::fmt::Display;

use crate::routines::notation::float;
use crate::routines::{RoutineError, balgol, clevite};
use crate::words::machine::Machine;
use crate::words::{Bcd10, Float};

#[inline]
#[track_caller]
fn or_halt<From: Machine, To: Machine>(result: Result<Float<From>, impl Display>) -> Float<To> {
    match result {
        Ok(y) => y.on(),
        Err(error) => panic!("{error}"),
    }
}

impl<M: Machine> Float<M> {
    /// [`balgol::sin`] on the 220. On the 205, [`clevite::sin`] of the angle converted to degrees.
    ///
    /// # Panics
    /// On the 220 from 31415927 up, and on the 205 if the degrees overflow.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.sin().to_f64() - 0.7_f64.sin()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sin(self) -> Self {
        if M::HAS_BALGOL {
            or_halt(balgol::sin(self.on()))
        } else {
            clevite::sin(self.to_degrees().on()).on()
        }
    }

    /// [`balgol::cos`] on the 220. On the 205, [`clevite::cos`] of the angle converted to degrees.
    ///
    /// # Panics
    /// As [`sin`](Self::sin) does.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.cos().to_f64() - 0.7_f64.cos()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn cos(self) -> Self {
        if M::HAS_BALGOL {
            or_halt(balgol::cos(self.on()))
        } else {
            clevite::cos(self.to_degrees().on()).on()
        }
    }

    /// [`balgol::tan`] on the 220. On the 205, the sine over the cosine.
    ///
    /// # Panics
    /// Where [`sin`](Self::sin) does, and where the cosine is zero.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.tan().to_f64() - 0.7_f64.tan()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn tan(self) -> Self {
        if M::HAS_BALGOL { or_halt(balgol::tan(self.on())) } else { self.sin() / self.cos() }
    }

    /// [`balgol::asin`] on the 220. On the 205, from the square root and the arctangent.
    ///
    /// # Panics
    /// With the machine's message, above 1 in size.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.asin().to_f64() - 0.7_f64.asin()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn asin(self) -> Self {
        if M::HAS_BALGOL { or_halt(balgol::asin(self.on())) } else { self.atan2(self.other_side()) }
    }

    /// [`balgol::acos`] on the 220, which gives 0 for -1. On the 205, from the square root and the
    /// arctangent.
    ///
    /// # Panics
    /// With the machine's message, above 1 in size, and on the 220 just next to 0.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.acos().to_f64() - 0.7_f64.acos()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn acos(self) -> Self {
        if M::HAS_BALGOL { or_halt(balgol::acos(self.on())) } else { self.other_side().atan2(self) }
    }

    /// [`balgol::atan`] on the 220. On the 205, [`clevite::atan`] converted to radians.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.atan().to_f64() - 0.7_f64.atan()).abs() < 3e-6);
    /// ```
    #[must_use]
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
    /// With the machine's message, below zero.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.sqrt().to_f64() - 0.7_f64.sqrt()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sqrt(self) -> Self {
        if M::HAS_BALGOL {
            or_halt(balgol::sqrt(self.on()))
        } else {
            or_halt(clevite::sqrt(self.on()))
        }
    }

    /// [`balgol::exp`] on the 220, and [`clevite::exp`] on the 205.
    ///
    /// # Panics
    /// With the machine's message, above 112.82665 on the 220, and beyond ±110.52408 on the 205.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.exp().to_f64() - 0.7_f64.exp()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp(self) -> Self {
        if M::HAS_BALGOL {
            or_halt(balgol::exp(self.on()))
        } else {
            or_halt(clevite::exp(self.on()))
        }
    }

    /// Ten to this power: [`clevite::exp10`] on the 205, and on the 220 by [`powf`](Self::powf).
    ///
    /// # Panics
    /// With the machine's message, from 49 up on the 220, and from ±48 on the 205.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("3").exp10(), Float205::lit("1000"));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp10(self) -> Self {
        if M::HAS_BALGOL {
            Self::powf(float!("10"), self)
        } else {
            or_halt(clevite::exp10(self.on()))
        }
    }

    /// [`balgol::ln`] on the 220, and [`clevite::ln`] on the 205.
    ///
    /// # Panics
    /// With the machine's message, at zero and below.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.ln().to_f64() - 0.7_f64.ln()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn ln(self) -> Self {
        if M::HAS_BALGOL { or_halt(balgol::ln(self.on())) } else { or_halt(clevite::ln(self.on())) }
    }

    /// [`clevite::log10`] on the 205. On the 220, the natural logarithm scaled in the same way.
    ///
    /// # Panics
    /// With the machine's message, at zero and below.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.log10().to_f64() - 0.7_f64.log10()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn log10(self) -> Self {
        if M::HAS_BALGOL { self.ln() * Self::LOG10_E } else { or_halt(clevite::log10(self.on())) }
    }

    /// [`balgol::sinh`] on the 220. On the 205, from [`exp_m1`](Self::exp_m1).
    ///
    /// # Panics
    /// With the machine's message, where the exponential of the magnitude fails.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.sinh().to_f64() - 0.7_f64.sinh()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sinh(self) -> Self {
        if M::HAS_BALGOL {
            return or_halt(balgol::sinh(self.on()));
        }
        let rise = self.abs().exp_m1();
        ((rise + rise / (rise + Self::ONE)) * Self::HALF).with_sign(self.is_sign_negative())
    }

    /// [`balgol::cosh`] on the 220. On the 205, from the exponential.
    ///
    /// # Panics
    /// With the machine's message, where the exponential of the magnitude fails.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.cosh().to_f64() - 0.7_f64.cosh()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn cosh(self) -> Self {
        if M::HAS_BALGOL {
            return or_halt(balgol::cosh(self.on()));
        }
        let power = self.abs().exp();
        (power + power.recip()) * Self::HALF
    }

    /// [`balgol::tanh`] on the 220. On the 205, from [`exp_m1`](Self::exp_m1).
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.tanh().to_f64() - 0.7_f64.tanh()).abs() < 3e-6);
    /// ```
    #[must_use]
    pub fn tanh(self) -> Self {
        if M::HAS_BALGOL {
            return balgol::tanh(self.on()).on();
        }
        // From 20 up the result is 1.
        let magnitude = self.abs().min(float!("20"));
        let rise = (magnitude + magnitude).exp_m1();
        (rise / (rise + Self::TWO)).with_sign(self.is_sign_negative())
    }

    /// [`balgol::powf`] on the 220. On the 205, the exponential of `exponent` times the logarithm.
    /// A negative number needs a whole exponent.
    ///
    /// # Panics
    /// With the machine's message, where the power is undefined or out of range.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.powf(Float205::lit("2")).to_f64() - 0.7_f64.powf(2.0)).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn powf(self, exponent: Self) -> Self {
        or_halt(self.try_powf(exponent))
    }

    /// [`balgol::powi`] on the 220, but that the first power is the number itself, even where
    /// multiplying it by 1 would overflow. On the 205, by squaring and multiplying.
    ///
    /// # Panics
    /// Where the power overflows or divides by zero, and on the 220 for 0 to the power 0.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.powi(3).to_f64() - 0.7_f64.powi(3)).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn powi(self, exponent: i32) -> Self {
        if exponent == 1 { self } else { or_halt(self.try_powi(Bcd10::from(exponent))) }
    }

    pub(crate) fn try_powf(self, exponent: Self) -> Result<Self, RoutineError> {
        if M::HAS_BALGOL {
            return Ok(balgol::powf(self.on(), exponent.on())?.on());
        } else if exponent.is_zero() {
            return Ok(Self::ONE);
        } else if self.is_zero() && exponent.is_sign_positive() {
            return Ok(Self::ZERO);
        }
        let base = if exponent.fract().is_zero() { self.abs() } else { self };
        let odd = self.is_sign_negative() && !(exponent % Self::TWO).is_zero();
        let log = clevite::ln(base.normalize().on())?;
        // Clevite's routine would halt where the power underflows.
        match log.try_mul(exponent.on()).map_err(RoutineError::from).and_then(clevite::exp) {
            Err(_) if log.is_sign_negative() != exponent.is_sign_negative() => Ok(Self::ZERO),
            power => Ok(power?.with_sign(odd).on()),
        }
    }

    pub(crate) fn try_powi(self, exponent: Bcd10<0>) -> Result<Self, RoutineError> {
        if M::HAS_BALGOL {
            return Ok(balgol::powi(self.on(), exponent)?.on());
        }
        let count = exponent.to_word().digits();
        let Some(bits) = count.checked_ilog2() else { return Ok(Self::ONE) };
        let power = (0..bits).rev().try_fold(self.normalize(), |power, bit| {
            let square = power.try_mul(power)?;
            if count >> bit & 1 == 1 { square.try_mul(self) } else { Ok(square) }
        });
        Ok(match (power, exponent.is_sign_negative()) {
            (Err(_), true) => Self::ZERO,
            (power, true) => Self::ONE.try_div(power?)?,
            (power, false) => power?,
        })
    }

    /// The same word on machine `To`.
    #[inline]
    fn on<To: Machine>(self) -> Float<To> {
        Float::from_bits(self.bits())
    }

    /// The root of 1 - x².
    #[track_caller]
    fn other_side(self) -> Self {
        (self.abs().less_than_one_by() * (Self::ONE + self.abs())).sqrt()
    }
}
