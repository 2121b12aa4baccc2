//! A formula's true value in `f64`, with a bound on how far off that is. Most formulas need no more.

use super::program::{Arithmetic, Literal, Operator};
use crate::routines::library::{Entry, Name};
use crate::sine::Unit;
use crate::words::{Float205, Word};

pub struct InBinary;

#[derive(Clone, Copy)]
pub struct Estimate {
    value: f64,
    doubt: f64,
}

impl Estimate {
    /// Adds the rounding of the operation that gave `value`.
    fn new(value: f64, doubt: f64) -> Self {
        Self { value, doubt: doubt + value.abs() * f64::EPSILON }
    }

    /// The value, if 13 digits of it are sure.
    pub fn sure(self) -> Option<f64> {
        (self.doubt < 1e-13 * self.value.abs()).then_some(self.value)
    }

    /// Gives up outside a function's domain, and where the doubt is too wide to be linear.
    fn through(self, function: impl Fn(f64) -> f64) -> Result<Self, ()> {
        let (value, doubt) = (function(self.value), 2.0 * self.doubt);
        let [below, above] =
            [-doubt, doubt].map(|step| (function(self.value + step) - value).abs());
        if doubt < 1e-6 && (value.is_normal() && (below + above).is_finite()) {
            Ok(Self::new(value, below.max(above)))
        } else {
            Err(())
        }
    }
}

impl Arithmetic for InBinary {
    type Value = Estimate;
    type Error = ();

    fn float(&self, word: Word) -> Estimate {
        Estimate::new(Float205::from_word(word).to_f64(), 0.0)
    }

    fn literal(&self, literal: &Literal) -> Estimate {
        let value = literal.written.binary;
        if literal.integer.is_some() {
            Estimate { value, doubt: 0.0 }
        } else {
            Estimate::new(value, 0.0)
        }
    }

    fn negate(&self, a: Estimate) -> Estimate {
        Estimate { value: -a.value, ..a }
    }

    fn operate(&self, operator: Operator, a: Estimate, d: Estimate) -> Result<Estimate, ()> {
        let product = |d: Estimate| {
            Estimate::new(
                a.value * d.value,
                a.doubt * (d.value.abs() + d.doubt) + d.doubt * a.value.abs(),
            )
        };
        let result = match operator {
            Operator::Add => Estimate::new(a.value + d.value, a.doubt + d.doubt),
            Operator::Subtract => Estimate::new(a.value - d.value, a.doubt + d.doubt),
            Operator::Multiply => product(d),
            Operator::Divide => {
                product(Estimate::new(d.sure().ok_or(())?.recip(), d.doubt / d.value / d.value))
            }
            Operator::Power => {
                let by_base = a.through(|base| base.powf(d.value))?;
                Estimate {
                    doubt: by_base.doubt + d.through(|exponent| a.value.powf(exponent))?.doubt,
                    ..by_base
                }
            }
        };
        if result.value.is_normal() { Ok(result) } else { Err(()) }
    }

    fn call(&self, entry: &Entry, a: Estimate) -> Result<Estimate, ()> {
        let radian = if entry.unit == Unit::Degrees { 1_f64.to_degrees() } else { 1.0 };
        let function: fn(f64) -> f64 = match entry.name() {
            Name::Sin => {
                return Estimate::new(a.value / radian, a.doubt / radian).through(f64::sin);
            }
            Name::Cos => {
                return Estimate::new(a.value / radian, a.doubt / radian).through(f64::cos);
            }
            Name::Atan => return a.through(|x| x.atan() * radian),
            Name::Tan => f64::tan,
            Name::Asin => f64::asin,
            Name::Acos => f64::acos,
            Name::Sqrt => f64::sqrt,
            Name::Romxx => |x| ((1.0 - x) * (1.0 + x)).sqrt(),
            Name::Exp => f64::exp,
            Name::Exp10 => |x| 10_f64.powf(x),
            Name::Ln => f64::ln,
            Name::Log10 => f64::log10,
            Name::Sinh => f64::sinh,
            Name::Cosh => f64::cosh,
            Name::Tanh => f64::tanh,
            Name::Entire => f64::floor,
            Name::Fix => f64::trunc,
            Name::Float | Name::Powf | Name::Powi => return Ok(a),
        };
        a.through(function)
    }
}
