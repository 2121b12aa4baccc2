//! One module for each subcommand.

pub mod design;
pub mod eval;
pub mod fit;
pub mod generate;
pub mod list;
pub mod plot;
pub mod sine;
pub mod sweep;
pub mod trace;
pub mod verify;
