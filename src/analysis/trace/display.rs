//! A sine's trace, for a person.

use core::fmt::{self, Formatter};
use std::{format, string::String, string::ToString, vec};

use super::layout::{aligned, error_text, true_value_text};
use super::record::{Outcome, Register, Trace};
use crate::sine::SineError;

impl fmt::Display for Trace {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        print_steps(self, out)?;
        writeln!(out)?;
        if let Some(count) = &self.half_cycles {
            writeln!(out, "{:<17} {}", "half cycles", brief(count))?;
        }
        match &self.outcome {
            Ok(outcome) => print_summary(self, outcome, out),
            Err(error @ SineError::IllDefined(_)) => writeln!(out, "ill-defined: {error}"),
            Err(error) => writeln!(out, "{error}"),
        }
    }
}

fn print_steps(trace: &Trace, out: &mut Formatter<'_>) -> fmt::Result {
    let mut rows = vec![
        ["", "operation", "operands", "", "result", "word", "digits dropped"].map(String::from),
    ];
    for (number, step) in (1..).zip(&trace.steps) {
        let operand = |index: usize| step.operands.get(index).map_or(String::new(), brief);
        // The exact difference for an `f64` runs to dozens of digits.
        let dropped = match step.dropped.len() {
            0 => "none".into(),
            1..=12 => format!("{} ({:.1e})", step.dropped, step.lost),
            _ => format!("{}… ({:.1e})", &step.dropped[..12], step.lost),
        };
        let (operation, result) = (step.operation.to_string(), brief(&step.result));
        let word = step.result.word.map_or("-".into(), |word| word.to_string());
        rows.push([number.to_string(), operation, operand(0), operand(1), result, word, dropped]);
    }
    for (index, line) in
        aligned(&rows, [true, false, true, true, true, false, false]).iter().enumerate()
    {
        if index == 1 {
            writeln!(out, "reduction")?;
        } else if index == trace.reduction_steps + 1 {
            writeln!(out, "{}", if trace.shifts() > 0 { "rotation" } else { "polynomial" })?;
        }
        writeln!(out, "{line}")?;
    }
    Ok(())
}

fn print_summary(trace: &Trace, outcome: &Outcome, out: &mut Formatter<'_>) -> fmt::Result {
    let shown = |register: &Register| match register.word {
        Some(word) => format!("{} ({word})", register.text),
        None => register.text.clone(),
    };
    let counted = |count, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let (shifts, method_part) = match trace.shifts() {
        0 => (String::new(), "  polynomial"),
        shifts => (format!(", {}", counted(shifts, "shift")), "  angle unturned"),
    };
    for (name, value) in [
        ("result", shown(&outcome.result)),
        ("true value", true_value_text(outcome.true_value)),
        (
            "reduced angle",
            format!(
                "{}, with {} left",
                outcome.reduced.text,
                counted(outcome.significant_digits as usize, "significant digit")
            ),
        ),
        (
            "operations",
            format!(
                "{}, {}{shifts}",
                counted(trace.multiplications(), "multiplication"),
                counted(trace.additions(), "addition")
            ),
        ),
        ("error", error_text(outcome.error)),
        ("  reduction", error_text(outcome.reduction_error)),
        (method_part, error_text(outcome.polynomial_error)),
        ("  truncation", error_text(outcome.truncation_error)),
    ] {
        writeln!(out, "{name:<17} {value}")?;
    }
    Ok(())
}

/// A value too long for a column is mostly zeros, and an exponent loses none of its other digits.
fn brief(register: &Register) -> String {
    match register.text.parse::<f64>() {
        Ok(value) if register.text.len() > 32 => format!("{value:e}"),
        _ => register.text.clone(),
    }
}
