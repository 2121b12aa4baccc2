//! Why a sweep cannot run.

use core::{error::Error, fmt};

/// Why a sweep cannot run.
///
/// ```
/// assert!(datatron::sweep::SweepError::Empty.to_string().contains("no angle"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SweepError {
    /// No value of the number type lies in the range.
    Empty,
    /// The range reaches past the largest or the least value of the number type.
    OutOfRange,
}

impl fmt::Display for SweepError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "the range holds no angle or other input: a sweep takes the words with from ≤ x < to",
            Self::OutOfRange => "the range reaches past the largest value of the number type",
        })
    }
}

impl Error for SweepError {}
