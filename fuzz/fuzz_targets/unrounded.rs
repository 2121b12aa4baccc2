//! Any formula in `Unrounded` gives its true digits, or is undecided with good cause.
#![no_main]

#[path = "../../tests/common/true_values.rs"]
mod true_values;
#[path = "../../tests/common/unrounded_checks.rs"]
mod unrounded_checks;

use datatron::Word;
use unrounded_checks::{Step, assert_formula_right};

libfuzzer_sys::fuzz_target!(|input: ([Word; 3], Vec<Step>)| {
    let (words, steps) = input;
    assert_formula_right(words, &steps[..steps.len().min(8)]);
});
