//! The check of a file's top: each line above the first row is a title, the header, or a line of
//! dashes or units. One that could be a row is read as a row, or refused, or named in a note.

use anyhow::{Context, Result, ensure};

use super::cells::is_number;
use super::columns::{Headings, Request};
use super::dialect::Dialect;
use super::header::{climb, possible_headers};
use super::likeness::{has_decimals, is_wordy, looks_like_row};
use super::lines::Lines;
use super::records::{Record, Separator, Splitter};
use super::shape::{Head, Shape, has_number, voters};
use super::title::{is_caption, is_rule};
use crate::messages::quoted;

pub struct Layout {
    pub separator: Separator,
    pub titles: Vec<Record>,
    pub header: Option<Record>,
    /// Whether a column was chosen by its heading.
    pub is_named: bool,
    /// The chosen columns. With none, each whole line is a number.
    pub indices: Vec<usize>,
    /// The lines under the header that have words in the chosen columns, such as units.
    pub wordy: Vec<Record>,
    /// Those of the sample.
    pub rows: Vec<Record>,
    /// The number of the line from which all are rows, or blank.
    pub first_line: u64,
}

impl Layout {
    /// Takes the separator from the guess, and its header and first row as places to start looking.
    pub fn find(lines: &mut Lines, guess: &Dialect, request: &Request) -> Result<Self> {
        let separator = guess.separator;
        let mut records = Splitter::new(separator).sample(lines)?;
        let top = Headings::new(guess.top().map_or(&[], |top| &top.cells));
        // A number counts from 1, unless it is a heading in a table of fewer columns. A small one
        // in a line that starts with a number is more likely data.
        let starts_with_label = top.0.first().is_some_and(|first| !is_number(first));
        let position = |column: &str| {
            column.parse::<usize>().ok().filter(|&number| {
                let could_be_heading =
                    number > guess.width() && (starts_with_label || number >= 100);
                !could_be_heading || top.index_of(column).is_none()
            })
        };
        let mut columns = Vec::from_iter(request.required.iter().map(String::as_str));
        ensure!(columns.iter().all(|column| position(column) != Some(0)), "--column counts from 1");
        let names =
            Vec::from_iter(columns.iter().copied().filter(|column| position(column).is_none()));

        let mut header = None;
        if !names.is_empty() {
            let holds = |line: &Record| {
                Headings::new(&line.cells).missing(&names, &request.any_of).is_empty()
            };
            header = possible_headers(lines, &records, guess).find(holds);
            if request.may_be_list
                && (guess.width() == 1
                    || header.as_ref().is_none_or(|header| header.cells.len() < 2))
            {
                (header, columns) = (None, Vec::new());
            } else {
                let line = header.as_ref().or(guess.top().map(|top| &**top));
                let place = line.map_or(format!("{} is empty", lines.name()), |line| {
                    lines.place_of(line.number)
                });
                let headings = Headings::new(line.map_or(&[], |line| &line.cells));
                let has_them = |&other: &Separator| {
                    let mut splitter = Splitter::new(other);
                    let mut others = records.iter().map(|line| Record {
                        cells: splitter.headings(&line.line, 2),
                        ..line.clone()
                    });
                    header.is_none()
                        && other != separator
                        && others.any(|line| line.cells.len() > 1 && holds(&line))
                };
                let advice =
                    Separator::USUAL.into_iter().find(has_them).map_or(String::new(), |other| {
                        format!(" (with --delimiter {other}, the header may be found)")
                    });
                headings.require(&names, &request.any_of).context(place + &advice)?;
            }
        }
        let headings = Headings::new(header.as_ref().map_or(&[], |header| &header.cells));
        let index_of = |column| {
            position(column).map_or_else(|| headings.index_of(column), |number| Some(number - 1))
        };
        let all = columns.into_iter().chain(request.any_of.iter().map(String::as_str));
        let (indices, is_named) = (Vec::from_iter(all.filter_map(index_of)), header.is_some());

        let first = match &header {
            Some(header) => records.partition_point(|record| record.number <= header.number),
            None => {
                let first;
                (header, first) = climb(&records, guess, &indices);
                first
            }
        };
        let mut rows = records.split_off(first);
        records.retain(|title| header.as_ref().is_none_or(|header| title.number != header.number));
        // In a line of another width, the word may have come from a neighbouring column.
        let is_skipped = |line: &Record, width| {
            is_rule(&line.line)
                || is_wordy(line, &indices) && (line.cells.len() == width || !has_number(line))
        };
        let under_header = rows.iter().take_while(|line| {
            header.as_ref().is_some_and(|top| is_skipped(line, top.cells.len()))
        });
        let mut wordy = Vec::from_iter(rows.drain(..under_header.count()));
        // Only the line just under the header is a rule. Further down, dashes may stand for numbers.
        wordy.drain(..usize::from(wordy.first().is_some_and(|line| is_rule(&line.line))));
        let first_line = rows.first().map_or(lines.number() + 1, |row| row.number);
        Ok(Self { separator, titles: records, header, is_named, indices, wordy, rows, first_line })
    }

    pub fn shape(&self) -> Shape {
        let head = self.header.as_ref().filter(|header| self.is_named || header.filled() > 1);
        let head = head.map(|header| Head { width: header.cells.len(), is_named: self.is_named });
        Shape::of(&voters(&self.rows, &self.indices), self.separator, head)
    }

    /// Whether the sample has a row that can be answered without waiting for more lines.
    pub fn has_sure_row(&self) -> bool {
        let (Some(row), Some(&index)) = (self.rows.last(), self.indices.first()) else {
            return false;
        };
        // Between blanks, a word and a whole number could be a title, such as `Run 7`.
        let has_company = || {
            let is_plain =
                !is_caption(&row.line) && row.cells[1..].iter().all(|cell| is_number(cell));
            is_plain && (self.header.is_some() || self.rows.len() > 1)
        };
        let is_sure = self.is_named
            || !self.separator.is_blank()
            || row.cell(index).contains(['.', ',']) && !is_caption(&row.line)
            || has_company();
        is_number(row.cell(index)) && row.more_lines.is_some() && is_sure
    }

    /// Refuses a line that would be skipped, and looks like a row.
    pub fn check_titles(&self, shape: &Shape, lines: &Lines) -> Result<()> {
        let unnamed = self.header.iter().filter(|_| !self.is_named);
        let skipped = Vec::from_iter(self.titles.iter().chain(unnamed));
        // Below the last line of plain text, there is nothing to part a title from the rows.
        let text = skipped.iter().rposition(|line| !has_number(line) && !has_decimals(line));
        for (index, line) in skipped.iter().enumerate() {
            let is_adjacent = !self.is_named && text.is_none_or(|text| index > text);
            ensure!(
                !looks_like_row(line, shape, is_adjacent, self.is_named),
                "{}: {} looks like a row, but does not fit the {} below it; if it is no row, pass over it with --skip {}",
                lines.place_of(line.number),
                quoted(&line.line),
                if self.is_named { "header" } else { "table" },
                line.number
            );
        }
        Ok(())
    }
}
