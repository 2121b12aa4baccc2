//! The word read as a floating-point number.

mod arithmetic;
mod number;
mod rounding;

pub(crate) use number::{BIAS, MAX_EXPONENT, UNITS_EXPONENT};
pub use number::{Float, Float205, Float220};
