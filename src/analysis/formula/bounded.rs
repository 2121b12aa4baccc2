//! A formula's true value, with a bound on how far off that is.
//!
//! One rule carries the bound through every operation: try the operation at the ends of its
//! operands' ranges, and add its own rounding. The same formula is run with ever more digits, until
//! the bound is small enough or the digits run out.

use std::vec::Vec;

use super::precision::{Binary, LARGEST, Long, Precision};
use super::program::{Arithmetic, Literal, Operator, Step, run};
use crate::analysis::truth::functions;
use crate::routines::library::{Entry, Name};
use crate::words::{Float205, Word};

/// The last is enough to show that a difference of large floats is below `1 / LARGEST`.
const DIGITS: [usize; 3] = [40, 160, 400];

/// To 13 digits, or `None`.
pub fn true_value(steps: &[Step], values: &[Word]) -> Option<f64> {
    let mut outcome = attempt(Binary, steps, values);
    for digits in DIGITS {
        if outcome == Err(Unknown::TooFewDigits) {
            outcome = attempt(Long::new(digits), steps, values);
        }
    }
    outcome.ok()
}

fn attempt<P: Precision>(precision: P, steps: &[Step], values: &[Word]) -> Result<f64, Unknown> {
    let Bounded { size, doubt, .. } = run(&Bounding(precision), steps, values)?;
    if size.abs() + doubt < 1.0 / LARGEST {
        Ok(0.0)
    } else if doubt < 1e-13 * size.abs() {
        Ok(size)
    } else {
        Err(Unknown::TooFewDigits)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Unknown {
    /// Or too large.
    Undefined,
    TooFewDigits,
}

#[derive(Clone)]
struct Bounded<N> {
    value: N,
    /// The nearest `f64`.
    size: f64,
    /// The true value is no further than this from `value`.
    doubt: f64,
}

struct Bounding<P>(P);

impl<P: Precision> Bounding<P> {
    fn bounded(&self, (value, doubt): (P::Number, f64)) -> Bounded<P::Number> {
        Bounded { size: P::to_f64(&value), value, doubt }
    }

    fn ends(&self, x: &Bounded<P::Number>) -> Vec<P::Number> {
        match x.doubt {
            0.0 => [x.value.clone()].into(),
            doubt => [-doubt, doubt].map(|step| self.0.moved(&x.value, step)).into(),
        }
    }

    /// `operation` gives a value and its rounding, or `None` if it has no value below [`LARGEST`].
    fn through(
        &self,
        [a, d]: [&Bounded<P::Number>; 2],
        operation: impl Fn(&P::Number, &P::Number) -> Option<(P::Number, f64)>,
    ) -> Result<Bounded<P::Number>, Unknown> {
        let centre = operation(&a.value, &d.value);
        if a.doubt == 0.0 && d.doubt == 0.0 {
            return centre.map(|centre| self.bounded(centre)).ok_or(Unknown::Undefined);
        }
        let (firsts, seconds) = (self.ends(a), self.ends(d));
        let mut corners = firsts.iter().flat_map(|a| seconds.iter().map(|d| operation(a, d)));
        let Some((value, rounding)) = centre else {
            // A range that is wide for its size could hold all of a domain.
            let is_narrow = [a, d].iter().all(|x| x.doubt <= NARROW * x.size.abs());
            let is_outside = is_narrow && corners.all(|corner| corner.is_none());
            return Err(if is_outside { Unknown::Undefined } else { Unknown::TooFewDigits });
        };
        let mut doubt = 0.0;
        for corner in corners {
            let (corner, its_rounding) = corner.ok_or(Unknown::TooFewDigits)?;
            doubt = f64::max(doubt, self.0.distance(&corner, &value) + its_rounding);
        }
        Ok(self.bounded((value, doubt + rounding)))
    }
}

/// The ends of a range speak for all of it only if no pole or turn of a wave lies between them.
const NARROW: f64 = 1e-3;

fn require(is_narrow: bool) -> Result<(), Unknown> {
    if is_narrow { Ok(()) } else { Err(Unknown::TooFewDigits) }
}

impl<P: Precision> Arithmetic for Bounding<P> {
    type Value = Bounded<P::Number>;
    type Error = Unknown;

    fn variable(&self, _: usize, word: Word) -> Self::Value {
        self.bounded(self.0.number(Float205::from_word(word).to_exact().widened()))
    }

    fn literal(&self, literal: &Literal) -> Self::Value {
        let number = self.bounded(self.0.number(literal.written.exact));
        // A `Constant` keeps 38 digits.
        let cut_off = if literal.digits > 38 { 1e-37 * number.size.abs() } else { 0.0 };
        Bounded { doubt: number.doubt + cut_off, ..number }
    }

    fn negate(&self, a: Self::Value) -> Self::Value {
        Bounded { value: P::negated(a.value), size: -a.size, doubt: a.doubt }
    }

    fn abs(&self, a: Self::Value) -> Self::Value {
        if a.size.is_sign_negative() { self.negate(a) } else { a }
    }

    fn operate(
        &self,
        operator: Operator,
        a: Self::Value,
        d: Self::Value,
    ) -> Result<Self::Value, Unknown> {
        match operator {
            Operator::Divide => require(d.doubt <= NARROW * d.size.abs())?,
            Operator::Power => require(d.size > d.doubt || a.doubt <= NARROW * a.size.abs())?,
            _ => {}
        }
        self.through([&a, &d], |a, d| self.0.operate(operator, a, d))
    }

    fn call(&self, entry: &Entry, a: Self::Value) -> Result<Self::Value, Unknown> {
        let truth = functions::of(entry.name()).expect("it has one argument");
        let unused = Bounded { doubt: 0.0, ..a.clone() };
        let result = self.through([&a, &unused], |x, _| self.0.call(entry, &truth, x))?;
        let is_periodic = matches!(entry.name(), Name::Sin | Name::Cos | Name::Tan);
        require(
            !is_periodic || a.doubt < NARROW && result.doubt < NARROW * result.size.abs().max(1.0),
        )?;
        Ok(result)
    }
}
