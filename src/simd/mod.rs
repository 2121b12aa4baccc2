//! The SIMD level, and arithmetic on lanes.
//!
//! Without `std` there is no way to ask the processor for its level, and so there are no lanes.

mod backend;
#[cfg(feature = "std")]
mod factor;
#[cfg(feature = "std")]
mod instructions;
#[cfg(feature = "std")]
mod vector;

pub use backend::Backend;
pub(crate) use backend::{Job, TILE_LENGTH};
#[cfg(feature = "std")]
pub(crate) use factor::{Factor, Grid};
#[cfg(feature = "std")]
pub(crate) use instructions::{Lookup, TWO_TO_52};
#[cfg(feature = "std")]
pub(crate) use vector::{Broadcast, GROUP, Lanes, Mask, each};
