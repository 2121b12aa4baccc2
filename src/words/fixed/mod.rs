//! The word read as a fixed-point number.

mod arithmetic;
mod integers;
mod number;
mod powers;
mod products;
mod rounding;
mod saturating;
mod shifts;

pub(crate) mod failure;

pub use number::Bcd10;
