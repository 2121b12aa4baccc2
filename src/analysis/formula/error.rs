//! Why text is not a formula.

use core::{error::Error, fmt};
use std::string::String;

/// Why text is not a formula, and where. Displays as the cause.
///
/// ```
/// let error = datatron::formula::Formula::parse(&datatron::balgol::LIBRARY, "1 + * 2").unwrap_err();
/// assert_eq!(error.offset, 4);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormulaError {
    /// The byte of the text at which the fault stands, or the text's length.
    pub offset: usize,
    /// What is wrong there.
    pub cause: String,
}

pub fn fault<T>(offset: usize, cause: impl Into<String>) -> Result<T, FormulaError> {
    Err(FormulaError { offset, cause: cause.into() })
}

impl fmt::Display for FormulaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl Error for FormulaError {}
