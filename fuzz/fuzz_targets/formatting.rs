//! Every form of a word reads back, and formats as an `f64` does.
#![no_main]

use common::text_checks;
use datatron::{Float205, Word};

libfuzzer_sys::fuzz_target!(|input: (Word, Float205, u8, u8)| {
    let (word, float, width, precision) = input;
    text_checks::assert_formats_rightly(word, width.into(), precision.into());
    text_checks::assert_formats_rightly(float.to_word(), width.into(), precision.into());
});
