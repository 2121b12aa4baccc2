//! Whether a line near the top of a table is like a row.

use super::cells::{CURRENCIES, is_number, starts_like_number};
use super::records::{Record, Separator};
use super::shape::{Kind, Shape, has_number};
use super::title::{is_caption, is_title, is_year, starts_as_number};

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

/// The line's words and numbers by any separator, since the guess at that may be what hid them.
fn pieces(line: &Record) -> impl Iterator<Item = &str> {
    let pieces = line.cells.iter().flat_map(|cell| cell.split([' ', '\t', ';', '|']));
    let pieces = pieces.map(|piece| piece.trim_end_matches([',', '.'])).flat_map(|piece| {
        let is_whole = Kind::of(piece) == Kind::Number;
        piece.split(move |c| c == ',' && !is_whole)
    });
    pieces.filter(|piece| !piece.is_empty())
}

/// Whether the line has a number that a title seldom does: one with decimals, or after a currency.
pub fn has_quantity(line: &Record) -> bool {
    let before = std::iter::once("").chain(pieces(line));
    pieces(line).zip(before).any(|(piece, before)| {
        Kind::of(piece) == Kind::Number
            && (piece.contains(['.', ',']) || before.ends_with(CURRENCIES))
    })
}

/// Whether the numbers in a line are part of its text, as in `Table 1` and `g = 9.81`.
pub fn is_text(line: &Record) -> bool {
    is_caption(&line.line) || line.cells.iter().any(|cell| cell == "=")
}

/// Whether the line names the columns. One word in the place of a number could be a flaw in a row,
/// but two cannot. A year counts as a heading too, above a column of other numbers.
pub fn is_header(line: &Record, shape: &Shape) -> bool {
    let is_word = |&(cell, &is_numeric): &(&String, &bool)| {
        is_numeric && Kind::of(cell) == Kind::Word && !starts_like_number(cell)
    };
    let words = line.cells.iter().zip(&shape.numeric).filter(is_word).count();
    let is_heading = |(cell, &has_years): (&String, &bool)| {
        Kind::of(cell) != Kind::Number || is_year(cell) && !has_years
    };
    let has_year = line.cells.iter().any(|cell| is_year(cell));
    words > 1 || words == 1 && has_year && line.cells.iter().zip(&shape.has_years).all(is_heading)
}

/// In how many cells a line differs from a sound row.
fn flaws(line: &Record, shape: &Shape) -> usize {
    let (cells, width) = (line.cells.len(), shape.width);
    if cells == width {
        return shape
            .kinds(line, &[])
            .filter(|kind| matches!(kind, Kind::Word | Kind::Empty))
            .count();
    }
    // The cells may have moved, so words are only counted against the room that there is for them.
    let words = line.cells.iter().filter(|cell| Kind::of(cell) == Kind::Word).count();
    let room = shape.numeric.iter().filter(|&&is_numeric| !is_numeric).count()
        + cells.saturating_sub(width);
    cells.abs_diff(width) + words.saturating_sub(room)
}

/// Whether a line with no header above it is a row with at most one flaw. Being parted from the
/// rows, by a line of words or a blank one, counts as a flaw.
pub fn could_be_row(line: &Record, shape: &Shape, indices: &[usize], is_parted: bool) -> bool {
    // Above columns of numbers, `year 1960 1961` is a header, and `Run 7` a title.
    let starts_as_title = shape.numeric[0]
        && Kind::of(&line.cells[0]) == Kind::Word
        && !starts_like_number(&line.cells[0]);
    // Where a line is out of place, a year in it is more likely a title's, unless the rows have years.
    let is_datum = |cell: &String| {
        Kind::of(cell) == Kind::Number && (!is_year(cell) || shape.has_years.contains(&true))
    };
    let has_data = if line.cells.len() == shape.width {
        !is_wordy(line, indices)
            && (!starts_as_title || has_quantity(line))
            && (!is_parted || line.cells.iter().any(is_datum) || !has_number(line))
    } else {
        let is_chosen_there = indices.iter().all(|&index| index < line.cells.len());
        !starts_as_title
            && (shape.separator.is_blank() || is_chosen_there)
            && line.cells.iter().any(is_datum)
    };
    has_data && !is_text(line) && flaws(line, shape) + usize::from(is_parted) <= 1
}

/// Whether the line starts with a word that stands for a number, such as `NaN` or `#DIV/0!`.
pub fn starts_as_missing(line: &Record) -> bool {
    pieces(line).next().is_some_and(|first| {
        Kind::of(first) == Kind::Missing && first.contains(char::is_alphabetic)
    })
}

/// What stands between a line and the rows.
#[derive(Clone, Copy, PartialEq)]
pub enum Between {
    Nothing,
    /// Plain text, which could also be a row that has lost its number.
    Text,
    /// A line that is surely the header.
    Header,
}

/// Whether a line that would be skipped is too much like a row for that.
pub fn looks_like_row(line: &Record, shape: &Shape, between: Between) -> bool {
    let is_adjacent = between == Between::Nothing;
    let numbers = pieces(line).filter(|piece| Kind::of(piece) == Kind::Number).count();
    let has_width = line.cells.len() == shape.width;
    let has_shape =
        has_width && shape.reach() > 0 && shape.kinds(line, &[]).all(|kind| kind == Kind::Number);
    // Whether one of the first cells is a number by some separator, though perhaps not by the guess.
    let has_number_within = |cells: usize| {
        let mut separators = Separator::USUAL.iter().filter(|separator| !separator.is_blank());
        separators.any(|separator| {
            separator.split_blindly(&line.line).into_iter().take(cells).any(is_number)
        })
    };
    if starts_as_number(&line.line) {
        return has_shape
            || numbers > 1
            || has_number_within(1)
            || is_adjacent && has_quantity(line);
    } else if starts_as_missing(line) && is_adjacent {
        return shape.numeric[0];
    }
    let words = pieces(line).count() - numbers;
    let starts_as_title = shape.numeric[0] && line.line.starts_with(char::is_alphabetic);
    let has_enough = numbers + 1 >= words.max(shape.numeric.iter().filter(|&&is| is).count())
        && (has_number(line) || has_number_within(usize::MAX));
    let is_row = match (between, has_quantity(line)) {
        (Between::Nothing, true) => has_shape || numbers > words || has_enough && !starts_as_title,
        // With the table's width, `dose 1 2` is a header.
        (Between::Nothing, false) => {
            has_shape || numbers > words && !has_width && !pieces(line).any(is_year)
        }
        (Between::Text, _) => has_shape,
        // Above a header, a label and a number are a title, as `Rate,100` is.
        (Between::Header, _) => false,
    };
    is_row && !is_text(line)
}
