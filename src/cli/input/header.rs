//! Finding the header of a file with several columns.

use anyhow::{Context, Result, bail, ensure};

use super::cells::{DELIMITERS, Splitter, content, is_blank, is_number, unquoted};
use super::lines::Lines;
use super::title::{is_title, note_if_data, skipped};
use crate::messages::{note, quoted};

/// A file with more text than this above its header is some other kind of file.
const MOST_TITLES: usize = 20;

/// The columns that a kind of file has.
pub struct Layout<'a> {
    pub required: &'a [&'a str],
    /// At least one of these must be there too, if any are listed.
    pub any_of: &'a [&'a str],
}

impl Layout<'_> {
    /// What a line lacks to be the header.
    fn missing(&self, header: &Header) -> Vec<String> {
        let lacking = self.required.iter().filter(|name| header.count(name) == 0);
        let mut missing: Vec<_> = lacking.map(|name| format!("`{name}`")).collect();
        if !self.any_of.is_empty() && self.any_of.iter().all(|name| header.count(name) == 0) {
            missing.push(format!("`{}`", self.any_of.join("` or `")));
        }
        missing
    }

    fn fault(&self, header: &Header) -> String {
        let names = header.names.iter().filter(|name| !name.is_empty());
        let headings: Vec<_> = names.take(40).map(|name| quoted(name)).collect();
        format!(
            "expected a header, separated by tabs, commas, semicolons or spaces; it has no column {}{}{}",
            self.missing(header).join(", no "),
            if headings.is_empty() { "" } else { ". Its headings are " },
            headings.join(", ")
        )
    }

    fn check_once_each(&self, header: &Header) -> Result<()> {
        match self.required.iter().chain(self.any_of).find(|name| header.count(name) > 1) {
            Some(name) => bail!("the header names column `{name}` twice"),
            None => Ok(()),
        }
    }
}

pub struct Header {
    pub splitter: Splitter,
    /// In lower case. Empty where the file has none.
    pub names: Vec<String>,
}

/// Moves to the next line that is not blank or a comment, or returns `false` at the end.
pub fn next_filled(lines: &mut Lines) -> Result<bool> {
    while lines.advance()? {
        if !is_blank(lines.text()) {
            return Ok(true);
        }
        note_if_data(lines);
    }
    Ok(false)
}

/// That line, which is left to be read again.
fn peek(lines: &mut Lines) -> Result<Option<String>> {
    Ok(next_filled(lines)?.then(|| lines.put_back().to_owned()))
}

impl Header {
    fn parted_by(line: &str, delimiter: u8) -> Self {
        let mut splitter = Splitter::new(delimiter);
        let names = splitter.split(&line.to_lowercase()).unwrap_or_default();
        Self { splitter, names }
    }

    /// By the first delimiter that parts the line.
    pub fn of(line: &str) -> Self {
        let mut ways = DELIMITERS.into_iter().map(|delimiter| Self::parted_by(line, delimiter));
        ways.find(|header| header.names.len() > 1).unwrap_or_else(|| Self::parted_by(line, b'\t'))
    }

    pub fn count(&self, name: &str) -> usize {
        self.names.iter().filter(|own| *own == name).count()
    }

    /// Whether the next line has as many cells as this one, or there is none.
    pub fn has_row_below(&self, lines: &mut Lines) -> Result<bool> {
        let filled = |cells: &[String]| cells.iter().filter(|cell| !cell.is_empty()).count();
        let is_as_wide =
            |next: Self| next.names.len() == self.names.len() && filled(&next.names) > 1;
        Ok(filled(&self.names) > 1 && peek(lines)?.is_none_or(|next| is_as_wide(Self::of(&next))))
    }

    /// Whether a line is a row under this header.
    fn fits(&self, line: &str) -> bool {
        let cells = self.splitter.split_blindly(line);
        is_row(&cells)
            || cells.len() == self.names.len() && cells.iter().any(|cell| is_number(cell))
    }

    /// Reads up to the line that names the layout's columns, and takes the delimiter from it.
    pub fn find(lines: &mut Lines, layout: &Layout<'_>) -> Result<Self> {
        // Titles are noted only once a header is found, since one of them may be a mistyped header.
        let mut titles = Vec::new();
        let mut nearest: Option<(usize, String)> = None;
        while titles.len() <= MOST_TITLES && next_filled(lines)? {
            let (line, place, title) = (lines.text().to_owned(), lines.place(), skipped(lines));
            let ways = DELIMITERS.map(|delimiter| Self::parted_by(&line, delimiter));
            // A title may name the columns in a sentence, so a line that is parted by spaces is the
            // header only if a row comes next.
            if let Some(header) = ways.into_iter().find(|way| layout.missing(way).is_empty())
                && (!header.splitter.is_by_spaces()
                    || peek(lines)?.is_none_or(|next| header.fits(&next)))
            {
                layout.check_once_each(&header).context(place)?;
                titles.iter().for_each(note);
                return Ok(header);
            }
            // Of lines that lack as much, the last text is the likeliest header.
            let header = Self::of(&line);
            let lacks = layout.missing(&header).len();
            let is_text = is_title(&line) || !is_row(&header.splitter.split_blindly(&line));
            if lacks > 0
                && nearest
                    .as_ref()
                    .is_none_or(|&(fewest, _)| lacks < fewest || lacks == fewest && is_text)
            {
                nearest = Some((lacks, format!("{place}: {}", layout.fault(&header))));
            }
            if must_not_be_skipped(&line) {
                break;
            }
            titles.push(title);
        }
        let nothing = || {
            format!(
                "{} is empty, or has only a title: {}",
                lines.name(),
                layout.fault(&Self::of(""))
            )
        };
        bail!(nearest.map_or_else(nothing, |(_, fault)| fault))
    }

    /// Reads up to the first row, for a column that is given by a number. A header is optional.
    /// The number counts from 1, unless it is a heading in a table of fewer columns. Gives the index.
    pub fn for_number(lines: &mut Lines, number: usize) -> Result<(Self, usize)> {
        let (mut names, mut titles) = (Vec::new(), 0);
        while next_filled(lines)? {
            let (line, place, title) = (lines.text().to_owned(), lines.place(), skipped(lines));
            let header = Self::of(&line);
            let position = header.names.iter().position(|name| *name == number.to_string());
            if let Some(index) = position.filter(|_| header.names.len() < number) {
                Layout { required: &[&header.names[index]], any_of: &[] }
                    .check_once_each(&header)
                    .context(place.clone())?;
                if header.has_row_below(lines)? {
                    note(format_args!(
                        "{place}: taken as the header, since it has {number} and fewer columns"
                    ));
                    return Ok((header, index));
                }
                ensure!(
                    is_title(&line),
                    "{}: no column is headed {number}, and there are not as many",
                    lines.name()
                );
            } else if !header.is_text(&line, number - 1, titles) || titles == MOST_TITLES {
                if names.len() != header.names.len() {
                    names.clear();
                }
                // Headings can be numbers, as in `id,1960,1961`.
                if names.is_empty() && header.names.iter().any(|cell| is_title(cell)) {
                    note(format_args!(
                        "{place}: read as data; if it is a header, choose the column by its heading: {}",
                        quoted(line.trim())
                    ));
                }
                lines.put_back();
                return Ok((Self { names, ..header }, number - 1));
            }
            note(title);
            (names, titles) = (header.names, titles + 1);
        }
        ensure!(titles == 0, "{} has text, but no number in column {number}", lines.name());
        Ok((Self::of(""), number - 1))
    }

    /// Whether this line, which follows so many titles, has text in place of the column's number.
    fn is_text(&self, line: &str, index: usize, titles: usize) -> bool {
        // A spreadsheet pads a title with empty cells.
        let is_padded = self.names.iter().skip(1).all(String::is_empty);
        let is_sentence = self.splitter.is_by_spaces()
            && titles == 0
            && !is_row(&self.splitter.split_blindly(line));
        match self.names.get(index) {
            Some(cell) if !is_padded => is_title(cell) || is_sentence && is_title(line),
            _ => is_title(line.trim_end_matches([',', ';', '\t'])),
        }
    }
}

/// Whether a line above any header is a row, a list of words, or no text at all.
fn must_not_be_skipped(line: &str) -> bool {
    let words = line.split_whitespace().filter(|word| word.len() > 9 && is_number(word));
    is_row(&Vec::from_iter(line.split(['\t', ',', ';'])))
        || words.count() > 1
        || line.contains('\0')
}

/// Whether a line with these cells holds data.
fn is_row(cells: &[&str]) -> bool {
    let numbers = || cells.iter().map(|cell| is_number(unquoted(content(cell))));
    numbers().next() == Some(true) || numbers().filter(|&is_number| is_number).count() > 1
}
