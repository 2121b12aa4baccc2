//! `datatron eval`.

use std::io::{self, Write};

use anyhow::{Result, anyhow, ensure};
use datatron::formula::{Formula, FormulaError};
use datatron::{Float205, Unit};

use crate::input::cells::plain;
use crate::method::names::LibraryName;
use crate::method::number::{Angle, Notation};
use crate::output::{Shown, Status, with_number};
use crate::results::{Batch, Failure, Heading, Print, Printer, ResultArgs, Row};

/// Characters of a long formula that are shown on each side of its fault.
const CONTEXT: usize = 60;

#[derive(clap::Args)]
pub struct Args {
    /// The machine and its library
    #[arg(long, ignore_case = true)]
    routine: LibraryName,
    /// With + - * / ^, brackets, numbers, x and the library's functions. At most 10000 characters,
    /// nested 200 deep
    #[arg(allow_hyphen_values = true)]
    formula: String,
    /// The values of x. With none, they are read from standard input or --input, one to a line
    #[arg(value_name = "X")]
    inputs: Vec<String>,
    #[command(flatten)]
    results: ResultArgs,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let (library, text) = (args.routine.library(), plain(&args.formula));
    let formula = Formula::parse(library, &text).map_err(|error| pointed_at(&text, &error))?;
    let has_x = formula.has_x();
    let has_inputs =
        !args.inputs.is_empty() || args.results.input.is_some() || args.results.column.is_some();
    ensure!(
        has_x || !has_inputs,
        "the formula has no x, so it takes no values; if they are part of it, put it all in quotes"
    );

    let unit = Some(library.unit()).filter(|&unit| unit == Unit::Degrees);
    let notation = Notation { unit, words: args.results.words };
    let batch = &mut Values { formula, has_x, notation, values: Vec::new() };
    let heading = Heading { unit: None, result: "result".into(), width: Float205::WIDTH };
    let once = [String::new()];
    Printer::new(&args.results, heading, out).run(batch, if has_x { &args.inputs } else { &once })
}

/// The cause, then the formula with a caret under the fault.
fn pointed_at(text: &str, error: &FormulaError) -> anyhow::Error {
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let (before, after) = text.split_at(error.offset);
    let (column, rest) = (before.chars().count(), after.chars().count());
    let shown: String = text
        .chars()
        .skip(column.saturating_sub(CONTEXT))
        .take(column.min(CONTEXT) + CONTEXT)
        .map(printable)
        .collect();
    let (start, end) =
        (if column > CONTEXT { "…" } else { "" }, if rest > CONTEXT { "…" } else { "" });
    let indent = column.min(CONTEXT) + start.chars().count();
    anyhow!(
        "cannot read the formula at character {}: {error}\n  {start}{shown}{end}\n  {:indent$}^",
        column + 1,
        ""
    )
}

struct Values {
    formula: Formula,
    has_x: bool,
    notation: Notation,
    /// Both machines' floats have the same words.
    values: Vec<Float205>,
}

impl Batch for Values {
    fn push(&mut self, text: &str) -> Result<()> {
        self.values.push(if self.has_x { self.notation.parse(text)? } else { Float205::ZERO });
        Ok(())
    }

    fn compute(&mut self) -> usize {
        self.values.len()
    }

    fn show(&self, index: usize, print: Print<'_>) -> io::Result<()> {
        let x = self.values[index];
        let (input, true_value) =
            (self.has_x.then_some(&x as &dyn Shown), || self.formula.true_value(x.to_word()));
        match self.formula.evaluate(x.to_word()) {
            Ok(word) => with_number(word, self.formula.result(), |result, got| {
                let truth = || {
                    true_value().map_or((None, None), |wanted| (Some(wanted), Some(got - wanted)))
                };
                print(Row { input, result: Ok((result, Some(word))), truth: &truth })
            }),
            Err(kind) => print(Row {
                input,
                result: Err(Failure { kind, message: &kind }),
                truth: &|| (true_value(), None),
            }),
        }
    }

    fn clear(&mut self) {
        self.values.clear();
    }
}
