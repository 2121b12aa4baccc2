//! The true values that the analyses measure against.
#![cfg_attr(
    not(all(feature = "formula", feature = "sweep", feature = "trace")),
    allow(dead_code, reason = "each analysis uses a part")
)]

pub mod certain;
pub mod decimals;
pub mod functions;
pub mod sines;
