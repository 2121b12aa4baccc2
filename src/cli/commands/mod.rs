//! One module for each subcommand.

pub mod evaluate;
pub mod fit;
pub mod list;
pub mod plot;
pub mod sweep;
pub mod trace;
pub mod verify;
