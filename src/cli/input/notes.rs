//! Notes on what was decided about a file, and on single lines.

use std::collections::BTreeMap;

use super::cells::{is_blank, is_number};
use super::layout::Layout;
use super::lines::Lines;
use super::marks::DecimalMark;
use super::records::{Record, Separator};
use super::shape::Shape;
use super::title::is_title;
use crate::messages::{counted, note, quoted};

/// How many lines are named for one cause.
const FEW: usize = 5;

#[derive(Default)]
pub struct Notes(BTreeMap<&'static str, usize>);

impl Notes {
    pub fn add(&mut self, place: &str, cause: &'static str, line: &str) {
        let count = self.0.entry(cause).or_default();
        *count += 1;
        if *count <= FEW {
            note(format_args!("{place}: {cause}: {}", quoted(line.trim())));
        }
    }

    /// Counts the lines that were not named.
    pub fn finish(&mut self) {
        for (cause, count) in std::mem::take(&mut self.0) {
            if count > FEW {
                note(format_args!("{}: {cause}", counted(count - FEW, "more line")));
            }
        }
    }
}

/// Says in one note which lines are skipped, and what else was decided that is not plain.
pub fn note_top(layout: &Layout, shape: &Shape, mark: DecimalMark, lines: &Lines) {
    let mut said = Vec::new();
    let mut name = |line: &Record, cause: &str, more: &str| {
        let place = if said.is_empty() {
            lines.place_of(line.number)
        } else {
            format!("line {}", line.number)
        };
        said.push(format!("{place}: {cause}: {}{more}", quoted(line.line.trim())));
    };
    let unnamed = layout.header.iter().filter(|_| !layout.is_named);
    if let [first, below @ ..] = &Vec::from_iter(layout.titles.iter().chain(unnamed))[..] {
        let more = format!(", with {} of text below it", counted(below.len(), "line"));
        name(first, "skipped as a title", if below.is_empty() { "" } else { &more });
        // A flawed row could be among those that are nearest to the table.
        let is_near =
            |line: &&&Record| !layout.is_named && line.cells.len().abs_diff(shape.width) <= 1;
        let near = below.iter().rev().take_while(is_near).take(FEW).count();
        below[below.len() - near..].iter().for_each(|line| name(line, "skipped too", ""));
    }
    for (count, line) in (1..=FEW).zip(&layout.wordy) {
        let more = format!(", and so are {}", counted(layout.wordy.len() - count, "more line"));
        let is_last = count == FEW && layout.wordy.len() > FEW;
        name(
            line,
            "skipped, since it has a word in the place of a number",
            if is_last { &more } else { "" },
        );
    }
    if let Some(row) = layout.rows.first() {
        let above = layout.above().map_or(0, Record::filled);
        let is_unlike = |row: &Record| row.cells.len() < above || row.filled() == above + 1;
        if above > 1 && layout.rows.iter().all(is_unlike) {
            name(row, "read as data, though its cells do not match the line above", "");
        } else if layout.header.is_none()
            && row.cells.len() > 1
            && row.cells.iter().any(|cell| is_title(cell))
        {
            name(
                row,
                "read as data; if it is a header, choose the column by its heading, or add --skip",
                "",
            );
        }
    }
    let could_be_list = layout.separator == Separator::Byte(b',')
        && mark == DecimalMark::Unknown
        && layout
            .header
            .as_ref()
            .is_none_or(|header| header.filled() < 2 || is_blank(&header.line))
        && layout.rows.first().is_some_and(|row| row.filled() == 2)
        && layout.rows.iter().all(|row| is_number(&row.line));
    if could_be_list {
        said.push("the commas were taken for separators; if they are decimal marks, add --decimal-mark comma".into());
    } else if mark == DecimalMark::Comma {
        said.push("the numbers are read with decimal commas".into());
    }
    if !said.is_empty() {
        note(said.join("; "));
    }
}
