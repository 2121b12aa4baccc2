//! The guess at how a file is written: the separator under which its first lines make the most
//! regular table. Nothing here is trusted, since `layout` and `shape` check what comes of it.

use anyhow::{Result, bail};

use super::lines::Lines;
use super::marks::DecimalMark;
use super::options::DialectArgs;
use super::records::Separator::{self, Blanks, Byte, Gaps};
use super::records::{Record, Splitter};
use super::start::{Candidate, start};
use super::title::{is_title, starts_as_number};

/// The weight of the share of rows that are regular, which is the strongest sign.
const REGULAR: f64 = 4.0;
/// That weight for a separator that text and numbers seldom hold. It lets `1;2,5` be two numbers,
/// though a comma parts it as regularly.
const REGULAR_IF_RARE: f64 = 6.5;
/// The weight of the share of cells with a digit that are numbers. A wrong separator leaves scraps
/// such as `5;2`.
const NUMBERS: f64 = 3.0;
/// What a header adds that is parted as the rows are.
const HEADER: f64 = 3.0;
/// What it adds if it could be a sentence, which blanks and commas part by chance.
const HEADER_IF_PROSE: f64 = 0.9;
/// The fit of a lone header. Any row outweighs it, and it doubles if the separator parts the header.
const NO_ROWS: f64 = 0.01;
/// A reading that fits no better than this is no rival to another.
const PLAUSIBLE: f64 = 1.0;

#[derive(Clone)]
pub struct Dialect {
    pub separator: Separator,
    /// The line that seems to name the columns. If there is none, the first row can: `id,1960,1961`.
    pub header: Option<Candidate>,
    pub first_row: Option<Candidate>,
    /// The whole sample, as this separator parts it.
    pub records: Vec<Record>,
    fit: f64,
}

impl Dialect {
    pub fn guess(lines: &mut Lines, args: DialectArgs) -> Result<Self> {
        let separators = match args.delimiter {
            Some(Blanks) => vec![Gaps, Blanks],
            given => given.map_or(Separator::USUAL.into(), |given| vec![given]),
        };
        let ways = separators.into_iter().map(|separator| Self::by(separator, lines));
        let ways = ways.collect::<Result<Vec<_>>>()?;
        // Of two that fit equally well, the earlier is taken.
        let best = ways.iter().rev().max_by(|a, b| a.fit.total_cmp(&b.fit));
        best.expect("there is a separator").with_commas_settled(&ways, args.decimal_mark, lines)
    }

    /// The header, or else the first row.
    pub fn top(&self) -> Option<&Record> {
        self.header.as_deref().or(self.first_row.as_deref())
    }

    pub fn width(&self) -> usize {
        self.top().map_or(1, |top| top.cells.len())
    }

    /// Whether the first row is more than a title with a number in it.
    pub fn has_row(&self) -> bool {
        self.first_row.as_ref().is_some_and(|row| {
            let is_one_word = !row.line.trim().contains([' ', '\t', ',', ';', '|']);
            !is_title(&row.line) && row.more_lines.is_some() && (row.reach() > 0 || is_one_word)
        })
    }

    /// The table that the sample makes.
    pub fn by(separator: Separator, lines: &mut Lines) -> Result<Self> {
        let records = Splitter::new(separator).sample(lines)?;
        let all = Vec::from_iter(records.iter().cloned().map(Candidate::new));
        let (start, header) = start(separator, &all);
        let (titles, rows) = (&all[..start - usize::from(header.is_some())], &all[start..]);
        let first_row = rows.first().cloned();
        let way = Self { separator, header, first_row, records, fit: 0.0 };
        Ok(Self { fit: way.score(titles, rows), ..way })
    }

    fn score(&self, titles: &[Candidate], rows: &[Candidate]) -> f64 {
        let Some(first) = rows.first() else {
            return if self.width() > 1 { 2.0 * NO_ROWS } else { NO_ROWS };
        };
        let is_parted = rows.iter().any(|row| row.cells.len() > 1)
            && self.header.iter().chain(rows).any(|row| row.filled() > 1);
        if !is_parted && self.separator != Separator::None {
            return 0.0;
        }
        let share = |part: usize, all: usize| part as f64 / all.max(1) as f64;
        let passed_over = titles.iter().filter(|title| starts_as_number(&title.line)).count();
        let regular = rows.iter().filter(|row| self.is_regular(row)).count();
        let weight = if self.separator.is_rare() { REGULAR_IF_RARE } else { REGULAR };

        let cells = || rows.iter().flat_map(|row| row.cells.iter().zip(&row.numbers));
        let has_digit = |cell: &str| cell.contains(|c: char| c.is_ascii_digit());
        let with_digits =
            cells().filter(|&(cell, &is_number)| is_number || has_digit(cell)).count();
        let numbers = cells().filter(|&(_, &is_number)| is_number).count();

        let of_header = match &self.header {
            Some(header) if header.filled() >= first.reach().max(2) => {
                let is_prose = self.separator.is_blank() || header.line.contains(", ");
                if is_prose { HEADER_IF_PROSE } else { HEADER }
            }
            _ => 0.0,
        };
        share(regular, rows.len() + passed_over) * weight
            + share(numbers, with_digits) * NUMBERS
            + of_header
            + 3.0 * NO_ROWS
    }

    /// Whether the row has a number, and the table's width.
    fn is_regular(&self, row: &Candidate) -> bool {
        let width = self.width();
        let is_glued = || row.cells[..row.reach()].iter().any(|cell| cell.ends_with([',', ';']));
        let fits = match self.separator.is_blank() {
            true => row.first_run().end <= width && row.cells.len() > 1 && !is_glued(),
            false => row.filled() <= width && (self.header.is_some() || row.cells.len() == width),
        };
        row.reach() > 0 && fits
    }

    /// In `0,5` and in `Run 1,5`, the comma may part two cells or be a decimal mark.
    fn with_commas_settled(
        &self,
        ways: &[Self],
        mark: Option<DecimalMark>,
        lines: &Lines,
    ) -> Result<Self> {
        let of =
            |separator| ways.iter().find(|way| way.separator == separator && way.fit > PLAUSIBLE);
        let Some(commas) = of(Byte(b',')).filter(|commas| commas.header.is_none()) else {
            return Ok(self.clone());
        };
        let rival = [of(Separator::None), of(Blanks)].into_iter().flatten().find(|rival| {
            rival.fit >= commas.fit
                && rival.fit == self.fit
                && (rival.width() == 1 || rival.header.is_none() && rival.width() == commas.width())
        });
        Ok(match (rival, mark) {
            (Some(rival), Some(DecimalMark::Comma)) => rival.clone(),
            (Some(rival), None) if rival.width() > 1 => bail!(
                "{}: its commas could part cells or be decimal marks; say which with --delimiter or --decimal-mark",
                lines.place_of(commas.top().map_or(1, |top| top.number))
            ),
            (Some(rival), _) if rival.fit == commas.fit || rival.width() > 1 => commas.clone(),
            _ => self.clone(),
        })
    }
}
