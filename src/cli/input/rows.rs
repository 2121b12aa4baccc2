//! Reading the rows of a file by its dialect, and finding its columns.

use std::borrow::Cow;
use std::cell::Cell;

use anyhow::{Context, Result, anyhow, bail, ensure};

use super::cells::{DecimalMark, is_number, plain};
use super::dialect::Dialect;
use super::lines::Lines;
use super::options::DialectArgs;
use super::records::{Separator, Splitter, next_filled};
use super::title::is_title;
use crate::messages::{counted, note, quoted};

pub struct Rows {
    pub lines: Lines,
    pub dialect: Dialect,
    /// The lines above the header, each with its place.
    pub titles: Vec<(String, String)>,
    /// In lower case.
    names: Vec<String>,
    splitter: Splitter,
    mark: Cell<DecimalMark>,
    cells: Vec<String>,
}

impl Rows {
    /// Stands on the header, or else on the first row. `start` must follow.
    pub fn open(mut lines: Lines, args: DialectArgs) -> Result<Self> {
        let dialect = Dialect::find(&mut lines, args)?;
        let (top, mut titles) =
            (dialect.header.as_ref().or(dialect.first_row.as_ref()), Vec::new());
        lines.seek(0);
        while next_filled(&mut lines)? && top.is_some_and(|top| lines.position() <= top.position) {
            titles.push((lines.place(), lines.text().trim().to_owned()));
        }
        let names = top.iter().flat_map(|top| &top.cells).map(|name| name.to_lowercase()).collect();
        let (splitter, mark) = (Splitter::new(dialect.separator), dialect.mark.into());
        Ok(Self { lines, dialect, titles, names, splitter, mark, cells: Vec::new() })
    }

    /// Opens a file that must have these columns, and one of `any_of` if any are listed.
    pub fn with_columns(
        lines: Lines,
        args: DialectArgs,
        required: &[&str],
        any_of: &[&str],
    ) -> Result<Self> {
        let mut rows = Self::open(lines, args)?;
        rows.require(required, any_of)?;
        rows.start(true)?;
        Ok(rows)
    }

    pub fn require(&self, required: &[&str], any_of: &[&str]) -> Result<()> {
        if let Some(name) = required.iter().chain(any_of).find(|name| self.matches(name).len() > 1)
        {
            bail!(
                "{}: the header names column `{name}` twice; choose one with --column",
                self.lines.place()
            );
        }
        let mut missing = Vec::from_iter(
            required.iter().filter(|name| !self.has(name)).map(|name| format!("`{name}`")),
        );
        if !any_of.is_empty() && !any_of.iter().any(|name| self.has(name)) {
            missing.push(format!("`{}`", any_of.join("` or `")));
        }
        let fault = format!("expected a header; it has no column {}", missing.join(", no "));
        let headings = Vec::from_iter(
            self.names.iter().filter(|name| !name.is_empty()).take(40).map(|name| quoted(name)),
        );
        ensure!(
            missing.is_empty() || !headings.is_empty(),
            "{} is empty: {fault}",
            self.lines.name()
        );
        ensure!(
            missing.is_empty(),
            "{}: {fault}. Its headings are {}. If the file is misread, add --skip, --delimiter or --decimal-mark",
            self.lines.place(),
            headings.join(", ")
        );
        Ok(())
    }

    /// Moves to before the first row, and says in one note what was decided that is not plain.
    pub fn start(&mut self, by_heading: bool) -> Result<()> {
        let Dialect { header, first_row, separator, mark, could_be_list, .. } =
            &self.dialect.clone();
        let (place, line) = (self.lines.place(), self.lines.text().trim().to_owned());
        let (mut skipped, mut said) = (self.titles.clone(), Vec::new());
        skipped.extend((header.is_some() && !by_heading).then(|| (place.clone(), line.clone())));
        if let Some((place, title)) = skipped.first() {
            let more = if skipped.len() > 1 {
                format!(", with {} of text below it", counted(skipped.len() - 1, "line"))
            } else {
                String::new()
            };
            said.push(format!("{place}: skipped as a title: {}{more}", quoted(title)));
        }
        match (header, first_row) {
            (None, Some(row)) if !by_heading => {
                if row.cells.len() > 1 && row.cells.iter().any(|cell| is_title(cell)) {
                    said.push(format!("{place}: read as data; if it is a header, choose the column by its heading, or add --skip: {}", quoted(&line)));
                }
                self.names.clear();
                self.lines.seek(row.position);
            }
            (Some(header), Some(row))
                if separator.is_blank() && header.cells.len() > row.cells.len() =>
            {
                said.push(format!("{place}: the header has more cells than the first row, so each word was taken for a heading"));
            }
            // A shorter line is a title, unless decimal commas could have made the row longer.
            (Some(_), Some(row))
                if !by_heading
                    && (*separator != Separator::Byte(b',') || row.line.contains('.')) =>
            {
                self.dialect.width = self.dialect.width.max(row.cells.len());
            }
            _ => {}
        }
        if by_heading || header.is_some() {
            self.splitter.record(&mut self.lines, self.dialect.width)?;
        }
        if *could_be_list {
            said.push("the commas were taken for separators; if they are decimal marks, add --decimal-mark comma".into());
        } else if *mark == DecimalMark::Comma {
            said.push("the numbers are read with decimal commas".into());
        }
        if !said.is_empty() {
            note(said.join("; "));
        }
        Ok(())
    }

    /// The columns with this heading, or else those where a unit follows it, as in `v (m/s)`.
    fn matches(&self, name: &str) -> Vec<usize> {
        let with = |fits: &dyn Fn(&str) -> bool| {
            Vec::from_iter(
                (0..self.names.len())
                    .filter(|&index| self.names[index].strip_prefix(name).is_some_and(fits)),
            )
        };
        let exact = with(&str::is_empty);
        if exact.is_empty() {
            with(&|rest| rest.trim_start_matches(' ').starts_with(['(', '[', ',', ';', '\t']))
        } else {
            exact
        }
    }

    pub fn index_of(&self, column: &str) -> Option<usize> {
        self.names
            .iter()
            .position(|name| name == column)
            .or_else(|| self.matches(column).first().copied())
    }

    pub fn has(&self, column: &str) -> bool {
        self.index_of(column).is_some()
    }

    pub fn name_of(&self, index: usize) -> Option<&str> {
        self.names.get(index).map(String::as_str)
    }

    /// Moves to the next row, or returns `false` at the end.
    pub fn advance(&mut self) -> Result<bool> {
        if !next_filled(&mut self.lines)? {
            return Ok(false);
        }
        self.cells = self.splitter.record(&mut self.lines, self.dialect.width)?;
        if self.splitter.separator == Separator::Gaps && self.cells.len() < self.dialect.reach {
            // A wide number can fill its column.
            self.cells =
                Splitter::new(Separator::Blanks).split(self.lines.text()).unwrap_or_default();
        }
        if self.splitter.separator.is_blank() {
            self.check_width()?;
        }
        Ok(true)
    }

    /// Refuses a row with cells past the header's, which a decimal comma would give. Between
    /// blanks, a note at the end may have any number of words.
    pub fn check_width(&self) -> Result<()> {
        let (filled, width) = (
            self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1),
            self.dialect.width,
        );
        let has_note = || {
            self.splitter.separator.is_blank()
                && self
                    .cells
                    .iter()
                    .skip(self.dialect.reach.min(width - 1))
                    .any(|cell| !is_number(cell))
                && (self.dialect.reach < width || !is_number(&self.cells[filled - 1]))
        };
        ensure!(
            filled <= width || has_note(),
            "{}: the row has {} where the table has {width}; a number or a word cannot hold the separator, which --delimiter sets",
            self.lines.place(),
            counted(filled, "cell")
        );
        Ok(())
    }

    /// The text of the current row's cell.
    pub fn text_at(&self, index: usize) -> Result<&str> {
        // Between blanks, an empty cell leaves no trace, and the next would take its place.
        let is_shifted = self.splitter.separator.is_blank()
            && index > 0
            && self.cells.len() < self.dialect.reach;
        let cell = self.cells.get(index).map(String::as_str).filter(|_| !is_shifted);
        cell.with_context(|| format!("the row ends after {}", counted(self.cells.len(), "cell")))
    }

    /// A cell's number, with a decimal point.
    pub fn with_point<'a>(&self, text: &'a str) -> Result<Cow<'a, str>> {
        let mut mark = self.mark.get();
        mark.with_point(text).inspect(|_| self.mark.set(mark))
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
