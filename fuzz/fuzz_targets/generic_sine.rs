//! The generic `Sine`, with every reduction on every number type.
#![no_main]

use common::sine_checks;
use datatron::{Float205, Unit, Word};

libfuzzer_sys::fuzz_target!(|input: (Word, Float205, Unit)| {
    let (word, float, unit) = input;
    sine_checks::assert_sound(word, unit);
    sine_checks::assert_sound(float.to_word(), unit);
});
