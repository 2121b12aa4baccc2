//! The cells of a line, and the text in a cell.

use std::borrow::Cow;

use anyhow::{Result, ensure};
use csv_core::{ReadFieldResult, ReaderBuilder};
use datatron::Word;

/// A comma comes late, since it may be a decimal mark. A space stands for any run of blanks.
pub const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b' '];

/// The text with a plain minus sign and plain spaces.
pub fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    text.replace(['\u{2212}', '\u{2013}'], "-").replace(['\u{a0}', '\u{202f}'], " ").into()
}

/// A line without its `#` comment, and without spaces around it. A spreadsheet's error value stands
/// where a number should, so it is no comment.
pub fn content(line: &str) -> &str {
    let comment = line.find('#').filter(|&at| {
        !starts_with_spreadsheet_error(&line[at..], line[..at].trim_matches([' ', '"']).is_empty())
    });
    line[..comment.unwrap_or(line.len())].trim()
}

/// Such as `#N/A`, `#SPILL!`, `#NAME?` and their translations.
fn starts_with_spreadsheet_error(text: &str, is_first: bool) -> bool {
    const UNMARKED: [&str; 9] =
        ["#N/A", "#N/D", "#N/B", "#NV", "#Н/Д", "#GETTING_DATA", "#SAKNAS", "#I/T", "#PUUTTUU"];
    let end = text.find([',', ';', '\t', '"', ' ']).unwrap_or(text.len());
    let token = &text[..end];
    let is_marked = token.strip_suffix(['!', '?']).is_some_and(|name| {
        name.contains(char::is_uppercase)
            && name[1..]
                .chars()
                .all(|c| c.is_uppercase() || c.is_ascii_digit() || "/_.¡¿".contains(c))
    });
    is_first && (is_marked || UNMARKED.contains(&token))
}

/// A cell without the spaces and quotes around it.
pub fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
}

/// Whether a line holds nothing, or only a comment or empty cells.
pub fn is_blank(line: &str) -> bool {
    let content = content(line.trim_start().trim_start_matches('"'));
    content.chars().all(|c| c.is_whitespace() || ",;\"\u{1a}".contains(c))
}

/// A word, which may have lost its leading zeros to a spreadsheet.
pub fn word(text: &str) -> Result<Word> {
    let text = text.trim_start_matches('\'');
    ensure!(
        !text.contains(['e', 'E']) || text.replace(',', ".").parse::<f64>().is_err(),
        "a spreadsheet has turned the word into a rounded number; save the column as text"
    );
    let only_digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    Ok(if only_digits { format!("{text:0>11}").parse()? } else { text.parse()? })
}

/// Also the `####` of a spreadsheet's column that is too narrow.
pub fn is_number(cell: &str) -> bool {
    let cell = plain(cell.trim_matches(['"', ' ', '°']));
    word(&cell).is_ok()
        || cell.parse::<f64>().is_ok()
        || cell.len() > 2 && cell.bytes().all(|byte| byte == b'#')
}

/// What the numbers of a table have shown so far.
#[derive(Clone, Copy, PartialEq)]
pub enum DecimalMark {
    Unknown,
    Point,
    Comma,
}

impl DecimalMark {
    /// The number with a point in place of a decimal comma. A comma stays, and so is refused, where
    /// it could group thousands: in a table with points, and in a first `1,234`.
    pub fn as_point<'a>(&mut self, text: &'a str) -> Result<Cow<'a, str>> {
        if text.contains('.') {
            ensure!(
                *self != Self::Comma,
                "the table has decimal commas, so this point could group thousands"
            );
            *self = Self::Point;
        }
        let Some((whole, rest)) = text.split_once(',') else { return Ok(text.into()) };
        let digits = whole.trim_start_matches(|c: char| !c.is_ascii_digit());
        let could_group =
            rest.len() == 3 && (1..=3).contains(&digits.len()) && !digits.starts_with('0');
        if *self == Self::Point || *self == Self::Unknown && could_group || rest.contains(',') {
            return Ok(text.into());
        }
        *self = Self::Comma;
        Ok(format!("{whole}.{rest}").into())
    }
}

pub struct Splitter {
    delimiter: u8,
    reader: csv_core::Reader,
}

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        Self { delimiter, reader: ReaderBuilder::new().delimiter(delimiter).build() }
    }

    pub fn is_by_spaces(&self) -> bool {
        self.delimiter == b' '
    }

    /// The cells of a line if no quote or `#` meant anything.
    pub fn split_blindly<'a>(&self, line: &'a str) -> Vec<&'a str> {
        if self.is_by_spaces() {
            line.split_whitespace().collect()
        } else {
            line.split(char::from(self.delimiter)).collect()
        }
    }

    /// The cells of a record, without comments, or `None` if it ends inside quotes.
    pub fn split(&mut self, record: &str) -> Option<Vec<String>> {
        if self.is_by_spaces() {
            let cells = record.split_whitespace().take_while(|cell| !content(cell).is_empty());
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
}
