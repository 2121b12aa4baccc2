//! Parting a line into cells.

use std::collections::VecDeque;

use anyhow::{Result, ensure};
use csv::StringRecord as Cells;

use super::lines::Lines;

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Byte(u8),
    Blanks,
    /// Runs of two or more blanks, so that a cell can hold one.
    Gaps,
    /// A line is one cell, as in a list.
    List,
}
use Separator::{Blanks, Byte, Gaps, List};

/// With their names, in the order in which they are tried.
pub const SEPARATORS: [(&str, Separator); 7] = [
    ("tab", Byte(b'\t')),
    ("semicolon", Byte(b';')),
    ("bar", Byte(b'|')),
    ("comma", Byte(b',')),
    ("space", Blanks),
    ("gap", Gaps),
    ("none", List),
];

/// The first of tab, `;` and `|` that a line holds. Blanks do not part such a line.
pub fn strong_in(line: &str) -> Option<Separator> {
    b"\t;|".iter().find(|byte| line.as_bytes().contains(byte)).map(|&byte| Byte(byte))
}

impl Separator {
    /// The cells of a line if quotes meant nothing.
    pub fn split_blindly(self, line: &str) -> Vec<&str> {
        match self {
            Byte(byte) => line.split(char::from(byte)).map(str::trim).collect(),
            Blanks => line.split([' ', '\t']).filter(|cell| !cell.is_empty()).collect(),
            Gaps => line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect(),
            List => vec![line.trim()],
        }
    }
}

pub struct Splitter {
    pub separator: Separator,
    /// What the reader parts at. It is put in the place of each run of blanks.
    byte: u8,
    reader: csv::Reader<VecDeque<u8>>,
}

impl Splitter {
    pub fn new(separator: Separator) -> Self {
        let other = if separator == Blanks { b' ' } else { 0x1f };
        let byte = if let Byte(byte) = separator { byte } else { other };
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(byte);
        Self { separator, byte, reader: builder.from_reader(VecDeque::new()) }
    }

    /// Says whether the text is one whole record, with every quote closed.
    pub fn split(&mut self, text: &str, cells: &mut Cells) -> bool {
        let (source, has_text) = (self.reader.get_mut(), || !text.trim().is_empty());
        // One more separator leaves an empty last cell, unless that is within quotes.
        let mut push = |part: &str| {
            // `csv` takes a quote after a space for text, and would part `1, "a, b"` into three cells.
            let bare = part.trim_start_matches([' ', '\t']);
            source.extend(if bare.starts_with('"') { bare } else { part }.as_bytes());
            source.push_back(self.byte);
        };
        match self.separator {
            // A blank text must leave a record too: a reader that finds none never reads again.
            by @ (Blanks | Gaps) if has_text() => by.split_blindly(text).into_iter().for_each(push),
            _ if memchr::memchr(b'"', text.as_bytes()).is_none() => push(text),
            _ => text.split(char::from(self.byte)).for_each(push),
        }
        source.push_back(b'\n');
        let (start, length) = (self.reader.position().byte(), self.reader.get_ref().len() as u64);
        let mut count = 0;
        while self.reader.position().byte() < start + length {
            count += usize::from(self.reader.read_record(cells).expect("text is read from memory"));
        }
        let is_closed = cells.iter().next_back() == Some("");
        cells.truncate(cells.len().saturating_sub(is_closed.into()));
        is_closed && count == 1
    }

    /// Splits a line, after adding to it the lines that an open quote takes in.
    pub fn complete(&mut self, text: &mut String, from: &mut Lines, to: &mut Cells) -> Result<()> {
        let (place, mut is_closed) = (from.number, self.split(text, to));
        while !is_closed {
            text.push('\n');
            let start = text.len();
            ensure!(from.append_to(text)?, "{}: a quote is never closed", from.place(place));
            // The new line starts within the quotes. Trying it alone first keeps the time linear.
            is_closed = self.split(&format!("\"{}", &text[start..]), to) && self.split(text, to);
        }
        Ok(())
    }
}
