//! The check of the rows: what most of them are like, and what becomes of one that differs.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};

use super::cells::{amount, is_number, starts_like_number};
use super::marks::{UNGROUP, grouping};
use super::records::{Record, Separator, Splitter};
use super::title::{is_missing_number, is_year};
use crate::messages::counted;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Perhaps one that cannot be read, such as `$1,200`.
    Number,
    /// A mark such as `NaN` or `-`.
    Missing,
    Empty,
    Word,
}
use Kind::{Empty, Missing, Number, Word};

impl Kind {
    pub fn of(cell: &str) -> Self {
        let has_unit = cell.ends_with(|c: char| c.is_alphabetic() || c == '"');
        let is_amount = || is_number(amount(cell)) || grouping(cell).is_some();
        match cell {
            "" => Empty,
            _ if starts_like_number(cell) && !has_unit && is_amount() => Number,
            _ if is_missing_number(cell) => Missing,
            _ => Word,
        }
    }
}

pub fn has_number(record: &Record) -> bool {
    record.cells.iter().any(|cell| Kind::of(cell) == Number)
}

/// A header, as far as it bears on the width.
#[derive(Clone, Copy)]
pub struct Head {
    pub width: usize,
    /// Whether the columns were chosen by its headings. Otherwise it may be a title.
    pub is_named: bool,
}

pub struct Shape {
    pub separator: Separator,
    pub width: usize,
    /// The cells that most rows have. Empty ones at the end can take that past the width.
    usual: usize,
    /// For each column, whether it is one of numbers.
    pub numeric: Vec<bool>,
    /// For each column, whether over a fifth of its cells could be years.
    pub has_years: Vec<bool>,
}

impl Shape {
    pub fn of(rows: &[&Record], separator: Separator, head: Option<Head>) -> Self {
        let mut counts = BTreeMap::<usize, (usize, bool)>::new();
        for row in rows {
            let (count, ends_in_word) = counts.entry(row.cells.len()).or_default();
            *count += 1;
            *ends_in_word |= Kind::of(&row.cells[row.cells.len() - 1]) != Number;
        }
        // In a tie the header decides. Without one, only a note may make a row longer than another.
        let rank = |&(&cells, &(count, ends_in_word)): &(&usize, &(usize, bool))| {
            let is_headed = head.is_some_and(|head| head.width == cells);
            (count, is_headed, ends_in_word, std::cmp::Reverse(cells))
        };
        let (usual, votes) =
            counts.iter().max_by_key(rank).map_or((0, 0), |(&cells, most)| (cells, most.0));
        let width = match head {
            None => usual.max(1),
            Some(Head { width, .. }) if width >= usual => {
                let is_reached = counts.keys().any(|&cells| cells >= width) || rows.is_empty();
                if is_reached || !separator.is_blank() { width } else { usual }
            }
            // A narrower line is a title if the rows outvote it, unless their commas could be in numbers.
            Some(Head { width, is_named }) => {
                let could_be_cut = separator == Separator::Byte(b',')
                    && rows.iter().all(|row| !row.line.contains('.') || has_grouped_pair(row));
                if is_named || votes < 2 || could_be_cut { width } else { usual }
            }
        };
        // The cells of a row of another width may stand in the wrong columns.
        let has_width = counts.contains_key(&width);
        let is_whole = |row: &&&Record| row.cells.len() == width || !has_width;
        let is_numeric = |index: usize| {
            let kinds =
                Vec::from_iter(rows.iter().filter(is_whole).map(|row| Kind::of(row.cell(index))));
            let count = |wanted| kinds.iter().filter(|&&kind| kind == wanted).count();
            // A column with many of both holds labels, such as `7` and `B7`.
            count(Number) > 0 && count(Word) <= (count(Number) / 3).max(1)
        };
        let numeric = Vec::from_iter((0..width).map(is_numeric));
        // A line with a word in the place of a number could be the header, whose years are headings.
        let is_sound = |row: &&&Record| {
            (0..width).all(|index| !numeric[index] || Kind::of(row.cell(index)) != Word)
        };
        let years =
            |index| rows.iter().filter(is_sound).filter(|row| is_year(row.cell(index))).count();
        let has_years = (0..width).map(|index| years(index) > rows.len() / 5).collect();
        Self { separator, width, usual, numeric, has_years }
    }

    /// The cells up to the last column of numbers.
    pub fn reach(&self) -> usize {
        self.numeric.iter().rposition(|&is_numeric| is_numeric).map_or(0, |last| last + 1)
    }

    /// The kinds of cell that a line has in the columns of numbers, apart from some of them.
    pub fn kinds<'a>(
        &'a self,
        line: &'a Record,
        but: &'a [usize],
    ) -> impl Iterator<Item = Kind> + 'a {
        let indices = (0..self.width).filter(|index| self.numeric[*index] && !but.contains(index));
        indices.map(|index| Kind::of(line.cell(index)))
    }

    /// Whether a line within quotes could be a row by itself. It may lack a note at its end. A line
    /// of nothing but numbers is no text, and so it may lack other cells too.
    pub fn could_hold(&self, cells: &[&str]) -> bool {
        let first = self.numeric.iter().position(|&is_numeric| is_numeric).unwrap_or(0);
        let filled = || cells.iter().map(|cell| cell.trim()).filter(|cell| !cell.is_empty());
        // A number beside a quote is the start or the end of the quoted cell.
        let is_bare_number = |cell: &str| !cell.contains('"') && is_number(cell);
        let is_all_numbers = filled().count() > 1 && filled().all(is_bare_number);
        (is_all_numbers || cells.len() >= self.reach().max(self.width.min(2)))
            && cells
                .get(first)
                .is_some_and(|cell| starts_like_number(cell.trim_matches(['"', ' '])))
    }

    /// A wide number can fill its column, and leave only one blank where the other rows have a gap.
    pub fn refit(&self, row: &mut Record) {
        if self.separator == Separator::Gaps && row.cells.len() < self.reach() {
            let by_words =
                Record { cells: Splitter::new(Separator::Blanks).cells(&row.line), ..row.clone() };
            if self.kinds(&by_words, &[]).all(|kind| kind != Word) {
                *row = by_words;
            }
        }
    }

    /// Refuses a row whose cells may be in the wrong columns, or says why it deserves a note.
    /// The command itself judges the `chosen` cells.
    pub fn judge(&self, row: &Record, chosen: &[usize]) -> Result<Option<&'static str>> {
        let (count, width, reach) = (row.cells.len(), self.width, self.reach());
        let has = |wanted| self.kinds(row, chosen).any(|kind| kind == wanted);
        let has_number_at = |index| Kind::of(row.cell(index)) == Number;
        let has_stray_number =
            || (0..width).any(|index| !self.numeric[index] && has_number_at(index));
        let cells =
            |count| format!("the row has {} where the table has {width}", counted(count, "cell"));

        let is_too_long = match self.separator.is_blank() {
            true if count <= width => false,
            // A note at the end may have any number of words.
            true if reach < width => has(Word) || has_number_at(reach),
            // So may a remark after a row that starts with a number.
            true => {
                has(Word)
                    || !has_number_at(0)
                    || (reach..count).any(has_number_at)
                    || has_grouped_pair(row)
            }
            false => {
                row.filled() > width
                    || count > self.usual.max(width) && (has(Word) || has_stray_number())
            }
        };
        if is_too_long {
            let advice = match self.separator {
                Separator::Byte(b',') if width == 1 && count == 2 && has_number_at(1) => {
                    "; if the comma is a decimal mark, add --decimal-mark comma".into()
                }
                _ if has_grouped_pair(row) => format!("; {UNGROUP}"),
                Separator::Byte(_) => "; a cell that holds the separator needs quotes".into(),
                _ => String::new(),
            };
            bail!("{}{advice}", cells(count));
        }
        ensure!(
            row.more_lines == Some(0) || count >= width,
            "{}, with a quote that is closed only on a later line",
            cells(count)
        );
        let has_wide_group = |word: &str| {
            !word.is_ascii() && word.contains(char::is_whitespace) && grouping(word).is_some()
        };
        ensure!(
            !self.separator.is_blank() || !row.line.split_ascii_whitespace().any(has_wide_group),
            "a space within a number would part it in two; {UNGROUP}"
        );
        let lacks_number = count < width && (count < reach || has(Word) || has(Empty));
        ensure!(
            !lacks_number || !self.separator.is_blank(),
            "{}; between blanks, the next cell would take the place of a missing one",
            cells(count)
        );
        let is_shifted = || count > width && reach == width || has_stray_number();
        Ok(if lacks_number {
            Some("read as data, though it lacks a cell")
        } else if has(Word) {
            Some("read as data, though it has a word where other rows have a number")
        } else if self.separator.is_blank() && is_shifted() {
            Some("read as data, though its cells differ from the other rows'")
        } else {
            is_total(row, chosen).then_some("read as data, though it is labelled as a total")
        })
    }
}

/// Whether two neighbouring cells could be one number with grouped thousands.
fn has_grouped_pair(row: &Record) -> bool {
    row.cells.windows(2).any(|pair| grouping(&pair.join(" ")).is_some())
}

fn is_total(row: &Record, chosen: &[usize]) -> bool {
    const TOTALS: [&str; 7] =
        ["total", "totals", "subtotal", "subtotals", "sum", "mean", "average"];
    let label = row.cells.iter().enumerate().find(|(_, cell)| !cell.is_empty());
    label.filter(|(index, _)| !chosen.contains(index)).is_some_and(|(_, label)| {
        let mut words = label.split(|c: char| !c.is_alphabetic());
        words.any(|word| TOTALS.iter().any(|total| word.eq_ignore_ascii_case(total)))
    })
}

/// The lines that say what a row is like: those with a number where one is wanted, if there are any.
pub fn voters<'a>(lines: &'a [Record], indices: &[usize]) -> Vec<&'a Record> {
    let is_read =
        |line: &&Record| indices.iter().any(|&index| Kind::of(line.cell(index)) == Kind::Number);
    let voters = Vec::from_iter(lines.iter().filter(is_read));
    if voters.is_empty() { lines.iter().collect() } else { voters }
}
