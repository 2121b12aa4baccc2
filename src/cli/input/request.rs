//! What a command asks of a file, and where a header has that.

use std::borrow::Cow;

use anyhow::{Context, Result, ensure};

use super::cells::{is_number, with_point};
use super::separator::Separator;
use crate::messages::{counted, quoted};

#[derive(Clone)]
pub struct Request<'a> {
    /// Each is a heading in any case, or a number from 1.
    pub columns: Vec<String>,
    /// For each column, what stands before its number after `--column`. Empty with no such option.
    pub options: Vec<String>,
    /// How many of the columns must be there. Of the others, at least one must.
    pub required: usize,
    /// Whether a list will do in the place of the one column.
    pub may_be_list: bool,
    /// Refuses a cell that is no number to the command, in the column of this index.
    pub takes: &'a dyn Fn(usize, &str) -> Result<()>,
    pub delimiter: Option<Separator>,
    pub decimal_mark: Option<u8>,
    pub skip: u64,
}

/// Where each requested column stands in a row.
pub type Indices = Vec<Option<usize>>;

/// The cells with this heading, or else those where a unit in brackets follows it.
pub fn headed(header: &[String], name: &str) -> Vec<usize> {
    let with = |text: fn(&str) -> &str| {
        let is_named = |&at: &usize| text(&header[at]).to_lowercase() == name.trim().to_lowercase();
        Vec::from_iter((0..header.len()).filter(is_named))
    };
    Some(with(str::trim)).filter(|exact| !exact.is_empty()).unwrap_or_else(|| with(without_unit))
}

fn without_unit(heading: &str) -> &str {
    let parts = heading.strip_suffix([')', ']']).and_then(|rest| rest.rsplit_once(['(', '[']));
    parts.map_or(heading, |(name, _)| name.trim_end())
}

/// The index that a column's number gives. A number past the header's last cell can be a heading, such
/// as 1960, but a small one among numbers is more likely data.
fn index_named(column: &str, header: &[String]) -> Option<usize> {
    let number: usize = column.trim().parse().ok()?;
    let is_heading = number > header.len() && !headed(header, column).is_empty();
    number.checked_sub(1).filter(|_| !is_heading || number < 100 && is_number(&header[0]))
}

impl Request<'_> {
    /// The columns, if each is chosen by number or the file may be a list.
    pub fn by_number(&self) -> Option<Indices> {
        let index = |name: &String| index_named(name, &[]).or(self.may_be_list.then_some(0));
        self.columns.iter().map(|name| index(name).map(Some)).collect()
    }

    /// How many of the columns are chosen by a heading that this line has.
    pub fn count_in(&self, header: &[String]) -> usize {
        let has = |name: &&String| !headed(header, name).is_empty();
        self.columns.iter().filter(|name| index_named(name, header).is_none()).filter(has).count()
    }

    pub fn by_heading(&self, header: &[String]) -> Result<Indices> {
        let mut indices = Vec::new();
        for name in &self.columns {
            let found = index_named(name, header).map_or(headed(header, name), |index| vec![index]);
            ensure!(found.len() < 2, "the header names column `{name}` twice; rename one");
            indices.push(found.first().copied());
        }
        let missing = match indices[..self.required].iter().position(Option::is_none) {
            Some(column) => &self.columns[column..=column],
            None if indices[self.required..].iter().any(Option::is_some) => &[],
            None => &self.columns[self.required..],
        };
        let found = || Vec::from_iter(header.iter().take(40).map(|name| quoted(name))).join(", ");
        let missing = missing.join("` or `");
        ensure!(missing.is_empty(), "the header has no column `{missing}`, only {}", found());
        Ok(indices)
    }

    /// Refuses cells that lack a number in one of the columns.
    pub fn check(&self, indices: &Indices, cells: &[impl AsRef<str>]) -> Result<()> {
        for (column, &index) in indices.iter().enumerate() {
            let (Some(at), count) = (index, cells.len()) else { continue };
            ensure!(at < count, "it has {}, and so no column {}", counted(count, "cell"), at + 1);
            let cell = cells[at].as_ref();
            let taken = self.text(cell).and_then(|text| (self.takes)(column, &text));
            taken.with_context(|| self.blame(column, at, cell))?;
        }
        Ok(())
    }

    /// A chosen cell's text, with a decimal point.
    pub fn text<'t>(&self, cell: &'t str) -> Result<Cow<'t, str>> {
        ensure!(!cell.is_empty(), "the cell is empty");
        let other = self.decimal_mark.map(|mark| if mark == b'.' { ',' } else { '.' });
        ensure!(other.is_none_or(|mark| !cell.contains(mark)), "it goes against --decimal-mark");
        Ok(with_point(cell))
    }

    /// What a message says first of a cell that cannot be read.
    pub fn blame(&self, column: usize, index: usize, cell: &str) -> String {
        let heading = self.options.is_empty().then(|| format!("`{}`", self.columns[column]));
        let name = heading.unwrap_or((index + 1).to_string());
        format!("column {name}: cannot read {}", quoted(cell))
    }
}
