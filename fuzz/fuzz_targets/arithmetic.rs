//! Every operation of both machines against the digit-by-digit oracle.
#![no_main]

use common::oracle;
use datatron::{Float205, Word};

libfuzzer_sys::fuzz_target!(|input: (Word, Word, Word, Float205, Float205)| {
    let (a, r, d, float_a, float_d) = input;
    oracle::assert_agrees(a, r, d);
    oracle::assert_agrees(float_a.to_word(), r, float_d.to_word());
});
