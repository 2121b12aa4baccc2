//! Telling a title or a comment from data.

use std::ops::RangeInclusive;

use datatron::Unit;

use super::cells::is_number;

/// Words that stand for a number or a missing one, or that lead up to one.
const NUMBER_WORDS: [&str; 14] = [
    "nan", "inf", "infinity", "na", "null", "none", "e", "pi", "π", "tau", "τ", "io", "about",
    "approx",
];

/// Whether a line at the top of a file is text. In doubt it is not, and is then refused aloud.
///
/// A title starts with a word, or with a year. If it has digits and only one word, that word must be
/// a label, as in `Table 1`. Otherwise it is more likely a slip: `4S`, `x45`, `sin(45)`.
pub fn is_title(line: &str) -> bool {
    let line = line.to_lowercase();
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || "\"'[(<*=/%;".contains(c));
    let mut words = line.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let Some(first) = words.next() else { return false };
    let more_words = words.filter(|&word| word != "e").count();
    let is_binary = line.contains(|c: char| c.is_control() && c != '\t');
    // Before another word, `E` is a heading.
    let is_value = NUMBER_WORDS.contains(&first) && more_words < if first == "e" { 1 } else { 2 };
    if is_binary || is_value || line.starts_with("n/a") {
        return false;
    }
    match line.split_once(first).expect("the word is from the line") {
        ("", after) if more_words > 0 || !after.contains(|c: char| c.is_ascii_digit()) => true,
        ("", after) => first.chars().count() > 2 && !after.starts_with('(') && !after.contains('='),
        (year, _) => {
            let is_year = |years: RangeInclusive<u16>| {
                year.strip_suffix(' ')
                    .is_some_and(|year| year.parse().is_ok_and(|year| years.contains(&year)))
            };
            is_year(1000..=9999) && more_words > 0
                || is_year(1900..=2099) && first.len() > 3 && unit_named(first).is_none()
        }
    }
}

pub fn starts_as_number(line: &str) -> bool {
    let rest = line.trim_start_matches([' ', '\t', '"', '+', '-', '−', '.']);
    rest.starts_with(|c: char| c.is_ascii_digit()) && !is_title(line)
}

pub fn is_year(cell: &str) -> bool {
    cell.parse().is_ok_and(|year: u16| (1900..2100).contains(&year))
}

/// Such as `Table 1`.
pub fn is_caption(line: &str) -> bool {
    let is_label = |word: &str| {
        ["table", "figure", "page", "version"].iter().any(|label| word.eq_ignore_ascii_case(label))
    };
    line.trim().split_once(' ').is_some_and(|(word, number)| is_label(word) && is_number(number))
}

/// Such as `---  ---`, or `|:--|--:|`.
pub fn is_rule(line: &str) -> bool {
    let has_run = ["--", "==", "__", "──"].iter().any(|run| line.contains(run));
    has_run && line.chars().all(|c| c.is_whitespace() || "-=_─+|:,;".contains(c))
}

/// Whether a cell stands where a number should: `-`, `NaN`, `#N/A`, or a slip such as `O.5`.
/// `#items` is a heading.
pub fn is_missing_number(cell: &str) -> bool {
    let is_slip = cell.contains(|c: char| c.is_ascii_digit())
        && is_number(&cell.replace('O', "0").replace('l', "1"));
    is_slip
        || cell.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_lowercase))
        || [
            "", "−", "–", "—", "?", ".", "..", "...", "nan", "inf", "infinity", "na", "n/a",
            "n.a.", "null", "none",
        ]
        .iter()
        .any(|word| cell.trim_start_matches(['-', '+']).eq_ignore_ascii_case(word))
}

/// The unit that a title names, if it names just one.
pub fn unit_named(title: &str) -> Option<Unit> {
    let title = title.to_lowercase();
    let has = |names: &[&str]| {
        title.split(|c: char| !c.is_alphabetic()).any(|word| names.contains(&word))
    };
    let degrees = has(&["deg", "degs", "degree", "degrees"])
        || title.split('°').skip(1).any(|after| !after.starts_with(['c', 'f']));
    match (degrees, has(&["rad", "rads", "radian", "radians"])) {
        (true, false) => Some(Unit::Degrees),
        (false, true) => Some(Unit::Radians),
        _ => None,
    }
}

/// Whether a comment could be data: its `#` may be part of a label, or all that a spreadsheet showed
/// of a number.
pub fn could_be_data(line: &str) -> bool {
    let line = line.trim_matches([' ', '\t', ',', ';', '|']);
    let is_data = |cell: &str| is_number(cell) || is_number(cell.trim_start_matches(['#', '"']));
    let cells: Vec<_> = line.split(['\t', ',', ';', '|']).collect();
    let words: Vec<_> = line.split_whitespace().filter(|word| *word != "#").collect();
    let numbers = |cells: &[&str]| cells.iter().filter(|cell| is_data(cell)).count();
    line.contains('#')
        && (is_data(cells[0]) || numbers(&cells[1..]) > 0 || 2 * numbers(&words) > words.len())
}
