//! The floats' kernel, one angle at a time and on every SIMD level, against the definition.
#![no_main]

use common::any_table::assert_sine_agrees;
use common::fast_paths;
use datatron::reduction::{Balgol, Clevite, Folded, Quadrant};
use datatron::{Backend, Float205, Float220, Table, Unit};

libfuzzer_sys::fuzz_target!(|input: (u8, Unit, [(u32, u8); 6], Vec<Float205>)| {
    // Repeating the angles lets a short input fill whole vectors.
    let (length, unit, terms, angles) = input;
    let length = angles.len().max(length.into());
    let angles: Vec<_> = angles.iter().cycle().take(length).copied().collect();
    let words: Vec<_> = angles.iter().map(|angle| angle.to_word()).collect();
    fast_paths::assert_agree(&words, &Backend::available().collect::<Vec<_>>());

    let term = |(index, (digits, places)): (usize, &(u32, u8))| {
        format!("{}0.{digits}e{}", ["", "-"][index % 2], 1 - index as i32 - i32::from(places % 3))
    };
    let terms: Vec<_> = terms.iter().enumerate().map(term).collect();
    assert_sine_agrees(&angles, Clevite(Unit::Degrees), &Table::parse(&terms).unwrap()).unwrap();
    assert_sine_agrees(&angles, Quadrant(unit), &Table::parse(&terms).unwrap()).unwrap();
    let angles: Vec<_> = words.into_iter().map(Float220::from_word).collect();
    assert_sine_agrees(&angles, Folded(unit), &Table::parse(&terms).unwrap()).unwrap();
    let table = Table::parse(&terms).unwrap().plus_argument();
    assert_sine_agrees(&angles, Balgol(Unit::Radians), &table).unwrap();
});
