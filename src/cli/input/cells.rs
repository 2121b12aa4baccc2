//! What a cell holds.

use std::borrow::Cow;

use anyhow::{Result, bail};
use datatron::{Constant, ParseError};

pub const UNGROUP: &str = "save the numbers without grouped thousands";

/// The text with a plain minus sign and plain spaces.
pub fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    text.replace(['\u{2212}', '\u{2013}'], "-").replace(['\u{a0}', '\u{202f}'], " ").into()
}

/// The plain text, with a point in the place of a decimal comma.
pub fn with_point(cell: &str) -> Cow<'_, str> {
    if cell.bytes().all(|byte| byte.is_ascii() && byte != b',') {
        return cell.into();
    }
    let text = plain(cell.trim());
    let pointed = text.replacen(',', ".", 1);
    if text.ends_with(',') || decimal(&pointed).is_err() { text } else { pointed.into() }
}

/// Refuses what is no decimal number, of any size and perhaps with a degree sign.
pub fn decimal(text: &str) -> Result<()> {
    let read = text.trim_end_matches(['°', 'º']).trim_end().parse::<Constant>().err();
    let Some(error) = read.filter(|&error| error != ParseError::OutOfRange) else { return Ok(()) };
    let is_grouped = text.split([',', '.', ' ', '\'', '’']).all(|part| part.parse::<i64>().is_ok());
    if is_grouped { bail!("it is not one number; {UNGROUP}") } else { bail!(error) }
}

pub fn is_number(cell: &str) -> bool {
    decimal(&with_point(cell)).is_ok()
}

/// Whether a cell is text that could head a column, and does not stand for a missing number.
pub fn is_text(cell: &str) -> bool {
    let missing = ["nan", "inf", "infinity", "na", "n/a", "n.a.", "null", "none", "tbd"];
    cell.starts_with(char::is_alphabetic) && !missing.contains(&&*cell.to_lowercase())
}

/// Whether a cell would be a number but for a letter that looks like a digit, as `O.5` would.
pub fn is_slip(cell: &str) -> bool {
    cell.len() > 1 && is_number(&cell.replace('O', "0").replace(['l', 'I'], "1"))
}

/// A number without its sign, and without a symbol such as `°` or `€`.
fn digits_of(cell: &str) -> &str {
    cell.trim_matches(|c: char| !c.is_alphanumeric() && c != '.' && c != ',')
}

/// The mark of a number such as `1,234` or `1.234`, where it could as well group thousands.
pub fn doubtful_mark(cell: &str) -> Option<u8> {
    let (whole, [mark, group @ ..]) = digits_of(cell).as_bytes().split_last_chunk::<4>()?;
    let has_form = matches!((mark, whole), (b'.' | b',', [b'1'..=b'9', ..])) && whole.len() <= 3;
    (has_form && whole.iter().chain(group).all(u8::is_ascii_digit)).then_some(*mark)
}

/// Whether a cell is a number whose comma can only be a decimal mark, as in `0,5` or `1.003,50`.
pub fn shows_comma(cell: &str) -> bool {
    let joined = |(whole, rest): (&str, &str)| format!("{},{rest}", whole.replace('.', ""));
    let number = digits_of(cell).split_once(',').map(joined);
    number.is_some_and(|number| is_number(&number)) && doubtful_mark(cell).is_none()
}
