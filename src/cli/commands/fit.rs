//! `datatron fit`.

use std::io::Write;

use anyhow::Result;
use clap::ValueEnum;
use datatron::fit::{Criterion, Form, Precision, Request};

use crate::arguments::whole_number;
use crate::fitted::{Fitted, Format};
use crate::method::names::SpanName;
use crate::output::{Status, write_json};

#[derive(clap::Args)]
pub struct Args {
    /// What to make least
    #[arg(long, ignore_case = true)]
    method: CriterionName,
    /// The angles that t from -1 to 1 stands for
    #[arg(long, ignore_case = true)]
    span: SpanName,
    /// Which polynomials to fit
    #[arg(long, default_value = "sine", ignore_case = true)]
    form: FormName,
    /// Fit only this part of the span: 90 or 180 [default: all for a sine, 90 for a cosine, 45 for a pair]
    #[arg(long, value_name = "DEGREES", value_parser = whole_number::<u32>)]
    up_to: Option<u32>,
    /// The number of coefficients in each polynomial, 1 to 20
    #[arg(long, value_name = "N", value_parser = whole_number::<usize>)]
    terms: usize,
    /// The significant digits of each, 1 to 40
    #[arg(long, value_name = "D", default_value_t = 20, value_parser = whole_number::<usize>)]
    digits: usize,
    /// In place of --digits: the decimals of each, for fixed point
    #[arg(long, value_name = "D", conflicts_with = "digits", value_parser = whole_number::<usize>)]
    decimals: Option<usize>,
    /// How to print the table. --table reads text and json
    #[arg(long, short, default_value = "text", ignore_case = true)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum FormName {
    /// Odd powers, for the sine
    Sine,
    /// Even powers, for the cosine
    Cosine,
    /// Both, each up to 45°; the cosine starts with exactly 1
    Pair,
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
    let criterion = match args.method {
        CriterionName::Minimax => Criterion::Minimax,
        CriterionName::MinimaxRelative => Criterion::MinimaxRelative,
        CriterionName::LeastSquares => Criterion::LeastSquares,
    };
    let form = match args.form {
        FormName::Sine => Form::Sine,
        FormName::Cosine => Form::Cosine,
        FormName::Pair => Form::Pair,
    };
    let precision = args.decimals.map_or(Precision::Digits(args.digits), Precision::Decimals);
    let request = Request { criterion, terms: args.terms, precision, form, up_to: args.up_to };
    let fitted = Fitted::new(args.span.into(), request)?;
    match args.format {
        Format::Text => write!(out, "{}{}", fitted.comment("#"), fitted.text())?,
        Format::Json => write_json(&fitted.json(), out)?,
        Format::Rust => write!(out, "{}pub {}", fitted.comment("//"), fitted.rust())?,
    }
    Ok(Status::Success)
}
