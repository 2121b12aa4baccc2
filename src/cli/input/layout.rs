//! The check of a file's top: each line above the first row is a title, the header, or a line of
//! dashes or units. One that could be a row is read as a row, or refused, or named in a note.

use anyhow::{Result, ensure};

use super::cells::is_number;
use super::columns::{Column, Headings, Request};
use super::dialect::Dialect;
use super::header;
use super::likeness::{
    Between, has_quantity, is_header, is_wordy, looks_like_row, starts_as_missing,
};
use super::lines::Lines;
use super::records::{Record, Separator};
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
    pub fn find(lines: &Lines, guess: &Dialect, request: &Request) -> Result<Self> {
        let (named, indices) = chosen(lines, guess, request)?;
        let is_named = named.is_some();
        let (header, first) = match named {
            Some(header) => {
                let first = guess.records.partition_point(|line| line.number <= header.number);
                (Some(header), first)
            }
            None => header::by_shape(guess, &indices),
        };
        let copy = |header| header::first_copy(&guess.records[..first], header, &indices);
        let (header, first) = match header.as_ref().and_then(copy) {
            Some(index) => (Some(guess.records[index].clone()), index + 1),
            None => (header, first),
        };
        let (above, below) = guess.records.split_at(first);
        let is_title = |line: &&Record| header.as_ref().is_none_or(|own| own.number != line.number);
        let titles = above.iter().filter(is_title).cloned().collect();

        // In a line of another width, the word may have come from a neighbouring column.
        let is_skipped = |line: &&Record| {
            header.as_ref().is_some_and(|header| {
                let is_in_place = line.cells.len() == header.cells.len() || !has_number(line);
                is_rule(&line.line) || is_wordy(line, &indices) && is_in_place
            })
        };
        let (skipped, rows) = below.split_at(below.iter().take_while(is_skipped).count());
        // Only the line just under the header is a rule. Further down, dashes may stand for numbers.
        let has_rule = skipped.first().is_some_and(|line| is_rule(&line.line));
        Ok(Self {
            separator: guess.separator,
            wordy: skipped[usize::from(has_rule)..].into(),
            first_line: rows.first().map_or(lines.number() + 1, |row| row.number),
            rows: rows.into(),
            titles,
            header,
            is_named,
            indices,
        })
    }

    /// The header, or else the last title.
    pub fn above(&self) -> Option<&Record> {
        self.header.as_ref().or(self.titles.last())
    }

    /// Whether a blank line or a comment follows the line `above` the rows.
    pub fn is_apart(&self, above: &Record) -> bool {
        self.wordy.first().or(self.rows.first()).is_some_and(|next| above.is_apart_from(next))
    }

    pub fn shape(&self) -> Shape {
        // Blanks part a title too, so there only a line that is next to the rows counts as their header.
        let is_loose = |header| self.separator.is_blank() && self.is_apart(header);
        let header = self.header.as_ref();
        let head =
            header.filter(|header| self.is_named || header.filled() > 1 && !is_loose(header));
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
        let is_plain = |line: &Record| {
            let is_own_header = self.header.as_ref().is_some_and(|own| own.number == line.number);
            !has_quantity(line)
                && !starts_as_missing(line)
                && (!has_number(line) || is_own_header && is_header(line, shape))
        };
        let unnamed = self.header.iter().filter(|line| !self.is_named && !is_plain(line));
        let text = self.titles.iter().chain(&self.header).rfind(|line| is_plain(line));
        // The `: ` of `Samples: 100` sets it off from the lines below, unless they have one too.
        let is_set_off = |line: &Record| {
            line.line.contains(": ")
                && self
                    .header
                    .as_ref()
                    .is_some_and(|header| is_plain(header) && !header.line.contains(": "))
        };
        for line in self.titles.iter().chain(unnamed) {
            let between = match text {
                _ if self.is_named || is_set_off(line) => Between::Header,
                Some(text) if text.number >= line.number => Between::Text,
                _ => Between::Nothing,
            };
            ensure!(
                !looks_like_row(line, shape, between),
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

/// The header, if a column was chosen by its heading, and the indices of the chosen columns.
fn chosen(
    lines: &Lines,
    guess: &Dialect,
    request: &Request,
) -> Result<(Option<Record>, Vec<usize>)> {
    let columns = request.columns(&Headings::of(guess.top()))?;
    let names = Vec::from_iter(columns.iter().filter_map(|column| match column {
        Column::Heading(name) => Some(*name),
        Column::Index(_) => None,
    }));
    let header =
        if names.is_empty() { None } else { header::by_headings(lines, guess, &names, request)? };
    let headings = Headings::of(header.as_ref());
    let optional = request.any_of.iter().map(|name| Column::Heading(name));
    let indices = columns.into_iter().chain(optional).filter_map(|column| match column {
        Column::Heading(name) => headings.index_of(name),
        Column::Index(index) => Some(index),
    });
    Ok((header, indices.collect()))
}
