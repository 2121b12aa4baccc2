//! A formula's value in `Unrounded`.

use super::program::{Evaluator, Literal, Operator};
use super::true_functions::TrueFunction;
use crate::analysis::truth::certain::LARGEST;
use crate::rounded::Unrounded;
use crate::routines::library::{Entry, Name};
use crate::sine::Unit;

pub struct InUnrounded {
    /// Whether to stop where `Unrounded` is more lenient than a true value may be: at the edge of a
    /// domain, at 0^0, and past [`LARGEST`].
    pub is_strict: bool,
}

pub struct Unsettled;

impl InUnrounded {
    fn checked(
        &self,
        value: Unrounded,
        is_clear: impl FnOnce() -> bool,
    ) -> Result<Unrounded, Unsettled> {
        let is_unsettled = self.is_strict
            && value.radius().is_ok()
            && !(value.to_f64().abs() < LARGEST && is_clear());
        if is_unsettled { Err(Unsettled) } else { Ok(value) }
    }
}

impl Evaluator for InUnrounded {
    type Value = Unrounded;
    type Error = Unsettled;

    fn literal(&self, literal: &Literal) -> Unrounded {
        match literal.digits {
            ..=38 => Unrounded::decimal(literal.written.exact),
            // Only `pi` does not parse.
            _ => literal.text.parse().unwrap_or(Unrounded::FRAC_PI_2 * 2),
        }
    }

    fn negate(&self, a: Unrounded) -> Unrounded {
        -a
    }

    fn abs(&self, a: Unrounded) -> Unrounded {
        a.abs()
    }

    fn operate(
        &self,
        operator: Operator,
        a: Unrounded,
        d: Unrounded,
    ) -> Result<Unrounded, Unsettled> {
        let value = match operator {
            Operator::Add => a + d,
            Operator::Subtract => a - d,
            Operator::Multiply => a * d,
            Operator::Divide => a / d,
            Operator::Power => a.powf(d),
        };
        self.checked(value, || {
            operator != Operator::Power || a.abs() > 0 || d > 0 && (a == 0 || d == d.trunc())
        })
    }

    fn call_true(&self, function: &TrueFunction, x: &[Unrounded]) -> Result<Unrounded, Unsettled> {
        self.checked((function.value)(x), || true)
    }

    fn call(&self, entry: &Entry, x: Unrounded) -> Result<Unrounded, Unsettled> {
        let in_degrees = entry.unit == Unit::Degrees;
        let angle = |radians: Unrounded| if in_degrees { radians.to_degrees() } else { radians };
        let value = match entry.name() {
            Name::Sin if in_degrees => x.sin_degrees(),
            Name::Cos if in_degrees => x.cos_degrees(),
            Name::Tan if in_degrees => x.tan_degrees(),
            Name::Sin => x.sin(),
            Name::Cos => x.cos(),
            Name::Tan => x.tan(),
            Name::Asin => angle(x.asin()),
            Name::Acos => angle(x.acos()),
            Name::Atan => angle(x.atan()),
            Name::Sqrt => x.sqrt(),
            Name::Romxx => (1 - x * x).sqrt(),
            Name::Exp => x.exp(),
            Name::Exp10 => Unrounded::from(10).powf(x),
            Name::Ln => x.ln(),
            Name::Log10 => x.log10(),
            Name::Sinh => x.sinh(),
            Name::Cosh => x.cosh(),
            Name::Tanh => x.tanh(),
            Name::Entire => x.floor(),
            Name::Fix => x.trunc(),
            Name::Float | Name::Powf | Name::Powi => x,
        };
        self.checked(value, || match entry.name() {
            Name::Sqrt => x >= 0,
            Name::Asin | Name::Acos | Name::Romxx => x.abs() <= 1,
            _ => true,
        })
    }
}
