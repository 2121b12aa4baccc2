//! Input as people save it. A file is guessed at, and then checked.
//!
//! `dialect` guesses the separator from the first lines, with the help of `start`. A guess can be
//! wrong, so safety rests on a check that shares none of its scoring: `layout` accounts for each
//! line above the first row, `shape` for each row, `rivals` for the separator, and `readings` for the
//! table as a whole. `sample` reads the first lines ahead, and `rows` then reads the whole file.

pub mod cells;
mod columns;
mod dialect;
mod header;
mod layout;
mod likeness;
pub mod lines;
pub mod list;
mod marks;
mod notes;
pub mod options;
mod readings;
mod records;
mod rivals;
pub mod rows;
mod sample;
mod shape;
mod start;
mod title;
