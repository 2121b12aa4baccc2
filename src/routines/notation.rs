//! What the routines are written in.

use super::error::RoutineError;
use crate::registers::Registers;
use crate::words::machine::{B205, B220, Machine};
use crate::words::{Bcd10, Float};

/// The registers on which a routine's steps run, with their observer.
pub type On205<'a, O> = Registers<'a, B205, O>;
pub type On220<'a, O> = Registers<'a, B220, O>;

pub type Outcome<T> = Result<T, RoutineError>;

/// A word read as a whole number.
pub type Integer = Bcd10<0>;

/// A floating constant, read at compile time.
macro_rules! float {
    ($text:literal) => {
        const { $crate::words::Float::lit($text) }
    };
}
pub(crate) use float;

#[inline(always)]
pub const fn integer(value: u64) -> Integer {
    Integer::from_parts(false, value)
}

/// The ten digits of a float, with a plus sign.
#[inline(always)]
pub const fn digits_of<M: Machine>(x: Float<M>) -> Integer {
    integer(x.to_word().digits())
}

/// Ends a routine that no word makes fail.
#[inline]
pub fn infallible<T, E>(result: Result<T, E>) -> T {
    result.unwrap_or_else(|_| unreachable!("no step of this routine can fail"))
}
