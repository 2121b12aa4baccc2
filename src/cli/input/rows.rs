//! Files with several columns: a header that names them, then rows.

use anyhow::{Context, Result, anyhow, bail, ensure};

use super::cells::{is_number, plain};
use super::header::{Header, Layout, next_filled};
use super::lines::{LONGEST_LINE, Lines};
use crate::messages::{counted, quoted};

pub struct Rows {
    pub lines: Lines,
    header: Header,
    cells: Vec<String>,
    /// The cells of the header, or else of the first row.
    width: usize,
}

impl Rows {
    pub fn new(lines: Lines, header: Header) -> Self {
        Self { lines, width: header.names.len(), header, cells: Vec::new() }
    }

    pub fn under_header(mut lines: Lines, layout: &Layout<'_>) -> Result<Self> {
        let header = Header::find(&mut lines, layout)?;
        Ok(Self::new(lines, header))
    }

    pub fn has_several_columns(&self) -> bool {
        self.width > 1
    }

    pub fn index_of(&self, column: &str) -> Option<usize> {
        self.header.names.iter().position(|name| name == column)
    }

    pub fn has(&self, column: &str) -> bool {
        self.index_of(column).is_some()
    }

    pub fn name_of(&self, index: usize) -> Option<&str> {
        self.header.names.get(index).map(String::as_str)
    }

    /// Moves to the next row, or returns `false` at the end.
    pub fn advance(&mut self) -> Result<bool> {
        if !next_filled(&mut self.lines)? {
            return Ok(false);
        }
        self.cells = self.record()?;
        if self.width == 0 {
            self.width = self.cells.len();
        }
        // Spaces may also stand within a note at the end, but not among numbers.
        if self.header.splitter.is_by_spaces()
            && self.cells.iter().skip(self.width - 1).all(|cell| is_number(cell))
        {
            self.check_width()?;
        }
        Ok(true)
    }

    /// A quoted cell may hold line ends, but not rows: a stray quote must not hide those.
    fn record(&mut self) -> Result<Vec<String>> {
        if let Some(cells) = self.header.splitter.split(self.lines.text()) {
            return Ok(cells);
        }
        let (mut record, first_line) = (self.lines.text().to_owned(), self.lines.number());
        let mut rows = usize::from(self.could_be_row(&record));
        while record.len() <= LONGEST_LINE && self.lines.advance()? {
            // A doubled quote is text, and does not close the cell.
            let line = self.lines.text().replace("\"\"", "");
            let within_quotes = line.split('"').next().unwrap_or_default();
            rows += usize::from(self.could_be_row(&line));
            ensure!(
                rows < 2 && !self.could_be_row(within_quotes),
                "{}, line {first_line}: a quote is not closed on this line, and would swallow the row on line {}; remove it, or write it as \"\"\"\"",
                self.lines.name(),
                self.lines.number()
            );
            record = record + " " + self.lines.text();
            if let Some(cells) = self.header.splitter.split(&record) {
                return Ok(cells);
            }
        }
        bail!("{}, line {first_line}: a quote is not closed", self.lines.name())
    }

    /// Whether the text would be a row if it stood alone.
    fn could_be_row(&self, text: &str) -> bool {
        let cells = self.header.splitter.split_blindly(text);
        // A row may lack its note.
        cells.len() + 1 >= self.width.clamp(3, 4) && cells.iter().any(|cell| is_number(cell))
    }

    /// Refuses a row with cells past the header's, which a decimal comma would give.
    pub fn check_width(&self) -> Result<()> {
        let filled =
            self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let has_note = self.header.splitter.is_by_spaces()
            && !self.cells.last().is_some_and(|cell| is_number(cell));
        ensure!(
            filled <= self.width || has_note,
            "{}: the row has {} where the first has {}; a number or a word cannot hold the separator",
            self.lines.place(),
            counted(filled, "cell"),
            self.width
        );
        Ok(())
    }

    /// The text of the current row's cell.
    pub fn text_at(&self, index: usize) -> Result<&str> {
        let cell = self.cells.get(index).map(String::as_str);
        cell.with_context(|| format!("the row ends after {}", counted(self.cells.len(), "cell")))
    }

    /// Reads the current row's cell in `column`. `-` is `None`.
    pub fn cell<T>(
        &self,
        column: &str,
        parse: impl FnOnce(&str) -> Result<T>,
    ) -> Result<Option<T>> {
        let Some(index) = self.index_of(column) else { return Ok(None) };
        let read = || match &*plain(self.text_at(index)?) {
            "" => Err(anyhow!("the cell is empty; write `-` for an unspecified value")),
            "-" => Ok(None),
            text => parse(text).map(Some).with_context(|| format!("cannot read {}", quoted(text))),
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
