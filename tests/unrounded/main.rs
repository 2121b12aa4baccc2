//! `Unrounded`: a whole formula, rounded once.

mod casts;
mod known;
mod programs;
mod sampled;
mod significant;
