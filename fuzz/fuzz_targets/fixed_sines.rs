//! The sines of `Bcd10`, one at a time and on every SIMD level, against the definition.
#![no_main]

use common::any_table::assert_sine_agrees;
use common::fixed_paths::{FUNCTIONS, assert_ready_made_agrees, at_every_scale};
use datatron::reduction::{Balgol, Clevite, Quadrant};
use datatron::span::Quarter;
use datatron::{Bcd10, Table, Unit, Word};

fn check<const SCALE: u32>(scale: u8, words: &[Word], unit: Unit, table: Option<&Table<Quarter>>) {
    if u32::from(scale % 11) != SCALE {
        return;
    }
    for function in FUNCTIONS {
        assert_ready_made_agrees::<SCALE>(words, function, unit);
    }
    let angles: Vec<_> = words.iter().map(|&word| Bcd10::<SCALE>::from_word(word)).collect();
    let table = table.filter(|table| assert_sine_agrees(&angles, Quadrant(unit), table).is_ok());
    assert_sine_agrees(&angles, Balgol(unit), table.unwrap_or(&Table::HASTINGS_5)).unwrap();
    assert_sine_agrees(&angles, Clevite(unit), &Table::CLEVITE).unwrap();
}

libfuzzer_sys::fuzz_target!(|input: (u8, u8, bool, Vec<(i32, u8)>, Vec<Word>)| {
    let (scale, length, degrees, terms, angles) = input;
    // Repeating the angles lets a short input fill whole vectors.
    let words: Vec<_> =
        angles.iter().cycle().take(angles.len().max(length.into())).copied().collect();
    let terms: Vec<_> =
        terms.iter().map(|(digits, places)| format!("{digits}e-{}", places % 20)).collect();
    let table = Table::parse(&terms).ok();
    let unit = if degrees { Unit::Degrees } else { Unit::Radians };
    at_every_scale!(check(scale, &words, unit, table.as_ref()));
});
