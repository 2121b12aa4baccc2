//! The check of the separator: no other may account for the lines as well, and give other numbers.
//!
//! A wrong separator leaves two marks. It parts some lines into another count of cells than the
//! rest, and it leaves *scraps*: cells such as `5;2`, whose numbers the true separator would part.
//! A line with either mark is a *misfit*.

use super::cells::{amount, is_number, starts_like_number};
use super::layout::Layout;
use super::marks::grouping;
use super::records::{Record, Separator, Splitter};

/// The lines of a table, as one separator parts them.
struct Reading {
    separator: Separator,
    rows: Vec<Vec<String>>,
    /// The count of cells in most rows.
    width: usize,
    /// Whether the line just above the rows has another count.
    is_header_misfit: bool,
}

impl Reading {
    fn new(layout: &Layout, separator: Separator) -> Self {
        let mut splitter = Splitter::new(separator);
        let cells = |row: &Record| match separator == layout.separator {
            true => row.cells.clone(),
            false => splitter.cells(&row.line),
        };
        let rows = Vec::from_iter(layout.rows.iter().chain(&layout.wordy).map(cells));
        let header = layout.above().filter(|above| layout.is_named || !layout.is_apart(above));
        let mut fits_header =
            |width| header.is_none_or(|line| splitter.headings(&line.line, width).len() == width);
        let mut widths = Vec::from_iter(rows.iter().map(Vec::len));
        widths.sort_unstable();
        let votes =
            widths.chunk_by(usize::eq).map(|same| (same.len(), fits_header(same[0]), same[0]));
        let (_, fits, width) = votes.max().unwrap_or((0, true, 1));
        Self { separator, rows, width, is_header_misfit: !fits }
    }

    /// The rows that are misfits, where `other` would part the scraps.
    fn misfits(&self, other: &Self) -> usize {
        let is_misfit = |row: &&Vec<String>| {
            row.len() != self.width || row.iter().any(|cell| is_scrap(cell, other.separator))
        };
        self.rows.iter().filter(is_misfit).count()
    }
}

fn is_scrap(cell: &str, other: Separator) -> bool {
    let pieces = other.split_blindly(cell);
    // A label can have a whole number among its words, as `Run 7` does.
    let is_label =
        other == Separator::Blanks && !pieces.iter().all(|piece| starts_like_number(piece));
    let is_loose = |piece: &&str| is_number(piece) && (!is_label || piece.contains(['.', ',']));
    pieces.len() > 1
        && pieces.iter().any(is_loose)
        && !is_number(amount(cell))
        && grouping(cell).is_none()
}

/// No option chooses between gaps and single blanks, so this gives the other if it fits the rows
/// better. The header has no say, since blanks part a title too.
pub fn better_blanks(layout: &Layout) -> Option<Separator> {
    let other = match layout.separator {
        Separator::Gaps => Separator::Blanks,
        Separator::Blanks => Separator::Gaps,
        _ => return None,
    };
    let (own, other) = (Reading::new(layout, layout.separator), Reading::new(layout, other));
    (other.width > 1 && other.misfits(&own) < own.misfits(&other)).then_some(other.separator)
}

/// Another separator that has fewer misfits, and gives other cells in the chosen columns. Against a
/// guess, one that is rare in text need only have as few.
pub fn rival(layout: &Layout, is_guess: bool) -> Option<Separator> {
    let own = Reading::new(layout, layout.separator);
    let is_rival = |&separator: &Separator| {
        let other = Reading::new(layout, separator);
        let differs = |(row, cells): (&Record, &Vec<String>)| {
            layout
                .indices
                .iter()
                .any(|&index| cells.get(index).is_some_and(|cell| cell != row.cell(index)))
        };
        let misfits = |a: &Reading, b: &Reading| a.misfits(b) + usize::from(a.is_header_misfit);
        let wins_tie = is_guess && separator.is_rare() && !own.separator.is_rare();
        other.width > 1
            && layout.rows.iter().zip(&other.rows).any(differs)
            && misfits(&other, &own) < misfits(&own, &other) + usize::from(wins_tie)
    };
    let is_other = |separator: &Separator| {
        *separator != own.separator && !(separator.is_blank() && own.separator.is_blank())
    };
    Separator::USUAL.into_iter().filter(is_other).find(is_rival)
}
