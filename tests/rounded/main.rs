//! `Rounding`: the true value, rounded once.

#[path = "../common/effort.rs"]
mod effort;
#[path = "../common/rounded_checks.rs"]
mod rounded_checks;
#[path = "../common/true_values.rs"]
mod true_values;

mod known;
mod sampled;
mod slices;
mod witness;

use effort::effort;
