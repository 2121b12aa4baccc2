//! SIN and COS of Donald Knuth's program for Cleveland Graphite Bronze (Datatron 205, August
//! 1960), in degrees.
//!
//! [`SINE`] defines the digits. The functions give the same digits, faster. There is no error
//! exit: a huge angle silently gives a meaningless result, as it did then.
//!
//! ```
//! let y = datatron::clevite::sin("7245".parse()?);
//! assert_eq!(y.to_string(), "0.70710677");
//! # Ok::<(), datatron::ParseError>(())
//! ```

mod sin;

pub use sin::{Routine, cos, cos_slice, sin, sin_slice};

pub use crate::kernels::float::CLEVITE_SINE as SINE;
