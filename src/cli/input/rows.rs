//! Reading the rows of a file, each of them checked.

use std::borrow::Cow;
use std::cell::Cell;

use anyhow::{Context, Result, anyhow, ensure};

use super::cells::{is_blank, plain};
use super::columns::{Headings, Request};
use super::layout::Layout;
use super::lines::Lines;
use super::marks::{DecimalMark, UNGROUP, grouping};
use super::notes::{Notes, note_top};
use super::options::DialectArgs;
use super::readings;
use super::records::{Record, Separator, Splitter};
use super::sample;
use super::shape::Shape;
use super::title::could_be_data;
use crate::messages::{counted, quoted};

pub struct Rows {
    pub lines: Lines,
    pub layout: Layout,
    pub shape: Shape,
    /// How many rows have been read.
    pub count: usize,
    args: DialectArgs,
    request: Request,
    headings: Headings,
    splitter: Splitter,
    row: Record,
    mark: Cell<DecimalMark>,
    /// The first line whose `1.234` was read as a decimal, while no cell has shown the mark.
    point_assumed_on: Cell<Option<u64>>,
    notes: Notes,
}

impl Rows {
    /// Stands before the first row, and says in one note what was decided that is not plain.
    pub fn open(mut lines: Lines, args: DialectArgs, request: Request) -> Result<Self> {
        let mut layout = sample::read(&mut lines, args, &request)?;
        let shape = layout.shape();
        layout.rows.iter_mut().for_each(|row| shape.refit(row));
        readings::check(&layout, &shape, args, &lines)?;

        let cells = layout.rows.iter().flat_map(|row| &row.cells).map(String::as_str);
        // In a list, a comma could as well part two cells.
        let is_list = layout.separator == Separator::None && args.delimiter.is_none();
        let shown = if is_list { DecimalMark::Point } else { DecimalMark::shown_by(cells) };
        let mark = args.decimal_mark.unwrap_or(shown);
        note_top(&layout, &shape, mark, &lines);

        lines.rewind_to(0);
        Ok(Self {
            headings: Headings::of(layout.header.as_ref()),
            splitter: Splitter::new(layout.separator),
            row: Record::default(),
            mark: mark.into(),
            point_assumed_on: None.into(),
            notes: Notes::default(),
            count: 0,
            lines,
            layout,
            shape,
            args,
            request,
        })
    }

    /// Opens a file that must have these columns, and one of `any_of` if any are listed.
    pub fn with_columns(
        lines: Lines,
        args: DialectArgs,
        required: &[&str],
        any_of: &[&str],
    ) -> Result<Self> {
        let [required, any_of] =
            [required, any_of].map(|names| names.iter().map(|&name| name.into()).collect());
        Self::open(lines, args, Request { required, any_of, may_be_list: false })
    }

    pub fn index_of(&self, column: &str) -> Option<usize> {
        self.headings.index_of(column)
    }

    pub fn has(&self, column: &str) -> bool {
        self.index_of(column).is_some()
    }

    pub fn mark(&self) -> DecimalMark {
        self.mark.get()
    }

    /// The file and the first line of the current row, for a message.
    pub fn place(&self) -> String {
        self.lines.place_of(self.row.number)
    }

    /// Moves to the next row, or returns `false` at the end.
    pub fn advance(&mut self) -> Result<bool> {
        while self.lines.advance()? {
            if self.take_line()? {
                return Ok(true);
            }
        }
        self.check_again()?;
        self.notes.finish();
        Ok(false)
    }

    /// Moves to the next row if that needs no wait for the source.
    pub fn advance_if_ready(&mut self) -> Result<bool> {
        while self.lines.has_line_ready() && self.lines.advance()? {
            if self.take_line()? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Accounts for the current line, and says whether it starts a row.
    fn take_line(&mut self) -> Result<bool> {
        let is_row = self.judge_line()?;
        if self.lines.is_sample_full() {
            self.check_again()?;
        }
        Ok(is_row)
    }

    fn judge_line(&mut self) -> Result<bool> {
        let (number, text) = (self.lines.number(), self.lines.text());
        if is_blank(text) {
            let is_header =
                self.layout.header.as_ref().is_some_and(|header| header.number == number);
            if could_be_data(text) && !is_header {
                self.notes.add(
                    &self.lines.place(),
                    "skipped as a comment, though it could be data",
                    text,
                );
            }
            return Ok(false);
        } else if number < self.layout.first_line {
            return Ok(false);
        }
        self.row = self.splitter.record(&mut self.lines, &|cells| self.shape.could_hold(cells))?;
        self.count += 1;
        if self.layout.indices.is_empty() {
            return Ok(true);
        }
        self.shape.refit(&mut self.row);
        if let Some(cause) =
            self.shape.judge(&self.row, &self.layout.indices).with_context(|| self.place())?
        {
            self.notes.add(&self.place(), cause, &self.row.line);
        }
        self.watch_mark()?;
        if self.lines.is_sample_growing {
            match self.layout.rows.get_mut(self.count - 1) {
                Some(row) => *row = self.row.clone(),
                None => self.layout.rows.push(self.row.clone()),
            }
        }
        Ok(true)
    }

    /// A pipe's first rows were answered before the others came, so they are checked once more.
    fn check_again(&mut self) -> Result<()> {
        if !std::mem::take(&mut self.lines.is_sample_growing) {
            return Ok(());
        }
        let (shape, chosen) = (self.layout.shape(), &self.layout.indices);
        readings::check(&self.layout, &shape, self.args, &self.lines)?;
        for row in &self.layout.rows[..self.count.min(self.layout.rows.len())] {
            let place = self.lines.place_of(row.number);
            let cause = shape.judge(row, chosen).with_context(|| place.clone())?;
            if let (Some(cause), Ok(None)) = (cause, self.shape.judge(row, chosen)) {
                self.notes.add(&place, cause, &row.line);
            }
        }
        self.shape = shape;
        sample::check_start(&self.layout, &mut self.lines, self.args, &self.request)
    }

    /// A row past the sample can be the first to show the decimal mark.
    fn watch_mark(&self) -> Result<()> {
        if self.mark() != DecimalMark::Unknown && self.point_assumed_on.get().is_none() {
            return Ok(());
        }
        let shown = DecimalMark::shown_by(self.row.cells.iter().map(String::as_str));
        if shown != DecimalMark::Unknown {
            self.mark.set(shown);
            if let Some(line) = self.point_assumed_on.take() {
                ensure!(
                    shown == DecimalMark::Point,
                    "{}: its point could group thousands, since line {} has a decimal comma; if it is the decimal mark, say so with --decimal-mark, or else {UNGROUP}",
                    self.lines.place_of(line),
                    self.row.number
                );
            }
        }
        Ok(())
    }

    /// The text of the current row's cell.
    pub fn text_at(&self, index: usize) -> Result<&str> {
        let cell = self.row.cells.get(index).map(String::as_str);
        cell.with_context(|| {
            format!("the row ends after {}", counted(self.row.cells.len(), "cell"))
        })
    }

    /// A cell's number, with a decimal point.
    pub fn with_point<'a>(&self, text: &'a str) -> Result<Cow<'a, str>> {
        let mut mark = self.mark();
        let number = mark.with_point(text)?;
        if self.mark.replace(mark) == DecimalMark::Unknown && grouping(text).is_some() {
            self.point_assumed_on.set(Some(self.row.number));
        }
        Ok(number)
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
        read().with_context(|| format!("{}, column `{column}`", self.place()))
    }

    /// As `cell`, where `-` will not do.
    pub fn required<T>(&self, column: &str, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let cell = self.cell(column, parse)?;
        cell.with_context(|| format!("{}, column `{column}`: an input cannot be `-`", self.place()))
    }
}
