//! The maths library of Donald Knuth's program for Cleveland Graphite Bronze (Datatron 205, August
//! 1960), digit for digit and with its faults. Angles are in degrees.
//!
//! The listing is Knuth's, as Paul Kimpel transcribed it for his emulator
//! [retro-205](https://github.com/pkimpel/retro-205), commit 41a8a65.
//!
//! ```
//! use datatron::clevite;
//!
//! assert_eq!(clevite::sin("7245".parse()?).to_string(), "0.70710677");
//! assert_eq!(clevite::log10("100".parse()?)?.to_string(), "1.9999999");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod atan;
mod exp;
mod exp10;
mod ln;
mod log10;
mod shared;
mod sin;
mod sqrt;
mod table;

pub use atan::atan;
pub use exp::exp;
pub use exp10::exp10;
pub use ln::ln;
pub use log10::log10;
pub use sin::{cos, cos_slice, sin, sin_slice};
pub use sqrt::sqrt;
pub use table::LIBRARY;

pub use crate::fast::CLEVITE_SINE as SINE;
