//! Every method of `Rounding` gives the true value, rounded once, in every mode.
#![no_main]

use common::rounded_checks::{OF_ONE, OF_SEVERAL, SCALES, assert_digits_right, assert_right};
use datatron::Word;

libfuzzer_sys::fuzz_target!(|input: (u8, u8, [Word; 3], i128, i8, i8)| {
    let (method, scales, words, digits, exponent, places) = input;
    let (names, all_scales) = ([OF_ONE, OF_SEVERAL].concat(), SCALES.as_flattened());
    let scales = all_scales[usize::from(scales) % all_scales.len()];
    match names.get(usize::from(method) % (names.len() + 2)) {
        Some(name) => assert_right(name, scales, words),
        None if method % 2 == 0 => assert_digits_right::<2>(digits, exponent, places),
        None => assert_digits_right::<10>(digits, exponent, places),
    }
});
