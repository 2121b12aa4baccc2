//! What one row comes to.

use std::fmt::Display;

pub struct Verdict {
    /// The row's inputs, for a message.
    pub subject: String,
    pub compared: bool,
    pub faults: Vec<String>,
    /// The columns that have `-` where there is a result to compare.
    pub left_out: Vec<String>,
}

impl Verdict {
    pub fn of(subject: String) -> Self {
        Self { subject, compared: false, faults: Vec::new(), left_out: Vec::new() }
    }

    pub fn unconfirmed(&mut self, cause: impl Display) {
        self.faults.push(format!("cannot be confirmed: {cause}"));
    }

    /// A value that either side leaves unspecified is not compared.
    pub fn compare<T: PartialEq + Display>(
        &mut self,
        column: &str,
        got: Option<T>,
        wanted: Option<T>,
    ) {
        if got.is_none() && wanted.is_some() {
            self.left_out.push(column.into());
        }
        if let (Some(got), Some(wanted)) = (got, wanted) {
            self.compared = true;
            if got != wanted {
                self.faults.push(format!("{column}: got {got}, wanted {wanted}"));
            }
        }
    }
}
