//! Reading a table strictly: its header and first row settle its form, and every later line must fit.

pub mod cells;
pub mod lines;
mod refusal;
pub mod request;
pub mod rows;
pub mod separator;
mod start;
