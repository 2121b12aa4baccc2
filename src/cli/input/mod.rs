//! Input as people save it.

pub mod angles;
pub mod lines;
pub mod rows;
pub mod title;
