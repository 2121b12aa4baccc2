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
    /// Whether the line just above the rows has that count, if there is such a line.
    fits_header: Option<bool>,
}

impl Reading {
    fn new(layout: &Layout, separator: Separator) -> Self {
        let mut splitter = Splitter::new(separator);
        let cells = |row: &Record| match separator == layout.separator {
            true => row.cells.clone(),
            false => splitter.cells(&row.line),
        };
        let rows = Vec::from_iter(layout.rows.iter().chain(&layout.wordy).map(cells));
        // What the layout took for a row can be the header here, as `2013 volume,x` is between blanks.
        let is_text = rows.first().is_some_and(|cells| !cells.iter().any(|cell| is_number(cell)));
        let above = match layout.is_named {
            true => layout.above(),
            false => layout.wordy.last().or(layout.above().filter(|above| !layout.is_apart(above))),
        };
        let header =
            layout.rows.first().filter(|_| is_text && separator != layout.separator).or(above);
        let mut fits_header = |width| {
            // A list's heading may be a phrase such as `Angle, degrees`, but `x,y` is two headings.
            let is_several = |line: &str| line.replace(", ", "").contains([',', ';', '|', '\t']);
            header.map(|Record { line, .. }| match width {
                1 => !is_several(line.trim_end_matches([',', ';', '\t'])),
                _ => splitter.headings(line, width).len() == width,
            })
        };
        let mut widths = Vec::from_iter(rows.iter().map(Vec::len));
        widths.sort_unstable();
        let votes =
            widths.chunk_by(usize::eq).map(|same| (same.len(), fits_header(same[0]), same[0]));
        let (_, fits_header, width) = votes.max().unwrap_or((0, None, 1));
        Self { separator, rows, width, fits_header }
    }

    /// The rows that are misfits, where `other` would part the scraps.
    fn misfits(&self, other: &Self) -> usize {
        // Blanks leave no scraps. Where each row has a tab, their mark is to part it at spaces too.
        let is_against_tabs = self.separator.is_blank()
            && other.separator == Separator::Byte(b'\t')
            && other.rows.iter().all(|row| row.len() > 1);
        let is_misfit = |&(row, others): &(&Vec<String>, &Vec<String>)| {
            row.len() != self.width
                || has_scrap(row, other.separator)
                || is_against_tabs && row.len() > others.len()
        };
        self.rows.iter().zip(&other.rows).filter(is_misfit).count()
    }
}

fn has_scrap(row: &[String], other: Separator) -> bool {
    row.iter().any(|cell| is_scrap(cell, other))
}

fn is_scrap(cell: &str, other: Separator) -> bool {
    let pieces = other.split_blindly(cell);
    // A label can have a whole number among its words, as `Run 7` does, but not two in a row.
    let has_pair = pieces.windows(2).any(|pair| pair.iter().all(|piece| starts_like_number(piece)));
    let is_label = other == Separator::Blanks && !has_pair;
    let is_loose = |piece: &&str| is_number(piece) && (!is_label || piece.contains(['.', ',']));
    pieces.len() > 1
        && pieces.iter().any(is_loose)
        && !is_number(amount(cell))
        && grouping(cell).is_none()
}

/// No option chooses between gaps and single blanks, so this gives the other if it fits the rows
/// better. A single misfit among two or more lines that agree is a flaw in that row instead.
pub fn better_blanks(layout: &Layout) -> Option<Separator> {
    let other = match layout.separator {
        Separator::Gaps => Separator::Blanks,
        Separator::Blanks => Separator::Gaps,
        _ => return None,
    };
    let (own, other) = (Reading::new(layout, layout.separator), Reading::new(layout, other));
    let misfits = own.misfits(&other);
    let is_flaw = misfits == 1 && own.rows.len() + usize::from(own.fits_header == Some(true)) > 2;
    (other.width > 1 && other.misfits(&own) < misfits && !is_flaw).then_some(other.separator)
}

/// Another separator that has fewer misfits, and gives other cells in the chosen columns or finds
/// a row too long.
///
/// A tie goes against a separator that leaves scraps in every row. It then goes to the one that fits
/// the header, and then to the one that is rarer in text. A separator that the user gave is overruled
/// only by one that fits the header.
pub fn rival(layout: &Layout, is_guess: bool) -> Option<Separator> {
    let own = Reading::new(layout, layout.separator);
    let rank = |reading: &Reading, other: &Reading| {
        let of_header = usize::from(reading.fits_header == Some(false));
        let rarity = Separator::USUAL.iter().position(|&usual| usual == reading.separator);
        let rarity =
            rarity.filter(|_| is_guess && reading.separator.is_rare()).unwrap_or(usize::MAX);
        let is_in_scraps = reading.rows.iter().all(|row| has_scrap(row, other.separator));
        (reading.misfits(other) + of_header, is_in_scraps, of_header, rarity)
    };
    Separator::USUAL.into_iter().filter(|&other| other != own.separator).find(|&separator| {
        let other = Reading::new(layout, separator);
        let differs = |(row, cells): (&Record, &Vec<String>)| {
            let is_other =
                |&index: &usize| cells.get(index).is_some_and(|cell| cell != row.cell(index));
            cells.len() > other.width || layout.indices.iter().any(is_other)
        };
        let is_better = || match separator.is_blank() && own.separator.is_blank() {
            true => better_blanks(layout).is_some(),
            false if !is_guess && other.fits_header != Some(true) => false,
            false => other.width > 1 && rank(&other, &own) < rank(&own, &other),
        };
        layout.rows.iter().zip(&other.rows).any(differs) && is_better()
    })
}
