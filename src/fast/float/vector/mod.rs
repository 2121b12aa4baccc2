//! The routines in `f64` lanes, for any SIMD level with a fused multiply-add.

mod balgol;
mod clevite;
mod horner;
mod packing;
mod parts;
mod tile;

pub use tile::{Checked, ready_made};
