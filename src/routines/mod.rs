//! The ready-made routines: both machines' libraries, and the crate's own fixed-point sine.

mod bcd10;

pub mod balgol;
pub mod clevite;

pub use bcd10::Bcd10Sine;
