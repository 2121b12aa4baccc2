//! Choosing a method on the command line.

pub mod names;
pub mod number;
pub mod sweeps;

mod args;
mod build;
mod choice;
mod table;
mod table_file;

pub use args::{MethodArgs, PartArgs};
pub use build::{Dynamic, NumberTask, Task, in_number_type};
pub use choice::{Choice, Subject};
