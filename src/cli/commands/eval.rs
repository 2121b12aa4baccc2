//! `datatron eval`.

use std::io::{self, Write};

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::ValueEnum;
use datatron::formula::{Formula, FormulaError, Order};
use datatron::{Float205, Unit, Word};

use crate::input::cells::{plain, word};
use crate::input::list::{Angles, Wanted};
use crate::messages::{note, quoted};
use crate::method::names::LibraryName;
use crate::method::number::{Angle, Notation};
use crate::output::{Shown, Status, with_number};
use crate::results::{
    Batch, Failure, Heading, Inputs, Print, Printer, RESULT_KEYS, ResultArgs, Row,
};

/// Characters of a long formula that are shown on each side of its fault.
const CONTEXT: usize = 60;

#[derive(clap::Args)]
pub struct Args {
    /// The machine and its library
    #[arg(long, ignore_case = true)]
    routine: LibraryName,
    /// The formula. It may have + - * / ^, brackets, numbers, variables, abs, pi and the library's
    /// functions. Each variable takes its value from --set, or from the input's column of that name
    #[arg(allow_hyphen_values = true)]
    formula: String,
    /// The values of x. With none, they are read from standard input or --input, one to a line
    #[arg(value_name = "X")]
    inputs: Vec<String>,
    /// Give a variable one value for all rows; repeat it for several
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// The order in which the operations are done
    #[arg(long, default_value = "written", ignore_case = true)]
    order: OrderName,
    #[command(flatten)]
    results: ResultArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum OrderName {
    /// With the usual precedence, from left to right
    Written,
    /// As the BALGOL compiler did them, for which a*b*c is a*(b*c)
    Compiled,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let (library, text) = (args.routine.library(), plain(&args.formula));
    let order = match (args.order, args.routine) {
        (OrderName::Written, _) => Order::Written,
        (OrderName::Compiled, LibraryName::Balgol) => Order::Compiled,
        (OrderName::Compiled, _) => bail!(
            "--order compiled needs --routine balgol: no compiler's order is known for Clevite's library"
        ),
    };
    let formula =
        Formula::parse_with(library, &text, order).map_err(|error| pointed_at(&text, &error))?;
    let unit = Some(library.unit()).filter(|&unit| unit == Unit::Degrees);
    let notation = Notation { unit, words: args.results.words };

    let settings = settings(args, &formula, notation)?;
    let unset = formula.variables().iter().zip(&settings).filter(|(_, value)| value.is_none());
    let unset: Vec<_> = unset.map(|(name, _)| name.clone()).collect();
    let once = [String::new()];
    let inputs = match &unset[..] {
        [] => expect_no_input(args, &formula).map(|()| Inputs::Given(&once))?,
        _ => inputs(args, &formula, &unset)?,
    };

    if order == Order::Compiled && args.results.is_table() {
        writeln!(out, "grouping: {}", formula.grouping())?;
    }
    let heading = Heading {
        unit: None,
        inputs: headings(&unset),
        result: "result".into(),
        width: Float205::WIDTH,
    };
    let is_table = matches!(inputs, Inputs::Read(Wanted::Columns(_), _));
    let batch = &mut Values {
        formula,
        notation,
        settings,
        is_table,
        width: unset.len(),
        values: Vec::new(),
    };
    Printer::new(&args.results, heading, out).run(batch, inputs)
}

/// The value that `--set` gives each variable, if any.
fn settings(args: &Args, formula: &Formula, notation: Notation) -> Result<Vec<Option<Float205>>> {
    let mut values = vec![None; formula.variables().len()];
    for setting in &args.set {
        let (name, text) = setting
            .split_once('=')
            .with_context(|| format!("--set takes NAME=VALUE, not {}", quoted(setting)))?;
        let name = name.trim().to_lowercase();
        ensure!(name != "pi", "pi is always 3.1415927; give your own value another name");
        let value = notation.parse(text).with_context(|| format!("--set {name}"))?;
        match formula.variables().iter().position(|variable| *variable == name) {
            Some(index) => {
                ensure!(values[index].replace(value).is_none(), "--set gives `{name}` twice")
            }
            None => note(format_args!(
                "--set {} has no effect, since the formula has no such variable",
                quoted(&name)
            )),
        }
    }
    Ok(values)
}

fn expect_no_input(args: &Args, formula: &Formula) -> Result<()> {
    let has_file = args.results.input.is_some() || args.results.column.is_some();
    ensure!(
        formula.has_x() || args.inputs.is_empty() && !(has_file && formula.variables().is_empty()),
        "the formula has no x, so it takes no values; if they are part of it, put it all in quotes"
    );
    ensure!(args.inputs.is_empty(), "x has values both from --set and after the formula");
    if has_file {
        note("--set gives every variable, so no input is read");
    }
    Ok(())
}

/// Where the variables that are not set get their values.
fn inputs<'a>(args: &'a Args, formula: &Formula, unset: &[String]) -> Result<Inputs<'a>> {
    let column = args.results.column.as_ref();
    if !args.inputs.is_empty() {
        if let Some(name) = unset.iter().find(|name| *name != "x") {
            bail!(
                "`{name}` has no value: those after the formula are for x, so give it one with --set {name}=VALUE"
            );
        }
        return Ok(Inputs::Given(&args.inputs));
    }
    ensure!(
        column.is_none() || unset.iter().any(|name| name == "x"),
        "--column chooses the column of x, and the formula reads no x; other variables go by their headings"
    );
    let wanted = match (unset, column) {
        ([name], None) if name == "x" => Wanted::Lines(Some("x")),
        _ => Wanted::Columns(
            unset
                .iter()
                .map(|name| column.filter(|_| name == "x").unwrap_or(name).clone())
                .collect(),
        ),
    };
    let grouping = formula.grouping();
    let takes_angles = grouping
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .any(|name| ["sin", "cos", "tan"].contains(&name));
    let angles =
        if takes_angles { Angles::PerhapsIn(args.routine.library().unit()) } else { Angles::None };
    Ok(Inputs::Read(wanted, angles))
}

/// A variable must not hide a column of the results. No variable can have a colon in its name.
fn headings(unset: &[String]) -> Vec<String> {
    let heading = |name: &String| {
        if RESULT_KEYS.contains(&name.as_str()) { format!("input:{name}") } else { name.clone() }
    };
    if unset.is_empty() { vec!["x".into()] } else { unset.iter().map(heading).collect() }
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

/// Both machines' floats have the same words.
struct Values {
    formula: Formula,
    notation: Notation,
    settings: Vec<Option<Float205>>,
    is_table: bool,
    /// How many variables a row gives.
    width: usize,
    /// Row after row. With a width of zero, a row is one unused value.
    values: Vec<Float205>,
}

impl Batch for Values {
    fn push(&mut self, text: &str) -> Result<()> {
        self.values.push(match (self.width, self.notation.words && self.is_table) {
            (0, _) => Float205::ZERO,
            // A spreadsheet drops the leading zeros of a table's words.
            (_, true) => Float205::from_word(
                word(&plain(text))
                    .with_context(|| format!("cannot read {} as a word", quoted(text)))?,
            ),
            _ => self.notation.parse(text)?,
        });
        Ok(())
    }

    fn compute(&mut self) -> usize {
        self.values.len() / self.width.max(1)
    }

    fn show(&self, index: usize, print: Print<'_>) -> io::Result<()> {
        let row = &self.values[index * self.width..][..self.width];
        let inputs: &Vec<_> = &row.iter().map(|value| value as &dyn Shown).collect();
        let mut read = row.iter().copied();
        let values = self.settings.iter().filter_map(|value| value.or_else(|| read.next()));
        let words: Vec<Word> = values.map(Float205::to_word).collect();
        let true_value = || self.formula.true_value_with(&words);
        match self.formula.evaluate_with(&words) {
            Ok(word) => with_number(word, self.formula.result(), |result, got| {
                let truth = || {
                    true_value().map_or((None, None), |wanted| (Some(wanted), Some(got - wanted)))
                };
                print(Row { inputs, result: Ok((result, Some(word))), truth: &truth })
            }),
            Err(kind) => print(Row {
                inputs,
                result: Err(Failure { kind, message: &kind }),
                truth: &|| (true_value(), None),
            }),
        }
    }

    fn clear(&mut self) {
        self.values.clear();
    }
}
