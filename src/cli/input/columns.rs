//! Choosing columns, by heading or by number.

use anyhow::{Result, bail, ensure};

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

/// A header's cells, in lower case.
#[derive(Clone, Default)]
pub struct Headings(pub Vec<String>);

impl Headings {
    pub fn new(cells: &[String]) -> Self {
        Self(cells.iter().map(|cell| cell.to_lowercase()).collect())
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
