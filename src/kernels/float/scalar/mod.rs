//! The routines in integers, one angle at a time: single calls, and the portable path for slices.

mod balgol;
mod call;
mod clevite;
mod decimal;
mod horner;
mod sum;

#[cfg(feature = "std")]
pub use call::is_rare;
pub use call::{ScalarKernel, evaluate, one_at_a_time};
