//! The routines in integers, one angle at a time: single calls, and the portable path for slices.

mod balgol;
mod call;
mod clevite;
mod horner;
mod parts;
mod sum;

pub use call::{evaluate, is_rare, one_at_a_time, with_table};
pub use horner::polynomial;
pub use parts::Parts;
