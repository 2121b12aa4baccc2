//! Telling a title from a mistyped number.

use super::lines::Lines;
use crate::output::{note, quoted};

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
