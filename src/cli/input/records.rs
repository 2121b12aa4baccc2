//! Parting lines into cells.

use std::fmt;

use anyhow::{Result, bail, ensure};
use csv_core::{ReadFieldResult, ReaderBuilder};

use super::cells::{content, is_blank, is_number, unquoted};
use super::lines::{LONGEST_LINE, Lines};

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

/// As `--delimiter` takes it.
impl fmt::Display for Separator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Byte(b'\t') => f.write_str("tab"),
            Self::Byte(byte) => write!(f, "'{}'", char::from(byte)),
            Self::Gaps | Self::Blanks => f.write_str("space"),
            Self::None => f.write_str("none"),
        }
    }
}

impl Separator {
    /// Those that need no option, from the rarest in text to the commonest.
    pub const USUAL: [Self; 7] = [
        Self::Byte(b'\t'),
        Self::Byte(b';'),
        Self::Byte(b'|'),
        Self::Byte(b','),
        Self::Gaps,
        Self::Blanks,
        Self::None,
    ];

    pub fn is_blank(self) -> bool {
        matches!(self, Self::Gaps | Self::Blanks)
    }

    /// Whether text and numbers seldom hold it.
    pub fn is_rare(self) -> bool {
        !matches!(self, Self::Byte(b',') | Self::Blanks | Self::None)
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

/// A line's cells, or those of several lines if a quoted cell holds line ends.
#[derive(Clone, Default)]
pub struct Record {
    /// The number of its first line.
    pub number: u64,
    /// Its first line.
    pub line: String,
    /// Without comments, and never none.
    pub cells: Vec<String>,
    /// How many more lines it has. That is `None` if a quote in it is not closed as it should be.
    pub more_lines: Option<u64>,
}

impl Record {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    /// Whether a blank line or a comment stands between this and the `next` record.
    pub fn is_apart_from(&self, next: &Self) -> bool {
        next.number > self.number + self.more_lines.unwrap_or(0) + 1
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

pub struct Splitter {
    pub separator: Separator,
    /// It is slow to build, and only quotes need it.
    reader: Option<Box<csv_core::Reader>>,
}

impl Splitter {
    pub fn new(separator: Separator) -> Self {
        Self { separator, reader: None }
    }

    /// The cells of a line with any comment in them, and whether the last is in an open quote.
    fn split(&mut self, line: &str) -> (Vec<String>, bool) {
        let (Separator::Byte(byte), true) = (self.separator, line.contains('"')) else {
            let cells = self.separator.split_blindly(line).into_iter();
            let cells =
                cells.take_while(|cell| !self.separator.is_blank() || !content(cell).is_empty());
            return (cells.map(String::from).collect(), false);
        };
        let reader =
            self.reader.get_or_insert_with(|| ReaderBuilder::new().delimiter(byte).build().into());
        reader.reset();
        let line = format!("{line}\n");
        let (mut rest, mut field, mut cells) = (line.as_bytes(), vec![0; line.len()], Vec::new());
        loop {
            // The reader knows a quote only at the very start of a cell.
            rest = &rest[rest.iter().take_while(|&&byte| byte == b' ').count()..];
            let (result, read, written) = reader.read_field(rest, &mut field);
            // The reader would join `"6"7` into 67. Left as it is written, it is no number.
            let raw = String::from_utf8_lossy(&rest[..read.saturating_sub(1)]);
            let has_tail = raw.starts_with('"')
                && raw.rsplit('"').next().is_some_and(|tail| !content(tail).is_empty());
            cells.push(
                if has_tail { raw } else { String::from_utf8_lossy(&field[..written]) }.into(),
            );
            rest = &rest[read..];
            match result {
                ReadFieldResult::Field { record_end: false } => {}
                result => return (cells, !matches!(result, ReadFieldResult::Field { .. })),
            }
        }
    }

    /// The cells of one line, without comments.
    pub fn cells(&mut self, line: &str) -> Vec<String> {
        cleaned(self.split(line).0)
    }

    /// A header's cells, above rows with this many. They keep a `#`, as in `Item #`.
    ///
    /// Between blanks a heading can have several words, if gaps part the headings or it ends in a unit.
    pub fn headings(&mut self, line: &str, columns: usize) -> Vec<String> {
        let trimmed =
            |cells: Vec<String>| Vec::from_iter(cells.iter().map(|cell| unquoted(cell).into()));
        if self.separator == Separator::None && line.contains('#') {
            return vec![unquoted(line).into()];
        } else if !self.separator.is_blank() {
            return trimmed(self.split(line).0);
        }
        let by = |separator: Separator| {
            // What follows a `#` is a comment, unless the columns need those headings.
            let all = joined_to_units(separator, separator.split_blindly(line));
            let comment = all.iter().position(|cell| content(cell).is_empty());
            let length = comment.filter(|_| all.len() != columns).unwrap_or(all.len());
            trimmed(all[..length].into())
        };
        Some(by(Separator::Gaps))
            .filter(|by_gaps| by_gaps.len() >= columns.max(2))
            .unwrap_or_else(|| by(Separator::Blanks))
    }

    /// The record that starts on the current line. A quoted cell may hold line ends, but not rows:
    /// a stray quote must not hide those.
    pub fn record(
        &mut self,
        lines: &mut Lines,
        could_be_row: &dyn Fn(&[&str]) -> bool,
    ) -> Result<Record> {
        let (number, line, separator) = (lines.number(), lines.text().to_owned(), self.separator);
        let could_be_row = |text: &str| could_be_row(&separator.split_blindly(text));
        let (mut cells, mut is_open) = self.split(&line);
        let (mut rows, mut length) = (usize::from(is_open && could_be_row(&line)), line.len());
        while is_open {
            if length > LONGEST_LINE || !lines.advance()? {
                bail!("{}: a quote is not closed", lines.place_of(number));
            }
            // A doubled quote is text, and does not close the cell.
            let text = lines.text().replace("\"\"", "");
            (rows, length) =
                (rows + usize::from(could_be_row(&text)), length + lines.text().len() + 1);
            ensure!(
                rows < 2 && !could_be_row(text.split('"').next().unwrap_or_default()),
                "{}: a quote is not closed on this line, and would swallow the row on line {}; remove it, or write it as \"\"\"\"",
                lines.place_of(number),
                lines.number()
            );
            // The quote is opened again, and a space stands for the line end.
            let rest;
            (rest, is_open) = self.split(&format!("\" {}", lines.text()));
            *cells.last_mut().expect("the open cell is there") += &rest[0];
            cells.extend(rest.into_iter().skip(1));
        }
        Ok(Record {
            number,
            line,
            cells: cleaned(cells),
            more_lines: Some(lines.number() - number),
        })
    }

    /// The records of the sample, without blank lines and comments.
    pub fn sample(&mut self, lines: &mut Lines) -> Result<Vec<Record>> {
        let (mut records, mut searched) = (Vec::<Record>::new(), 0);
        lines.rewind_to(0);
        lines.is_held_to_sample = true;
        while lines.advance()? {
            let (number, width) =
                (lines.number(), records.last().map_or(0, |last| last.cells.len()));
            if is_blank(lines.text()) {
                continue;
            }
            let could_be_row = |cells: &[&str]| {
                cells.len() >= width.max(2) && cells.iter().any(|cell| is_number(cell))
            };
            // Lines that were searched in vain for a closing quote are not searched again.
            let line = lines.text().to_owned();
            let is_hopeless = number < searched && self.split(&line).1;
            let record = if is_hopeless { None } else { self.record(lines, &could_be_row).ok() };
            records.push(record.unwrap_or_else(|| {
                searched = searched.max(lines.number());
                lines.rewind_to(number + 1);
                let cells =
                    self.separator.split_blindly(&line).into_iter().map(String::from).collect();
                Record { number, line, cells, more_lines: None }
            }));
        }
        lines.is_held_to_sample = false;
        Ok(records)
    }
}

/// Between single blanks, a unit in brackets belongs to the heading before it.
fn joined_to_units(separator: Separator, words: Vec<&str>) -> Vec<String> {
    let is_unit =
        |_: &&str, word: &&str| separator == Separator::Blanks && word.starts_with(['(', '[']);
    words.chunk_by(is_unit).map(|heading| heading.join(" ")).collect()
}

fn cleaned(mut cells: Vec<String>) -> Vec<String> {
    cells.resize(cells.len().max(1), String::new());
    for cell in &mut cells {
        let text = unquoted(content(cell));
        if text.len() < cell.len() {
            *cell = text.into();
        }
    }
    cells
}
