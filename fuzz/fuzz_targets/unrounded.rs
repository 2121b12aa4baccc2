//! Any formula in `Unrounded` gives its true digits, or is undecided with good cause.
#![no_main]

use common::unrounded_checks::{Step, assert_formula_right};
use datatron::Word;

libfuzzer_sys::fuzz_target!(|input: ([Word; 3], Vec<Step>)| {
    let (words, steps) = input;
    assert_formula_right(words, &steps[..steps.len().min(8)]);
});
