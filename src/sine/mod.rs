//! Sine and cosine, generic over number type, reduction and table.

mod angle;
mod calculator;
mod constant;
mod cordic;
mod error;
mod maclaurin;
mod observed;
mod polynomial;
mod short;
mod slices;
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
pub use error::{SineError, SliceError, TableError};
pub use method::Method;
pub use number::Number;
pub use polynomial::Sine;
pub use reduction::{Reduced, Reduction};
pub use table::Table;
