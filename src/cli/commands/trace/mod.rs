//! `datatron trace`.

mod routine;
mod run;

pub use run::{Args, run};
