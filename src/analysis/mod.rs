//! Fitting coefficients, tracing a computation, and sweeping for errors.

#[cfg(feature = "fit")]
pub mod fit;
#[cfg(feature = "sweep")]
pub mod sweep;
#[cfg(feature = "trace")]
pub mod trace;
