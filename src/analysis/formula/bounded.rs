//! A formula's true value in long decimals, with a bound on how far off that is.
//!
//! One rule carries the bound through every operation: try the operation at the ends of its
//! operands' ranges, and add its own rounding.

use core::cell::Cell;
use std::vec::Vec;

use dashu_float::DBig;

use super::precision::Precision;
use super::program::{Arithmetic, Literal, Operator};
use super::true_functions::TrueFunction;
use crate::analysis::truth::functions::{self, unlimited};
use crate::analysis::truth::{certain, long};
use crate::routines::library::{Entry, Name};
use crate::words::exact::{Exact, Wide};

/// Work is counted and not timed, so that a result is the same on every run. A unit is about a
/// microsecond, and an operation costs its weight for each digit.
const MOST_WORK: usize = 800_000;

/// The ends of a range speak for all of it only if no pole or turn of a wave lies between them.
const NARROW: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq)]
pub enum Unknown {
    /// Or too large.
    Undefined,
    TooFewDigits,
    TooMuchWork,
}

#[derive(Clone)]
pub struct Bounded {
    value: DBig,
    /// The nearest `f64`.
    size: f64,
    /// The true value is no further than this from `value`.
    doubt: f64,
}

impl Bounded {
    fn new((value, doubt): (DBig, f64)) -> Self {
        Self { size: long::to_f64(&value), value, doubt }
    }

    pub fn certain(&self) -> Option<f64> {
        certain::value(self.size, self.doubt)
    }

    pub fn error_of(&self, result: Exact) -> Option<f64> {
        certain::error(difference(&long::of_wide(result.widened()), &self.value), self.doubt)
    }

    /// They are found exactly, since a doubt may be below the last place.
    fn ends(&self) -> Vec<DBig> {
        if self.doubt == 0.0 {
            return [self.value.clone()].into();
        }
        let step = unlimited(&long::of_text(&std::format!("{:.2e}", 1.01 * self.doubt)));
        [unlimited(&self.value) - &step, unlimited(&self.value) + step].into()
    }
}

fn difference(a: &DBig, b: &DBig) -> f64 {
    long::to_f64(&(unlimited(a) - unlimited(b)))
}

fn require(is_narrow: bool) -> Result<(), Unknown> {
    if is_narrow { Ok(()) } else { Err(Unknown::TooFewDigits) }
}

pub struct Bounding {
    digits: usize,
    work: Cell<usize>,
}

impl Bounding {
    pub fn new() -> Self {
        Self { digits: 0, work: Cell::new(0) }
    }

    /// The work that is done so far still counts.
    pub fn set_digits(&mut self, digits: usize) {
        self.digits = digits;
    }

    pub fn exactly(value: Wide) -> Bounded {
        Bounded::new((long::of_wide(value), 0.0))
    }

    /// `operation` gives a value and its rounding, or `None` if it has no value that is in range.
    fn through(
        &self,
        [a, d]: [&Bounded; 2],
        weight: f64,
        operation: impl Fn(Precision, &DBig, &DBig) -> Option<(DBig, f64)>,
    ) -> Result<Bounded, Unknown> {
        let (firsts, seconds) = (a.ends(), d.ends());
        let tries = 1 + (firsts.len() * seconds.len()) / 2 * 2;
        self.work.set(self.work.get() + (weight * (tries * self.digits) as f64) as usize);
        if self.work.get() > MOST_WORK {
            return Err(Unknown::TooMuchWork);
        }
        let operation = |a, d| operation(Precision::new(self.digits), a, d);
        let centre = operation(&a.value, &d.value);
        if tries == 1 {
            return centre.map(Bounded::new).ok_or(Unknown::Undefined);
        }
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
            doubt = f64::max(doubt, difference(&corner, &value).abs() + its_rounding);
        }
        Ok(Bounded::new((value, doubt + rounding)))
    }
}

impl Arithmetic for Bounding {
    type Value = Bounded;
    type Error = Unknown;

    fn literal(&self, literal: &Literal) -> Bounded {
        let number = Self::exactly(literal.written.exact);
        // A `Constant` keeps 38 digits.
        Bounded {
            doubt: if literal.digits > 38 { 1e-37 * number.size.abs() } else { 0.0 },
            ..number
        }
    }

    fn negate(&self, a: Bounded) -> Bounded {
        let value = if a.value == DBig::ZERO { a.value } else { -a.value };
        Bounded { value, size: -a.size, doubt: a.doubt }
    }

    fn abs(&self, a: Bounded) -> Bounded {
        if a.size.is_sign_negative() { self.negate(a) } else { a }
    }

    fn operate(&self, operator: Operator, a: Bounded, d: Bounded) -> Result<Bounded, Unknown> {
        match operator {
            Operator::Divide => require(d.doubt <= NARROW * d.size.abs())?,
            Operator::Power => require(d.size > d.doubt || a.doubt <= NARROW * a.size.abs())?,
            _ => {}
        }
        let is_square = d.doubt == 0.0 && d.size == 2.0;
        let weight = if operator == Operator::Power && !is_square { 8.0 } else { 0.1 };
        self.through([&a, &d], weight, |precision, a, d| precision.operate(operator, a, d))
    }

    /// These functions have no form in long decimals, so `Unrounded` has had the last word.
    fn call_true(&self, _: &TrueFunction, _: &[Bounded]) -> Result<Bounded, Unknown> {
        Err(Unknown::TooFewDigits)
    }

    fn call(&self, entry: &Entry, a: Bounded) -> Result<Bounded, Unknown> {
        let truth = functions::of(entry.name()).expect("it has one argument");
        let weight =
            if matches!(entry.name(), Name::Asin | Name::Acos | Name::Atan) { 30.0 } else { 5.0 };
        let unused = Bounded { doubt: 0.0, ..a.clone() };
        let result = self
            .through([&a, &unused], weight, |precision, x, _| precision.call(entry, &truth, x))?;
        let is_periodic = matches!(entry.name(), Name::Sin | Name::Cos | Name::Tan);
        require(
            !is_periodic || a.doubt < NARROW && result.doubt < NARROW * result.size.abs().max(1.0),
        )?;
        Ok(result)
    }
}
