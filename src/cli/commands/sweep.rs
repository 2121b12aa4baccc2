//! `datatron sweep`.

use std::io::{self, Write};
use std::num::NonZeroU64;

use anyhow::Result;
use datatron::sweep::{Report, Sweep};
use datatron::{Constant, Function};

use crate::input::angles::bound;
use crate::method::choices::FunctionName;
use crate::method::number::Angle;
use crate::method::{Choice, Dynamic, MethodArgs, Task};
use crate::output::{ReportFormat, Status, progress_bar, true_value_text, write_json};

#[derive(clap::Args)]
pub struct Args {
    /// The function
    #[arg(long, default_value = "sin")]
    function: FunctionName,
    /// The least angle, in the method's own unit
    #[arg(long, value_name = "A")]
    from: String,
    /// The angle at which to stop; it is not visited
    #[arg(long, value_name = "B")]
    to: String,
    /// Visit only N angles, for a quick estimate
    #[arg(long, value_name = "N")]
    samples: Option<NonZeroU64>,
    /// How to print the report
    #[arg(long, short, default_value = "text")]
    format: ReportFormat,
    #[command(flatten)]
    method: MethodArgs,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let choice = &args.method.resolve()?;
    let (from, to) =
        (bound("--from", &args.from, choice.unit)?, bound("--to", &args.to, choice.unit)?);
    choice.run(Job { args, choice, function: args.function.into(), from, to, out })?;
    Ok(Status::Success)
}

struct Job<'a> {
    args: &'a Args,
    choice: &'a Choice,
    function: Function,
    from: Constant,
    to: Constant,
    out: &'a mut dyn Write,
}

impl Task for Job<'_> {
    type Outcome = ();

    fn run<N: Angle>(self, method: Dynamic<'_, N>) -> Result<()> {
        let mut sweep = Sweep::new(self.function, self.from, self.to);
        if let Some(samples) = self.args.samples {
            sweep = sweep.samples(samples);
        }
        let bar = progress_bar(sweep.count::<N>());
        let report = sweep.run_with_progress(method, &|count| bar.inc(count))?;
        drop(bar);
        match self.args.format {
            ReportFormat::Text => self.print_text(&report)?,
            ReportFormat::Json => self.print_json(&report)?,
        }
        Ok(())
    }
}

impl Job<'_> {
    fn print_text<N: Angle>(self, report: &Report<N>) -> io::Result<()> {
        let Self { choice, function, from, to, out, .. } = self;
        writeln!(out, "{function} by {choice}, for {from} ≤ x < {to} {}", choice.unit)?;
        let mut line = |name: &str, value: String| writeln!(out, "{name:<21} {value}");
        let coverage = match report.is_estimate() {
            true => format!(
                "samples of {}: this is an estimate, and the worst may be worse",
                report.words
            ),
            false => "(every one)".into(),
        };
        line("inputs", format!("{} {coverage}", report.count))?;
        if let (Some(worst), Some(rms), Some(good)) =
            (&report.worst, report.rms_error, report.good_share)
        {
            line("worst error", format!("{:.4e}", worst.error.abs()))?;
            line("  at", format!("{} ({})", worst.angle, worst.word))?;
            line("  got", worst.got.to_string())?;
            line("  wanted", true_value_text(worst.wanted))?;
            line("RMS error", format!("{rms:.4e}"))?;
            line("good to 7 decimals", format!("{:.4}% (error below 5e-8)", 100.0 * good))?;
        }
        line("above 1 in magnitude", report.above_one.to_string())?;
        line("ill-defined", report.ill_defined.to_string())?;
        if report.overflowed > 0 {
            line("overflowed", report.overflowed.to_string())?;
        }
        Ok(())
    }

    fn print_json<N: Angle>(self, report: &Report<N>) -> io::Result<()> {
        let worst = report.worst.as_ref();
        let json = serde_json::json!({
            "method": self.choice.to_string(),
            "function": self.function.to_string(),
            "unit": self.choice.unit.to_string(),
            "from": self.from.to_string(),
            "to": self.to.to_string(),
            "estimate": report.is_estimate(),
            "count": report.count,
            "words_in_range": report.words,
            "worst_error": worst.map(|worst| worst.error.abs()),
            "worst_x": worst.map(|worst| worst.word.to_string()),
            "worst_angle": worst.map(|worst| worst.angle.to_string()),
            "got": worst.map(|worst| worst.got.to_string()),
            "wanted": worst.map(|worst| worst.wanted),
            "rms_error": report.rms_error,
            "seven_decimal_share": report.good_share,
            "above_one": report.above_one,
            "ill_defined": report.ill_defined,
            "overflowed": report.overflowed,
        });
        write_json(&json, self.out)
    }
}
