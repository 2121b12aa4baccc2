//! The inverse trigonometric functions: each is the angle of a point.

use core::f64::consts::PI;

use super::estimate::Estimate;
use super::long::Long;
use super::operand::{Operand, domain};
use super::{careful, quick};
use crate::words::exact::Exact;
use crate::words::{ArithmeticError, Bcd10, Rounding};

/// A result's unit, as each try needs it.
struct Unit {
    per_radian: f64,
    per_quarter_turn: Long,
}

const RADIANS: &Unit = &Unit { per_radian: 1.0, per_quarter_turn: careful::QUARTER_TURN };
const DEGREES: &Unit = &Unit { per_radian: 180.0 / PI, per_quarter_turn: Long::integer(90) };

/// In units of u. `quick::angle` has an error of 16 u, the two sides add at most 4 u, and converting to
/// the result's unit adds 3 u.
const RADIUS: f64 = 23.0;

impl Rounding {
    /// The arcsine, in radians from -π/2 to π/2.
    ///
    /// # Errors
    /// If `x` is above 1 in size, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.asin::<4>(Bcd10::<1>::lit("0.5")), Ok(Bcd10::lit("0.5236")));
    /// ```
    #[inline]
    pub fn asin<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        self.arcsine(x.exact()?, RADIANS)
    }

    /// The arccosine, in radians from 0 to π.
    ///
    /// # Errors
    /// If `x` is above 1 in size, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.acos::<4>(Bcd10::<1>::lit("0.5")), Ok(Bcd10::lit("1.0472")));
    /// ```
    #[inline]
    pub fn acos<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        self.arccosine(x.exact()?, RADIANS)
    }

    /// The arctangent, in radians from -π/2 to π/2.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.atan::<4>(1), Ok(Bcd10::lit("0.7854")));
    /// ```
    #[inline]
    pub fn atan<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        self.angle(x.exact()?, Exact::integer(1), RADIANS)
    }

    /// The angle of the point (`x`, `y`), in radians from -π to π. The signs of zeros do not count, and
    /// the angle of the origin is 0.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.atan2::<4>(1, -1), Ok(Bcd10::lit("2.3562")));
    /// ```
    #[inline]
    pub fn atan2<const TO: u32>(
        self,
        y: impl Operand,
        x: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.angle(y.exact()?, x.exact()?, RADIANS)
    }

    /// [`asin`](Self::asin) in degrees.
    ///
    /// # Errors
    /// If `x` is above 1 in size, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.asin_degrees::<2>(Bcd10::<1>::lit("0.5")), Ok(Bcd10::lit("30")));
    /// ```
    #[inline]
    pub fn asin_degrees<const TO: u32>(
        self,
        x: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.arcsine(x.exact()?, DEGREES)
    }

    /// [`acos`](Self::acos) in degrees.
    ///
    /// # Errors
    /// If `x` is above 1 in size, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.acos_degrees::<2>(Bcd10::<1>::lit("0.5")), Ok(Bcd10::lit("60")));
    /// ```
    #[inline]
    pub fn acos_degrees<const TO: u32>(
        self,
        x: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.arccosine(x.exact()?, DEGREES)
    }

    /// [`atan`](Self::atan) in degrees.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.atan_degrees::<2>(1), Ok(Bcd10::lit("45")));
    /// ```
    #[inline]
    pub fn atan_degrees<const TO: u32>(
        self,
        x: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.angle(x.exact()?, Exact::integer(1), DEGREES)
    }

    /// [`atan2`](Self::atan2) in degrees.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.atan2_degrees::<2>(1, -1), Ok(Bcd10::lit("135")));
    /// ```
    #[inline]
    pub fn atan2_degrees<const TO: u32>(
        self,
        y: impl Operand,
        x: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.angle(y.exact()?, x.exact()?, DEGREES)
    }

    #[inline(always)]
    fn arcsine<const TO: u32>(self, x: Exact, unit: &Unit) -> Result<Bcd10<TO>, ArithmeticError> {
        let value = quick::angle(quick::digits(x), other_side(x)?, false) * unit.per_radian;
        self.by_two_tries(Estimate::positive(value, RADIUS).negated_if(x.negative), move |scale| {
            careful_arcsine(x, unit).cut(scale)
        })
    }

    #[inline(always)]
    fn arccosine<const TO: u32>(self, x: Exact, unit: &Unit) -> Result<Bcd10<TO>, ArithmeticError> {
        let value = quick::angle(other_side(x)?, quick::digits(x), x.negative) * unit.per_radian;
        self.by_two_tries(Estimate::positive(value, RADIUS), move |scale| {
            unit.per_quarter_turn.minus(careful_arcsine(x, unit)).cut(scale)
        })
    }

    #[inline(always)]
    fn angle<const TO: u32>(
        self,
        y: Exact,
        x: Exact,
        unit: &Unit,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let value = quick::angle(quick::magnitude(y), quick::magnitude(x), x.negative);
        let quick = Estimate::positive(value * unit.per_radian, RADIUS).negated_if(y.units() < 0);
        self.by_two_tries(quick, move |scale| {
            // At a common scale both are integers, so equal sides stay equal.
            let side =
                |a: Exact, b: Exact| Long::integer(a.units()).times(Long::integer(b.one() as i64));
            careful::angle(side(y, x), side(x, y)).times(unit.per_quarter_turn).cut(scale)
        })
    }
}

/// √(1 - `x`²), in units of the last place of `x`. The factors 1 - x and 1 + x are exact, so the error
/// is at most 2 u.
#[inline(always)]
fn other_side(x: Exact) -> Result<f64, ArithmeticError> {
    domain(x.digits <= x.one())?;
    let (one, side) = (x.one() as f64, quick::digits(x));
    Ok(quick::sqrt((one - side) * (one + side)))
}

/// By Niven's theorem, 30° is the only rational result besides the multiples of 90°.
fn careful_arcsine(x: Exact, unit: &Unit) -> Long {
    if 2 * x.digits == x.one() && unit.per_radian != 1.0 {
        return Long::integer(30).negated_if(x.negative);
    }
    let (one, side) = (Long::integer(x.one() as i64), Long::integer(x.units()));
    careful::angle(side, one.minus(side).times(one.plus(side)).sqrt()).times(unit.per_quarter_turn)
}
