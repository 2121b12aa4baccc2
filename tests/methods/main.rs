//! The generic sine, CORDIC and the analyses.

#[path = "../common/any_table.rs"]
mod any_table;
#[path = "../common/mod.rs"]
mod common;
#[path = "../common/sine_checks.rs"]
#[cfg(feature = "rust_decimal")]
mod sine_checks;

mod allocation;
mod any_number;
#[cfg(feature = "design")]
mod design;
#[cfg(feature = "fit")]
mod fit;
#[cfg(feature = "design")]
mod own_fixed;
mod own_number;
mod pinned;
mod published;
mod sine;
mod straight;
#[cfg(feature = "sweep")]
mod sweep;
#[cfg(feature = "trace")]
mod trace;
#[cfg(feature = "sweep")]
mod true_measure;
