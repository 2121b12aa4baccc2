//! Decimal marks, and the marks that group thousands.

use std::borrow::Cow;

use anyhow::{Result, ensure};

use super::cells::{amount, is_digits, is_number, plain};
use crate::messages::quoted;

pub const UNGROUP: &str = "save the numbers without grouped thousands";

#[derive(Clone, Copy, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
    /// No cell has shown it yet.
    Unknown,
    /// Some cells have one mark and some the other.
    Mixed,
}

/// The character that could group this number's thousands, as in `1,234`, `1 234.5` or `1.003,50`.
pub fn grouping(text: &str) -> Option<char> {
    let text = plain(text);
    let text = amount(&text);
    let group = text.chars().find(|c| !c.is_ascii_digit()).filter(|&c| ".,'’ ".contains(c))?;
    let is_decimal_mark = |c| c != group && ".,".contains(c);
    let (whole, decimals) = text.split_once(is_decimal_mark).unwrap_or((text, "0"));
    let (first, rest) = whole.split_once(group)?;
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && rest.split(group).all(|digits| digits.len() == 3 && is_digits(digits));
    (is_grouped && is_digits(decimals)).then_some(group)
}

/// Whether the text can only be a number with grouped thousands. `1,234` could also have decimals.
fn is_surely_grouped(text: &str) -> bool {
    grouping(text).is_some() && !is_number(amount(text))
}

impl DecimalMark {
    /// What these cells prove, whether or not they can be read.
    pub fn shown_by<'a>(cells: impl IntoIterator<Item = &'a str>) -> Self {
        let marks = cells.into_iter().filter_map(Self::shown_by_cell);
        marks.reduce(|a, b| if a == b { a } else { Self::Mixed }).unwrap_or(Self::Unknown)
    }

    fn shown_by_cell(cell: &str) -> Option<Self> {
        let last = match cell.chars().rfind(|&c| c == '.' || c == ',')? {
            '.' => Self::Point,
            _ => Self::Comma,
        };
        match (grouping(cell), is_number(amount(cell))) {
            (Some('.'), false) => Some(Self::Comma),
            (Some(','), false) => Some(Self::Point),
            (Some(_), false) | (None, true) => Some(last),
            _ => None,
        }
    }

    /// The number with a decimal point. If the mark is still open, the first number to have one settles it.
    pub fn with_point<'a>(&mut self, text: &'a str) -> Result<Cow<'a, str>> {
        let refusal = || format!("cannot read {}", quoted(text));
        ensure!(!is_surely_grouped(text), "{}: {UNGROUP}", refusal());
        let own = if text.contains(',') { Self::Comma } else { Self::Point };
        if !text.contains(['.', ','])
            || (*self, own) == (Self::Point, Self::Point)
            || !is_number(text)
        {
            return Ok(text.into());
        }
        let is_open = matches!(self, Self::Unknown | Self::Mixed);
        if is_open && (grouping(text).is_none() || (*self, own) == (Self::Unknown, Self::Point)) {
            *self = own;
        }
        let name = if own == Self::Comma { "comma" } else { "point" };
        let advice = format_args!("if it is the decimal mark, say so with --decimal-mark");
        ensure!(
            *self == own || grouping(text).is_none(),
            "{}: the {name} could group thousands; {advice}, or else {UNGROUP}",
            refusal()
        );
        ensure!(*self == own, "{}: it has a decimal {name}, and other numbers do not", refusal());
        Ok(text.replace(',', ".").into())
    }
}
