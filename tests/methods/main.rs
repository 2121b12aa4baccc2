//! The generic sine, CORDIC and the analyses.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/sine_checks.rs"]
#[cfg(feature = "rust_decimal")]
mod sine_checks;

mod allocation;
mod any_number;
#[cfg(feature = "fit")]
mod fit;
mod pinned;
mod sine;
#[cfg(feature = "sweep")]
mod sweep;
#[cfg(feature = "trace")]
mod trace;
