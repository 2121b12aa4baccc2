//! Fitting coefficients, tracing a computation, sweeping for errors, designing a sine, and computing a
//! formula.

#[cfg(feature = "design")]
pub mod design;
#[cfg(feature = "fit")]
pub mod fit;
#[cfg(feature = "formula")]
pub mod formula;
#[cfg(feature = "sweep")]
pub mod sweep;
#[cfg(feature = "trace")]
pub mod trace;
#[cfg(any(feature = "formula", feature = "sweep", feature = "trace"))]
mod truth;
