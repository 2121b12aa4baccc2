//! The word read as a floating-point number.

mod arithmetic;
mod number;
mod rounding;

#[cfg(any(feature = "serde", feature = "sweep"))]
pub(crate) use number::MAX_EXPONENT;
pub(crate) use number::{BIAS, UNITS_EXPONENT};
pub use number::{Float, Float205, Float220};
