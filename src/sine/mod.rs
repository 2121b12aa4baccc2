//! Sine and cosine, generic over number type, reduction and table.
//!
//! Start at `definition`. A [`Sine`] hands an angle of some [`Number`] type to a [`Reduction`], which
//! brings it into the span of a [`Table`], and Horner's loop then sums that table's polynomial.
//! `fast` has shortcuts to the same digits, and nothing there defines any.

mod angle;
mod calculator;
mod constant;
mod cordic;
mod definition;
mod error;
mod fast;
mod maclaurin;
mod observed;
mod table;
mod tables;

pub(crate) mod method;
pub(crate) mod number;
pub(crate) mod observer;

pub mod reduction;
pub mod span;

pub use angle::{Function, Unit};
pub use calculator::Calculator;
pub use constant::Constant;
#[cfg(feature = "fit")]
pub(crate) use constant::MAX_TERMS;
pub use cordic::Cordic;
pub use definition::Sine;
pub use error::{SineError, SliceError, TableError};
pub use method::Method;
pub use number::Number;
pub use reduction::{Reduced, Reduction};
pub use table::Table;
