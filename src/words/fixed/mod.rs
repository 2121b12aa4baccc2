//! The word read as a fixed-point number.

mod arithmetic;
mod exactly;
mod integers;
mod number;
mod products;
mod roots;
mod rounding;
mod saturating;
mod shifts;

pub use number::Bcd10;
