//! `datatron sweep`.

use std::io::{self, Write};
use std::num::NonZeroU64;

use anyhow::{Result, anyhow};
use datatron::sweep::{Spread, SweepError};

use crate::arguments::count;
use crate::messages::counted;
use crate::method::number::{Notation, NumberType, scale_advice};
use crate::method::sweeps::{Range, Summary, of_routine};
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
    /// Visit only N inputs, for a quick estimate
    #[arg(long, value_name = "N", value_parser = count)]
    samples: Option<NonZeroU64>,
    /// What to spread the samples over
    #[arg(long, default_value = "words", requires = "samples", ignore_case = true)]
    spread: SpreadName,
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
    let (range, size) = (
        Range { from, to, samples: args.samples, spread, shows_progress: true },
        low.abs().max(high.abs()),
    );
    let choice = choice.for_sizes_below(size);
    let summary = match subject {
        Subject::Sine(function) => choice.run((function, range)),
        Subject::Routine(entry) => of_routine(entry, range, true),
    };
    let summary = summary.map_err(|error| match (error.downcast_ref(), choice.number) {
        (Some(SweepError::OutOfRange), number @ NumberType::Bcd10(_)) => {
            anyhow!(
                "{error}: {number} ends below {}{}",
                number.limit(),
                scale_advice(size.next_down())
            )
        }
        _ => error,
    })?;

    let is_even = matches!(choice.number, NumberType::Bcd10(_))
        || (spread == Spread::Range && summary.count < summary.words);
    if args.format == ReportFormat::Text {
        writeln!(
            out,
            "{subject} by {choice}, for {from} ≤ x < {to}{}",
            unit.map_or(String::new(), |unit| format!(" {unit}"))
        )?;
        print_text(&summary, is_even, out)?;
        return Ok(Status::Success);
    }
    let worst = summary.worst.as_ref();
    let mut json = serde_json::json!({
        "method": choice.to_string(),
        "function": subject.to_string(),
        "unit": choice.unit.to_string(),
        "from": from.to_string(),
        "to": to.to_string(),
        "estimate": summary.count < summary.words,
        "spread_over": if is_even { "range" } else { "words" },
        "count": summary.count,
        "words_in_range": summary.words,
        "error_kind": if summary.is_relative { "relative" } else { "absolute" },
        "worst_error": worst.map(|worst| worst.error.abs()),
        "worst_x": worst.map(|worst| worst.word.to_string()),
        "worst_angle": worst.map(|worst| &worst.input),
        "got": worst.map(|worst| &worst.got),
        "wanted": worst.map(|worst| worst.wanted),
        "rms_error": summary.rms_error,
        "seven_decimal_share": summary.good_share,
    });
    for (_, key, count, _) in summary.counts {
        json[key] = count.into();
    }
    write_json(&json, out)?;
    Ok(Status::Success)
}

fn print_text(summary: &Summary, is_even: bool, out: &mut dyn Write) -> io::Result<()> {
    let mut line = |name: &str, value: String| writeln!(out, "{name:<21} {value}");
    let Summary { count, words, .. } = *summary;
    let coverage = match count < words {
        true => format!(
            "{} of {words}: this is an estimate, and the worst may be worse",
            counted(count, "sample")
        ),
        false => format!("{count} (every one)"),
    };
    line("inputs", coverage)?;
    if count < words {
        let spread = match is_even {
            true => "the range, evenly",
            false => "the floats' words, not the range: each decade weighs the same, however small",
        };
        line("  spread over", spread.into())?;
        if !is_even {
            line("", "for evenly spaced inputs, add --spread range".into())?;
        }
    }
    if let (Some(worst), Some(rms)) = (&summary.worst, summary.rms_error) {
        let kind = if summary.is_relative { " relative" } else { "" };
        line("worst error", format!("{:.4e}{kind}", worst.error.abs()))?;
        line("  at", format!("{} ({})", worst.input, worst.word))?;
        line("  got", worst.got.clone())?;
        line("  wanted", true_value_text(worst.wanted))?;
        line("RMS error", format!("{rms:.4e}{kind}"))?;
    }
    if let Some(good) = summary.good_share {
        line("good to 7 decimals", format!("{:.4}% (error below 5e-8)", 100.0 * good))?;
    }
    let mut shown = summary.counts.iter().filter(|&&(_, _, count, always)| always || count > 0);
    shown.try_for_each(|(name, _, count, _)| line(name, count.to_string()))
}
