//! The tool's readers on any bytes. None panics, passes over a row in silence, or refuses a
//! sound file.
#![no_main]

use common::table_checks::{
    assert_flaw_is_seen, assert_sound_table_is_read, read, starts_with_title,
};
use common::{input, table_file, tables};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let seed = bytes.iter().fold(0_u64, |seed, &byte| seed.rotate_left(7) ^ u64::from(byte));
    let rng = &mut fastrand::Rng::with_seed(seed);
    let (before, after) = bytes.split_at(bytes.len() / 2);
    // Whatever stands around a sound row, it is read or the file is refused.
    let assert_has = |top: &[u8], row: &[u8], column, rng: &mut fastrand::Rng| {
        let file = [top, before, row, after].concat();
        let numbers = read(&file, column, rng);
        let has = |number| numbers.iter().all(|read| read.iter().any(|x| x == number));
        // The bytes can start a sound table of their own, under which the first line is a title. Its
        // header may choose the row's other number, or its quotes make the row mere text.
        let is_in_other_table = has("6") || before.contains(&b'"') && after.contains(&b'"');
        let is_kept = has("1234.5") || is_in_other_table && starts_with_title(&file, column);
        assert!(is_kept, "{numbers:?}");
    };

    // One check to a case keeps the cases quick.
    match rng.u8(..7) {
        0 => drop(read(bytes, rng.choice([None, Some("2"), Some("x")]).unwrap(), rng)),
        1 => drop(table_file::read(input::lines::Lines::new(
            std::io::Cursor::new(bytes.to_vec()),
            "".into(),
        ))),
        2 => assert_has(b"x,y,note\n1,2,", b"\n1234.5,6,\n", rng.choice(["x", "1"]), rng),
        3 => assert_has(b"1\n", b"\n1234.5\n", None, rng),
        4 => _ = assert_sound_table_is_read(&tables::table(rng, &[1, 2, 5, 12]), rng),
        _ => _ = assert_flaw_is_seen(&tables::table(rng, &[1, 2, 3, 5, 8]), rng),
    }
});
