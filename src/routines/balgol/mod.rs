//! The maths library of the Burroughs Algebraic Compiler (Burroughs 220, 1 February 1962), digit
//! for digit and with its faults. Angles are in radians.
//!
//! The listing is that of the compiler's library, as Paul Kimpel transcribed it for his emulator
//! [retro-220](https://github.com/pkimpel/retro-220), commit cc8fd91.
//!
//! ```
//! use datatron::balgol;
//!
//! assert_eq!(balgol::sin("126.44910".parse()?)?.to_string(), "0.70710480");
//! assert_eq!(balgol::sqrt("25".parse()?)?.to_string(), "4.9999999");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod acos;
mod asin;
mod atan;
mod cosh;
mod entire;
mod exp;
mod fix;
mod float;
mod ln;
mod powf;
mod powi;
mod romxx;
mod shared;
mod sin;
mod sinh;
mod sqrt;
mod table;
mod tan;
mod tanh;

pub use acos::acos;
pub use asin::asin;
pub use atan::atan;
pub use cosh::cosh;
pub use entire::entire;
pub use exp::exp;
pub use fix::fix;
pub use float::float;
pub use ln::ln;
pub use powf::powf;
pub use powi::powi;
pub use romxx::romxx;
pub use sin::{cos, cos_slice, sin, sin_slice};
pub use sinh::sinh;
pub use sqrt::sqrt;
pub use table::LIBRARY;
pub use tan::tan;
pub use tanh::tanh;

pub use crate::fast::BALGOL_SINE as SINE;
