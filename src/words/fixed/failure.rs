//! How the named operations fail. Each gives a `Result`, from which come its two public forms.

use super::number::Bcd10;
use crate::words::digits::WORD_LIMIT;
use crate::words::error::ArithmeticError;
use crate::words::text::Message;

/// The cause, for a panic.
#[derive(Clone, Copy)]
pub struct Failure(pub &'static str);

impl Failure {
    pub const OVERFLOW: Self = Self(ArithmeticError::Overflow.summary());
    pub const DIVISION_BY_ZERO: Self = Self(ArithmeticError::DivisionByZero.summary());
}

#[inline]
#[track_caller]
pub const fn or_halt<T: Copy>(result: Result<T, Failure>, method: &str) -> T {
    match result {
        Ok(value) => value,
        Err(failure) => halt(failure, method),
    }
}

#[cold]
#[track_caller]
const fn halt(Failure(cause): Failure, method: &str) -> ! {
    panic!("{}", Message::joined(&[cause, ", in `", method, "`"]).as_str())
}

/// `Result::ok`, which is not `const`.
#[inline]
pub const fn ok<T: Copy>(result: Result<T, Failure>) -> Option<T> {
    match result {
        Ok(value) => Some(value),
        Err(_) => None,
    }
}

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The result of a named operation, which is never -0.
    #[inline]
    pub(crate) const fn fitting(negative: bool, digits: u128) -> Result<Self, Failure> {
        if digits < WORD_LIMIT as u128 {
            Ok(Self::from_parts(negative & (digits != 0), digits as u64))
        } else {
            Err(Failure::OVERFLOW)
        }
    }
}
