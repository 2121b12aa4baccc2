//! Checking a row of sines and cosines.

use anyhow::Result;
use datatron::machine::Machine;
use datatron::{Float, Function, Method};

use super::Verdict;
use crate::input::lines::Lines;
use crate::input::rows::{Layout, Rows, word};
use crate::output::{failure_word, note};

const LAYOUT: Layout = Layout { required: &["x"], any_of: &["sin", "cos"] };

pub fn open(lines: Lines) -> Result<Rows> {
    let rows = Rows::new(lines, &LAYOUT)?;
    if let Some(column) = LAYOUT.any_of.iter().find(|column| !rows.has(column)) {
        note(format_args!(
            "{} has no column `{column}`, so that is not checked",
            rows.lines.name()
        ));
    }
    Ok(rows)
}

pub fn check<M: Machine>(routine: &impl Method<Angle = Float<M>>, row: &Rows) -> Result<Verdict> {
    let x = row.required("x", word)?;
    let mut verdict = Verdict { subject: format!("x {x}"), ..Verdict::default() };
    for (function, column) in [(Function::Sin, "sin"), (Function::Cos, "cos")] {
        let got = row.cell(column, |text| match text.to_lowercase() {
            refusal if refusal == "ill-defined" => Ok(refusal),
            _ => Ok(word(text)?.to_string()),
        })?;
        let wanted = match routine.evaluate(function, Float::from_word(x)) {
            Ok(result) => result.to_word().to_string(),
            Err(cause) => failure_word(cause).into(),
        };
        verdict.compare(column, got, Some(wanted));
    }
    Ok(verdict)
}
