//! Telling a title or a comment from data.

use datatron::Unit;

use super::cells::is_number;
use super::lines::Lines;
use crate::messages::{note, quoted};

/// Words that stand for a number, or for a missing one.
const NUMBER_WORDS: [&str; 12] =
    ["nan", "inf", "infinity", "na", "n", "null", "none", "e", "pi", "π", "tau", "τ"];

/// Words that a bare number may follow in a title. After any other it may be an angle: `about 45`.
const NUMBERED_THINGS: [&str; 12] = [
    "angles",
    "batch",
    "data",
    "experiment",
    "figure",
    "list",
    "page",
    "run",
    "series",
    "set",
    "table",
    "test",
];

/// Whether a line at the top of a file is text. In doubt it is not, and is then refused aloud.
pub fn is_title(line: &str) -> bool {
    let line = line.to_lowercase();
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || "\"'[(<*=/%;".contains(c));
    if let [year, first, _, ..] = line.split_whitespace().collect::<Vec<_>>()[..]
        && year.parse::<u16>().is_ok_and(|year| (1900..2100).contains(&year))
    {
        return !first.starts_with("deg") && !first.starts_with("rad") && is_title(first);
    }

    let (word, rest) = line.split_at(line.find(|c: char| !c.is_alphabetic()).unwrap_or(line.len()));
    let looks_like_digits = word.chars().all(|c| "oil".contains(c));
    let is_binary = line.contains(|c: char| c.is_control() && c != '\t');
    if looks_like_digits || is_binary || NUMBER_WORDS.contains(&word) {
        return false;
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let only_a_number_follows =
        rest.contains(is_digit) && !rest.contains(|c: char| c.is_alphabetic() && c != 'e');
    match (word.chars().count(), rest.trim_start_matches('_').starts_with(is_digit)) {
        // `x45` is a slip, and `angle1` is a name.
        (length, true) => length > 3 || NUMBERED_THINGS.contains(&word),
        _ => !only_a_number_follows || NUMBERED_THINGS.contains(&word),
    }
}

pub fn note_skipped(lines: &Lines) {
    note(format_args!("{}: skipped as a title: {}", lines.place(), quoted(lines.text().trim())));
}

/// The unit that a title names, if it names just one.
pub fn unit_named(title: &str) -> Option<Unit> {
    let title = title.to_lowercase();
    let has = |names: &[&str]| {
        title.split(|c: char| !c.is_alphabetic()).any(|word| names.contains(&word))
    };
    let degrees = has(&["deg", "degs", "degree", "degrees"]) || title.contains('°');
    match (degrees, has(&["rad", "rads", "radian", "radians"])) {
        (true, false) => Some(Unit::Degrees),
        (false, true) => Some(Unit::Radians),
        _ => None,
    }
}

/// Notes the current line, which is skipped, if it is a comment that could be data: its `#` may be
/// part of a label, or all that a spreadsheet showed of a number.
pub fn note_if_data(lines: &Lines) {
    let line = lines.text().trim_matches([' ', '\t', ',', ';']);
    let is_data = |cell: &str| is_number(cell) || is_number(cell.trim_start_matches(['#', '"']));
    let cells: Vec<_> = line.split(['\t', ',', ';']).collect();
    let words: Vec<_> = line.split_whitespace().filter(|word| *word != "#").collect();
    let numbers = |cells: &[&str]| cells.iter().filter(|cell| is_data(cell)).count();
    if line.contains('#')
        && (is_data(cells[0]) || numbers(&cells[1..]) > 0 || 2 * numbers(&words) > words.len())
    {
        note(format_args!(
            "{}: skipped as a comment, though it could be data: {}",
            lines.place(),
            quoted(line)
        ));
    }
}
