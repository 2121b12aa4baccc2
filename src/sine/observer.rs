//! The hook through which a trace watches the generic code run. Unobserved, it compiles to nothing.

use core::fmt;

use super::reduction::Reduced;
use crate::registers::{Observer, Watcher};

/// What one step of a computation does.
///
/// ```
/// # #[cfg(feature = "trace")]
/// assert_eq!(datatron::trace::Operation::Multiply.to_string(), "multiply");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operation {
    /// The sum of two operands.
    Add,
    /// The first operand less the second.
    Subtract,
    /// The product of two operands.
    Multiply,
    /// The fraction of the double-length product of two operands.
    MultiplyForFraction,
    /// The integer part of one operand. It counts as an addition, which it is for a float.
    IntegerPart,
    /// The first operand times the second, which is a digit times a power of ten. CORDIC does that by
    /// doublings and a shift.
    Shift,
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Add => "add",
            Self::Subtract => "subtract",
            Self::Multiply => "multiply",
            Self::MultiplyForFraction => "multiply, keep fraction",
            Self::IntegerPart => "integer part",
            Self::Shift => "shift",
        })
    }
}

/// An observer that also sees each step, after the instructions that made it.
pub trait StepObserver<V>: Observer {
    #[inline(always)]
    fn step(&mut self, _operation: Operation, _operands: &[V], _result: V) {}

    /// The reduction has ended.
    #[inline(always)]
    fn reduced(&mut self, _reduced: Reduced<V>) {}
}

impl<V> StepObserver<V> for () {}

impl<V> StepObserver<V> for Watcher<'_> {}
