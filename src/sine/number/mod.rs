//! The number types that a sine can be computed in.

mod binary;
mod fixed;
mod float;
mod traits;

pub use fixed::Scaled;
pub use traits::{Number, Storage, Value};
