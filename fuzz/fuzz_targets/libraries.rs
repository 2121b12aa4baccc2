//! Every routine of both libraries, on any word.
#![no_main]

#[path = "../../tests/common/library_checks.rs"]
mod library_checks;

use datatron::{Float205, Word};

libfuzzer_sys::fuzz_target!(|input: (Word, Word, Float205, Float205)| {
    let (x, y, float_x, float_y) = input;
    library_checks::assert_sound(x, y);
    library_checks::assert_sound(float_x.to_word(), y);
    library_checks::assert_sound(float_x.to_word(), float_y.to_word());
});
