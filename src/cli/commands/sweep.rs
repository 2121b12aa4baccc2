//! `datatron sweep`.

use std::fmt::Display;
use std::io::{self, Write};
use std::num::NonZeroU64;

use anyhow::Result;
use datatron::sweep::{Report, Spread};

use crate::arguments::count;
use crate::messages::counted;
use crate::method::number::{Notation, NumberType};
use crate::method::sweeps::{Options, with_scale_advice};
use crate::method::{MethodArgs, Subject};
use crate::output::{ReportFormat, Status, true_value_text, write_json};

#[derive(clap::Args)]
pub struct Args {
    /// sin or cos, or for a historical routine any function of one argument in its library
    #[arg(long, default_value = "sin", value_name = "NAME")]
    function: String,
    /// The least input; an angle is in the method's own unit
    #[arg(long, value_name = "A")]
    from: String,
    /// The input at which to stop; it is not visited
    #[arg(long, value_name = "B")]
    to: String,
    /// Visit only N inputs, for a quick estimate [default: all, or a million of f64 and decimal]
    #[arg(long, value_name = "N", value_parser = count)]
    samples: Option<NonZeroU64>,
    /// What to spread the samples and the weights of the inputs over
    #[arg(long, default_value = "range", ignore_case = true)]
    spread: SpreadName,
    /// Measure relative errors, even for a sine
    #[arg(long)]
    relative: bool,
    /// How to print the report
    #[arg(long, short, default_value = "text", ignore_case = true)]
    format: ReportFormat,
    #[command(flatten)]
    method: MethodArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum SpreadName {
    /// The number type's values: each decade of the floats weighs the same, however small
    Words,
    /// The range, evenly
    Range,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let choice = args.method.resolve()?;
    let subject = choice.subject(&args.function)?;
    let unit = matches!(subject, Subject::Sine(_)).then_some(choice.unit);
    let notation = Notation { unit, words: false };
    let ((from, low), (to, high)) =
        (notation.bound("--from", &args.from)?, notation.bound("--to", &args.to)?);
    let spread = if args.spread == SpreadName::Range { Spread::Range } else { Spread::Words };
    let (size, is_relative) =
        (low.abs().max(high.abs()), args.relative || subject.has_relative_error());
    let choice = choice.for_sizes_below(size);
    let options =
        Options { from, to, samples: args.samples, spread, is_relative, shows_progress: true };
    let report = options
        .run(&choice, subject)
        .map_err(|error| with_scale_advice(error, choice.number, size))?;

    let is_even = matches!(choice.number, NumberType::Bcd10(_)) || spread == Spread::Range;
    let (worst, is_sine) = (report.worst.as_ref(), unit.is_some());
    let word = worst.filter(|_| choice.number.has_words()).map(|worst| worst.word.to_string());
    let good_share = report.good_share.filter(|_| is_sine);
    // Each has its name in text and in JSON.
    let counts: &[_] = match is_sine {
        true => &[
            ("above 1 in magnitude", "above_one", report.above_one),
            ("ill-defined", "ill_defined", report.ill_defined),
            ("overflowed", "overflowed", report.overflowed),
        ],
        false => &[("no result", "no_result", report.ill_defined + report.overflowed)],
    };

    if args.format == ReportFormat::Text {
        let unit = unit.map_or(String::new(), |unit| format!(" {unit}"));
        writeln!(out, "{subject} by {choice}, for {from} ≤ x < {to}{unit}")?;
        print_errors(&report, word, is_even, out)?;
        if let Some(good) = good_share {
            line("good to 7 decimals", format!("{:.4}% (error below 5e-8)", 100.0 * good), out)?;
        }
        for (name, _, count) in
            counts.iter().filter(|&&(name, _, count)| name != "overflowed" || count > 0)
        {
            line(name, count, out)?;
        }
        return Ok(Status::Success);
    }
    let mut json = serde_json::json!({
        "method": choice.to_string(),
        "function": subject.to_string(),
        "unit": choice.unit.to_string(),
        "from": from.to_string(),
        "to": to.to_string(),
        "estimate": report.is_estimate(),
        "spread_over": if is_even { "range" } else { "words" },
        "count": report.count,
        "words_in_range": (report.words < u64::MAX).then_some(report.words),
        "error_kind": if report.is_relative { "relative" } else { "absolute" },
        "worst_error": worst.map(|worst| worst.error.abs()),
        "worst_x": word,
        "worst_angle": worst.map(|worst| &worst.angle),
        "got": worst.map(|worst| &worst.got),
        "wanted": worst.map(|worst| worst.wanted),
        "rms_error": report.rms_error,
        "seven_decimal_share": good_share,
    });
    for &(_, key, count) in counts {
        json[key] = count.into();
    }
    write_json(&json, out)?;
    Ok(Status::Success)
}

fn line(name: &str, value: impl Display, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{name:<21} {value}")
}

fn print_errors(
    report: &Report<String, String>,
    word: Option<String>,
    is_even: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (samples, warning) =
        (counted(report.count, "sample"), "this is an estimate, and the worst may be worse");
    let coverage = match report.words {
        u64::MAX => format!("{samples}: {warning}"),
        words if report.is_estimate() => format!("{samples} of {words}: {warning}"),
        words => format!("{words} (every one)"),
    };
    line("inputs", coverage, out)?;
    if !is_even {
        line(
            "  spread over",
            "the floats' words, not the range: each decade weighs the same, however small",
            out,
        )?;
    } else if report.is_estimate() {
        line("  spread over", "the range, evenly", out)?;
    }
    let (Some(worst), Some(rms)) = (&report.worst, report.rms_error) else { return Ok(()) };
    let kind = if report.is_relative { " relative" } else { "" };
    line("worst error", format!("{:.4e}{kind}", worst.error.abs()), out)?;
    line(
        "  at",
        worst.angle.clone() + &word.map_or(String::new(), |word| format!(" ({word})")),
        out,
    )?;
    line("  got", &worst.got, out)?;
    line("  wanted", true_value_text(worst.wanted), out)?;
    line("RMS error", format!("{rms:.4e}{kind}"), out)
}
