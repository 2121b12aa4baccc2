//! The floats' kernel, one angle at a time and on every SIMD level, against the definition.
#![no_main]

#[path = "../../tests/common/any_table.rs"]
mod any_table;
#[path = "../../tests/common/fast_paths.rs"]
mod fast_paths;

use any_table::assert_sine_agrees;
use datatron::reduction::{Balgol, Clevite};
use datatron::{Backend, Float205, Float220, Table, Unit};

libfuzzer_sys::fuzz_target!(|input: (u8, [(u32, u8); 6], Vec<Float205>)| {
    // Repeating the angles lets a short input fill whole vectors.
    let (length, terms, angles) = input;
    let length = angles.len().max(length.into());
    let angles: Vec<_> = angles.iter().cycle().take(length).copied().collect();
    let words: Vec<_> = angles.iter().map(|angle| angle.to_word()).collect();
    fast_paths::assert_agree(&words, &Backend::available().collect::<Vec<_>>());

    let term = |(index, (digits, places)): (usize, &(u32, u8))| {
        format!("{}0.{digits}e{}", ["", "-"][index % 2], 1 - index as i32 - i32::from(places % 3))
    };
    let terms: Vec<_> = terms.iter().enumerate().map(term).collect();
    assert_sine_agrees(&angles, Clevite(Unit::Degrees), &Table::parse(&terms).unwrap()).unwrap();
    let angles: Vec<_> = words.into_iter().map(Float220::from_word).collect();
    let table = Table::parse(&terms).unwrap().plus_argument();
    assert_sine_agrees(&angles, Balgol(Unit::Radians), &table).unwrap();
});
