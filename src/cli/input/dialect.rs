//! Deciding how a file is written: the reading under which its first lines make the most regular table.

use std::ops::Range;

use anyhow::{Result, bail};

use super::cells::{DecimalMark, is_blank, is_number};
use super::lines::{LONGEST_LINE, Lines};
use super::options::DialectArgs;
use super::records::Separator::{self, Blanks, Byte, Gaps};
use super::records::{Splitter, next_filled};
use super::title::{is_missing_number, is_title};
use crate::messages::quoted;

/// Room for a preamble of 100 lines, and more rows than that.
const SAMPLE_LINES: usize = 300;
const SAMPLE_BYTES: usize = 16 * LONGEST_LINE;

/// Of two that fit equally well, the earlier is taken.
const SEPARATORS: [Separator; 6] =
    [Byte(b'\t'), Byte(b';'), Byte(b','), Gaps, Blanks, Separator::None];

#[derive(Clone)]
pub struct Dialect {
    pub separator: Separator,
    pub mark: DecimalMark,
    /// The line that names the columns. If there is none, the first row can: `id,1960,1961`.
    pub header: Option<Record>,
    pub first_row: Option<Record>,
    pub width: usize,
    /// The cells up to the last column of numbers. Between blanks, a row with fewer has lost one.
    pub reach: usize,
    /// Whether the same lines are also a list of numbers with decimal commas.
    pub could_be_list: bool,
    fit: f64,
}

#[derive(Clone)]
pub struct Record {
    /// Its place in the sample.
    pub position: usize,
    pub line: String,
    pub cells: Vec<String>,
    numbers: Vec<bool>,
}

impl Record {
    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    fn reach(&self) -> usize {
        self.numbers.iter().rposition(|&is_number| is_number).map_or(0, |last| last + 1)
    }

    /// Where its first run of numbers lies. Unlike its width, a note at the end does not change that.
    fn first_run(&self) -> Range<usize> {
        let start = self.numbers.iter().take_while(|&&is_number| !is_number).count();
        start..start + self.numbers[start..].iter().take_while(|&&is_number| is_number).count()
    }

    fn is_like(&self, other: &Self) -> bool {
        self.cells.len() == other.cells.len() || self.first_run() == other.first_run()
    }

    fn starts_as_number(&self) -> bool {
        let rest = self.line.trim_start_matches([' ', '\t', '"', '+', '-', '−', '.']);
        rest.starts_with(|c: char| c.is_ascii_digit()) && !is_title(&self.line)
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
            let by_gaps = Splitter::new(Gaps).split(&self.line)?;
            let mut by_words: Vec<String> = Vec::new();
            for word in Splitter::new(Blanks).split(&self.line)? {
                match by_words.last_mut() {
                    Some(name) if word.starts_with(['(', '[']) => *name += &format!(" {word}"),
                    _ => by_words.push(word),
                }
            }
            let cells = if by_gaps.len() >= row.reach().max(2) { by_gaps } else { by_words };
            let header = Self::new(self.position, &self.line, cells);
            let is_wide = header.cells.len() >= row.reach().min(row.first_run().end + 1).max(2);
            return (is_wide && header.reach() == 0).then_some(header);
        }
        let is_sentence = self.line.trim().contains(' ') && self.filled() < row.filled();
        let names = self.cells.iter().filter(|cell| !cell.is_empty()).count();
        let is_wide =
            names > 1 && !is_sentence || self.cells.len() == row.cells.len() && row.numbers[0];
        (is_wide && !self.has_data()).then(|| self.clone())
    }

    fn new(position: usize, line: &str, mut cells: Vec<String>) -> Self {
        cells.resize(cells.len().max(1), String::new());
        // `g = 9.81` is a remark, and no row.
        let is_remark = cells.iter().any(|cell| cell == "=");
        Self {
            position,
            line: line.into(),
            numbers: cells.iter().map(|cell| is_number(cell) && !is_remark).collect(),
            cells,
        }
    }
}

impl Dialect {
    /// Reads the sample. It waits for no line past the first row, so that typed lines are answered.
    pub fn find(lines: &mut Lines, args: DialectArgs) -> Result<Self> {
        while lines.number() < args.skip && lines.advance()? {}
        let (mut count, mut bytes) = (0, 0);
        while count < SAMPLE_LINES
            && bytes < SAMPLE_BYTES
            && let Some(line) = lines.extend_sample()?
        {
            (count, bytes) = (count + usize::from(!is_blank(line)), bytes + line.len() + 1);
            if !lines.has_more_ready() && Self::best(lines, args).is_ok_and(|best| best.has_row()) {
                break;
            }
        }
        Self::best(lines, args)
    }

    /// Whether the first row is more than a title with a number in it.
    fn has_row(&self) -> bool {
        let is_headed = |row: &Record| {
            self.header.as_ref().is_some_and(|header| header.cells.len() == row.cells.len())
        };
        self.first_row.as_ref().is_some_and(|row| match is_title(&row.line) {
            true => row.reach() > 0 && is_headed(row),
            false => row.reach() > 0 || !row.line.trim().contains([' ', '\t', ',', ';']),
        })
    }

    fn best(lines: &mut Lines, args: DialectArgs) -> Result<Self> {
        let separators = match args.delimiter {
            Some(Blanks) => vec![Gaps, Blanks],
            given => given.map_or(SEPARATORS.into(), |given| vec![given]),
        };
        let (mut ways, mut rows_of_any) = (Vec::new(), Vec::new());
        for separator in separators {
            let records = records(lines, separator)?;
            ways.push(Self::by(separator, &records));
            let is_row = |row: &Record| row.numbers[0] && row.starts_as_number();
            rows_of_any
                .extend(records.into_iter().find(|row| !separator.is_blank() && is_row(row)));
        }
        let of = |separator| ways.iter().find(|way| way.separator == separator && way.fit > 1.0);
        let mut best = ways
            .iter()
            .rev()
            .max_by(|a, b| a.fit.total_cmp(&b.fit))
            .expect("there is a separator")
            .clone();
        let is_comma_open = args.decimal_mark != Some(DecimalMark::Point);
        if let Some(commas) = of(Byte(b',')).filter(|commas| commas.header.is_none()) {
            // In `0,5` and in `Run 1,5`, the comma may part two cells or be a decimal mark.
            let rival = [of(Separator::None), of(Blanks)].into_iter().flatten().find(|rival| {
                rival.fit >= commas.fit
                    && rival.fit == best.fit
                    && (rival.width == 1 || rival.header.is_none() && rival.width == commas.width)
            });
            match (rival, args.decimal_mark) {
                (None, _) => {}
                (Some(rival), Some(DecimalMark::Comma)) => best = rival.clone(),
                (Some(rival), None) if rival.width > 1 => bail!(
                    "{}: its commas could part cells or be decimal marks; say which with --delimiter or --decimal-mark",
                    lines.name()
                ),
                (Some(rival), _) if rival.fit == commas.fit || rival.width > 1 => {
                    best = Self { could_be_list: is_comma_open, ..commas.clone() };
                }
                _ => {}
            }
        }
        let start = best.header.as_ref().or(best.first_row.as_ref()).map_or(0, |top| top.position);
        if let Some(row) = rows_of_any.iter().find(|row| row.position < start) {
            bail!(
                "{}: {} looks like a row, but the table below it is written in another way; pass over it with --skip, or give --delimiter",
                lines.name(),
                quoted(&row.line)
            );
        }
        // In a list, a comma could as well part two cells.
        let found = if best.separator == Separator::None && args.delimiter.is_none() {
            DecimalMark::Point
        } else {
            best.mark
        };
        Ok(Self { mark: args.decimal_mark.unwrap_or(found), ..best })
    }

    /// The table that the records make.
    fn by(separator: Separator, records: &[Record]) -> Self {
        let (start, header) = match separator {
            Separator::None => start_of_list(records),
            _ => start_of_table(separator, records),
        };
        let rows = &records[start..];
        let width = header.as_ref().or(rows.first()).map_or(1, |first| first.cells.len());
        let is_regular = |row: &&Record| {
            let is_glued = row.cells[..row.reach()].iter().any(|cell| cell.ends_with([',', ';']));
            let fits = match separator.is_blank() {
                true => row.first_run().end <= width && row.cells.len() > 1 && !is_glued,
                false => row.filled() <= width && (header.is_some() || row.cells.len() == width),
            };
            row.reach() > 0 && fits
        };
        let cells = || rows.iter().flat_map(|row| row.cells.iter().zip(&row.numbers));
        let with_digits = cells()
            .filter(|(cell, is_number)| **is_number || cell.contains(|c: char| c.is_ascii_digit()));
        let numbers = cells().filter(|(_, is_number)| **is_number).map(|(cell, _)| cell);
        let share = |part: usize, all: usize| part as f64 / all.max(1) as f64;

        // Rows of one width count most, then cells that are whole numbers. A header that is parted as
        // the rows are counts too, and so does a separator that is rare in text.
        let has_header = header
            .as_ref()
            .zip(rows.first())
            .is_some_and(|(header, row)| header.filled() > 1 && header.filled() >= row.reach());
        let is_prose = separator.is_blank()
            || header.as_ref().is_some_and(|header| header.line.contains(", "));
        let passed_over = records[..start - usize::from(header.is_some())]
            .iter()
            .filter(|title| title.starts_as_number())
            .count();
        let regular = share(rows.iter().filter(is_regular).count(), rows.len() + passed_over);
        let is_parted = separator == Separator::None
            || rows.iter().any(|row| row.cells.len() > 1)
                && header.iter().chain(rows).any(|row| row.filled() > 1);
        let fit = regular
            * if matches!(separator, Byte(b',') | Blanks | Separator::None) { 4.0 } else { 6.5 }
            + 3.0 * share(numbers.clone().count(), with_digits.count())
            + f64::from(has_header) * if is_prose { 0.9 } else { 3.0 };
        // With no rows there is only a header, which is best parted where it can be.
        let of_header = if width > 1 { 0.02 } else { 0.01 };

        // A number in a note makes no column, so one past the first run counts only in a full row.
        let is_full = |row: &Record| header.is_some() && row.cells.len() == width;
        let ends =
            rows.iter().map(|row| if is_full(row) { row.reach() } else { row.first_run().end });
        let shows =
            |mark| numbers.clone().any(|number| DecimalMark::shown_by(number) == Some(mark));
        let mark = match (shows(DecimalMark::Point), shows(DecimalMark::Comma)) {
            (true, true) => DecimalMark::Mixed,
            (true, false) => DecimalMark::Point,
            (false, true) => DecimalMark::Comma,
            (false, false) => DecimalMark::Unknown,
        };
        Self {
            separator,
            mark,
            first_row: rows.first().cloned(),
            width,
            reach: ends.filter(|&end| end <= width).max().unwrap_or(0),
            could_be_list: false,
            fit: match (rows.is_empty(), is_parted) {
                (true, _) => of_header,
                (false, true) => fit + 0.03,
                (false, false) => 0.0,
            },
            header,
        }
    }
}

fn records(lines: &mut Lines, separator: Separator) -> Result<Vec<Record>> {
    let (mut splitter, mut records) = (Splitter::new(separator), Vec::<Record>::new());
    lines.seek(0);
    lines.is_held_to_sample = true;
    while next_filled(lines)? {
        let (position, line) = (lines.position() - 1, lines.text().to_owned());
        let cells = splitter
            .record(lines, records.last().map_or(0, |last| last.cells.len()))
            .unwrap_or_else(|_| {
                lines.seek(position + 1);
                separator.split_blindly(&line).into_iter().map(String::from).collect()
            });
        records.push(Record::new(position, &line, cells));
    }
    lines.is_held_to_sample = false;
    Ok(records)
}

/// The index of a list's first number, and its heading. What is no title just above may be a slip.
fn start_of_list(records: &[Record]) -> (usize, Option<Record>) {
    let first_of = |fits: fn(&Record) -> bool| records.iter().position(fits);
    let start = first_of(|record| record.numbers[0] || record.starts_as_number())
        .or(first_of(|record| !is_title(&record.cells[0])))
        .unwrap_or(records.len());
    match records[..start].last() {
        Some(above) if !is_title(&above.cells[0]) => (start - 1, None),
        above => (start, above.cloned()),
    }
}

/// The index of the first row, and the header. The sample's last row shows what a row is like.
fn start_of_table(separator: Separator, records: &[Record]) -> (usize, Option<Record>) {
    let Some(last) = records.iter().rposition(|record| record.reach() > 0) else {
        let start = records
            .iter()
            .skip(1)
            .position(Record::has_data)
            .map_or(records.len(), |index| index + 1);
        return (start, records[..start].last().cloned());
    };
    let header_above =
        |index: usize| records[index.checked_sub(1)?].as_header(separator, &records[index]);
    let is_row = |&index: &usize| {
        records[index].is_surely_data(separator, &records[last])
            || records[index].numbers == records[last].numbers && header_above(index).is_some()
    };
    let mut start = (0..last).find(is_row).unwrap_or(last);
    let above = records[..start].iter().rposition(|record| {
        !record.has_data() || separator.is_blank() && !record.is_like(&records[start])
    });
    if let Some(above) = above
        && let Some(header) = records[above].as_header(separator, &records[start])
    {
        return (above + 1, Some(header));
    }
    let is_row_above = |above: &Record, row: &Record| match separator.is_blank() {
        true => above.first_run() == row.first_run(),
        false => above.has_data() && above.is_like(row),
    };
    while start > 0 && is_row_above(&records[start - 1], &records[start]) {
        start -= 1;
    }
    // Between blanks, `year 1960 1961` is a header if a number stands below its word.
    let is_header =
        |above: &&Record| separator.is_blank() && above.cells.len() == records[start].cells.len();
    (start, records[..start].last().filter(is_header).cloned())
}
