//! The sine, cosine and tangent, and the units of angle.
//!
//! Each works on the angle's magnitude, and gives the result its sign last.

use core::f64::consts::PI;

use super::estimate::Estimate;
use super::long::Long;
use super::operand::{Operand, domain};
use super::turns::{DEGREES, QUARTER, RADIANS, Turns};
use super::{careful, quick};
use crate::words::exact::Exact;
use crate::words::{ArithmeticError, Bcd10, Rounding};

impl Rounding {
    /// The sine of an angle in radians, however large.
    ///
    /// # Errors
    /// Only at scale 10, if the result is 1 in size.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.sin::<9>(1), Ok(Bcd10::lit("0.841470985")));
    /// ```
    #[inline]
    pub fn sin<const TO: u32>(self, radians: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = radians.exact()?;
        self.by_two_tries(quick_sine(&RADIANS, x, 0).negated_if(x.negative), move |scale| {
            careful::sine(RADIANS.phase(x)).negated_if(x.negative).cut(scale)
        })
    }

    /// The cosine of an angle in radians, however large.
    ///
    /// # Errors
    /// Only at scale 10, if the result is 1 in size.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.cos::<9>(1), Ok(Bcd10::lit("0.540302306")));
    /// ```
    #[inline]
    pub fn cos<const TO: u32>(self, radians: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = radians.exact()?;
        self.by_two_tries(quick_sine(&RADIANS, x, QUARTER), move |scale| {
            careful::sine(RADIANS.phase(x).wrapping_add(QUARTER)).cut(scale)
        })
    }

    /// The tangent of an angle in radians, however large.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.tan::<2>(Bcd10::<2>::lit("1.48")), Ok(Bcd10::lit("10.98")));
    /// ```
    #[inline]
    pub fn tan<const TO: u32>(self, radians: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = radians.exact()?;
        self.by_two_tries(quick_tangent(&RADIANS, x), move |scale| {
            careful_tangent(&RADIANS, x).cut(scale)
        })
    }

    /// The sine of an angle in degrees.
    ///
    /// # Errors
    /// Only at scale 10, if the result is 1 in size.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.sin_degrees::<9>(30), Ok(Bcd10::lit("0.5")));
    /// ```
    #[inline]
    pub fn sin_degrees<const TO: u32>(
        self,
        degrees: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = degrees.exact()?;
        self.by_two_tries(quick_sine(&DEGREES, x, 0).negated_if(x.negative), move |scale| {
            careful_sine_degrees(x).negated_if(x.negative).cut(scale)
        })
    }

    /// The cosine of an angle in degrees.
    ///
    /// # Errors
    /// Only at scale 10, if the result is 1 in size.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.cos_degrees::<9>(45), Ok(Bcd10::lit("0.707106781")));
    /// ```
    #[inline]
    pub fn cos_degrees<const TO: u32>(
        self,
        degrees: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = degrees.exact()?;
        self.by_two_tries(quick_sine(&DEGREES, x, QUARTER), move |scale| {
            careful_sine_degrees(Exact { digits: x.digits + 90 * x.one(), ..x }).cut(scale)
        })
    }

    /// The tangent of an angle in degrees.
    ///
    /// # Errors
    /// At an odd multiple of 90°, or if the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.tan_degrees::<9>(45), Ok(Bcd10::lit("1")));
    /// assert!(Floor.tan_degrees::<0>(90).is_err());
    /// ```
    #[inline]
    pub fn tan_degrees<const TO: u32>(
        self,
        degrees: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = degrees.exact()?;
        domain(x.digits % (180 * x.one()) != 90 * x.one())?;
        self.by_two_tries(quick_tangent(&DEGREES, x), move |scale| {
            // The tangent is rational only at multiples of 45°.
            let value = match multiples_of(45, x) {
                Some(count) => Long::integer([0, 1, 0, -1][count % 4]).negated_if(x.negative),
                None => careful_tangent(&DEGREES, x),
            };
            value.cut(scale)
        })
    }

    /// Radians as degrees.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.to_degrees::<4>(1), Ok(Bcd10::lit("57.2958")));
    /// ```
    #[inline]
    pub fn to_degrees<const TO: u32>(
        self,
        radians: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = radians.exact()?;
        // The error is 4 u: 1 u each from π, the two quotients and the product.
        let value = quick::digits(x) * (180.0 / PI / x.one() as f64);
        self.by_two_tries(Estimate::positive(value, 4.0).negated_if(x.negative), move |scale| {
            Long::decimal(x).over(RADIANS_PER_DEGREE).cut(scale)
        })
    }

    /// Degrees as radians.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.to_radians::<9>(180), Ok(Bcd10::lit("3.141592654")));
    /// ```
    #[inline]
    pub fn to_radians<const TO: u32>(
        self,
        degrees: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = degrees.exact()?;
        // The error is 4 u: 1 u each from π, the two quotients and the product.
        let value = quick::digits(x) * (PI / 180.0 / x.one() as f64);
        self.by_two_tries(Estimate::positive(value, 4.0).negated_if(x.negative), move |scale| {
            Long::decimal(x).times(RADIANS_PER_DEGREE).cut(scale)
        })
    }
}

const RADIANS_PER_DEGREE: Long = careful::QUARTER_TURN.over(Long::integer(90));

/// The sine of `x` plus the phase `lead`. `quick::sine` has an error of 16 u, and truncating the phase
/// adds 0.03 u.
#[inline(always)]
fn quick_sine(unit: &Turns, x: Exact, lead: u128) -> Estimate {
    Estimate::signed(quick::sine(unit.short_phase(x).wrapping_add((lead >> 64) as u64)), 17.0)
}

/// The tangent as sine over cosine, which have errors of 16 u each. The quotient adds 1 u. The
/// truncated phase is short by at most 10 × 2^-64 turns, or about 0.03 u radians. The derivative 1 +
/// tan² turns that into 0.03 u × (1 + |tan|) × max(1, |tan|).
#[inline(always)]
fn quick_tangent(unit: &Turns, x: Exact) -> Estimate {
    let phase = unit.short_phase(x);
    let value = quick::sine(phase) / quick::sine(phase.wrapping_add((QUARTER >> 64) as u64));
    Estimate::signed(value, 34.0 + 0.03 * value.abs()).negated_if(x.negative)
}

/// Next to a pole, the phase's own error leaves a relative error of 2^-91. That is 2^-58 ulp of the
/// result.
fn careful_tangent(unit: &Turns, x: Exact) -> Long {
    let phase = unit.phase(x);
    careful::sine(phase).over(careful::sine(phase.wrapping_add(QUARTER))).negated_if(x.negative)
}

/// By Niven's theorem, the only rational sines are 0, ±1/2 and ±1.
fn careful_sine_degrees(x: Exact) -> Long {
    match multiples_of(30, x).map(|count| (count % 6, count % 12 > 6)) {
        Some((0, _)) => Long::ZERO,
        Some((1 | 5, negative)) => Long::ONE.shifted(-1).negated_if(negative),
        Some((3, negative)) => Long::ONE.negated_if(negative),
        _ => careful::sine(DEGREES.phase(x)),
    }
}

/// How many times the magnitude holds an angle, if nothing is left over.
fn multiples_of(degrees: u64, x: Exact) -> Option<usize> {
    let step = degrees * x.one();
    x.digits.is_multiple_of(step).then_some((x.digits / step) as usize)
}
