//! The two historical sines.
//!
//! The shortcuts hold for normalized angles far from underflow, and for plain zeros. On those the
//! two machines agree, so both routines share their steps. Other angles take the generic path.

mod constants;
mod routine;
mod scalar;
mod slices;
#[cfg(feature = "std")]
mod vector;

pub use routine::{BALGOL_SINE, BalgolKernel, CLEVITE_SINE, CleviteKernel};
pub use scalar::evaluate;
