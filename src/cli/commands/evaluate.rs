//! `datatron sin` and `datatron cos`.

use std::fmt::{Display, LowerExp};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::ValueEnum;
use datatron::{Function, SineError, sweep};

use crate::input::angles::{List, Notation};
use crate::input::lines::Lines;
use crate::method::number::Angle;
use crate::method::{Dynamic, MethodArgs, Task};
use crate::output::{Status, error_text, failure_word, note, true_value_text};

/// Angles to a call of the slice path.
const BATCH: usize = 4096;

#[derive(clap::Args)]
pub struct Args {
    /// The angles. With none, they are read from standard input or --input, one to a line
    #[arg(value_name = "ANGLE")]
    angles: Vec<String>,
    /// Read the angles from this file
    #[arg(long, short, value_name = "FILE", conflicts_with = "angles")]
    input: Option<PathBuf>,
    /// How to print the results
    #[arg(long, short, default_value = "table")]
    format: Format,
    /// Take angles, and print plain results, as 11-digit words
    #[arg(long)]
    words: bool,
    #[command(flatten)]
    method: MethodArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// For a person: the angle, the result, its word, the true value and the error
    Table,
    /// One result to a line, and nothing else
    Plain,
    /// The table's columns, with a header
    Csv,
    /// An array with one object to an angle
    Json,
}

pub fn run(function: Function, args: &Args, out: &mut dyn Write) -> Result<Status> {
    let choice = args.method.resolve()?;
    if args.words {
        choice.number.check_has_words()?;
    }
    choice.run(Printer { function, args, out, rows: 0, failures: 0, first_failure: None })
}

struct Printer<'a> {
    function: Function,
    args: &'a Args,
    out: &'a mut dyn Write,
    rows: u64,
    failures: u64,
    first_failure: Option<SineError>,
}

impl Task for Printer<'_> {
    type Outcome = Status;

    fn run<N: Angle>(mut self, method: Dynamic<'_, N>) -> Result<Status> {
        let notation = Notation { unit: method.unit(), words: self.args.words };
        let outcome = if self.args.angles.is_empty() {
            self.stream(method, notation)
        } else {
            let parse = |(number, text): (u64, &String)| {
                notation.parse(text).with_context(|| format!("angle {number}"))
            };
            let angles = (1..).zip(&self.args.angles).map(parse).collect::<Result<Vec<N>>>()?;
            self.print_batch(method, &angles).map_err(Into::into)
        };
        // What was printed before an unreadable line is still a whole document.
        match (self.args.format, self.rows) {
            (Format::Json, 1..) => writeln!(self.out, "\n]")?,
            (Format::Json, 0) if outcome.is_ok() => writeln!(self.out, "[]")?,
            (Format::Csv, 0) if outcome.is_ok() => self.print_header::<N>()?,
            _ => {}
        }
        outcome?;
        let Some(cause) = self.first_failure else { return Ok(Status::Success) };
        self.out.flush()?;
        note(format_args!("no result for {} of {} angles: {cause}", self.failures, self.rows));
        Ok(Status::Failure)
    }
}

impl Printer<'_> {
    fn stream<N: Angle>(&mut self, method: Dynamic<'_, N>, notation: Notation) -> Result<()> {
        if self.args.input.is_none() && io::stdin().is_terminal() {
            note(format_args!(
                "reading angles in {} from the terminal, one to a line",
                notation.unit
            ));
        }
        let lines = Lines::open(self.args.input.as_deref().unwrap_or(Path::new("-")))?;
        let (mut list, mut batch) = (List::new(lines, notation), Vec::with_capacity(BATCH));
        loop {
            batch.clear();
            let more = list.read_into(&mut batch, BATCH);
            self.print_batch(method, &batch)?;
            self.out.flush()?;
            if !more? {
                return Ok(());
            }
        }
    }

    fn print_batch<N: Angle>(&mut self, method: Dynamic<'_, N>, angles: &[N]) -> io::Result<()> {
        let mut results = vec![N::Output::default(); angles.len()];
        let first_failure = method.evaluate_slice(self.function, angles, &mut results).err();
        for (index, (&angle, result)) in angles.iter().zip(results).enumerate() {
            // The slice path names only its first failure.
            let in_doubt = first_failure.is_some_and(|failure| index >= failure.index);
            let result = if in_doubt { method.evaluate(self.function, angle) } else { Ok(result) };
            if let Err(cause) = result {
                self.failures += 1;
                self.first_failure.get_or_insert(cause);
            }
            if self.rows == 0 {
                self.print_header::<N>()?;
            }
            self.print_row(method, angle, result)?;
            self.rows += 1;
        }
        Ok(())
    }

    fn print_header<N: Angle>(&mut self) -> io::Result<()> {
        match self.args.format {
            Format::Table => self.print_columns::<N>([
                "angle",
                &self.function.to_string(),
                "word",
                "true value",
                "error",
            ]),
            Format::Plain => Ok(()),
            Format::Csv => writeln!(self.out, "angle,unit,result,word,true_value,error"),
            Format::Json => write!(self.out, "["),
        }
    }

    fn print_row<N: Angle>(
        &mut self,
        method: Dynamic<'_, N>,
        angle: N,
        result: Result<N::Output, SineError>,
    ) -> io::Result<()> {
        if self.args.format == Format::Plain {
            return match result.map(|result| (result, N::word_of(result))) {
                Ok((_, Some(word))) if self.args.words => writeln!(self.out, "{word}"),
                Ok((result, _)) => writeln!(self.out, "{result}"),
                Err(cause) => writeln!(self.out, "{}", failure_word(cause)),
            };
        }
        let unit = method.unit();
        let text =
            result.map_or_else(|cause| failure_word(cause).into(), |result| result.to_string());
        let word = result.ok().and_then(N::word_of).map(|word| word.to_string());
        let true_value = sweep::true_value(self.function, unit, angle);
        let error = result.ok().map(|result| sweep::error(result, true_value));
        match self.args.format {
            Format::Json => {
                let row = serde_json::json!({
                    "angle": angle.to_string(),
                    "unit": unit.to_string(),
                    "result": text,
                    "word": word,
                    "true_value": true_value,
                    "error": error,
                });
                write!(self.out, "{}\n  {row}", if self.rows == 0 { "" } else { "," })
            }
            Format::Csv => {
                let (word, error) = (
                    word.unwrap_or_default(),
                    error.map_or(String::new(), |error| format!("{error:?}")),
                );
                writeln!(self.out, "{angle},{unit},{text},{word},{true_value:?},{error}")
            }
            _ => self.print_columns::<N>([
                &format!("{} {unit}", fitted(angle, 13)),
                &result.map_or(text, |result| fitted(result, N::WIDTH)),
                word.as_deref().unwrap_or("-"),
                &true_value_text(true_value),
                &error.map_or("-".into(), error_text),
            ]),
        }
    }

    fn print_columns<N: Angle>(
        &mut self,
        [angle, result, word, true_value, error]: [&str; 5],
    ) -> io::Result<()> {
        writeln!(
            self.out,
            "{angle:>22}  {result:>width$}  {word:>11}  {true_value:>18}  {error:>9}",
            width = N::WIDTH
        )
    }
}

/// Every digit of a number, with an exponent if that helps it into `width`.
fn fitted(number: impl Display + LowerExp, width: usize) -> String {
    let plain = number.to_string();
    if plain.len() <= width {
        plain
    } else {
        std::cmp::min_by_key(plain, format!("{number:e}"), String::len)
    }
}
