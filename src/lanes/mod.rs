//! The SIMD level, arithmetic on lanes, and the fixed-point Horner loop over a tile.
//!
//! Without `std` there is no way to ask the processor for its level, and so there are no lanes.

mod backend;
#[cfg(feature = "std")]
mod factor;
mod horner;
#[cfg(feature = "std")]
mod instructions;
#[cfg(feature = "std")]
mod vector;
mod wave;

pub use backend::Backend;
pub(crate) use backend::{Job, assert_same_length};
#[cfg(feature = "std")]
pub(crate) use factor::{Factor, Grid};
pub(crate) use horner::{Polynomial, TILE_LENGTH};
#[cfg(feature = "std")]
pub(crate) use instructions::{Lookup, TWO_TO_52};
#[cfg(feature = "std")]
pub(crate) use vector::{Broadcast, GROUP, Lanes, Mask, each};
pub(crate) use wave::Wave;
