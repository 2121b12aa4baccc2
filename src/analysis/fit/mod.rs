//! Fitting odd polynomials to the sine (feature `fit`).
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
mod target;

use core::{error::Error, fmt, ops::RangeInclusive};
use std::{string::String, vec::Vec};

use crate::sine::Table;
use crate::sine::span::Span;
use target::Target;

const TERMS: RangeInclusive<usize> = 2..=crate::sine::MAX_TERMS;
const DIGITS: RangeInclusive<usize> = 1..=40;

/// What a fit makes least, over t from -1 to 1.
///
/// ```
/// use datatron::{fit::{Criterion, Fit}, span::Full};
///
/// let worst = |criterion| Fit::<Full>::new(criterion, 9, 20).unwrap().worst_error();
/// assert!(worst(Criterion::Minimax) < worst(Criterion::LeastSquares));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Criterion {
    /// The largest absolute error, by Remez exchange.
    Minimax,
    /// The largest relative error, by Remez exchange.
    ///
    /// That is finite only if the polynomial is zero where the sine is. So over a half cycle it has
    /// the factor 1 - t², and over a full cycle 1 - 4t² as well. The other factor is rounded and
    /// the product is exact, which makes the coefficients a few digits longer than asked.
    MinimaxRelative,
    /// The integral of the squared error.
    LeastSquares,
}

/// An odd polynomial fitted to the sine over span `S`.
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
    coefficients: Vec<String>,
    table: Table<S>,
    worst_error: f64,
    unrounded_error: f64,
}

impl<S: Span> Fit<S> {
    /// Fits `terms` coefficients, 2 to 20, and rounds each to `digits` significant digits, 1 to 40.
    ///
    /// # Errors
    /// If a count is out of range, or the exchange does not converge.
    ///
    /// ```
    /// # use datatron::{fit::{Criterion, Fit, FitError}, span::Half};
    /// assert_eq!(Fit::<Half>::new(Criterion::Minimax, 21, 10).unwrap_err(), FitError::Terms(21));
    /// ```
    pub fn new(criterion: Criterion, terms: usize, digits: usize) -> Result<Self, FitError> {
        if !TERMS.contains(&terms) {
            return Err(FitError::Terms(terms));
        }
        if !DIGITS.contains(&digits) {
            return Err(FitError::Digits(digits));
        }
        let target = Target::new(S::DEGREES, criterion == Criterion::MinimaxRelative);
        let free_terms = terms - target.fixed_factors();
        let fitted = match criterion {
            _ if free_terms == 0 => return Err(FitError::TooFewForZeros),
            Criterion::LeastSquares => least_squares::fit(&target, free_terms),
            Criterion::Minimax | Criterion::MinimaxRelative => remez::fit(&target, free_terms),
        };
        let fitted = fitted.ok_or(FitError::NoConvergence)?;

        let rounded: Vec<_> = fitted.iter().map(|value| real::to_decimal(value, digits)).collect();
        let as_rounded: Vec<_> = rounded.iter().map(real::from_decimal).collect();
        let expanded = target.with_fixed_factors(rounded);
        let coefficients: Vec<_> = expanded.iter().map(|value| real::text(value, digits)).collect();
        Ok(Self {
            table: Table::parse(&coefficients).map_err(|_| FitError::NoConvergence)?,
            coefficients,
            worst_error: target.worst_error(&as_rounded),
            unrounded_error: target.worst_error(&fitted),
        })
    }

    /// The coefficients as decimal text, from t^1 up.
    ///
    /// ```
    /// # use datatron::{fit::{Criterion, Fit}, span::Quarter};
    /// let fit = Fit::<Quarter>::new(Criterion::MinimaxRelative, 3, 4)?;
    /// assert_eq!(fit.coefficients(), ["1.571", "-0.6432", "0.07271"]);
    /// # Ok::<(), datatron::fit::FitError>(())
    /// ```
    pub fn coefficients(&self) -> &[String] {
        &self.coefficients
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
        self.worst_error
    }

    /// The same before rounding: what more digits would reach.
    ///
    /// ```
    /// # use datatron::{fit::{Criterion, Fit}, span::Full};
    /// let fit = Fit::<Full>::new(Criterion::Minimax, 9, 4)?;
    /// assert!(fit.unrounded_error() < 3e-8 && fit.worst_error() > 1e-4);
    /// # Ok::<(), datatron::fit::FitError>(())
    /// ```
    pub fn unrounded_error(&self) -> f64 {
        self.unrounded_error
    }
}

/// Why there is no fit.
///
/// ```
/// let error = datatron::fit::FitError::Digits(41);
/// assert_eq!(error.to_string(), "a fit has 1 to 40 digits, not 41");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FitError {
    /// This many terms were asked for, not 2 to 20.
    Terms(usize),
    /// This many digits were asked for, not 1 to 40.
    Digits(usize),
    /// Two terms cannot be zero wherever the sine is over a full cycle, as relative error needs.
    TooFewForZeros,
    /// The exchange did not settle.
    NoConvergence,
}

impl fmt::Display for FitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Terms(terms) => write!(f, "a fit has {} to {} terms, not {terms}", TERMS.start(), TERMS.end()),
            Self::Digits(digits) => write!(f, "a fit has {} to {} digits, not {digits}", DIGITS.start(), DIGITS.end()),
            Self::TooFewForZeros => f.write_str(
                "relative error over a full cycle needs 3 terms or more, to be zero where the sine is",
            ),
            Self::NoConvergence => f.write_str("the fit did not converge; try another number of terms"),
        }
    }
}

impl Error for FitError {}
