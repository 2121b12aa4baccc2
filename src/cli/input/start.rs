//! The first row: the first line that has a number in each chosen column, and fits the line above it.

use anyhow::{Result, ensure};

use super::cells::{is_number, is_slip, is_text};
use super::request::{Indices, Request};
use super::separator::{SEPARATORS, Separator, Separator::*, Splitter, strong_in};
use crate::messages::{counted, quoted};

/// A line near the top of a file, as one separator parts it.
#[derive(Clone, Default)]
pub struct Line {
    pub number: u64,
    pub text: String,
    pub cells: Vec<String>,
    /// The number of the last empty line above it, or 0.
    pub last_empty: u64,
}

impl Line {
    pub fn parted(&self, splitter: &mut Splitter) -> Self {
        let mut cells = csv::StringRecord::new();
        let is_whole = splitter.split(&self.text, &mut cells);
        let cells = cells.iter().map(|cell| cell.trim().into()).filter(|_| is_whole);
        Self { cells: cells.collect(), ..self.clone() }
    }

    /// A header has its row's width, give or take one empty cell at the end.
    pub fn check_width(&self, row: &Self) -> Result<()> {
        let (above, below) = (self.cells.len(), row.cells.len());
        let spare = if above > below { &self.cells[below..] } else { &row.cells[above..] };
        let is_even = spare.is_empty() || spare == [""];
        ensure!(is_even, "it has {}, and the line above has {above}", counted(below, "cell"));
        Ok(())
    }

    /// Whether the line can be the header of a row whose columns are not chosen by heading.
    pub fn heads(&self, row: &Self) -> bool {
        let is_above = |(a, b): (&String, &String)| is_text(a) && is_number(&b.replace(' ', ""));
        let is_typo = |cell: &str| is_slip(cell) && (row.cells.len() == 1 || cell.contains('.'));
        let is_data = |cell: &String| is_number(cell.trim_end_matches(','));
        self.check_width(row).is_ok()
            && !self.cells.iter().any(|cell| is_data(cell) || is_typo(cell))
            && self.cells.iter().zip(&row.cells).any(is_above)
    }
}

/// The last line of text above a row, and the last comment between the two.
type Above<'a> = [Option<&'a Line>; 2];

/// How a file is written.
pub struct Layout {
    pub separator: Separator,
    pub indices: Indices,
    pub header: Option<Line>,
    pub is_by_heading: bool,
    pub first_row: Line,
}

pub fn splitters(request: &Request<'_>) -> Vec<Splitter> {
    let all = request.delimiter.map_or(SEPARATORS.map(|named| named.1).into(), |only| vec![only]);
    all.into_iter().map(Splitter::new).collect()
}

/// Whether a separator parts a line. One that the user has named need not.
pub fn parts(separator: Separator, line: &Line, request: &Request<'_>) -> bool {
    // A word that is spaced as in a listing is one item of a list.
    let is_whole = request.may_be_list && (request.takes)(0, line.text.trim()).is_ok();
    let is_barred = is_whole || strong_in(&line.text).is_some();
    let is_parted = line.cells.len() > 1 && (matches!(separator, Byte(_)) || !is_barred);
    is_parted || request.delimiter.is_some() || separator == List
}

/// The first line that is a sound row under some earlier header. That header's first row has a flaw.
pub fn stray_row(top: &[Line], by: &mut Splitter, request: &Request<'_>) -> Option<usize> {
    let top = Vec::from_iter(top.iter().map(|line| line.parted(by)));
    let named = Vec::from_iter(top.iter().filter(|line| request.count_in(&line.cells) > 0));
    top.iter().enumerate().position(|(at, row)| {
        let mut fits = |above| Layout::of(row, [above, None], by, request).is_some();
        let is_header = |own: &&Line| own.number < row.number && own.check_width(row).is_ok();
        named.iter().copied().rfind(is_header).is_some_and(|header| fits(Some(header)))
            || fits(None) && top[..at].iter().any(|above| above.heads(row))
    })
}

impl Layout {
    /// The layout in which `row` is the first row.
    pub fn of(row: &Line, above: Above, by: &mut Splitter, request: &Request) -> Option<Self> {
        let separator = by.separator;
        let row = Some(row.parted(by)).filter(|row| parts(separator, row, request))?;
        let [text, comment] = above.map(|line| Some(line?.parted(by)));
        let layout = |indices, header: Option<&Line>, is_by_heading| {
            request.check(&indices, &row.cells).ok()?;
            let (header, first_row) = (header.cloned(), row.clone());
            Some(Self { separator, indices, header, is_by_heading, first_row })
        };
        let is_named = |header: &&Line| request.count_in(&header.cells) > 0;
        let named = (text.iter().chain(&comment).filter(is_named))
            .filter(|header| header.check_width(&row).is_ok())
            .find_map(|header| layout(request.by_heading(&header.cells).ok()?, Some(header), true));
        let is_headed = text.as_ref().is_none_or(|header| header.heads(&row));
        let numbered = || layout(request.by_number().filter(|_| is_headed)?, text.as_ref(), false);
        let is_mark = |layout: &Self| layout.check_rival(&row.text, request).is_err();
        named.or_else(numbered).filter(|own| request.decimal_mark != Some(b',') || !is_mark(own))
    }

    /// Unless a header rules it out, the commas could be decimal marks, and this separator part the cells.
    pub fn rival(&self, request: &Request<'_>) -> Option<Separator> {
        let is_open = self.header.iter().all(|header| strong_in(&header.text).is_some());
        let rival = strong_in(&self.first_row.text).or(self.header.is_none().then_some(Blanks));
        rival.filter(|_| is_open && request.delimiter.is_none() && self.separator == Byte(b','))
    }

    /// Refuses a row in which that rival finds other numbers.
    pub fn check_rival(&self, text: &str, request: &Request<'_>) -> Result<()> {
        let Some(rival) = self.rival(request) else { return Ok(()) };
        let [own, other] = [self.separator, rival].map(|separator| separator.split_blindly(text));
        let is_same = self.indices.iter().flatten().all(|&at| own.get(at) == other.get(at));
        let is_clear = is_same || request.check(&self.indices, &other).is_err();
        let advice = "give --delimiter comma if it parts cells, or else --decimal-mark comma";
        ensure!(is_clear, "a comma in {} could be a decimal mark; {advice}", quoted(text.trim()));
        Ok(())
    }

    /// Whether a line of text above the header cannot be the true header, above a flawed row. Such a flaw
    /// can hide the true separator, so the line is also tried at its gaps, and at a tab, `;` or `|`.
    pub fn is_title(&self, line: &Line) -> bool {
        let is_set_off = self.header.as_ref().is_some_and(|own| own.last_empty > line.number);
        let is_phrase = |all: &[&str]| all[0].contains(' ') || all[1..].concat().is_empty();
        let is_unlike = |all: Vec<&str>| all.len() != self.first_row.cells.len() || is_phrase(&all);
        let gaps_agree = self.separator != Blanks || is_unlike(Gaps.split_blindly(&line.text));
        let other = strong_in(&line.text).filter(|&other| other != self.separator);
        let parts_row = other.is_some_and(|by| by.split_blindly(&self.first_row.text).len() > 1);
        let cells = line.cells.iter().map(String::as_str).collect();
        self.is_by_heading || is_set_off || is_unlike(cells) && gaps_agree && !parts_row
    }
}
