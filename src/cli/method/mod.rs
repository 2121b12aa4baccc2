//! Choosing a method on the command line.

mod args;
mod build;
mod choice;
pub mod names;
pub mod number;
pub mod sweeps;
mod table;
mod table_file;

pub use args::{MethodArgs, PartArgs};
pub use build::{Dynamic, NumberTask, Task, in_number_type};
pub use choice::{Choice, Subject};
