//! The word read as a fixed-point number.

mod arithmetic;
mod number;
mod shifts;

pub use number::Bcd10;
