//! Each function of the libraries, in `f64` and in long decimals. A new function is one row.

use core::f64::consts::LOG10_E;

use dashu_float::round::{Rounded, mode::HalfAway};
use dashu_float::{Context, DBig, FpResult};

use super::sines;
use crate::routines::library::Name;
use crate::sine::Unit;
use crate::words::exact::Exact;

pub struct Truth {
    /// To about 15 digits. It is NaN or infinite where the function has no finite value.
    pub binary: fn(Argument) -> f64,
    /// Rounded to the context's digits.
    pub long: fn(&Context<HalfAway>, &DBig, Unit) -> FpResult<DBig>,
    /// Whether that, for this argument, lost nothing. The library's own flag cannot be trusted: it
    /// calls the sine of 1e-50 exact.
    pub is_exact: fn(&DBig, &DBig, Unit) -> bool,
}

/// `None` for the powers, which take two arguments.
#[rustfmt::skip]
pub fn of(name: Name) -> Option<Truth> {
    macro_rules! angular {
        ($radians:ident, $turn:ident) => {
            |digits, x, unit| match unit {
                Unit::Radians => digits.$radians(x.repr(), None),
                Unit::Degrees => digits.$turn(x.repr(), 360, None),
                Unit::Turns => digits.$turn(x.repr(), 1, None),
            }
        };
    }
    let row = |binary, long, is_exact| Some(Truth { binary, long, is_exact });
    match name {
        Name::Sin => row(|a| a.sin_cos().0, angular!(sin, sin_unit), at_simple_angle),
        Name::Cos => row(|a| a.sin_cos().1, angular!(cos, cos_unit), at_simple_angle),
        Name::Tan => row(|a| a.sin_cos().0 / a.sin_cos().1, angular!(tan, tan_unit), at_simple_angle),
        Name::Asin => row(|a| a.angle(a.x.atan2(a.other_side())), angular!(asin, asin_unit), at_zero),
        Name::Acos => row(|a| a.angle(a.other_side().atan2(a.x)), angular!(acos, acos_unit), |_, y, _| *y == DBig::ZERO),
        Name::Atan => row(|a| a.angle(a.x.atan()), angular!(atan, atan_unit), |x, y, unit| at_zero(x, y, unit) || unit == Unit::Degrees && square(x) == DBig::ONE),
        Name::Sqrt => row(|a| a.x.sqrt(), |digits, x, _| digits.sqrt(x.repr()), |x, y, _| square(y) == *x),
        Name::Romxx => row(|a| a.other_side(), |digits, x, _| digits.sqrt((unlimited(&DBig::ONE) - square(x)).repr()), |x, y, _| square(x) + square(y) == DBig::ONE),
        Name::Exp => row(|a| a.x.exp(), |digits, x, _| digits.exp(held(x).repr(), None), at_zero),
        Name::Exp10 => row(|a| 10_f64.powf(a.x), |digits, x, _| digits.powf(DBig::from(10).repr(), held(x).repr(), None), |x, _, _| x.repr().is_int()),
        Name::Ln => row(|a| a.ln(), |digits, x, _| digits.ln(x.repr(), None), |x, _, _| *x == DBig::ONE),
        Name::Log10 => row(|a| a.ln() * LOG10_E, |digits, x, _| digits.log10(x.repr(), None), |x, _, _| x.repr().significand().is_one()),
        Name::Sinh => row(|a| a.x.sinh(), |digits, x, _| digits.sinh(held(x).repr(), None), at_zero),
        Name::Cosh => row(|a| a.x.cosh(), |digits, x, _| digits.cosh(held(x).repr(), None), at_zero),
        Name::Tanh => row(|a| a.x.tanh(), |digits, x, _| digits.tanh(held(x).repr(), None), at_zero),
        Name::Entire => row(|a| a.x.floor(), |_, x, _| Ok(Rounded::Exact(x.floor())), |_, _, _| true),
        Name::Fix => row(|a| a.x.trunc(), |_, x, _| Ok(Rounded::Exact(x.trunc())), |_, _, _| true),
        Name::Float => row(|a| a.x, |_, x, _| Ok(Rounded::Exact(x.clone())), |_, _, _| true),
        Name::Powf | Name::Powi => None,
    }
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
