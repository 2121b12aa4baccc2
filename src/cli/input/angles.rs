//! Angles, from arguments and from lists.

use std::borrow::Cow;

use anyhow::{Context, Result, bail};
use datatron::{Constant, Unit, Word};

use super::lines::{Lines, content, unquoted};
use super::title::{is_title, note_skipped};
use crate::method::number::Angle;
use crate::output::quoted;

/// A title and a header.
const MOST_TITLES: u8 = 2;

/// How angles are written.
#[derive(Clone, Copy)]
pub struct Notation {
    pub unit: Unit,
    pub words: bool,
}

/// The text with a plain minus sign and plain spaces.
pub fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    text.replace(['\u{2212}', '\u{2013}'], "-").replace(['\u{a0}', '\u{202f}'], " ").into()
}

/// The number in the text of an angle.
fn number_in(text: &str, unit: Unit) -> Result<&str> {
    match text.strip_suffix(['°', 'º']) {
        Some(_) if unit == Unit::Radians => bail!(
            "it has a degree sign, but this method takes radians; convert it, or add --unit degrees"
        ),
        Some(number) => Ok(number.trim_end()),
        None => Ok(text),
    }
}

impl Notation {
    pub fn parse<N: Angle>(self, text: &str) -> Result<N> {
        let text = plain(text.trim());
        let angle = match self.words {
            true => text.parse::<Word>().map_err(Into::into).and_then(N::from_word),
            false => number_in(&text, self.unit).and_then(N::parse),
        };
        let kind = if self.words { "a word" } else { "an angle" };
        angle.with_context(|| format!("cannot read {} as {kind}", quoted(&text)))
    }
}

/// One end of a range, given as option `name`.
pub fn bound(name: &str, text: &str, unit: Unit) -> Result<Constant> {
    let text = plain(text.trim());
    let bound = number_in(&text, unit).and_then(|number| Ok(number.parse()?));
    bound.with_context(|| format!("cannot read {name} {}", quoted(&text)))
}

/// A list with one angle on a line.
pub struct List {
    pub lines: Lines,
    notation: Notation,
    titles: u8,
    any_angle: bool,
}

impl List {
    pub fn new(lines: Lines, notation: Notation) -> Self {
        Self { lines, notation, titles: 0, any_angle: false }
    }

    /// Adds to `batch` the angles that are ready, up to `most`, and says whether more may follow.
    /// After an error `batch` holds those that came before it.
    pub fn read_into<N: Angle>(&mut self, batch: &mut Vec<N>, most: usize) -> Result<bool> {
        while self.lines.advance()? {
            // A spreadsheet ends a row with a separator for each empty cell.
            let row = content(self.lines.text()).trim_end_matches([',', ';', '\t', ' ', '\u{1a}']);
            let text = unquoted(row);
            if text.is_empty() {
                // A blank line, a comment, or a row of empty cells.
            } else if !self.any_angle && self.titles < MOST_TITLES && is_title(text) {
                self.titles += 1;
                note_skipped(&self.lines);
            } else {
                let may_be_title = !self.any_angle && text.starts_with(char::is_alphabetic);
                let hint = if may_be_title { " (if it is a title, put `#` before it)" } else { "" };
                batch.push(self.notation.parse(text).with_context(|| self.lines.place() + hint)?);
                self.any_angle = true;
            }
            if batch.len() >= most || !self.lines.has_line_ready() {
                return Ok(true);
            }
        }
        if self.titles > 0 && !self.any_angle {
            bail!("{} has text, but no line that is an angle", self.lines.name());
        }
        Ok(false)
    }
}
