//! The tool's readers on any bytes. None panics, passes over a row in silence, or refuses a
//! sound file.
#![no_main]

#[expect(dead_code, reason = "the commands use the rest")]
#[path = "../../src/cli/input/mod.rs"]
mod input;

#[expect(dead_code, reason = "only a refusal or a panic counts here")]
#[path = "../../src/cli/method/table_file.rs"]
mod table_file;
#[path = "../../tests/common/tables.rs"]
mod tables;

/// The tool's, but that it prints no notes.
mod messages {
    pub use super::tool_messages::{counted, quoted};

    pub fn note(_: impl std::fmt::Display) {}
}

#[expect(dead_code, reason = "notes are not printed")]
#[path = "../../src/cli/messages.rs"]
mod tool_messages;

use anyhow::Result;
use datatron::Unit;
use input::lines::Lines;
use input::list::{Angles, List, Wanted};
use input::rows::Rows;

fn lines(parts: &[&[u8]]) -> Result<Lines> {
    Lines::new(Box::new(std::io::Cursor::new(parts.concat())), "the input".into())
}

fn list(parts: &[&[u8]], column: Option<&str>) -> Result<Vec<String>> {
    let wanted =
        column.map_or(Wanted::Lines(Some("x")), |column| Wanted::Columns(vec![column.into()]));
    let (mut list, mut texts) = (
        List::new(lines(parts)?, Default::default(), &wanted, Angles::In(Unit::Degrees))?,
        Vec::new(),
    );
    let mut take = |text: &str| {
        texts.push(text.to_owned());
        Ok(())
    };
    while list.read(7, &mut take)? {}
    Ok(texts)
}

fn vectors(parts: &[&[u8]]) -> Result<Vec<String>> {
    let (mut rows, mut words) = (
        Rows::with_columns(lines(parts)?, Default::default(), &["x"], &["sin", "cos"])?,
        Vec::new(),
    );
    while rows.advance()? {
        words.push(rows.required("x", input::cells::word)?.to_string());
    }
    Ok(words)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = (list(&[bytes], None), list(&[bytes], Some("2")), list(&[bytes], Some("x")));
    _ = (vectors(&[bytes]), lines(&[bytes]).and_then(table_file::read));

    let seed = bytes.iter().fold(0_u64, |seed, &byte| seed.rotate_left(7) ^ u64::from(byte));
    let table = tables::table(&mut fastrand::Rng::with_seed(seed));
    for (index, column) in table.columns.iter().enumerate().filter(|(_, column)| !column.is_empty())
    {
        let choice = table
            .headings
            .get(index)
            .filter(|_| seed % 2 == 0)
            .cloned()
            .unwrap_or((index + 1).to_string());
        let read = list(&[table.text.as_bytes()], Some(&choice));
        assert_eq!(read.as_ref().ok(), Some(column), "column {choice}: {read:?}\n{}", table.text);
    }

    // Whatever stands around a sound row, it is read or the file is refused.
    let sound: &[u8] = b"\n05112345678,05094400572,\n";
    let (before, after) = bytes.split_at(bytes.len() / 2);
    let file = [b"x,sin,note\n05110000000,05084147099,", before, sound, after];
    for read in [vectors(&file), list(&file, Some("x"))].into_iter().flatten() {
        assert!(read.iter().any(|x| x == "05112345678"), "{read:?}");
    }
    if let Ok(read) = list(&[b"1\n", before, b"\n1234.5\n", after], None) {
        assert!(read.iter().any(|x| x == "1234.5"), "{read:?}");
    }
});
