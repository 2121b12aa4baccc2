//! Input as people save it.

pub mod cells;
pub mod header;
pub mod lines;
pub mod list;
pub mod rows;
pub mod table;
pub mod title;
