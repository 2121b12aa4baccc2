//! The guess at where a table starts, under one separator. `dialect` scores what it finds.

use std::ops::{Deref, Range};

use super::cells::is_number;
use super::records::{Record, Separator, Splitter};
use super::title::{is_missing_number, is_title, starts_as_number};

/// A record, and which of its cells are numbers.
#[derive(Clone)]
pub struct Candidate {
    record: Record,
    pub numbers: Vec<bool>,
}

impl Deref for Candidate {
    type Target = Record;

    fn deref(&self) -> &Record {
        &self.record
    }
}

impl Candidate {
    pub fn new(record: Record) -> Self {
        // `g = 9.81` is a remark, and no row.
        let is_remark = record.cells.iter().any(|cell| cell == "=");
        let numbers = record.cells.iter().map(|cell| !is_remark && is_number(cell)).collect();
        Self { record, numbers }
    }

    /// The cells up to its last number.
    pub fn reach(&self) -> usize {
        self.numbers.iter().rposition(|&is_number| is_number).map_or(0, |last| last + 1)
    }

    /// Where its first run of numbers lies. Unlike its width, a note at the end does not change that.
    pub fn first_run(&self) -> Range<usize> {
        let start = self.numbers.iter().take_while(|&&is_number| !is_number).count();
        start..start + self.numbers[start..].iter().take_while(|&&is_number| is_number).count()
    }

    fn is_like(&self, other: &Self) -> bool {
        self.cells.len() == other.cells.len() || self.first_run() == other.first_run()
    }

    /// Whether it has numbers, or only what stands for them.
    fn has_data(&self) -> bool {
        let is_missing = |cell: &String| cell.is_empty() || is_missing_number(cell);
        self.reach() > 0 || self.cells.iter().all(is_missing) || self.cells[0].starts_with('#')
    }

    /// Whether it can be no title above a table with this row.
    fn is_surely_data(&self, separator: Separator, row: &Self) -> bool {
        let is_numbers = !self.numbers[..self.filled()].contains(&false);
        let is_row = self.is_like(row) || is_numbers || self.numbers[0] && !separator.is_blank();
        self.reach() > 0 && is_row && !is_title(&self.line)
    }

    /// This line as the header of rows such as `row`, if it can be.
    fn as_header(&self, separator: Separator, row: &Self) -> Option<Self> {
        if separator.is_blank() {
            let cells = Splitter::new(separator).headings(&self.line, row.reach());
            let header = Self::new(Record { cells, ..self.record.clone() });
            let is_wide = header.cells.len() >= row.reach().min(row.first_run().end + 1).max(2);
            return (is_wide && header.reach() == 0).then_some(header);
        }
        let is_sentence = self.line.trim().contains(' ') && self.filled() < row.filled();
        let names = self.cells.iter().filter(|cell| !cell.is_empty()).count();
        let is_wide =
            names > 1 && !is_sentence || self.cells.len() == row.cells.len() && row.numbers[0];
        (is_wide && !self.has_data()).then(|| self.clone())
    }
}

/// The index of the first row, and the header.
pub fn start(separator: Separator, records: &[Candidate]) -> (usize, Option<Candidate>) {
    match separator {
        Separator::None => start_of_list(records),
        _ => start_of_table(separator, records),
    }
}

/// What is no title just above a list's first number may be a slip.
fn start_of_list(records: &[Candidate]) -> (usize, Option<Candidate>) {
    let first_of = |fits: fn(&Candidate) -> bool| records.iter().position(fits);
    let start = first_of(|record| record.numbers[0] || starts_as_number(&record.line))
        .or(first_of(|record| !is_title(&record.cells[0])))
        .unwrap_or(records.len());
    match records[..start].last() {
        Some(above) if !is_title(&above.cells[0]) => (start - 1, None),
        above => (start, above.cloned()),
    }
}

/// The sample's last row shows what a row is like.
fn start_of_table(separator: Separator, records: &[Candidate]) -> (usize, Option<Candidate>) {
    let Some(last) = records.iter().rposition(|record| record.reach() > 0) else {
        let start = records
            .iter()
            .skip(1)
            .position(Candidate::has_data)
            .map_or(records.len(), |index| index + 1);
        return (start, records[..start].last().cloned());
    };
    let is_row = |&index: &usize| records[index].is_surely_data(separator, &records[last]);
    let mut start = (0..last).find(is_row).unwrap_or(last);
    let above = records[..start].iter().rposition(|record| {
        !record.has_data() || separator.is_blank() && !record.is_like(&records[start])
    });
    if let Some(above) = above
        && let Some(header) = records[above].as_header(separator, &records[start])
    {
        return (above + 1, Some(header));
    }
    let is_row_above = |above: &Candidate, row: &Candidate| match separator.is_blank() {
        true => above.first_run() == row.first_run(),
        false => above.has_data() && above.is_like(row),
    };
    while start > 0 && is_row_above(&records[start - 1], &records[start]) {
        start -= 1;
    }
    // Between blanks, `year 1960 1961` is a header if a number stands below its word.
    let is_header = |above: &&Candidate| {
        separator.is_blank() && above.cells.len() == records[start].cells.len()
    };
    (start, records[..start].last().filter(is_header).cloned())
}
