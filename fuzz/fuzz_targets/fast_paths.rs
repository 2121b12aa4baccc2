//! The scalar path and every SIMD level against the generic path.
#![no_main]

#[path = "../../tests/common/fast_paths.rs"]
mod fast_paths;

use datatron::{Backend, Float205};

libfuzzer_sys::fuzz_target!(|input: (u8, Vec<Float205>)| {
    // Repeating the angles lets a short input fill whole vectors.
    let (length, angles) = input;
    let length = angles.len().max(length.into());
    let words: Vec<_> = angles.iter().cycle().take(length).map(|angle| angle.to_word()).collect();
    fast_paths::assert_agree(&words, &Backend::available().collect::<Vec<_>>());
});
