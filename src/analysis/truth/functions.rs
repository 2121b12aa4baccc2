//! Each function of the libraries in every arithmetic but a machine's own. A new function is one row.

use core::f64::consts::LOG10_E;

use dashu_float::round::{Rounded, mode::HalfAway};
use dashu_float::{Context, DBig, FpResult};

use super::sines;
use crate::rounded::Unrounded;
use crate::routines::library::Name;
use crate::sine::Unit;
use crate::words::exact::Exact;
use crate::words::{ArithmeticError, Bcd10, Rounding::TowardZero};

pub struct Truth {
    pub shape: Shape,
    /// Angles are in radians, whatever the library's unit.
    unrounded: fn(Unrounded) -> Unrounded,
    /// To about 15 digits. It is NaN or infinite where the function has no finite value.
    pub binary: fn(Argument) -> f64,
    /// Rounded to the context's digits.
    pub long: fn(&Context<HalfAway>, &DBig, Unit) -> FpResult<DBig>,
    /// Whether that, for this argument, lost nothing. The library's own flag cannot be trusted: it
    /// calls the sine of 1e-50 exact.
    pub is_exact: fn(&DBig, &DBig, Unit) -> bool,
}

#[derive(Clone, Copy)]
pub enum Shape {
    Plain,
    /// It takes an angle. This is the same function of degrees.
    Periodic(fn(Unrounded) -> Unrounded),
    /// It gives an angle. It is defined only up to this size of its argument, if it has such an edge.
    Arc(Option<i32>),
    /// It is a square root, and this is what stands under that.
    Root(fn(Unrounded) -> Unrounded),
}

impl Truth {
    pub fn unrounded(&self, x: Unrounded, unit: Unit) -> Unrounded {
        match (self.shape, unit) {
            (Shape::Periodic(of_degrees), Unit::Degrees) => of_degrees(x),
            (Shape::Arc(_), Unit::Degrees) => (self.unrounded)(x).to_degrees(),
            _ => (self.unrounded)(x),
        }
    }
}

macro_rules! angular {
    ($radians:ident, $turn:ident) => {
        |digits, x, unit| match unit {
            Unit::Radians => digits.$radians(x.repr(), None),
            Unit::Degrees => digits.$turn(x.repr(), 360, None),
            Unit::Turns => digits.$turn(x.repr(), 1, None),
        }
    };
}

macro_rules! functions {
    ($($name:ident: $shape:expr, $fixed:expr, $unrounded:expr, $binary:expr, $long:expr, $is_exact:expr;)*) => {
        /// `None` for the powers, which take two arguments.
        pub fn of(name: Name) -> Option<Truth> {
            use Shape::*;
            match name {
                $(Name::$name => Some(Truth { shape: $shape, unrounded: $unrounded, binary: $binary, long: $long, is_exact: $is_exact }),)*
                Name::Powf | Name::Powi => None,
            }
        }

        /// The function on `Bcd10`, with the digits that generic code gets through `Real`.
        pub fn on_fixed<const SCALE: u32>(name: Name) -> Option<OnFixed<SCALE>> {
            match name {
                $(Name::$name => Some($fixed),)*
                Name::Powf | Name::Powi => None,
            }
        }
    };
}

type OnFixed<const SCALE: u32> = fn(Bcd10<SCALE>) -> Result<Bcd10<SCALE>, ArithmeticError>;

// A row has the shape, the function on `Bcd10`, on `Unrounded` and on `f64`, and below those `long` and `is_exact`.
functions! {
    Sin: Periodic(Unrounded::sin_degrees), |x| TowardZero.rescale(x.sin()), Unrounded::sin, |a| a.sin_cos().0,
        angular!(sin, sin_unit), at_simple_angle;
    Cos: Periodic(Unrounded::cos_degrees), |x| TowardZero.rescale(x.cos()), Unrounded::cos, |a| a.sin_cos().1,
        angular!(cos, cos_unit), at_simple_angle;
    Tan: Periodic(Unrounded::tan_degrees), |x| TowardZero.tan(x), Unrounded::tan, |a| a.sin_cos().0 / a.sin_cos().1,
        angular!(tan, tan_unit), at_simple_angle;
    Asin: Arc(Some(1)), |x| TowardZero.asin(x), Unrounded::asin, |a| a.angle(a.x.atan2(a.other_side())),
        angular!(asin, asin_unit), at_zero;
    Acos: Arc(Some(1)), |x| TowardZero.acos(x), Unrounded::acos, |a| a.angle(a.other_side().atan2(a.x)),
        angular!(acos, acos_unit), |_, y, _| *y == DBig::ZERO;
    Atan: Arc(None), |x| TowardZero.atan(x), Unrounded::atan, |a| a.angle(a.x.atan()),
        angular!(atan, atan_unit), |x, y, unit| at_zero(x, y, unit) || unit == Unit::Degrees && square(x) == DBig::ONE;
    Sqrt: Root(|x| x), |x| TowardZero.sqrt(x), Unrounded::sqrt, |a| a.x.sqrt(),
        |digits, x, _| digits.sqrt(x.repr()), |x, y, _| square(y) == *x;
    Romxx: Root(|x| 1 - x * x), |x| TowardZero.sqrt(TowardZero.rescale::<SCALE>(1)?.try_sub(x.try_mul(x)?)?), |x| (1 - x * x).sqrt(), |a| a.other_side(),
        |digits, x, _| digits.sqrt((unlimited(&DBig::ONE) - square(x)).repr()), |x, y, _| square(x) + square(y) == DBig::ONE;
    Exp: Plain, |x| TowardZero.exp(x), Unrounded::exp, |a| a.x.exp(),
        |digits, x, _| digits.exp(held(x).repr(), None), at_zero;
    Exp10: Plain, |x| TowardZero.powf(10, x), |x| Unrounded::from(10).powf(x), |a| 10_f64.powf(a.x),
        |digits, x, _| digits.powf(DBig::from(10).repr(), held(x).repr(), None), |x, _, _| x.repr().is_int();
    Ln: Plain, |x| TowardZero.ln(x), Unrounded::ln, |a| a.ln(),
        |digits, x, _| digits.ln(x.repr(), None), |x, _, _| *x == DBig::ONE;
    Log10: Plain, |x| TowardZero.log10(x), Unrounded::log10, |a| a.ln() * LOG10_E,
        |digits, x, _| digits.log10(x.repr(), None), |x, _, _| x.repr().significand().is_one();
    Sinh: Plain, |x| TowardZero.sinh(x), Unrounded::sinh, |a| a.x.sinh(),
        |digits, x, _| digits.sinh(held(x).repr(), None), at_zero;
    Cosh: Plain, |x| TowardZero.cosh(x), Unrounded::cosh, |a| a.x.cosh(),
        |digits, x, _| digits.cosh(held(x).repr(), None), at_zero;
    Tanh: Plain, |x| TowardZero.tanh(x), Unrounded::tanh, |a| a.x.tanh(),
        |digits, x, _| digits.tanh(held(x).repr(), None), at_zero;
    Entire: Plain, |x| x.checked_floor().ok_or(ArithmeticError::Overflow), Unrounded::floor, |a| a.x.floor(),
        |_, x, _| Ok(Rounded::Exact(x.floor())), |_, _, _| true;
    Fix: Plain, |x| Ok(x.trunc()), Unrounded::trunc, |a| a.x.trunc(),
        |_, x, _| Ok(Rounded::Exact(x.trunc())), |_, _, _| true;
    Float: Plain, Ok, |x| x, |a| a.x,
        |_, x, _| Ok(Rounded::Exact(x.clone())), |_, _, _| true;
}

fn at_zero(x: &DBig, _: &DBig, _: Unit) -> bool {
    *x == DBig::ZERO
}

/// Whole degrees give 0, ±1/2, ±1, or digits without end.
fn at_simple_angle(x: &DBig, y: &DBig, unit: Unit) -> bool {
    at_zero(x, y, unit) || unit == Unit::Degrees && x.repr().is_int() && y.digits() <= 1
}

/// Further out, an exponential is beyond the range of `f64` either way, and would take long.
fn held(x: &DBig) -> DBig {
    x.clone().clamp(DBig::from(-2000), DBig::from(2000))
}

/// The same number, in a form whose sums and products are exact.
pub fn unlimited(x: &DBig) -> DBig {
    x.clone().with_precision(0).value()
}

fn square(x: &DBig) -> DBig {
    unlimited(x) * unlimited(x)
}

/// An argument in `f64`. Where its decimal digits are known they count too, since the `f64` alone
/// loses what decides the sine of a large angle, or a logarithm near 1.
#[derive(Clone, Copy)]
pub struct Argument {
    pub x: f64,
    /// Of at most 15 digits.
    pub exact: Option<Exact>,
    /// The library's unit of angle.
    pub unit: Unit,
}

impl Argument {
    fn sin_cos(self) -> (f64, f64) {
        match self.exact {
            Some(exact) => sines::of_decimal(self.unit, exact.widened()),
            None => sines::of_binary(self.unit, self.x),
        }
    }

    fn angle(self, radians: f64) -> f64 {
        if self.unit == Unit::Degrees { radians.to_degrees() } else { radians }
    }

    /// 1 - |x|.
    fn below_one(self) -> f64 {
        match self.exact {
            Some(exact @ Exact { exponent: -15..0, .. }) => {
                (exact.one() as f64 - exact.digits as f64) / exact.one() as f64
            }
            _ => 1.0 - self.x.abs(),
        }
    }

    /// The root of 1 - x².
    fn other_side(self) -> f64 {
        (self.below_one() * (1.0 + self.x.abs())).sqrt()
    }

    fn ln(self) -> f64 {
        if self.x > 0.5 { (-self.below_one()).ln_1p() } else { self.x.ln() }
    }
}
