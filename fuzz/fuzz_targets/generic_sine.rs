//! The generic `Sine`, with every reduction on every number type.
#![no_main]

#[path = "../../tests/common/sine_checks.rs"]
mod sine_checks;

use datatron::{Float205, Word};

libfuzzer_sys::fuzz_target!(|input: (Word, Float205, bool)| {
    let (word, float, degrees) = input;
    sine_checks::assert_sound(word, degrees);
    sine_checks::assert_sound(float.to_word(), degrees);
});
