//! The number types that a sine can be computed in.

mod binary;
mod fixed;
mod float;
mod own;
mod traits;

pub use fixed::Scaled;
pub use own::Arithmetic;
pub use traits::{Storage, Value};
