//! The generic sine, CORDIC and the analyses.

mod allocation;
mod any_number;
#[cfg(feature = "design")]
mod design;
#[cfg(feature = "fit")]
mod fit;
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
