//! Finding the header of a file with several columns.

use anyhow::{Result, bail};

use super::cells::{DELIMITERS, Splitter, content, is_blank, is_number, unquoted};
use super::lines::Lines;
use super::title::{is_title, note_if_data, note_skipped};
use crate::messages::{note, quoted};

/// A file with more text than this above its header is some other kind of file.
const MOST_TITLES: u32 = 20;

/// The columns that a kind of file has.
pub struct Layout<'a> {
    pub required: &'a [&'a str],
    /// At least one of these must be there too, if any are listed.
    pub any_of: &'a [&'a str],
}

impl Layout<'_> {
    fn names(&self) -> impl Iterator<Item = &str> {
        self.required.iter().chain(self.any_of).copied()
    }

    /// What a line lacks to be the header.
    fn missing(&self, header: &[String]) -> Vec<String> {
        let has = |name: &&str| header.iter().any(|cell| cell == name);
        let mut missing: Vec<_> = self
            .required
            .iter()
            .filter(|name| !has(name))
            .map(|name| format!("`{name}`"))
            .collect();
        if !self.any_of.is_empty() && !self.any_of.iter().any(has) {
            missing.push(format!("`{}`", self.any_of.join("` or `")));
        }
        missing
    }
}

pub struct Header {
    pub splitter: Splitter,
    /// In lower case. Empty where the file has none.
    pub names: Vec<String>,
    /// Whether the search went on to the first row, which is then the current line.
    pub at_first_row: bool,
}

impl Header {
    fn of(line: &str, delimiter: u8) -> Self {
        let mut splitter = Splitter::new(delimiter);
        let names = splitter.split(&line.to_lowercase()).unwrap_or_default();
        Self { splitter, names, at_first_row: false }
    }

    /// Whether a line is a row under this header.
    fn fits(&self, line: &str) -> bool {
        let cells = self.splitter.split_blindly(line);
        is_row(&cells)
            || cells.len() == self.names.len() && cells.iter().any(|cell| is_number(cell))
    }

    /// Reads up to the line that names the layout's columns, and takes the delimiter from it.
    pub fn find(lines: &mut Lines, layout: &Layout<'_>) -> Result<Self> {
        let mut titles = 0;
        let mut nearest: Option<(Vec<String>, String)> = None;
        // A title may name the columns in a sentence, so a line parted by spaces is the header
        // only if a row comes next. With it is the note to give if it is not.
        let mut in_doubt: Option<(Self, String)> = None;
        while lines.advance()? {
            let line = lines.text();
            if is_blank(line) {
                note_if_data(lines);
                continue;
            }
            match in_doubt.take() {
                Some((header, _)) if header.fits(line) => {
                    return Ok(Self { at_first_row: true, ..header });
                }
                Some((_, skipped)) => note(skipped),
                None => {}
            }
            for header in DELIMITERS.map(|delimiter| Self::of(line, delimiter)) {
                let missing = layout.missing(&header.names);
                let repeated = layout
                    .names()
                    .find(|name| header.names.iter().filter(|cell| cell == name).count() > 1);
                match (missing.is_empty(), header.splitter.is_by_spaces(), repeated) {
                    (true, false, None) => return Ok(header),
                    (true, false, Some(name)) => {
                        bail!("{}: the header names column `{name}` twice", lines.place())
                    }
                    (true, true, None) => {
                        in_doubt = Some((
                            header,
                            format!(
                                "{}: skipped as a title, since no row follows it: {}",
                                lines.place(),
                                quoted(line.trim())
                            ),
                        ))
                    }
                    (false, ..)
                        if nearest
                            .as_ref()
                            .is_none_or(|(fewest, _)| missing.len() < fewest.len()) =>
                    {
                        nearest = Some((missing, lines.place()))
                    }
                    _ => {}
                }
            }
            titles += 1;
            let words: Vec<_> = line.split_whitespace().collect();
            let is_data = is_row(&line.split(['\t', ',', ';']).collect::<Vec<_>>())
                || words.iter().filter(|word| word.len() > 9 && is_number(word)).count() > 1;
            if is_data || line.contains('\0') || titles > MOST_TITLES {
                break;
            } else if in_doubt.is_none() {
                note_skipped(lines);
            }
        }
        match (in_doubt, nearest) {
            (Some((header, _)), _) if titles <= MOST_TITLES => Ok(header),
            (_, None) => bail!("{} is empty", lines.name()),
            (_, Some((missing, place))) => bail!(
                "{place}: expected a header, separated by tabs, commas, semicolons or spaces; it has no column {}",
                missing.join(", no ")
            ),
        }
    }

    /// Reads up to the first row, for a column that is known by its index. A header is optional.
    pub fn skip(lines: &mut Lines, index: usize) -> Result<Self> {
        let (mut names, mut titles) = (Vec::new(), 0);
        while lines.advance()? {
            let line = lines.text();
            if is_blank(line) {
                note_if_data(lines);
                continue;
            }
            // A comma is last among the marks, since it may stand for a decimal point.
            let mut ways =
                [b'\t', b';', b',', b' '].into_iter().map(|delimiter| Self::of(line, delimiter));
            let header =
                ways.find(|header| header.names.len() > 1).unwrap_or_else(|| Self::of(line, b'\t'));
            // A spreadsheet pads a title with empty cells.
            let is_padded = header.names.iter().skip(1).all(String::is_empty);
            let is_text = match header.names.get(index).filter(|_| !is_padded) {
                Some(cell) => {
                    is_title(cell)
                        || header.splitter.is_by_spaces()
                            && is_title(line)
                            && titles == 0
                            && !is_row(&header.splitter.split_blindly(line))
                }
                None => is_title(line),
            };
            if !is_text || titles == MOST_TITLES {
                let names = if names.len() == header.names.len() { names } else { Vec::new() };
                return Ok(Self { names, at_first_row: true, ..header });
            }
            note_skipped(lines);
            (names, titles) = (header.names, titles + 1);
        }
        if titles > 0 {
            bail!("{} has text, but no number in column {}", lines.name(), index + 1);
        }
        Ok(Self::of("", b'\t'))
    }
}

/// Whether a line with these cells holds data, which must not be skipped.
fn is_row(cells: &[&str]) -> bool {
    let numbers = || cells.iter().map(|cell| is_number(unquoted(content(cell))));
    numbers().next() == Some(true) || numbers().filter(|&is_number| is_number).count() > 1
}
