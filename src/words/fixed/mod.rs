//! The word read as a fixed-point number.

mod arithmetic;
mod integers;
mod number;
mod products;
mod roots;
mod rounding;
mod saturating;
mod shifts;
mod unbounded;

pub use number::Bcd10;
