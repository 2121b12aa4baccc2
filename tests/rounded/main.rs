//! `Rounding`: the true value, rounded once.

#[path = "../common/rounded_checks.rs"]
mod rounded_checks;
#[path = "../common/true_values.rs"]
mod true_values;

mod known;
mod sampled;
mod slices;
mod witness;

/// How many times the usual number of random cases to try.
fn effort() -> usize {
    std::env::var("EFFORT").map_or(1, |text| text.parse().expect("EFFORT is a whole number"))
}
