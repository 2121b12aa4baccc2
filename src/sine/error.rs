//! Why a sine has no result, and why a table cannot be used.

use core::{error::Error, fmt};

use super::angle::Function;
use super::constant::MAX_TERMS;
use crate::words::ParseError;

/// Why a method gives no result for an angle.
///
/// ```
/// use datatron::{Float220, balgol};
///
/// let error = balgol::SINE.cos(Float220::lit("1e9")).unwrap_err();
/// assert_eq!(error.to_string(), "RESULT ILL-DEFINED FOR COS");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SineError {
    /// The reduction refuses the angle as too large to say where in its cycle it lies.
    IllDefined(Function),
    /// A step does not fit the number type.
    Overflow,
    /// The angle is NaN or infinite.
    NotFinite,
}

impl fmt::Display for SineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::IllDefined(Function::Sin) => "RESULT ILL-DEFINED FOR SIN",
            Self::IllDefined(Function::Cos) => "RESULT ILL-DEFINED FOR COS",
            Self::Overflow => "overflow: a step of the sine does not fit the number type",
            Self::NotFinite => "the angle is NaN or infinite",
        })
    }
}

impl Error for SineError {}

/// The first angle of a slice that has no result. Displays as its cause does.
///
/// ```
/// use datatron::{Float220, balgol};
///
/// let angles = ["1", "1e9", "1e10"].map(Float220::lit);
/// let error = balgol::sin_slice(&angles, &mut [Float220::ZERO; 3]).unwrap_err();
/// assert_eq!(error.index, 1);
/// assert_eq!(error.to_string(), "RESULT ILL-DEFINED FOR SIN");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SliceError {
    /// Where the angle stands in the slice.
    pub index: usize,
    /// Why it has no result.
    pub cause: SineError,
}

impl SliceError {
    /// The error of a part of a slice, for the whole. `start` angles come before that part.
    pub(crate) fn after(self, start: usize) -> Self {
        Self { index: start + self.index, ..self }
    }
}

impl fmt::Display for SliceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(f)
    }
}

impl Error for SliceError {}

/// Why coefficients do not make a table, or a table does not suit a number type.
///
/// ```
/// use datatron::{Table, TableError, span::Full};
/// assert_eq!(Table::<Full>::maclaurin(0), Err(TableError::TermCount(0)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableError {
    /// There are this many coefficients, not 1 to 20.
    TermCount(usize),
    /// A coefficient is not a number.
    Parse {
        /// Its place in the table, from 0.
        index: usize,
        /// What is wrong with it.
        cause: ParseError,
    },
    /// The coefficients are too large for the number type.
    TooLarge,
    /// The coefficient of this power of t is no number, or is out of range once it is rescaled.
    Published {
        /// The power.
        power: usize,
        /// What is wrong with its coefficient.
        cause: ParseError,
    },
    /// The angle to which a table holds is not 45°, 90°, 180° or 360°, or is needed and not given.
    UpTo,
    /// The reduction gives larger angles than the table holds for.
    Uncovered {
        /// The table holds up to this many degrees.
        covers: u32,
        /// The reduction gives up to this many.
        reach: u32,
    },
}

impl fmt::Display for TableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TermCount(count) => write!(f, "a table has 1 to {MAX_TERMS} terms, not {count}"),
            Self::Parse { index, cause } => {
                write!(f, "the coefficient of t^{}: {cause}", 2 * index + 1)
            }
            Self::Published { power, cause } => write!(f, "the coefficient of t^{power}: {cause}"),
Self::UpTo => f.write_str("a table holds up to 45, 90, 180 or 360 degrees, and a sine in radians must say which"),
Self::Uncovered { covers, reach } => write!(f, "the table holds only within ±{covers}°, but the reduction reaches ±{reach}°"),
Self::TooLarge => f.write_str("the coefficients are too large for the number type"),
        }
    }
}

impl Error for TableError {}
