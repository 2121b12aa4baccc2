//! A formula's true value by ball arithmetic on long decimals.
//!
//! A value is a middle m and a radius r, and the true value lies within m ± r. An operation f is
//! applied to the middles, and to each corner of the box that its operands' balls span. The result's
//! radius is the largest |f(corner) - f(middles)|, plus the rounding errors of those two values.

use core::cell::Cell;
use std::vec::Vec;

use dashu_float::DBig;

use super::precision::Precision;
use super::program::{Evaluator, Literal, Operator};
use super::true_functions::TrueFunction;
use crate::analysis::truth::functions::{self, Shape, unlimited};
use crate::analysis::truth::{certain, decimals};
use crate::routines::library::Entry;
use crate::words::exact::{Exact, Wide};

/// Work is counted and not timed, so that a result is the same on every run. A unit is about a
/// microsecond, and an operation costs its weight for each digit.
const MOST_WORK: usize = 800_000;

/// The corners bound a function only if the ball holds no pole or extremum that matters. So a
/// divisor's radius must be below this share of its size, and an angle's radius below this size.
const NARROW: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq)]
pub enum Unknown {
    /// A step has no value, or its value is beyond 1e300.
    Undefined,
    /// A ball is too wide, and more digits may narrow it.
    TooFewDigits,
    /// The work has passed [`MOST_WORK`].
    TooMuchWork,
}

#[derive(Clone)]
pub struct Bounded {
    value: DBig,
    /// The `f64` that is nearest to `value`.
    size: f64,
    /// The true value is no further than this from `value`.
    radius: f64,
}

impl Bounded {
    fn new((value, radius): (DBig, f64)) -> Self {
        Self { size: decimals::to_f64(&value), value, radius }
    }

    pub fn certain(&self) -> Option<f64> {
        certain::value(self.size, self.radius)
    }

    pub fn error_of(&self, result: Exact) -> Option<f64> {
        certain::error(difference(&decimals::of_wide(result.widened()), &self.value), self.radius)
    }

    /// The ball's ends. They are computed without rounding, since the radius may be below one ulp.
    fn ends(&self) -> Vec<DBig> {
        if self.radius == 0.0 {
            return [self.value.clone()].into();
        }
        let step = unlimited(&decimals::of_text(&std::format!("{:.2e}", 1.01 * self.radius)));
        [unlimited(&self.value) - &step, unlimited(&self.value) + step].into()
    }
}

fn difference(a: &DBig, b: &DBig) -> f64 {
    decimals::to_f64(&(unlimited(a) - unlimited(b)))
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

    /// Sets the precision for the next run. The work of earlier runs still counts toward the limit.
    pub fn set_digits(&mut self, digits: usize) {
        self.digits = digits;
    }

    pub fn exactly(value: Wide) -> Bounded {
        Bounded::new((decimals::of_wide(value), 0.0))
    }

    /// Applies an operation to two balls. `operation` gives a value and a bound on its rounding error,
    /// or `None` if it has no value that is in range. `weight` is its cost for each digit.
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
            // A wide ball could hold points of the domain, though its middle and its corners are outside.
            let is_narrow = [a, d].iter().all(|x| x.radius <= NARROW * x.size.abs());
            let is_outside = is_narrow && corners.all(|corner| corner.is_none());
            return Err(if is_outside { Unknown::Undefined } else { Unknown::TooFewDigits });
        };
        let mut radius = 0.0;
        for corner in corners {
            let (corner, its_rounding) = corner.ok_or(Unknown::TooFewDigits)?;
            radius = f64::max(radius, difference(&corner, &value).abs() + its_rounding);
        }
        Ok(Bounded::new((value, radius + rounding)))
    }
}

impl Evaluator for Bounding {
    type Value = Bounded;
    type Error = Unknown;

    fn literal(&self, literal: &Literal) -> Bounded {
        let number = Self::exactly(literal.written.exact);
        // A `Constant` keeps 38 digits.
        Bounded {
            radius: if literal.digits > 38 { 1e-37 * number.size.abs() } else { 0.0 },
            ..number
        }
    }

    fn negate(&self, a: Bounded) -> Bounded {
        let value = if a.value == DBig::ZERO { a.value } else { -a.value };
        Bounded { value, size: -a.size, radius: a.radius }
    }

    fn abs(&self, a: Bounded) -> Bounded {
        if a.size.is_sign_negative() { self.negate(a) } else { a }
    }

    fn operate(&self, operator: Operator, a: Bounded, d: Bounded) -> Result<Bounded, Unknown> {
        match operator {
            Operator::Divide => require(d.radius <= NARROW * d.size.abs())?,
            Operator::Power => require(d.size > d.radius || a.radius <= NARROW * a.size.abs())?,
            _ => {}
        }
        let is_square = d.radius == 0.0 && d.size == 2.0;
        let weight = if operator == Operator::Power && !is_square { 8.0 } else { 0.1 };
        self.through([&a, &d], weight, |precision, a, d| precision.operate(operator, a, d))
    }

    /// These functions exist only on `Unrounded`, so more digits cannot be had for them.
    fn call_true(&self, _: &TrueFunction, _: &[Bounded]) -> Result<Bounded, Unknown> {
        Err(Unknown::TooFewDigits)
    }

    fn call(&self, entry: &Entry, a: Bounded) -> Result<Bounded, Unknown> {
        let truth = functions::of(entry.name()).expect("it has one argument");
        let weight = if matches!(truth.shape, Shape::Arc(_)) { 30.0 } else { 5.0 };
        let unused = Bounded { radius: 0.0, ..a.clone() };
        let result = self
            .through([&a, &unused], weight, |precision, x, _| precision.call(entry, &truth, x))?;
        let is_periodic = matches!(truth.shape, Shape::Periodic(_));
        require(
            !is_periodic
                || a.radius < NARROW && result.radius < NARROW * result.size.abs().max(1.0),
        )?;
        Ok(result)
    }
}
