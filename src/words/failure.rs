//! The one way to fail. An operation is defined by its `checked_` form, and its plain form halts
//! where that has no result, with the cause, the operands and the type's limit.

use super::error::ArithmeticError;
use super::exact::Exact;
use super::text::Message;

/// Why there is no result, for a message.
#[derive(Clone, Copy)]
pub enum Cause<'a> {
    /// Beyond this largest value of the result's type.
    Overflow(Exact),
    Other(&'a str),
}

impl Cause<'_> {
    pub const DIVISION_BY_ZERO: Self = Self::Other(ArithmeticError::DivisionByZero.summary());

    /// This cause, unless the divisor is zero.
    pub const fn unless_zero(self, is_zero: bool) -> Self {
        if is_zero { Self::DIVISION_BY_ZERO } else { self }
    }
}

/// The value in an `Option`, or a panic. The rest is evaluated only for the panic.
macro_rules! or_halt {
    ($checked:expr, $cause:expr, $method:expr $(, $operand:expr)*) => {
        match $checked {
            Some(value) => value,
            None => $crate::words::failure::halt(
                $cause,
                concat!("`", $method, "` of "),
                &[$($operand.to_exact()),*],
                " and ",
            ),
        }
    };
}
pub(crate) use or_halt;

/// The same for a `Result`, whose error is the cause.
macro_rules! or_halt_routine {
    ($result:expr, $method:expr $(, $operand:expr)*) => {{
        use $crate::words::{failure::{Cause, or_halt}, text::Message};
        let result = $result;
        let cause = || Message::of(format_args!("{}", result.unwrap_err()));
        or_halt!(result.ok(), Cause::Other(cause().as_str()), $method $(, $operand)*)
    }};
}
pub(crate) use or_halt_routine;

/// `const`, and so without `format!`.
#[cold]
#[inline(never)]
#[track_caller]
pub const fn halt(cause: Cause<'_>, operation: &str, operands: &[Exact], between: &str) -> ! {
    let summary = match cause {
        Cause::Overflow(_) => ArithmeticError::Overflow.summary(),
        Cause::Other(summary) => summary,
    };
    let (mut message, mut index) = (Message::joined(&[summary, ", in ", operation]), 0);
    while index < operands.len() {
        message.push_str(if index == 0 { "" } else { between });
        message.push_number(operands[index]);
        index += 1;
    }
    if let Cause::Overflow(limit) = cause {
        message.push_str("; the result's type ends at ");
        message.push_number(limit);
    }
    panic!("{}", message.as_str())
}
