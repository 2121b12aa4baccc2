//! Input as people save it. `dialect` decides once how a file is written, from its first lines, and
//! `rows` then reads all of it that way.

pub mod cells;
pub mod dialect;
pub mod lines;
pub mod list;
pub mod options;
mod records;
pub mod rows;
mod title;
