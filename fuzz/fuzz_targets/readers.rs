//! The tool's readers on any bytes. None panics, passes over a row in silence, or refuses a
//! sound file.
#![no_main]

#[expect(dead_code, reason = "the commands use the rest")]
#[path = "../../src/cli/input/mod.rs"]
mod input;

#[path = "../../tests/common/table_checks.rs"]
mod table_checks;
#[expect(dead_code, reason = "only a refusal or a panic counts here")]
#[path = "../../src/cli/method/table_file.rs"]
mod table_file;
#[path = "../../tests/common/tables.rs"]
mod tables;
#[expect(dead_code, reason = "notes are not printed")]
#[path = "../../src/cli/messages.rs"]
mod tool_messages;

use anyhow::Result;
use input::rows::Rows;
use table_checks::{assert_flaw_is_seen, assert_sound_table_is_read, lines, messages, read};

fn vectors(bytes: &[u8]) -> Result<Vec<String>> {
    let mut rows =
        Rows::with_columns(lines(bytes, false)?, Default::default(), &["x"], &["sin", "cos"])?;
    let mut words = Vec::new();
    while rows.advance()? {
        words.push(rows.required("x", input::cells::word)?.to_string());
    }
    Ok(words)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let seed = bytes.iter().fold(0_u64, |seed, &byte| seed.rotate_left(7) ^ u64::from(byte));
    let mut rng = fastrand::Rng::with_seed(seed);
    let list = |bytes: &[u8], column| read(bytes, column, Default::default(), false).numbers.ok();
    let (before, after) = bytes.split_at(bytes.len() / 2);
    let assert_has = |numbers: Option<Vec<String>>, wanted: &str| {
        assert!(
            numbers.as_ref().is_none_or(|read| read.iter().any(|x| x == wanted)),
            "{numbers:?}"
        );
    };
    // Whatever stands around a sound row, it is read or the file is refused.
    let top: &[u8] = b"x,sin,note\n05110000000,05084147099,";
    let table = [top, before, b"\n05112345678,05094400572,\n", after].concat();

    // One check to a case keeps the cases quick.
    match rng.u8(..8) {
        0 => drop(list(bytes, rng.choice([None, Some("2"), Some("x")]).unwrap())),
        1 => drop((vectors(bytes), lines(bytes, false).and_then(table_file::read))),
        2 => assert_has(vectors(&table).ok(), "05112345678"),
        3 => assert_has(list(&table, rng.choice([Some("x"), Some("1")]).unwrap()), "05112345678"),
        4 => assert_has(list(&[b"1\n", before, b"\n1234.5\n", after].concat(), None), "1234.5"),
        5 => _ = assert_sound_table_is_read(&tables::table(&mut rng, &[1, 2, 5, 12]), &mut rng),
        _ => _ = assert_flaw_is_seen(&tables::table(&mut rng, &[1, 2, 3, 5, 8]), &mut rng),
    }
    messages::NOTES.take();
});
