//! The sine of `Bcd10`: [`Quadrant`](crate::sine::reduction::Quadrant), `Table::BCD10` and a clamp.
//!
//! The reduction's cases come to one triangle wave: take off the nearest number of half cycles.
//! The table's terms alternate in sign and shrink, so Horner's loop runs on magnitudes.

mod constants;
mod scalar;
mod slices;
#[cfg(feature = "std")]
mod vector;

pub use scalar::evaluate;
