//! SIN and COS of the Burroughs Algebraic Compiler (Burroughs 220, 1 February 1962), in radians.
//!
//! [`SINE`] defines the digits. The functions give the same digits, faster.
//!
//! ```
//! let y = datatron::balgol::sin("126.44910".parse()?)?;
//! assert_eq!(y.to_string(), "0.70710480");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod sin;

pub use sin::{Routine, cos, cos_slice, sin, sin_slice};

pub use crate::kernels::float::BALGOL_SINE as SINE;
