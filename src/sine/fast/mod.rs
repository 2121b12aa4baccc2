//! Faster ways to the digits of `Sine::by_definition`, for fixed point.
//!
//! Each gives up where a value does not fit, and the definition then takes that angle.

mod call;
mod slices;

pub(super) mod short;
