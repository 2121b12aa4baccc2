//! The text in a cell.

use std::borrow::Cow;

use anyhow::{Result, ensure};
use datatron::{Constant, ParseError, Word};

pub const CURRENCIES: [char; 6] = ['$', '€', '£', '¥', '₹', '¢'];

/// The text with a plain minus sign and plain spaces.
pub fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    text.replace(['\u{2212}', '\u{2013}'], "-").replace(['\u{a0}', '\u{202f}'], " ").into()
}

/// A line without its `#` comment, and without spaces around it. A spreadsheet's error value stands
/// where a number should, so it is no comment. Nor is a `#` within a number, as in `1.#INF` or `12#4`.
pub fn content(line: &str) -> &str {
    let comment = line.find('#').filter(|&at| {
        let (before, after) = (&line[..at], &line[at + 1..]);
        let is_digit = |c: char| c.is_ascii_digit();
        let is_in_number = before.ends_with(is_digit) && after.starts_with(is_digit)
            || before.strip_suffix(['.', ',']).is_some_and(|whole| whole.ends_with(is_digit))
                && after.starts_with(char::is_alphanumeric);
        let is_first = before.trim_matches([' ', '"']).is_empty();
        !is_in_number && !starts_with_spreadsheet_error(&line[at..], is_first)
    });
    line[..comment.unwrap_or(line.len())].trim()
}

/// Such as `#N/A`, `#SPILL!`, `#NAME?` and their translations.
fn starts_with_spreadsheet_error(text: &str, is_first: bool) -> bool {
    const UNMARKED: [&str; 9] =
        ["#N/A", "#N/D", "#N/B", "#NV", "#Н/Д", "#GETTING_DATA", "#SAKNAS", "#I/T", "#PUUTTUU"];
    let end = text.find([',', ';', '|', '\t', '"', ' ']).unwrap_or(text.len());
    let token = &text[..end];
    let is_marked = token.strip_suffix(['!', '?']).is_some_and(|name| {
        name.contains(char::is_uppercase)
            && name[1..]
                .chars()
                .all(|c| c.is_uppercase() || c.is_ascii_digit() || "/_.¡¿".contains(c))
    });
    is_first && (is_marked || UNMARKED.contains(&token))
}

/// A cell without the spaces and quotes around it.
pub fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
}

/// Whether a line holds nothing, or only a comment or empty cells.
pub fn is_blank(line: &str) -> bool {
    let content = content(line.trim_start().trim_start_matches('"'));
    content.chars().all(|c| c.is_whitespace() || ",;|\"\u{1a}".contains(c))
}

/// A word, which may have lost its leading zeros to a spreadsheet.
pub fn word(text: &str) -> Result<Word> {
    let text = text.trim_start_matches('\'');
    ensure!(
        !text.contains(['e', 'E']) || text.replace(',', ".").parse::<f64>().is_err(),
        "a spreadsheet has turned the word into a rounded number; save the column as text"
    );
    Ok(if is_digits(text) { format!("{text:0>11}").parse()? } else { text.parse()? })
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// With either decimal mark. Also the `####` of a spreadsheet's column that is too narrow.
pub fn is_number(cell: &str) -> bool {
    let cell = plain(cell.trim_matches(['"', ' ', '°', 'º']));
    // Most cells are plain decimals or have no digit, and those need no parser.
    let unsigned = cell.strip_prefix('-').unwrap_or(&cell);
    let (whole, decimals) = unsigned.split_once(['.', ',']).unwrap_or((unsigned, "0"));
    if is_digits(whole) && is_digits(decimals) {
        return true;
    } else if !starts_like_number(&cell) {
        return cell.len() > 2 && cell.bytes().all(|byte| byte == b'#');
    }
    let is_decimal = matches!(
        cell.replacen(',', ".", 1).parse::<Constant>(),
        Ok(_) | Err(ParseError::OutOfRange)
    );
    is_decimal && !cell.ends_with(',') || word(&cell).is_ok()
}

/// A cell's digits, without a sign, a currency or a unit: `1.003,50` for `-1.003,50 €`.
pub fn amount(cell: &str) -> &str {
    let is_sign = |c: char| "+-−–%°º".contains(c) || CURRENCIES.contains(&c) || c.is_whitespace();
    let number = match cell.rsplit_once(|c: char| c.is_whitespace() && c != '\t') {
        Some((number, unit)) if !unit.contains(|c: char| c.is_ascii_digit()) => number,
        _ => cell,
    };
    number.trim_matches(is_sign)
}

/// After any sign, currency or bracket.
pub fn starts_like_number(cell: &str) -> bool {
    cell.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_numeric)
}
