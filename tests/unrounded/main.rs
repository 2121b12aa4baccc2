//! `Unrounded`: a whole formula, rounded once.

#[path = "../common/effort.rs"]
mod effort;
#[path = "../common/true_values.rs"]
mod true_values;
#[path = "../common/unrounded_checks.rs"]
mod unrounded_checks;

mod casts;
mod known;
mod programs;
mod sampled;
mod significant;
