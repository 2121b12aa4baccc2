//! One sine that a search tries.

use core::fmt;
use std::boxed::Box;

use crate::analysis::fit::{Criterion, Fit, Form, Precision, Request};
use crate::analysis::sweep::Report;
use crate::analysis::trace::{Outcome, Traceable};
use crate::fast::{Number, Sine};
use crate::registers::{Instruction, Observer};
use crate::sine::number::Value;
use crate::sine::observer::{Operation, StepObserver};
use crate::sine::span::{Basis, sealed::Series};
use crate::sine::{Function, Reduction};
use crate::words::exact::Exact;

/// A reduction with a fitted table, and how it does. The [module](super) has an example.
#[non_exhaustive]
pub struct Candidate<N: Number> {
    /// The name of the [reduction](crate::reduction)'s type, such as `HalfCycle`.
    pub reduction: &'static str,
    /// The reduction's span.
    pub span: Basis,
    /// What [`Fit::of`] makes the table from.
    pub request: Request,
    /// The sine itself.
    pub sine: Box<dyn Traceable<Angle = N> + Send + Sync>,
    /// The multiplications at its costliest angle.
    pub multiplications: usize,
    /// The additions at that angle.
    pub additions: usize,
    /// The size of the worst error. It is infinite if an angle has no result.
    pub worst_error: f64,
    /// The angle with the worst error, and how much of that error comes from the reduction, from the
    /// polynomial and from truncation.
    pub worst: Option<(N, Outcome)>,
    /// Whether that error is no more than was asked for.
    pub is_good: bool,
    /// Whether only samples were tried, so that the true worst error may be larger.
    pub is_estimate: bool,
    /// Angles below this size were not tried, since a bound covers them. It is 0 if there are none.
    pub bounded_below: f64,
    /// The table's own error before rounding, which more terms would lessen.
    pub(super) table_error: f64,
}

/// Counts multiplications and additions.
#[derive(Default)]
struct Counter(usize, usize);

impl Observer for Counter {
    fn instruction(&mut self, _: Instruction) {}
}

impl<V> StepObserver<V> for Counter {
    fn step(&mut self, operation: Operation, _: &[V], _: V) {
        match operation {
            Operation::Multiply | Operation::MultiplyForFraction => self.0 += 1,
            _ => self.1 += 1,
        }
    }
}

impl<N: Number> Candidate<N> {
    /// Its cost is the most at any of `angles`. It is `None` if the type cannot hold the table.
    pub(super) fn new<R: Reduction + Copy + Send + Sync + 'static>(
        (name, reduction): (&'static str, R),
        (form, terms): (Form, usize),
        (function, angles): (Function, &[Exact]),
    ) -> Option<Self> {
        let precision = match N::DIGITS {
            _ if N::FIXED_SCALE.is_some() => Precision::Decimals(9),
            // A binary float takes a digit or two more to name than it holds.
            Some(7) => Precision::Digits(9),
            Some(16) | None => Precision::Digits(17),
            Some(digits) => Precision::Digits(digits as usize),
        };
        let up_to = (form == Form::Sine).then_some(R::REACH);
        let mut request = Request { criterion: Criterion::Minimax, terms, precision, form, up_to };
        let (fit, sine) = loop {
            let fit = Fit::of(request).ok()?;
            let sine = Sine::<N, R>::new(reduction, fit.table()).ok()?;
            // In fixed point, larger coefficients leave room for fewer decimals.
            match (sine.definition.terms()[0][0].fixed_scale(), &mut request.precision) {
                (Some(scale), Precision::Decimals(own)) if *own > scale as usize => {
                    *own = scale as usize
                }
                _ => break (fit, sine),
            }
        };
        let mut most = (0, 0);
        for angle in angles.iter().filter_map(|&angle| N::from_decimal(angle)) {
            let mut counter = Counter::default();
            _ = sine.observe(function, angle, &mut counter);
            most = most.max((counter.0, counter.1));
        }
        let (multiplications, additions) = most;
        Some(Self {
            reduction: name,
            span: R::Span::BASIS,
            request,
            sine: Box::new(sine),
            multiplications,
            additions,
            worst_error: 0.0,
            worst: None,
            is_good: true,
            is_estimate: true,
            bounded_below: 0.0,
            table_error: fit.unrounded_error(),
        })
    }

    /// The lower is the better. Among those that miss the error, only the error counts.
    pub(super) fn rank(&self) -> ((usize, usize), u64) {
        let cost =
            if self.is_good { (self.multiplications, self.additions) } else { (usize::MAX, 0) };
        (cost, self.worst_error.to_bits())
    }

    /// Takes in what a sweep has found, against the error that was asked for.
    pub(super) fn note(&mut self, report: Report<N>, function: Function, most: f64) {
        if let Some(worst) = report.worst.filter(|worst| worst.error.abs() >= self.worst_error) {
            let outcome = self.sine.trace(function, worst.angle).outcome.ok();
            (self.worst_error, self.worst) =
                (worst.error.abs(), outcome.map(|own| (worst.angle, own)));
        }
        if report.ill_defined + report.overflowed > 0 {
            (self.worst_error, self.worst) = (f64::INFINITY, None);
        }
        self.is_good = self.worst_error <= most;
    }
}

impl<N: Number> fmt::Debug for Candidate<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Candidate")
            .field("reduction", &self.reduction)
            .field("request", &self.request)
            .field("worst_error", &self.worst_error)
            .finish_non_exhaustive()
    }
}
