//! `datatron verify`.

mod machine;
mod routine;
mod run;
mod verdict;

pub use run::{Args, run};
