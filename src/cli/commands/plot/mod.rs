//! `datatron plot`.

mod args;
mod axis;
mod columns;
mod run;
mod svg;

pub use args::Args;
pub use run::run;
