//! What to fit, and why that may fail.

use core::{error::Error, fmt, ops::RangeInclusive};

const TERMS: RangeInclusive<usize> = 1..=crate::sine::MAX_TERMS;
const DIGITS: RangeInclusive<usize> = 1..=40;

/// What a fit makes least, over the angles that it is for.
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
    /// A relative error is finite only if the polynomial is zero where the function is. So over a half cycle a sine has
    /// the factor 1 - t², and over a full cycle 1 - 4t² as well. The other factor is rounded and
    /// the product is exact, which makes the coefficients a few digits longer than asked.
    MinimaxRelative,
    /// The integral of the squared error.
    LeastSquares,
}

/// Which polynomials a table has. [`Table::published`](crate::Table::published) says how each serves.
///
/// ```
/// assert_eq!(datatron::fit::Form::default(), datatron::fit::Form::Sine);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// Odd powers, for the sine.
    #[default]
    Sine,
    /// Even powers, for the cosine.
    Cosine,
    /// Both. The cosine starts with exactly 1, so that the peak is exact and no result passes it.
    Pair,
}

/// How the coefficients are rounded. [`Request`] has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    /// To this many significant digits, 1 to 40, as floating point holds them.
    Digits(usize),
    /// To this many decimals, 1 to 40, as fixed point holds them.
    Decimals(usize),
}

/// What to fit. The span is not here, since it is part of the type of a [`Fit`](super::Fit).
///
/// ```
/// use datatron::fit::{Criterion, Fit, Form, Precision, Request};
///
/// let request = Request::new(Criterion::Minimax, 3, Precision::Decimals(6));
/// let fit = Fit::<datatron::span::Quarter>::of(Request { form: Form::Pair, ..request })?;
/// assert_eq!(fit.cosine_coefficients()[0], "1.000000");
/// # Ok::<(), datatron::fit::FitError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Request {
    /// What to make least.
    pub criterion: Criterion,
    /// How many coefficients each polynomial has, 1 to 20.
    pub terms: usize,
    /// How they are rounded.
    pub precision: Precision,
    /// Which polynomials there are.
    pub form: Form,
    /// The angle up to which they hold: 90, 180 or 360 degrees within the span, or 45 for a pair. By
    /// default it is 45 for a pair, 90 for a cosine, and the whole span for a sine.
    pub up_to: Option<u32>,
}

impl Request {
    /// A sine over its whole span. The [type](Self) has an example.
    pub const fn new(criterion: Criterion, terms: usize, precision: Precision) -> Self {
        Self { criterion, terms, precision, form: Form::Sine, up_to: None }
    }

    /// Checks the request for a span of so many degrees, and gives the angle up to which it fits.
    pub(super) fn check(&self, span: u32) -> Result<u32, FitError> {
        let (Precision::Digits(digits) | Precision::Decimals(digits)) = self.precision;
        match (self.form, self.up_to) {
            _ if !TERMS.contains(&self.terms) => Err(FitError::Terms(self.terms)),
            _ if !DIGITS.contains(&digits) => Err(FitError::Digits(digits)),
            (Form::Sine, None) => Ok(span),
            (Form::Cosine, None) => Ok(90),
            (Form::Pair, None | Some(45)) => Ok(45),
            (Form::Sine | Form::Cosine, Some(degrees @ (90 | 180 | 360))) if degrees <= span => {
                Ok(degrees)
            }
            (_, Some(degrees)) => Err(FitError::UpTo(degrees)),
        }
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
    /// This many terms were asked for, not 1 to 20.
    Terms(usize),
    /// This many digits or decimals were asked for, not 1 to 40.
    Digits(usize),
    /// The form does not hold up to this many degrees, or the span is shorter.
    UpTo(u32),
    /// The polynomial cannot be zero wherever the function is, as relative error needs.
    TooFewForZeros,
    /// The Remez exchange, which finds a minimax fit, did not converge.
    NoConvergence,
}

impl fmt::Display for FitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Terms(terms) => write!(f, "a fit has {} to {} terms, not {terms}", TERMS.start(), TERMS.end()),
            Self::Digits(digits) => write!(f, "a fit has {} to {} digits, not {digits}", DIGITS.start(), DIGITS.end()),
            Self::UpTo(degrees) => write!(f, "a pair is fitted up to 45°, and any other form up to 90°, 180° or 360° within its span, not {degrees}°"),
            Self::TooFewForZeros => f.write_str(
                "for relative error a polynomial must be zero where the function is: that takes 2 terms for one zero and 3 terms for two, and a cosine cannot pass 180°",
            ),
            Self::NoConvergence => f.write_str("the fit did not converge; try another number of terms"),
        }
    }
}

impl Error for FitError {}
