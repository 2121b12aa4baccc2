//! `datatron generate`.

mod draws;
mod machine;
mod routine;
mod run;

pub use run::{Args, run};
