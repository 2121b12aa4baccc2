//! Why a routine gives no result.

use core::error::Error;
use core::fmt::{self, Write};

use super::name::Name;
use crate::sine::{Function, SineError};
use crate::words::ArithmeticError;

/// Why a library routine gives no result. Displays as the original's message, where it had one.
///
/// The name is that of the routine that was called. BALGOL printed its message and then went on
/// with nonsense; here the first error is the result.
///
/// ```
/// use datatron::{Float220, RoutineError, balgol, library::Name};
///
/// let error = balgol::asin(Float220::lit("2")).unwrap_err();
/// assert_eq!(error, RoutineError::Undefined(Name::Asin));
/// assert_eq!(error.to_string(), "RESULT UNDEFINED FOR     ASIN");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RoutineError {
    /// BALGOL: the function has no value there.
    Undefined(Name),
    /// BALGOL: the angle is too large to say where in its cycle it lies.
    IllDefined(Name),
    /// BALGOL: the result is too large for a word.
    OutOfRange(Name),
    /// An instruction overflowed. BALGOL reported that later, when it tested the machine's overflow flag.
    Overflow,
    /// Clevite's one error exit: the 205 stops.
    Halt(Name),
    /// The original never returns.
    EndlessLoop(Name),
    /// What the original did with this unnormalized operand is not known.
    NotEstablished,
    /// In a formula in the compiler's order, the floating power at this character, counted from 1,
    /// has a base below zero. The compiled program could then give a word that is no number.
    NegativeBase(u16),
}

impl RoutineError {
    /// The same error of a routine that `caller` called.
    pub(super) fn raised_by(self, caller: Name) -> Self {
        match self {
            Self::Undefined(_) => Self::Undefined(caller),
            Self::IllDefined(_) => Self::IllDefined(caller),
            Self::OutOfRange(_) => Self::OutOfRange(caller),
            Self::Halt(_) => Self::Halt(caller),
            Self::EndlessLoop(_) => Self::EndlessLoop(caller),
            Self::Overflow | Self::NotEstablished | Self::NegativeBase(_) => self,
        }
    }
}

/// A division by zero is an overflow, as it was to the machines.
impl From<ArithmeticError> for RoutineError {
    #[inline]
    fn from(error: ArithmeticError) -> Self {
        if error == ArithmeticError::NotEstablished { Self::NotEstablished } else { Self::Overflow }
    }
}

/// For the errors of the historical sines.
impl From<SineError> for RoutineError {
    #[inline]
    fn from(error: SineError) -> Self {
        match error {
            SineError::IllDefined(Function::Sin) => Self::IllDefined(Name::Sin),
            SineError::IllDefined(Function::Cos) => Self::IllDefined(Name::Cos),
            SineError::Overflow | SineError::NotFinite => Self::Overflow,
        }
    }
}

impl fmt::Display for RoutineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, name) = match *self {
            Self::Undefined(name) => ("RESULT UNDEFINED FOR     ", name),
            Self::IllDefined(name) => ("RESULT ILL-DEFINED FOR   ", name),
            Self::OutOfRange(name) => ("RESULT OUT OF RANGE IN   ", name),
            Self::Overflow => return f.write_str("ARITHMETIC OVERFLOW"),
            Self::Halt(name) => {
                return write!(f, "the 205 halts: the argument of {name} is outside its domain");
            }
            Self::EndlessLoop(name) => {
                return write!(f, "the original {name} hangs in an endless loop");
            }
            Self::NegativeBase(character) => {
                return write!(
                    f,
                    "at character {character}, a compiled floating power of a negative number is not established"
                );
            }
            Self::NotEstablished => {
                return f.write_str("the result for an unnormalized operand is not established");
            }
        };
        let name = match name {
            Name::Ln => "log",
            Name::Powf => "flfl",
            Name::Powi => "flfx",
            _ => name.as_str(),
        };
        f.write_str(before)?;
        name.chars().try_for_each(|letter| f.write_char(letter.to_ascii_uppercase()))
    }
}

impl Error for RoutineError {}
