//! `datatron fit`.

use std::io::Write;

use anyhow::Result;
use clap::ValueEnum;
use datatron::fit::{Criterion, Fit};
use datatron::span::{Full, Half, Quarter, Span};

use crate::arguments::whole_number;
use crate::messages::counted;
use crate::method::names::SpanName;
use crate::output::{Status, name_of, write_json};

#[derive(clap::Args)]
pub struct Args {
    /// What to make least
    #[arg(long, ignore_case = true)]
    method: CriterionName,
    /// The angles that t from -1 to 1 stands for
    #[arg(long, ignore_case = true)]
    span: SpanName,
    /// The number of coefficients, 2 to 20
    #[arg(long, value_name = "N", value_parser = whole_number::<usize>)]
    terms: usize,
    /// The significant digits of each, 1 to 40
    #[arg(long, value_name = "D", default_value_t = 20, value_parser = whole_number::<usize>)]
    digits: usize,
    /// How to print the table. --table reads text and json
    #[arg(long, short, default_value = "text", ignore_case = true)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// For a person
    Text,
    /// One JSON object
    Json,
    /// A constant for a Rust program
    Rust,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum CriterionName {
    /// The largest absolute error
    Minimax,
    /// The largest relative error
    MinimaxRelative,
    /// The integral of the squared error
    LeastSquares,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    match args.span {
        SpanName::Quarter => print::<Quarter>(args, out),
        SpanName::Half => print::<Half>(args, out),
        SpanName::Full => print::<Full>(args, out),
    }
}

fn print<S: Span>(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let (criterion, kind) = match args.method {
        CriterionName::Minimax => (Criterion::Minimax, "absolute"),
        CriterionName::MinimaxRelative => (Criterion::MinimaxRelative, "relative"),
        CriterionName::LeastSquares => (Criterion::LeastSquares, "absolute"),
    };
    let Args { terms, digits, .. } = *args;
    let fit = Fit::<S>::new(criterion, terms, digits)?;
    let (method, worst, unrounded) =
        (name_of(&args.method), fit.worst_error(), fit.unrounded_error());
    if args.format == Format::Json {
        let json = serde_json::json!({
            "method": method,
            "span": S::NAME,
            "terms": terms,
            "digits": digits,
            "coefficients": fit.coefficients(),
            "error_kind": kind,
            "worst_error": worst,
            "unrounded_error": unrounded,
        });
        write_json(&json, out)?;
        return Ok(Status::Success);
    }
    let comment = if args.format == Format::Rust { "//" } else { "#" };
    let (degrees, digits) = (S::DEGREES, counted(digits, "digit"));
    writeln!(
        out,
        "{comment} {method} fit of sin({degrees}° × t) on [-1, 1]: {terms} terms, {digits}"
    )?;
    writeln!(out, "{comment} worst {kind} error {worst:.4e} ({unrounded:.4e} before rounding)")?;
    if args.format == Format::Rust {
        let span = format!("datatron::span::{:?}", args.span);
        writeln!(out, "pub const TABLE: datatron::Table<{span}> = datatron::Table::lit(&[")?;
        fit.coefficients()
            .iter()
            .try_for_each(|coefficient| writeln!(out, "    {coefficient:?},"))?;
        writeln!(out, "]);")?;
    } else {
        writeln!(out, "span  {}", S::NAME)?;
        for (power, coefficient) in (1..).step_by(2).zip(fit.coefficients()) {
            let gap = if coefficient.starts_with('-') { "" } else { " " };
            writeln!(out, "t^{power:<2} {gap}{coefficient}")?;
        }
    }
    Ok(Status::Success)
}
