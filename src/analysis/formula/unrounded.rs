//! A formula's value in `Unrounded`.

use super::program::{Evaluator, Literal, Operator};
use super::true_functions::TrueFunction;
use crate::analysis::truth::certain::LARGEST;
use crate::analysis::truth::functions::{self, Shape};
use crate::rounded::Unrounded;
use crate::routines::library::Entry;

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
        let truth = functions::of(entry.name()).expect("it has one argument");
        self.checked(truth.unrounded(x, entry.unit), || match truth.shape {
            Shape::Root(radicand) => radicand(x) >= 0,
            Shape::Arc(Some(edge)) => x.abs() <= edge,
            _ => true,
        })
    }
}
