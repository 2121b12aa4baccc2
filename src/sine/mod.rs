//! What defines a sine's digits, for any number type, reduction and table.
//!
//! Start at `definition`. It hands an angle to a [`Reduction`], which brings it into the span of a
//! [`Table`], and Horner's loop then sums that table's polynomial. The public type `Sine` is in
//! `fast/sine.rs`, where it joins a definition to a shortcut with the same digits.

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
pub(crate) mod number;
pub(crate) mod observer;
pub(crate) mod slices;

pub mod reduction;
pub mod span;

pub use angle::{Function, Unit};
pub use calculator::Calculator;
pub use constant::Constant;
pub(crate) use constant::MAX_TERMS;
pub use cordic::Cordic;
pub(crate) use definition::Definition;
pub use error::{SineError, SliceError, TableError};
pub use number::Arithmetic;
pub use reduction::{Reduced, Reduction};
pub use table::Table;
