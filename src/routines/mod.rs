//! The ready-made routines: both machines' libraries, and the crate's own fixed-point sine.

mod bcd10;
mod error;
mod name;
mod sines;

pub(crate) mod notation;

pub mod balgol;
pub mod clevite;
pub mod library;

pub use bcd10::Bcd10Sine;
pub use error::RoutineError;
