//! Every routine of both libraries, on any word.
#![no_main]

use common::library_checks;
use datatron::library::Entry;
use datatron::{Float205, Word};

libfuzzer_sys::fuzz_target!(|input: (Word, Word, Float205, Float205)| {
    let (x, y, float_x, float_y) = input;
    let check = |x, y| {
        library_checks::assert_sound(
            x,
            y,
            |entry, words| entry.trace(words).result,
            Entry::true_value,
        )
    };
    check(x, y);
    check(float_x.to_word(), y);
    check(float_x.to_word(), float_y.to_word());
});
