//! The tool's readers on any bytes. None panics, and none passes over a row in silence.
#![no_main]

#[expect(dead_code, reason = "the commands use the rest")]
#[path = "../../src/cli/input/mod.rs"]
mod input;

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
use input::header::Layout;
use input::lines::Lines;
use input::list::{Angles, List, Wanted};
use input::rows::Rows;

fn lines(parts: &[&[u8]]) -> Result<Lines> {
    Lines::new(Box::new(std::io::Cursor::new(parts.concat())), "the input".into())
}

fn list(parts: &[&[u8]], column: Option<&str>) -> Result<Vec<String>> {
    let wanted =
        column.map_or(Wanted::Lines(Some("x")), |column| Wanted::Columns(vec![column.into()]));
    let (mut list, mut texts) =
        (List::new(lines(parts)?, &wanted, Angles::In(Unit::Degrees))?, Vec::new());
    let mut take = |text: &str| {
        texts.push(text.to_owned());
        Ok(())
    };
    while list.read(7, &mut take)? {}
    Ok(texts)
}

fn vectors(parts: &[&[u8]]) -> Result<Vec<String>> {
    let layout = Layout { required: &["x"], any_of: &["sin", "cos"] };
    let (mut rows, mut words) = (Rows::under_header(lines(parts)?, &layout)?, Vec::new());
    while rows.advance()? {
        words.push(rows.required("x", input::cells::word)?.to_string());
    }
    Ok(words)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = (list(&[bytes], None), list(&[bytes], Some("2")), list(&[bytes], Some("x")));
    _ = (vectors(&[bytes]), lines(&[bytes]).and_then(input::table::read));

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
