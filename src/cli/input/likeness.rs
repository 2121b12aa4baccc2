//! Whether a line near the top of a table is like a row.

use super::cells::{is_number, starts_like_number};
use super::records::{Record, Separator};
use super::shape::{Kind, Shape, has_number};
use super::title::{is_caption, is_title, starts_as_number};

/// Whether no chosen cell is empty, starts like a number, or marks a missing one.
pub fn is_wordy(line: &Record, indices: &[usize]) -> bool {
    let is_word = |cell| {
        Kind::of(cell) == Kind::Word
            && !is_sum_of_money(cell)
            && (!starts_like_number(cell) || is_title(cell))
    };
    !indices.is_empty() && indices.iter().all(|&index| is_word(line.cell(index)))
}

/// With a currency in letters, such as `CHF 1.50` or `R$5`. `GDP 2020` is a heading.
fn is_sum_of_money(cell: &str) -> bool {
    cell.split_once([' ', '$']).is_some_and(|(code, sum)| {
        code.chars().count() <= 3
            && code.chars().all(|c| c.is_alphabetic() || c == '.' || c == '$')
            && Kind::of(sum) == Kind::Number
            && !is_year(sum)
    })
}

fn is_year(cell: &str) -> bool {
    cell.parse().is_ok_and(|year: u16| (1900..2100).contains(&year))
}

/// The line's words and numbers by any separator, since the guess at that may be what hid them.
fn pieces(line: &Record) -> impl Iterator<Item = &str> {
    let pieces = line.cells.iter().flat_map(|cell| cell.split([' ', '\t', ';', '|']));
    pieces.map(|piece| piece.trim_end_matches([',', '.'])).filter(|piece| !piece.is_empty())
}

pub fn has_decimals(line: &Record) -> bool {
    pieces(line).any(|piece| Kind::of(piece) == Kind::Number && piece.contains(['.', ',']))
}

fn is_remark(line: &Record) -> bool {
    line.cells.iter().any(|cell| cell == "=")
}

/// Whether a line with no header above it is a row with at most one flaw. Being parted from the
/// rows, by a line of words or a blank one, counts as a flaw.
pub fn could_be_row(line: &Record, shape: &Shape, indices: &[usize], is_parted: bool) -> bool {
    let kinds = Vec::from_iter(line.cells.iter().map(|cell| Kind::of(cell)));
    let count = |wanted| kinds.iter().filter(|&&kind| kind == wanted).count();
    let starts_as_title =
        shape.numeric[0] && kinds[0] == Kind::Word && !starts_like_number(&line.cells[0]);
    if is_remark(line) {
        false
    } else if kinds.len() == shape.width {
        // Above columns of numbers, `year 1960 1961` is a header, and `Run 7` a title.
        let is_heading = starts_as_title && !has_decimals(line);
        let flaws = shape.kinds(line, &[]).filter(|kind| matches!(kind, Kind::Word | Kind::Empty));
        flaws.count() + usize::from(is_parted) <= 1 && !is_wordy(line, indices) && !is_heading
    } else {
        let labels = shape.numeric.iter().filter(|&&is_numeric| !is_numeric).count();
        !is_parted
            && !starts_as_title
            && kinds.len().abs_diff(shape.width) == 1
            && (shape.separator.is_blank() || indices.iter().all(|&index| index < kinds.len()))
            && count(Kind::Word) <= labels + usize::from(kinds.len() > shape.width)
            && count(Kind::Number) > line.cells.iter().filter(|cell| is_year(cell)).count()
    }
}

/// Whether a line that would be skipped is too much like a row for that. It `is_adjacent` if no line
/// of plain text parts it from the rows, and `is_named` if the header below it was asked for.
pub fn looks_like_row(line: &Record, shape: &Shape, is_adjacent: bool, is_named: bool) -> bool {
    let numbers = pieces(line).filter(|piece| Kind::of(piece) == Kind::Number).count();
    let has_shape = line.cells.len() == shape.width
        && shape.reach() > 0
        && shape.kinds(line, &[]).all(|kind| kind == Kind::Number);
    if starts_as_number(&line.line) {
        let mut separators = Separator::USUAL.iter().filter(|separator| !separator.is_blank());
        let is_cell = |separator: &Separator| is_number(separator.split_blindly(&line.line)[0]);
        return has_shape
            || numbers > 1
            || separators.any(is_cell)
            || is_adjacent && has_decimals(line);
    }
    // Above a header that was asked for, a label and a number are a title, as `Rate,100` is.
    let words = pieces(line).count() - numbers;
    let starts_as_title = shape.numeric[0] && line.line.starts_with(char::is_alphabetic);
    let is_mostly_numbers =
        numbers > words || numbers + 1 >= words && has_number(line) && !starts_as_title;
    let is_row = has_shape && !is_named || is_adjacent && has_decimals(line) && is_mostly_numbers;
    is_row && !is_caption(&line.line) && !is_remark(line)
}
