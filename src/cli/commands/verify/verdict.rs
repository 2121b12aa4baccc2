//! What one row comes to.

use std::fmt::Display;

use anyhow::{Context, Result};

use crate::input::rows::Rows;

/// Reads a cell of the row. It is `None` for `-`, and for a column that the file lacks.
pub fn cell<T>(
    row: &Rows<'_>,
    column: usize,
    parse: impl Fn(&str) -> Result<T>,
) -> Result<Option<T>> {
    Ok(row.read(column, |text| (text != "-").then(|| parse(text)).transpose())?.flatten())
}

/// As `cell`, where `-` will not do.
pub fn input<T>(row: &Rows<'_>, column: usize, parse: impl Fn(&str) -> Result<T>) -> Result<T> {
    let parse =
        |text: &str| (text != "-").then(|| parse(text)).context("an input cannot be `-`")?;
    Ok(row.read(column, parse)?.expect("a file has every column of inputs"))
}

#[derive(Default)]
pub struct Verdict<'a> {
    pub compared: bool,
    pub faults: Vec<String>,
    /// The columns that have `-` where there is a result to compare.
    pub left_out: Vec<&'a str>,
}

impl<'a> Verdict<'a> {
    /// Puts the row's inputs before each fault.
    pub fn about(mut self, inputs: impl Fn() -> String) -> Self {
        self.faults.iter_mut().for_each(|fault| *fault = format!("{}: {fault}", inputs()));
        self
    }

    pub fn unconfirmed(&mut self, cause: impl Display) {
        self.faults.push(format!("cannot be confirmed: {cause}"));
    }

    /// A value that either side leaves unspecified is not compared.
    pub fn compare<T: PartialEq + Display>(
        &mut self,
        column: &'a str,
        got: Option<T>,
        wanted: Option<T>,
    ) {
        if got.is_none() && wanted.is_some() {
            self.left_out.push(column);
        }
        if let (Some(got), Some(wanted)) = (got, wanted) {
            self.compared = true;
            if got != wanted {
                self.faults.push(format!("{column}: got {got}, wanted {wanted}"));
            }
        }
    }
}
