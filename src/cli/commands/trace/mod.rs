//! `datatron trace`.

mod routine;
mod run;
mod sine;

pub use run::{Args, run};
