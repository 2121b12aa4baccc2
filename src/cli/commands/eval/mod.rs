//! `datatron eval`.

mod args;
mod computer;
mod rounded;
mod run;
mod steps;

pub use args::Args;
pub use run::run;
