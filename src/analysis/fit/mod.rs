//! Fitting polynomials to the sine and the cosine (feature `fit`).
//!
//! ```
//! use datatron::fit::{Criterion, Fit};
//! use datatron::{Sine, Unit, reduction::Balgol, span::Quarter};
//!
//! let fit = Fit::<Quarter>::new(Criterion::MinimaxRelative, 5, 16)?;
//! assert_eq!(format!("{:.3e}", fit.worst_error()), "5.314e-9");
//!
//! let sine = Sine::<f64, _>::new(Balgol(Unit::Degrees), fit.table())?;
//! assert!((sine.sin(30.0)? - 0.5).abs() < 3e-9);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod least_squares;
mod real;
mod remez;
mod request;
mod rounding;
mod target;

use std::{string::String, vec::Vec};

use crate::sine::Table;
use crate::sine::span::Span;
pub use request::{Criterion, FitError, Form, Precision, Request};
use target::{Shape, Target};

/// A table fitted to the sine over span `S`.
///
/// A minimax fit is rounded one coefficient at a time, and the others are fitted again to make up for
/// it. With few digits that leaves far less error than rounding each by itself.
///
/// ```
/// use datatron::{fit::{Criterion, Fit}, span::Full};
///
/// let fit = Fit::<Full>::new(Criterion::LeastSquares, 9, 8)?;
/// assert_eq!(fit.coefficients()[..3], ["6.2831849", "-41.341677", "81.604783"]);
/// # Ok::<(), datatron::fit::FitError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Fit<S: Span> {
    halves: [Half; 2],
    up_to: u32,
    table: Table<S>,
}

/// One polynomial, or none.
#[derive(Clone, Debug, Default)]
struct Half {
    coefficients: Vec<String>,
    worst_error: f64,
    unrounded_error: f64,
}

impl Half {
    fn new(shape: Shape, span: u32, up_to: u32, request: Request) -> Result<Self, FitError> {
        let Request { criterion, terms, precision, .. } = request;
        let target = Target::new(shape, span, up_to, criterion == Criterion::MinimaxRelative);
        let target = target
            .filter(|target| target.fixed_factors() < terms)
            .ok_or(FitError::TooFewForZeros)?;
        let free_terms = terms - target.fixed_factors() - usize::from(shape == Shape::EvenFromOne);
        let fitted = match criterion {
            _ if free_terms == 0 => Some(Vec::new()),
            Criterion::LeastSquares => least_squares::fit(&target, free_terms),
            Criterion::Minimax | Criterion::MinimaxRelative => remez::fit(&target, free_terms),
        };
        let mut fitted = fitted.ok_or(FitError::NoConvergence)?;
        // A coefficient that is truly zero comes out as noise, too small for a `Constant`.
        for value in fitted.iter_mut().filter(|value| real::magnitude(value) < real::real(1e-90)) {
            *value = real::real(0.0);
        }
        let unrounded_error = target.worst_error(&fitted);
        let measured = |rounded: Vec<_>| {
            (target.worst_error(&Vec::from_iter(rounded.iter().map(real::from_decimal))), rounded)
        };
        let mut best = measured(rounding::plainly(&fitted, precision));
        // Where plain rounding costs little it stays, so that long tables equal the published ones.
        if criterion != Criterion::LeastSquares && best.0 > 1.01 * unrounded_error {
            let other = measured(rounding::in_turn(&target, &fitted, precision));
            best = if other.0 < best.0 { other } else { best };
        }
        let text = |value| real::text(value, precision);
        let coefficients = target.expanded(best.1).iter().map(text).collect();
        Ok(Self { coefficients, worst_error: best.0, unrounded_error })
    }
}

impl<S: Span> Fit<S> {
    /// Fits `terms` odd powers, 1 to 20, and rounds each to `digits` significant digits, 1 to 40.
    ///
    /// # Errors
    /// If a count is out of range, or the exchange does not converge.
    ///
    /// ```
    /// # use datatron::{fit::{Criterion, Fit, FitError}, span::Half};
    /// assert_eq!(Fit::<Half>::new(Criterion::Minimax, 21, 10).unwrap_err(), FitError::Terms(21));
    /// ```
    pub fn new(criterion: Criterion, terms: usize, digits: usize) -> Result<Self, FitError> {
        Self::of(Request::new(criterion, terms, Precision::Digits(digits)))
    }

    /// Fits any form of table. [`Request`] has an example.
    ///
    /// # Errors
    /// If a field of the request is out of range, or the exchange does not converge.
    pub fn of(request: Request) -> Result<Self, FitError> {
        let up_to = request.check(S::DEGREES)?;
        let half = |shape| Half::new(shape, S::DEGREES, up_to, request);
        let halves = match request.form {
            Form::Sine => [half(Shape::Odd)?, Half::default()],
            Form::Cosine => [Half::default(), half(Shape::Even)?],
            Form::Pair => [half(Shape::Odd)?, half(Shape::EvenFromOne)?],
        };
        let [odd, even] = halves
            .each_ref()
            .map(|half| Vec::from_iter(half.coefficients.iter().map(String::as_str)));
        let table = Table::published(S::BASIS, Some(up_to), &odd, &even)
            .or(Err(FitError::NoConvergence))?;
        Ok(Self { halves, up_to, table })
    }

    /// The coefficients of the sine's polynomial as decimal text, from t^1 up.
    ///
    /// ```
    /// # use datatron::{fit::{Criterion, Fit}, span::Quarter};
    /// let fit = Fit::<Quarter>::new(Criterion::MinimaxRelative, 3, 4)?;
    /// assert_eq!(fit.coefficients(), ["1.571", "-0.6448", "0.07398"]);
    /// # Ok::<(), datatron::fit::FitError>(())
    /// ```
    pub fn coefficients(&self) -> &[String] {
        &self.halves[0].coefficients
    }

    /// Those of the cosine's polynomial, from t^0 up. [`Request`] has an example.
    pub fn cosine_coefficients(&self) -> &[String] {
        &self.halves[1].coefficients
    }

    /// The angle in degrees up to which the polynomials hold.
    ///
    /// ```
    /// # use datatron::{fit::{Criterion, Fit}, span::Half};
    /// assert_eq!(Fit::<Half>::new(Criterion::Minimax, 2, 5)?.up_to(), 180);
    /// # Ok::<(), datatron::fit::FitError>(())
    /// ```
    pub fn up_to(&self) -> u32 {
        self.up_to
    }

    /// The coefficients as a table for [`Sine`](crate::Sine), which keeps 38 digits of each.
    ///
    /// ```
    /// # use datatron::{Table, fit::{Criterion, Fit}};
    /// assert_eq!(Fit::new(Criterion::LeastSquares, 7, 12)?.table(), &Table::HALF_CYCLE);
    /// # Ok::<(), datatron::fit::FitError>(())
    /// ```
    pub fn table(&self) -> &Table<S> {
        &self.table
    }

    /// The largest error of the rounded coefficients in exact arithmetic: relative for
    /// [`Criterion::MinimaxRelative`], and otherwise absolute.
    ///
    /// ```
    /// # use datatron::{fit::{Criterion, Fit}, span::Full};
    /// let fit = Fit::<Full>::new(Criterion::Minimax, 9, 20)?;
    /// assert_eq!(format!("{:.3e}", fit.worst_error()), "2.787e-8");
    /// # Ok::<(), datatron::fit::FitError>(())
    /// ```
    pub fn worst_error(&self) -> f64 {
        self.halves[0].worst_error.max(self.halves[1].worst_error)
    }

    /// The largest error before the coefficients were rounded, which is what more digits would reach.
    ///
    /// ```
    /// # use datatron::{fit::{Criterion, Fit}, span::Full};
    /// let fit = Fit::<Full>::new(Criterion::Minimax, 9, 4)?;
    /// assert!(fit.unrounded_error() < 3e-8 && fit.worst_error() > 1e-5);
    /// # Ok::<(), datatron::fit::FitError>(())
    /// ```
    pub fn unrounded_error(&self) -> f64 {
        self.halves[0].unrounded_error.max(self.halves[1].unrounded_error)
    }
}
