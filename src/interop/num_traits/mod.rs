//! The traits of `num-traits`.

mod algebra;
mod casts;
mod fixed;
mod real;
mod unrounded;
