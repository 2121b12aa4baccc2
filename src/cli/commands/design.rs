//! `datatron design`.

use std::io::Write;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use datatron::design::{Candidate, Design};
use datatron::fit::Request;
use datatron::span::Basis;
use datatron::trace::Outcome;
use datatron::{Function, Unit};

use crate::fitted::{Fitted, Format, form_name};
use crate::messages::note;
use crate::method::names::{ReductionName, UnitName, one_turn};
use crate::method::number::{Angle, Notation, NumberType, finest_scale};
use crate::method::sweeps::with_scale_advice;
use crate::method::{NumberTask, in_number_type};
use crate::output::{Status, aligned, error_text, name_of, progress_bar, write_json};

#[derive(clap::Args)]
pub struct Args {
    /// The number type: float205, float220, bcd10, bcd10:SCALE, f32, f64 or decimal
    #[arg(long, value_name = "TYPE")]
    number: NumberType,
    /// The unit of the angles
    #[arg(long, default_value = "radians", ignore_case = true)]
    unit: UnitName,
    /// The largest absolute error that you can bear
    #[arg(long, value_parser = error)]
    error: f64,
    /// The function
    #[arg(long, default_value = "sin", ignore_case = true)]
    function: FunctionName,
    /// The least angle
    #[arg(long, value_name = "A", default_value = "0")]
    from: String,
    /// The angle at which to stop; it is not included [default: one turn]
    #[arg(long, value_name = "B")]
    to: Option<String>,
    /// How to print the answer. Rust is a function that builds the best sine
    #[arg(long, short, default_value = "text", ignore_case = true)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum FunctionName {
    Sin,
    Cos,
}

fn error(text: &str) -> Result<f64, &'static str> {
    let error = text.parse().ok().filter(|error: &f64| *error > 0.0 && error.is_finite());
    error.ok_or("it must be a positive error, such as 1e-6")
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let (unit, turn) = (Unit::from(args.unit), one_turn(args.unit.into()).to_string());
    let notation = Notation { unit: Some(unit), words: false };
    let (from, low) = notation.bound("--from", &args.from)?;
    let (to, high) = notation.bound("--to", args.to.as_ref().unwrap_or(&turn))?;
    let size = low.abs().max(high.abs());
    let number = match args.number {
        NumberType::Bcd10(None) => NumberType::Bcd10(finest_scale(size.next_down()).or(Some(0))),
        number => number,
    };
    let function = if args.function == FunctionName::Sin { Function::Sin } else { Function::Cos };
    let design = Design::new(unit, args.error).range(from, to).function(function);
    let title =
        format!("{function} in {number} within {:e}, for {from} ≤ x < {to} {unit}", args.error);
    let found =
        in_number_type(number, design).map_err(|error| with_scale_advice(error, number, size))?;
    ensure!(!found.is_empty(), "{number} cannot hold any table");

    let best = &found[0];
    let (verdict, fitted) = (verdict(best), Fitted::new(best.span, best.request)?);
    match args.format {
        Format::Text => {
            let heading = [
                "reduction",
                "form",
                "terms",
                "mul",
                "add",
                "worst error",
                "reduction",
                "polynomial",
                "truncation",
                "",
            ];
            let rows = Vec::from_iter(
                [heading.map(String::from)].into_iter().chain(found.iter().map(row)),
            );
            let table =
                aligned(&rows, [false, false, true, true, true, true, true, true, true, false]);
            writeln!(out, "{title}\n\n{}\n\n{verdict}\n", table.join("\n"))?;
            write!(out, "{}{}", fitted.comment("#"), fitted.text())?;
        }
        Format::Json => write_json(&found.iter().map(json).collect::<Result<_>>()?, out)?,
        Format::Rust => {
            let kind = format!("datatron::reduction::{}", best.reduction);
            let body = String::from_iter(
                (fitted.comment("//") + &fitted.rust()).lines().map(|line| format!("    {line}\n")),
            );
            writeln!(
                out,
                "/// Designed for {title}.\n///\n/// {}",
                verdict.replace('\n', "\n/// ")
            )?;
            writeln!(
                out,
                "pub fn sine() -> datatron::Sine<{}, {kind}> {{\n{body}    let reduction = {kind}(datatron::Unit::{unit:?});",
                number.in_rust()
            )?;
            writeln!(
                out,
                "    datatron::Sine::new(reduction, &TABLE).expect(\"the table suits the type\")\n}}"
            )?;
        }
    }
    if !best.is_good && args.format != Format::Text {
        note(verdict);
    }
    Ok(if best.is_good { Status::Success } else { Status::Failure })
}

/// A candidate with its angle as text, so that one copy of the code prints every number type.
pub struct Found {
    reduction: &'static str,
    span: Basis,
    request: Request,
    multiplications: usize,
    additions: usize,
    worst_error: f64,
    worst: Option<(String, Outcome)>,
    is_good: bool,
    is_estimate: bool,
    bounded_below: f64,
}

impl NumberTask for Design {
    type Outcome = Vec<Found>;

    fn run<N: Angle>(self) -> Result<Vec<Found>> {
        let bar = progress_bar(0);
        let found = Design::run::<N>(&self, &|count, total| {
            // Each candidate that is swept starts the bar again.
            if bar.length() != Some(total) || bar.position() >= total {
                bar.reset();
                bar.set_length(total);
            }
            bar.inc(count);
        })?;
        let plain = |own: Candidate<N>| Found {
            reduction: own.reduction,
            span: own.span,
            request: own.request,
            multiplications: own.multiplications,
            additions: own.additions,
            worst_error: own.worst_error,
            worst: own.worst.map(|(angle, outcome)| (angle.to_string(), outcome)),
            is_good: own.is_good,
            is_estimate: own.is_estimate,
            bounded_below: own.bounded_below,
        };
        Ok(found.into_iter().map(plain).collect())
    }
}

/// As `--reduction` takes it.
fn reduction_name(candidate: &Found) -> String {
    let is_own = |name: &&ReductionName| format!("{name:?}") == candidate.reduction;
    ReductionName::value_variants().iter().find(is_own).map_or(candidate.reduction.into(), name_of)
}

fn parts(outcome: &Outcome) -> [f64; 3] {
    [outcome.reduction_error, outcome.polynomial_error, outcome.truncation_error]
}

fn row(own: &Found) -> [String; 10] {
    let parts = own.worst.as_ref().map(|(_, outcome)| parts(outcome));
    let [reduction, polynomial, truncation] =
        [0, 1, 2].map(|at| parts.map_or("-".into(), |parts| error_text(parts[at])));
    let [terms, multiplications, additions] =
        [own.request.terms, own.multiplications, own.additions].map(|count| count.to_string());
    let worst = if own.worst_error.is_finite() {
        format!("{:.2e}", own.worst_error)
    } else {
        "no result".into()
    };
    let kind = if own.is_estimate { "estimate" } else { "every angle" };
    [
        reduction_name(own),
        form_name(own.request.form),
        terms,
        multiplications,
        additions,
        worst,
        reduction,
        polynomial,
        truncation,
        kind.into(),
    ]
}

fn json(own: &Found) -> Result<serde_json::Value> {
    let part = |at: usize| own.worst.as_ref().map(|(_, outcome)| parts(outcome)[at]);
    Ok(serde_json::json!({
        "reduction": reduction_name(own),
        "form": form_name(own.request.form),
        "terms": own.request.terms,
        "table": Fitted::new(own.span, own.request)?.json(),
        "multiplications": own.multiplications,
        "additions": own.additions,
        "worst_error": own.worst_error,
        "worst_angle": own.worst.as_ref().map(|(angle, _)| angle),
        "reduction_error": part(0),
        "polynomial_error": part(1),
        "truncation_error": part(2),
        "meets_error": own.is_good,
        "estimate": own.is_estimate,
        "bounded_below": own.bounded_below,
    }))
}

fn verdict(best: &Found) -> String {
    let Some((angle, outcome)) = &best.worst else {
        return "Nothing meets the error. The reduction stands in the way: each refuses some angle, or overflows.".into();
    };
    let worst = format!("{:.4e}, at {angle}", best.worst_error);
    if !best.is_good {
        let cause = match outcome.reduction_error.abs() > outcome.truncation_error.abs() {
            true => {
                "The reduction stands in the way: a shorter range, or angles in turns, would lose less."
            }
            false => "Truncation stands in the way: the type has too few digits.",
        };
        return format!("Nothing meets the error. The nearest is off by {worst}.\n{cause}");
    } else if best.is_estimate {
        return format!(
            "The best is off by {worst}. That is an estimate, since not all values of the type can be tried."
        );
    }
    let bound = match best.bounded_below {
        0.0 => String::new(),
        size => format!(
            "\nBelow {size:.1e} a bound takes the place of the trial: a sine errs by at most three times the angle\nin radians, and all cosines are alike."
        ),
    };
    format!("The best is off by {worst}, and was tried at every angle.{bound}")
}
