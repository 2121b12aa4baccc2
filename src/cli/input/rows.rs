//! Vector files: a header that names the columns, then rows.

use anyhow::{Context, Result, anyhow, bail, ensure};
use csv_core::{ReadFieldResult, ReaderBuilder};
use datatron::Word;

use super::angles::plain;
use super::lines::{LONGEST_LINE, Lines, content, unquoted};
use super::title::note_skipped;
use crate::output::quoted;

const DELIMITERS: [u8; 3] = [b'\t', b',', b';'];

/// A file with more text than this above its header is some other kind of file.
const MOST_TITLES: u32 = 20;

/// The columns that a kind of file has.
pub struct Layout {
    pub required: &'static [&'static str],
    /// At least one of these must be there too, if any are listed.
    pub any_of: &'static [&'static str],
}

impl Layout {
    fn names(&self) -> impl Iterator<Item = &'static str> {
        self.required.iter().chain(self.any_of).copied()
    }

    /// What a line lacks to be the header.
    fn missing(&self, header: &[String]) -> Vec<String> {
        let has = |name: &&str| header.iter().any(|cell| cell == name);
        let mut missing: Vec<_> = self
            .required
            .iter()
            .filter(|name| !has(name))
            .map(|name| format!("`{name}`"))
            .collect();
        if !self.any_of.is_empty() && !self.any_of.iter().any(has) {
            missing.push(format!("`{}`", self.any_of.join("` or `")));
        }
        missing
    }
}

pub struct Rows {
    pub lines: Lines,
    splitter: Splitter,
    header: Vec<String>,
    cells: Vec<String>,
}

impl Rows {
    /// Reads up to the header, and takes the delimiter from it.
    pub fn new(mut lines: Lines, layout: &Layout) -> Result<Self> {
        let mut titles = 0;
        let mut nearest: Option<(Vec<String>, String)> = None;
        while lines.advance()? {
            if is_blank(lines.text()) {
                continue;
            }
            for delimiter in DELIMITERS {
                let mut splitter = Splitter::new(delimiter);
                let cells = splitter.split(lines.text()).unwrap_or_default();
                let header: Vec<_> = cells.iter().map(|cell| cell.to_lowercase()).collect();
                let missing = layout.missing(&header);
                if missing.is_empty() {
                    let repeated = layout
                        .names()
                        .find(|name| header.iter().filter(|cell| cell == name).count() > 1);
                    if let Some(name) = repeated {
                        bail!("{}: the header names column `{name}` twice", lines.place());
                    }
                    return Ok(Self { lines, splitter, header, cells });
                }
                if nearest.as_ref().is_none_or(|(fewest, _)| missing.len() < fewest.len()) {
                    nearest = Some((missing, lines.place()));
                }
            }
            titles += 1;
            if is_row(lines.text()) || lines.text().contains('\0') || titles > MOST_TITLES {
                break;
            }
            note_skipped(&lines);
        }
        let Some((missing, place)) = nearest else { bail!("{} is empty", lines.name()) };
        bail!(
            "{place}: expected a header, separated by tabs, commas or semicolons; it has no column {}",
            missing.join(", no ")
        )
    }

    pub fn has(&self, column: &str) -> bool {
        self.header.iter().any(|name| name == column)
    }

    /// Moves to the next row, or returns `false` at the end.
    pub fn advance(&mut self) -> Result<bool> {
        while self.lines.advance()? {
            if is_blank(self.lines.text()) {
                continue;
            }
            let (mut record, first_line) = (self.lines.text().to_owned(), self.lines.number());
            self.cells = loop {
                match self.splitter.split(&record) {
                    Some(cells) => break cells,
                    // A quoted cell may hold line ends.
                    None if record.len() <= LONGEST_LINE && self.lines.advance()? => {
                        record = record + " " + self.lines.text();
                    }
                    None => {
                        bail!("{}, line {first_line}: a quote is not closed", self.lines.name())
                    }
                }
            };
            return Ok(true);
        }
        Ok(false)
    }

    /// Reads the current row's cell in `column`. `-` is `None`.
    pub fn cell<T>(
        &self,
        column: &str,
        parse: impl FnOnce(&str) -> Result<T>,
    ) -> Result<Option<T>> {
        let Some(index) = self.header.iter().position(|name| name == column) else {
            return Ok(None);
        };
        let read = || match self.cells.get(index).map(|cell| plain(cell)).as_deref() {
            None => Err(anyhow!("the row ends after {} cells", self.cells.len())),
            Some("") => Err(anyhow!("the cell is empty; write `-` for an unspecified value")),
            Some("-") => Ok(None),
            Some(text) => {
                parse(text).map(Some).with_context(|| format!("cannot read {}", quoted(text)))
            }
        };
        read().with_context(|| format!("{}, column `{column}`", self.lines.place()))
    }

    /// As `cell`, where `-` will not do.
    pub fn required<T>(&self, column: &str, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let cell = self.cell(column, parse)?;
        cell.with_context(|| {
            format!("{}, column `{column}`: an input cannot be `-`", self.lines.place())
        })
    }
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

fn is_blank(line: &str) -> bool {
    let content = content(line.trim_start().trim_start_matches('"'));
    content.chars().all(|c| c.is_whitespace() || ",;\"\u{1a}".contains(c))
}

/// Whether a line above the header holds data, which must not be skipped.
fn is_row(line: &str) -> bool {
    let cells = || line.split(['\t', ',', ';']).map(|cell| unquoted(content(cell)));
    let is_number = |cell: &str| word(cell).is_ok() || cell.parse::<f64>().is_ok();
    cells().next().is_some_and(is_number) || cells().filter(|cell| is_number(cell)).count() > 1
}

struct Splitter(csv_core::Reader);

impl Splitter {
    fn new(delimiter: u8) -> Self {
        Self(ReaderBuilder::new().delimiter(delimiter).build())
    }

    /// The cells of a record, without comments, or `None` if it ends inside quotes.
    fn split(&mut self, record: &str) -> Option<Vec<String>> {
        self.0.reset();
        let record = format!("{}\n", record.trim_start_matches(' '));
        let (mut rest, mut field, mut cells) =
            (record.as_bytes(), vec![0; record.len()], Vec::new());
        loop {
            let (result, read, written) = self.0.read_field(rest, &mut field);
            let ReadFieldResult::Field { record_end } = result else { return None };
            cells.push(unquoted(content(&String::from_utf8_lossy(&field[..written]))).to_owned());
            rest = &rest[read..];
            if record_end {
                return Some(cells);
            }
        }
    }
}
