//! The text in a cell.

use std::borrow::Cow;

use anyhow::{Result, ensure};
use datatron::{Constant, ParseError, Word};

use crate::messages::quoted;

/// The text with a plain minus sign and plain spaces.
pub fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    text.replace(['\u{2212}', '\u{2013}'], "-").replace(['\u{a0}', '\u{202f}'], " ").into()
}

/// A line without its `#` comment, and without spaces around it. A spreadsheet's error value stands
/// where a number should, so it is no comment.
pub fn content(line: &str) -> &str {
    let comment = line.find('#').filter(|&at| {
        !starts_with_spreadsheet_error(&line[at..], line[..at].trim_matches([' ', '"']).is_empty())
    });
    line[..comment.unwrap_or(line.len())].trim()
}

/// Such as `#N/A`, `#SPILL!`, `#NAME?` and their translations.
fn starts_with_spreadsheet_error(text: &str, is_first: bool) -> bool {
    const UNMARKED: [&str; 9] =
        ["#N/A", "#N/D", "#N/B", "#NV", "#Н/Д", "#GETTING_DATA", "#SAKNAS", "#I/T", "#PUUTTUU"];
    let end = text.find([',', ';', '\t', '"', ' ']).unwrap_or(text.len());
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
    content.chars().all(|c| c.is_whitespace() || ",;\"\u{1a}".contains(c))
}

/// A word, which may have lost its leading zeros to a spreadsheet.
pub fn word(text: &str) -> Result<Word> {
    let text = text.trim_start_matches('\'');
    ensure!(
        !text.contains(['e', 'E']) || text.replace(',', ".").parse::<f64>().is_err(),
        "a spreadsheet has turned the word into a rounded number; save the column as text"
    );
    let only_digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    Ok(if only_digits { format!("{text:0>11}").parse()? } else { text.parse()? })
}

/// With either decimal mark. Also the `####` of a spreadsheet's column that is too narrow.
pub fn is_number(cell: &str) -> bool {
    let cell = plain(cell.trim_matches(['"', ' ', '°', 'º']));
    let is_decimal = matches!(
        cell.replacen(',', ".", 1).parse::<Constant>(),
        Ok(_) | Err(ParseError::OutOfRange)
    );
    is_decimal && !cell.ends_with(',')
        || word(&cell).is_ok()
        || cell.len() > 2 && cell.bytes().all(|byte| byte == b'#')
}

#[derive(Clone, Copy, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
    /// No number has shown it yet.
    Unknown,
    /// Some numbers have one mark and some the other.
    Mixed,
}

impl DecimalMark {
    /// The mark that a number proves. One that could group thousands, as in `1,234`, proves none.
    pub fn shown_by(number: &str) -> Option<Self> {
        let (whole, rest) = number.split_once(['.', ','])?;
        let digits = whole.trim_start_matches(|c: char| !c.is_ascii_digit());
        let could_group = rest.trim_end_matches(['°', ' ']).len() == 3
            && rest.starts_with(|c: char| c.is_ascii_digit())
            && !rest.contains(['e', 'E'])
            && (1..=3).contains(&digits.len())
            && !digits.starts_with('0');
        (!could_group).then_some(if number.contains('.') { Self::Point } else { Self::Comma })
    }

    /// The number with a decimal point. If the sample left the mark open, the first to show it settles it.
    pub fn with_point<'a>(&mut self, text: &'a str) -> Result<Cow<'a, str>> {
        if !text.contains(['.', ',']) || *self == Self::Point && !text.contains(',') {
            return Ok(text.into());
        }
        let own = if text.contains(',') { Self::Comma } else { Self::Point };
        let is_open = matches!(self, Self::Unknown | Self::Mixed);
        if is_open
            && (Self::shown_by(text).is_some() || (*self, own) == (Self::Unknown, Self::Point))
        {
            *self = own;
        }
        ensure!(
            *self == own && !(text.contains('.') && text.contains(','))
                || !text.contains(|c: char| c.is_ascii_digit()),
            "cannot read {}: the {} could group thousands; if it is the decimal mark, say so with --decimal-mark",
            quoted(text),
            if own == Self::Comma && *self != own { "comma" } else { "point" }
        );
        Ok(text.replace(',', ".").into())
    }
}
