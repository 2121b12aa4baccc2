//! Telling a title from a mistyped number.

use super::lines::Lines;
use crate::output::{note, quoted};

/// Words that stand for a number, or for a missing one.
const NUMBER_WORDS: [&str; 13] =
    ["nan", "inf", "infinity", "na", "n", "null", "none", "e", "pi", "π", "tau", "τ", "ill"];

/// Whether a line at the top of a file is text. Its first word must be made of letters that could
/// not be slips for digits, and must not run into a number unless it is a real word (`run7`).
/// A number may come first only as a year does, before two or more words that are not a unit.
pub fn is_title(line: &str) -> bool {
    let words: Vec<_> = line.split_whitespace().map(str::to_lowercase).collect();
    if let [year, first, _, ..] = &words[..]
        && year.len() == 4
        && year.parse::<u16>().is_ok_and(|year| (1900..2100).contains(&year))
    {
        return !first.starts_with("deg") && !first.starts_with("rad") && is_title(first);
    }
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || "\"'[(<*=/%;".contains(c));
    let length = line.find(|c: char| !c.is_alphabetic()).unwrap_or(line.len());
    let (word, rest) = (line[..length].to_lowercase(), &line[length..]);
    let rest_is_numeric = rest.contains(|c: char| c.is_ascii_digit())
        && !rest.contains(|c: char| c.is_alphabetic() && !"eE".contains(c));
    let looks_like_digits = word.chars().all(|c| "oil".contains(c));
    let is_stray_letters = word.chars().count() < 3
        && (rest_is_numeric || rest.starts_with(|c: char| c.is_ascii_digit()));
    let is_binary = line.contains(|c: char| c.is_control() && c != '\t');
    !(looks_like_digits || is_stray_letters || is_binary || NUMBER_WORDS.contains(&word.as_str()))
}

pub fn note_skipped(lines: &Lines) {
    note(format_args!("{}: skipped as a title: {}", lines.place(), quoted(lines.text().trim())));
}
