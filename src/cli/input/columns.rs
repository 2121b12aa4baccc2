//! Choosing columns, by heading or by number.

use anyhow::{Result, bail, ensure};

use super::cells::is_number;
use super::records::Record;
use crate::messages::quoted;

/// The columns that a command reads, in lower case.
#[derive(Default)]
pub struct Request {
    /// Each is a heading, or a number from 1.
    pub required: Vec<String>,
    /// Headings of which at least one must be there, if any are listed.
    pub any_of: Vec<String>,
    /// Whether the file is a list unless it turns out to be a table with the required heading.
    pub may_be_list: bool,
}

#[derive(Clone, Copy)]
pub enum Column<'a> {
    /// From 0.
    Index(usize),
    Heading(&'a str),
}

impl Request {
    /// The required columns, in a table whose first line has the cells `top`.
    ///
    /// A number counts from 1, unless it is a heading in a table of fewer columns. A small one in a
    /// line that starts with a number is more likely data.
    pub fn columns(&self, top: &Headings) -> Result<Vec<Column<'_>>> {
        let starts_with_label = top.0.first().is_some_and(|first| !is_number(first));
        let could_be_heading =
            |number| number > top.0.len() && (starts_with_label || number >= 100);
        let columns = self.required.iter().map(|text| match text.parse::<usize>() {
            Ok(0) => bail!("--column counts from 1"),
            Ok(number) if !could_be_heading(number) || top.index_of(text).is_none() => {
                Ok(Column::Index(number - 1))
            }
            _ => Ok(Column::Heading(text)),
        });
        columns.collect()
    }
}

/// A header's cells, in lower case.
#[derive(Clone, Default)]
pub struct Headings(pub Vec<String>);

impl Headings {
    pub fn of(line: Option<&Record>) -> Self {
        Self(line.iter().flat_map(|line| &line.cells).map(|cell| cell.to_lowercase()).collect())
    }

    /// The columns with this heading, or else those where a unit or a comment follows it, as in `v (m/s)`.
    fn matches(&self, name: &str) -> Vec<usize> {
        let with = |fits: fn(&str) -> bool| {
            let has = |&index: &usize| self.0[index].strip_prefix(name).is_some_and(fits);
            Vec::from_iter((0..self.0.len()).filter(has))
        };
        let exact = with(str::is_empty);
        if exact.is_empty() {
            with(|rest| rest.trim_start_matches(' ').starts_with(['(', '[', ',', ';', '\t', '#']))
        } else {
            exact
        }
    }

    pub fn index_of(&self, name: &str) -> Option<usize> {
        let exact = self.0.iter().position(|heading| heading == name);
        exact.or_else(|| self.matches(name).first().copied())
    }

    /// What is not there, as a message names it.
    pub fn missing(&self, required: &[&str], any_of: &[String]) -> Vec<String> {
        let lacks = |name: &str| self.index_of(name).is_none();
        let names = required.iter().filter(|name| lacks(name)).map(|name| format!("`{name}`"));
        let has_none = !any_of.is_empty() && any_of.iter().all(|name| lacks(name));
        names.chain(has_none.then(|| format!("`{}`", any_of.join("` or `")))).collect()
    }

    /// Refuses a header that lacks a heading, or has it twice.
    pub fn require(&self, required: &[&str], any_of: &[String]) -> Result<()> {
        let mut names = required.iter().copied().chain(any_of.iter().map(String::as_str));
        if let Some(name) = names.find(|name| self.matches(name).len() > 1) {
            bail!("the header names column `{name}` twice; rename one, or choose it by its number");
        }
        let missing = self.missing(required, any_of);
        let shown = self.0.iter().filter(|name| !name.is_empty()).take(40);
        let shown = Vec::from_iter(shown.map(|name| quoted(name)));
        let found = match &shown[..] {
            [] => String::new(),
            [only] => format!(". Its only heading is {only}; if that is several, give --delimiter"),
            _ => format!(". Its headings are {}", shown.join(", ")),
        };
        ensure!(
            missing.is_empty(),
            "expected a header; it has no column {}{found}",
            missing.join(", no ")
        );
        Ok(())
    }
}
