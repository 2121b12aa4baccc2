//! Rounding, roots, powers and angles against exact arithmetic.
#![no_main]

use common::named_checks;
use datatron::Word;

libfuzzer_sys::fuzz_target!(|input: (Word, Word, Word, i8)| {
    let (a, b, c, n) = input;
    named_checks::assert_agree(a, b, c, n);
});
