//! Reading inputs and printing a result for each, for `sin`, `cos` and `eval`.

use std::cell::RefCell;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use clap::ValueEnum;
use datatron::{Unit, Word};

use crate::dialect::DialectArgs;
use crate::input::{cells::decimal, lines::Lines, request::Request, rows::Rows};
use crate::labels::{Angles, Labels};
use crate::messages::{counted, note};
use crate::method::number::word_in_table;
use crate::output::{Shown, Status, error_text, fitted, true_value_text};

/// Inputs to a call of the slice path.
const BATCH: usize = 4096;

/// The columns after the inputs, in CSV and JSON.
pub const RESULT_KEYS: [&str; 4] = ["result", "word", "true_value", "error"];

#[derive(clap::Args)]
pub struct ResultArgs {
    /// Read the inputs from this file
    #[arg(long, short, value_name = "FILE", conflicts_with = "inputs")]
    pub input: Option<PathBuf>,
    /// Read this column of several: its heading in any case, or its number from 1. In eval,
    /// NAME=HEADING gives a column to any variable; repeat it for several
    #[arg(long, value_name = "HEADING", conflicts_with = "inputs")]
    pub column: Vec<String>,
    /// How to print the results
    #[arg(long, short, default_value = "table", ignore_case = true)]
    format: Format,
    /// Take inputs, and print plain results, as words: a sign digit and ten digits
    #[arg(long)]
    pub words: bool,
    #[command(flatten)]
    dialect: DialectArgs,
}

impl ResultArgs {
    pub fn is_table(&self) -> bool {
        self.format == Format::Table
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// For a person: the input, the result, its word, the true value and the error
    Table,
    /// One result to a line, and nothing else
    Plain,
    /// The table's columns, with a header
    Csv,
    /// An array with one object to an input
    Json,
}

/// Inputs that are gathered and then computed together.
pub trait Batch {
    /// Looks at the header of the input.
    fn note_header(&self, _cells: &[String]) {}

    /// Refuses a text that `push` would refuse.
    fn check(&self, text: &str) -> Result<()>;

    /// Takes the next number. A row of several comes one number at a time.
    fn push(&mut self, text: &str) -> Result<()>;
    /// Computes what has been pushed, and says how many whole rows that is.
    fn compute(&mut self) -> usize;
    fn show(&mut self, index: usize, print: Print<'_>) -> io::Result<()>;
    fn clear(&mut self);
}

pub type Print<'a> = &'a mut dyn FnMut(Row<'_>) -> io::Result<()>;

/// Gives the text of each input, by the function that makes a number's text.
pub type InputTexts<'a> = &'a dyn Fn(&dyn Fn(&dyn Shown) -> String) -> Vec<String>;

pub struct Row<'a> {
    /// A formula that reads no variable has none.
    pub inputs: InputTexts<'a>,
    /// With its word, if it has one.
    pub result: Result<(&'a dyn Shown, Option<Word>), Failure<'a>>,
    /// The true value and the error, which plain output does not need.
    pub truth: &'a dyn Fn() -> (Option<f64>, Option<f64>),
    /// Lines to print below the row.
    pub details: &'a [String],
}

pub struct Failure<'a> {
    /// What stands in the place of the result.
    pub word: &'static str,
    pub message: &'a dyn std::fmt::Display,
}

/// What the columns are called, and how wide a result is.
pub struct Heading {
    /// The unit of the inputs, if they are angles.
    pub unit: Option<Unit>,
    /// At least one.
    pub inputs: Vec<String>,
    pub result: String,
    pub width: usize,
}

/// Where the inputs come from.
pub enum Inputs<'a> {
    Given(&'a [String]),
    /// From `--input`, or else standard input.
    Read(Wanted, Angles),
}

/// Which columns of a file to read.
pub struct Wanted {
    /// For each, what stands before its number after `--column`, and its heading or its number.
    pub columns: Vec<(String, String)>,
    /// Whether the file may be a list in the place of a table with the one column.
    pub may_be_list: bool,
}

pub struct Printer<'a> {
    args: &'a ResultArgs,
    heading: Heading,
    out: &'a mut dyn Write,
    rows: u64,
    failures: u64,
    first_failure: Option<String>,
}

impl<'a> Printer<'a> {
    pub fn new(args: &'a ResultArgs, heading: Heading, out: &'a mut dyn Write) -> Self {
        Self { args, heading, out, rows: 0, failures: 0, first_failure: None }
    }

    pub fn run(mut self, batch: &mut dyn Batch, inputs: Inputs<'_>) -> Result<Status> {
        let noun = match (self.heading.unit, self.heading.inputs.len()) {
            (Some(_), _) => "angle",
            (None, 1) => "value",
            (None, _) => "row",
        };
        let outcome = match inputs {
            Inputs::Read(wanted, angles) => self.stream(batch, wanted, angles, noun),
            Inputs::Given(texts) => {
                let push = |(number, text): (u64, &String)| {
                    batch.push(text).with_context(|| format!("{noun} {number}"))
                };
                (1..).zip(texts).try_for_each(push)?;
                self.print_batch(batch).map_err(Into::into)
            }
        };
        // What was printed before an unreadable line is still a whole document.
        match (self.args.format, self.rows) {
            (Format::Json, 1..) => writeln!(self.out, "\n]")?,
            (Format::Json, 0) if outcome.is_ok() => writeln!(self.out, "[]")?,
            (Format::Csv, 0) if outcome.is_ok() => self.print_header()?,
            _ => {}
        }
        outcome?;
        let Some(cause) = self.first_failure else { return Ok(Status::Success) };
        self.out.flush()?;
        note(format_args!(
            "no result for {} of {}: {cause}",
            self.failures,
            counted(self.rows, noun)
        ));
        Ok(Status::Failure)
    }

    fn stream(
        &mut self,
        batch: &mut dyn Batch,
        wanted: Wanted,
        angles: Angles,
        noun: &str,
    ) -> Result<()> {
        let (options, columns): (_, Vec<_>) = wanted.columns.into_iter().unzip();
        ensure!(!columns.iter().any(|column| column == "0"), "--column counts from 1");
        if self.args.input.is_none() && io::stdin().is_terminal() {
            let unit = self.heading.unit.map_or(String::new(), |unit| format!(" in {unit}"));
            let table = format!("as a table with the columns {}", columns.join(", "));
            let form = if wanted.may_be_list { "one to a line" } else { &table };
            note(format_args!("reading {noun}s{unit} from the terminal, {form}"));
        }
        let (batch, words, count) = (RefCell::new(batch), self.args.words, columns.len());
        // The reader quotes the cell, and knows grouped thousands.
        let cause = |error: &anyhow::Error, text: &str| {
            decimal(text)
                .err()
                .filter(|_| !words)
                .unwrap_or_else(|| anyhow!("{}", error.root_cause()))
        };
        let takes = |_, text: &str| {
            if words {
                word_in_table(text).map(drop)
            } else {
                batch.borrow().check(text).map_err(|error| cause(&error, text))
            }
        };
        let request = self.args.dialect.request(columns, &takes);
        let request = Request { options, may_be_list: wanted.may_be_list, ..request };
        let lines = Lines::open(self.args.input.as_deref().unwrap_or(Path::new("-")))?;
        let Some(mut rows) = Rows::open(lines, request)? else { return Ok(()) };
        let mut labels = Labels::of(&rows, angles)?;
        rows.layout.header.iter().for_each(|header| batch.borrow().note_header(&header.cells));

        // In a list, a short word is more likely a number that was meant to be read as one.
        let pads = words && (!wanted.may_be_list || rows.layout.first_row.cells.len() > 1);
        let push = |text: &str| match pads {
            true => batch.borrow_mut().push(&word_in_table(text)?.to_string()),
            false => batch.borrow_mut().push(text).map_err(|error| cause(&error, text)),
        };
        // It says whether more may follow, and stops early where the next line must be waited for.
        let mut fill = || {
            for _ in 0..BATCH {
                let Some(is_row) = rows.step()? else { return Ok(false) };
                if is_row {
                    labels.check_row(&rows)?;
                    (0..count).try_for_each(|column| rows.read(column, push).map(drop))?;
                }
                if !rows.is_ready() {
                    break;
                }
            }
            anyhow::Ok(true)
        };
        loop {
            let more = fill();
            self.print_batch(*batch.borrow_mut())?;
            self.out.flush()?;
            if !more? {
                return Ok(());
            }
        }
    }

    fn print_batch(&mut self, batch: &mut dyn Batch) -> io::Result<()> {
        for index in 0..batch.compute() {
            if self.rows == 0 {
                self.print_header()?;
            }
            batch.show(index, &mut |row| {
                let details = row.details;
                self.print_row(row)?;
                details.iter().try_for_each(|line| writeln!(self.out, "{line}"))
            })?;
            self.rows += 1;
        }
        batch.clear();
        Ok(())
    }

    fn print_header(&mut self) -> io::Result<()> {
        let Heading { unit, inputs, result, .. } = &self.heading;
        match self.args.format {
            Format::Table => self
                .print_columns(&inputs.clone(), [&result.clone(), "word", "true value", "error"]),
            Format::Plain => Ok(()),
            Format::Csv => {
                let unit = if unit.is_some() { ",unit" } else { "" };
                writeln!(self.out, "{}{unit},{}", inputs.join(","), RESULT_KEYS.join(","))
            }
            Format::Json => write!(self.out, "["),
        }
    }

    fn print_row(&mut self, Row { inputs, result, truth, .. }: Row<'_>) -> io::Result<()> {
        if let Err(failure) = &result {
            self.failures += 1;
            self.first_failure.get_or_insert_with(|| failure.message.to_string());
        }
        let result = result.map_err(|failure| failure.word);
        if self.args.format == Format::Plain {
            return match result {
                Ok((_, Some(word))) if self.args.words => writeln!(self.out, "{word}"),
                Ok((result, _)) => writeln!(self.out, "{result}"),
                Err(name) => writeln!(self.out, "{name}"),
            };
        }
        let text = result.map_or_else(String::from, |(result, _)| result.to_string());
        let word = result.ok().and_then(|(_, word)| word).map(|word| word.to_string());
        let (true_value, error) = truth();
        let unit = |before: char| {
            self.heading.unit.map_or(String::new(), |unit| format!("{before}{unit}"))
        };
        match self.args.format {
            Format::Json => {
                let (mut row, inputs) =
                    (serde_json::Map::new(), inputs(&|input| input.to_string()));
                for (index, name) in self.heading.inputs.iter().enumerate() {
                    row.insert(name.clone(), inputs.get(index).cloned().into());
                }
                row.extend(self.heading.unit.map(|unit| ("unit".into(), unit.to_string().into())));
                let rest = [text.into(), word.into(), true_value.into(), error.into()];
                row.extend(RESULT_KEYS.map(String::from).into_iter().zip(rest));
                write!(
                    self.out,
                    "{}\n  {}",
                    if self.rows == 0 { "" } else { "," },
                    serde_json::Value::from(row)
                )
            }
            Format::Csv => {
                let [true_value, error] = [true_value, error]
                    .map(|value| value.map_or(String::new(), |value| format!("{value:?}")));
                let inputs = inputs(&|input| input.to_string());
                let (input, unit) = (inputs.join(","), unit(','));
                writeln!(
                    self.out,
                    "{input}{unit},{text},{},{true_value},{error}",
                    word.unwrap_or_default()
                )
            }
            _ => {
                let mut cells = inputs(&|input| fitted(input, 13) + &unit(' '));
                cells.resize(self.heading.inputs.len(), "-".into());
                self.print_columns(
                    &cells,
                    [
                        &result.map_or(text, |(result, _)| fitted(result, self.heading.width)),
                        word.as_deref().unwrap_or("-"),
                        &true_value.map_or("-".into(), true_value_text),
                        &error.map_or("-".into(), error_text),
                    ],
                )
            }
        }
    }

    fn print_columns(
        &mut self,
        inputs: &[String],
        [result, word, true_value, error]: [&str; 4],
    ) -> io::Result<()> {
        for (input, name) in inputs.iter().zip(&self.heading.inputs) {
            let width = name.chars().count().max(if inputs.len() == 1 { 22 } else { 14 });
            write!(self.out, "{input:>width$}  ")?;
        }
        let width = self.heading.width;
        writeln!(self.out, "{result:>width$}  {word:>11}  {true_value:>18}  {error:>9}")
    }
}
