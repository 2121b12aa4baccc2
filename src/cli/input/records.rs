//! Parting lines into cells.

use anyhow::{Result, bail, ensure};
use csv_core::{ReadFieldResult, ReaderBuilder};

use super::cells::{content, is_blank, is_number, unquoted};
use super::lines::{LONGEST_LINE, Lines};
use super::title::note_if_data;

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    /// As in CSV, where a cell may be quoted.
    Byte(u8),
    /// Two blanks or more, so that a cell may hold a single one.
    Gaps,
    Blanks,
    /// A list has one cell to a line.
    None,
}

impl Separator {
    pub fn is_blank(self) -> bool {
        matches!(self, Self::Gaps | Self::Blanks)
    }

    /// The cells of a line if no quote or `#` meant anything.
    pub fn split_blindly(self, line: &str) -> Vec<&str> {
        match self {
            Self::Byte(byte) => line.split(char::from(byte)).collect(),
            Self::Gaps => line
                .split('\t')
                .flat_map(|part| part.split("  "))
                .filter(|cell| !cell.trim().is_empty())
                .collect(),
            Self::Blanks => line.split_whitespace().collect(),
            // A spreadsheet ends a row with a separator for each empty cell.
            Self::None => vec![content(line).trim_end_matches([',', ';', '\t', ' ', '\u{1a}'])],
        }
    }
}

pub struct Splitter {
    pub separator: Separator,
    reader: csv_core::Reader,
}

impl Splitter {
    pub fn new(separator: Separator) -> Self {
        let byte = if let Separator::Byte(byte) = separator { byte } else { b',' };
        Self { separator, reader: ReaderBuilder::new().delimiter(byte).build() }
    }

    /// The cells of a record, without comments, or `None` if it ends inside quotes.
    pub fn split(&mut self, record: &str) -> Option<Vec<String>> {
        if !matches!(self.separator, Separator::Byte(_)) {
            let cells = self
                .separator
                .split_blindly(record)
                .into_iter()
                .take_while(|cell| !content(cell).is_empty());
            return Some(cells.map(|cell| unquoted(content(cell)).to_owned()).collect());
        }
        self.reader.reset();
        let record = format!("{}\n", record.trim_start_matches(' '));
        let (mut rest, mut field, mut cells) =
            (record.as_bytes(), vec![0; record.len()], Vec::new());
        loop {
            let (result, read, written) = self.reader.read_field(rest, &mut field);
            let ReadFieldResult::Field { record_end } = result else { return None };
            // The reader would join `"6"7` into 67. Left as it is written, it is no number.
            let raw = String::from_utf8_lossy(&rest[..read - 1]);
            let has_tail = raw.starts_with('"')
                && raw.rsplit('"').next().is_some_and(|tail| !content(tail).is_empty());
            let cell = if has_tail { raw } else { String::from_utf8_lossy(&field[..written]) };
            cells.push(unquoted(content(&cell)).to_owned());
            rest = &rest[read..];
            if record_end {
                return Some(cells);
            }
        }
    }

    /// The cells of the record that starts on the current line, in a table of this width. A quoted
    /// cell may hold line ends, but not rows: a stray quote must not hide those.
    pub fn record(&mut self, lines: &mut Lines, width: usize) -> Result<Vec<String>> {
        if let Some(cells) = self.split(lines.text()) {
            return Ok(cells);
        }
        let separator = self.separator;
        let could_be_row = |text: &str| {
            let cells = separator.split_blindly(text);
            // A row may lack its note.
            cells.len() + 1 >= width.clamp(3, 4) && cells.iter().any(|cell| is_number(cell))
        };
        let (mut record, place) = (lines.text().to_owned(), lines.place());
        let mut rows = usize::from(could_be_row(&record));
        while record.len() <= LONGEST_LINE && lines.advance()? {
            // A doubled quote is text, and does not close the cell.
            let line = lines.text().replace("\"\"", "");
            rows += usize::from(could_be_row(&line));
            ensure!(
                rows < 2 && !could_be_row(line.split('"').next().unwrap_or_default()),
                "{place}: a quote is not closed on this line, and would swallow the row on line {}; remove it, or write it as \"\"\"\"",
                lines.number()
            );
            record = record + " " + lines.text();
            if let Some(cells) = self.split(&record) {
                return Ok(cells);
            }
        }
        bail!("{place}: a quote is not closed")
    }
}

/// Moves to the next line that is not blank or a comment, or returns `false` at the end.
pub fn next_filled(lines: &mut Lines) -> Result<bool> {
    while lines.advance()? {
        if !is_blank(lines.text()) {
            return Ok(true);
        } else if !lines.is_held_to_sample {
            note_if_data(lines);
        }
    }
    Ok(false)
}
