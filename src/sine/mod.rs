//! Sine and cosine, generic over number type, reduction and table.
//!
//! Start at `definition`. It hands an angle of some [`Number`] type to a [`Reduction`], which brings
//! it into the span of a [`Table`], and Horner's loop then sums that table's polynomial. The layer
//! `fast` has shortcuts to the same digits, and nothing there defines any.

mod angle;
mod constant;

mod definition;
mod error;

mod maclaurin;
mod table;
mod tables;

pub(crate) mod calculator;
pub(crate) mod cordic;
pub(crate) mod instructions;
pub(crate) mod method;
pub(crate) mod number;
pub(crate) mod observer;

pub mod reduction;
pub mod span;

pub use angle::{Function, Unit};
pub use calculator::Calculator;
pub use constant::Constant;
pub(crate) use constant::MAX_TERMS;
pub use cordic::Cordic;
pub(crate) use definition::Definition;
pub use error::{SineError, SliceError, TableError};
pub use method::Method;
pub use number::{Arithmetic, Number};
pub use reduction::{Reduced, Reduction};
pub use table::Table;
