//! Every shortcut to the digits of a sine. The layer `sine` defines them, and is the tests' oracle.
//!
//! A *kernel* computes those digits with few instructions. There is one for fixed point, one for the
//! machines' floats and one for binary floats. Each serves one angle or many in lanes, and takes its table
//! as an argument. A ready-made sine passes a constant, and a [`Sine`] passes the table that it was
//! built from. Where a kernel gives up on an angle, the definition takes it.

mod binary;

mod cordic;
mod historical;
mod short;
mod sine;
mod slices;
mod straight;
#[cfg(feature = "std")]
mod tile;

pub mod cast;
pub mod fixed;
pub mod float;

pub use historical::{BALGOL_SINE, CLEVITE_SINE};
pub use sine::Sine;
