//! `datatron trace`.

use std::io::{self, Write};

use anyhow::Result;
use datatron::trace::{Outcome, Register, Trace};

use crate::input::angles::Notation;
use crate::method::choices::FunctionName;
use crate::method::number::Angle;
use crate::method::{Dynamic, MethodArgs, Task};
use crate::output::{Status, error_text, failure_word, true_value_text};

#[derive(clap::Args)]
pub struct Args {
    /// The function
    function: FunctionName,
    /// The angle
    angle: String,
    /// Take the angle as an 11-digit word
    #[arg(long)]
    words: bool,
    #[command(flatten)]
    method: MethodArgs,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let choice = args.method.resolve()?;
    if args.words {
        choice.number.check_has_words()?;
    }
    let (angle, trace) = choice.run(args)?;
    let function = datatron::Function::from(args.function);
    writeln!(out, "{function} of {angle} {}, by {choice}\n", choice.unit)?;
    print_steps(&trace, out)?;
    match &trace.outcome {
        Ok(outcome) => {
            print_summary(&trace, outcome, out)?;
            Ok(Status::Success)
        }
        Err(cause) => {
            writeln!(out, "\n{}: {cause}", failure_word(*cause))?;
            Ok(Status::Failure)
        }
    }
}

impl Task for &Args {
    type Outcome = (String, Trace);

    fn run<N: Angle>(self, method: Dynamic<'_, N>) -> Result<Self::Outcome> {
        let angle: N = Notation { unit: method.unit(), words: self.words }.parse(&self.angle)?;
        Ok((angle.to_string(), method.trace(self.function.into(), angle)))
    }
}

fn print_steps(trace: &Trace, out: &mut dyn Write) -> io::Result<()> {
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
    let width = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let [w0, w1, w2, w3, w4, w5] = [0, 1, 2, 3, 4, 5].map(width);
    for (index, [number, operation, a, d, result, word, dropped]) in rows.iter().enumerate() {
        if index == 1 {
            writeln!(out, "reduction")?;
        } else if index == trace.reduction_steps + 1 {
            writeln!(out, "{}", if trace.shifts() > 0 { "rotation" } else { "polynomial" })?;
        }
        writeln!(
            out,
            "  {number:>w0$}  {operation:w1$}  {a:>w2$}  {d:>w3$}  {result:>w4$}  {word:w5$}  {dropped}"
        )?;
    }
    Ok(())
}

fn print_summary(trace: &Trace, outcome: &Outcome, out: &mut dyn Write) -> io::Result<()> {
    let shown = |register: &Register| match register.word {
        Some(word) => format!("{} ({word})", register.text),
        None => register.text.clone(),
    };
    let (shifts, method_part) = match trace.shifts() {
        0 => (String::new(), "  polynomial"),
        shifts => (format!(", {shifts} shifts"), "  angle unturned"),
    };
    writeln!(out)?;
    for (name, value) in [
        ("result", shown(&outcome.result)),
        ("true value", true_value_text(outcome.true_value)),
        (
            "reduced angle",
            format!(
                "{}, with {} significant digits left",
                outcome.reduced.text, outcome.significant_digits
            ),
        ),
        (
            "operations",
            format!(
                "{} multiplications, {} additions{shifts}",
                trace.multiplications(),
                trace.additions()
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
