//! The generic sine, CORDIC and the analyses.

mod allocation;
#[cfg(feature = "fit")]
mod fit;
mod pinned;
mod sine;
#[cfg(feature = "sweep")]
mod sweep;
#[cfg(feature = "trace")]
mod trace;
