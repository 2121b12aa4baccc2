//! The range of a method's errors in each pixel column.

use std::num::NonZeroU64;

use anyhow::{Context, Result, ensure};
use datatron::Constant;
use datatron::library::Kind;
use datatron::sweep::{Report, Spread, SweepError};

use super::args::Args;
use super::axis::{Axis, COLUMNS};
use crate::messages::note;
use crate::method::names::one_turn;
use crate::method::number::NumberType;
use crate::method::sweeps::Options;
use crate::method::{Choice, Subject};
use crate::output::{note_if_long, progress_bar};

const DEFAULT_SAMPLES: NonZeroU64 = NonZeroU64::new(20_000).unwrap();

const FLOATS_PER_DECADE: f64 = 9e7;

/// Nearly all floats lie next to zero, where errors shrink with the angle. Those within this share
/// of a column's width are sampled apart, so that they neither take minutes nor draw every sample.
const NEAR_ZERO: f64 = 0.01;

pub struct Curve {
    pub label: String,
    pub columns: Vec<Column>,
}

#[derive(Clone, Copy, Default)]
pub struct Column {
    pub count: u64,
    pub estimate: bool,
    /// The inputs with no result.
    pub failures: u64,
    /// The lowest and the highest error.
    pub errors: Option<(f64, f64)>,
}

impl Column {
    fn new(report: Report<String, String>, scale: f64) -> Self {
        let (count, estimate, failures) =
            (report.count, report.is_estimate(), report.ill_defined + report.overflowed);
        let errors = report.errors.map(|errors| (errors.start() * scale, errors.end() * scale));
        Self { count, estimate, failures, errors }
    }

    fn and(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            estimate: self.estimate || other.estimate,
            failures: self.failures + other.failures,
            errors: self
                .errors
                .into_iter()
                .chain(other.errors)
                .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))),
        }
    }
}

pub fn measure(args: &Args, choices: &[Choice], axis: &Axis) -> Result<Vec<Curve>> {
    let bar = &progress_bar((COLUMNS * choices.len()) as u64);
    let curve = |(index, choice): (usize, &Choice)| {
        let subject = choice.subject(&args.function)?;
        let is_quick = choice.is_historical() && matches!(subject, Subject::Sine(_));
        let survey = Survey {
            choice,
            subject,
            axis,
            samples: args.samples.or((!is_quick).then_some(DEFAULT_SAMPLES)),
        };
        if axis.logarithmic && survey.samples.is_none() {
            let words = FLOATS_PER_DECADE * (axis.to.min(1e49) / axis.from.max(1e-51)).log10();
            bar.suspend(|| note_if_long(words as u64));
        }
        let columns = (0..COLUMNS).map(|index| survey.column(index).inspect(|_| bar.inc(1)));
        let columns =
            columns.collect::<Result<Vec<_>>>().with_context(|| format!("cannot plot {choice}"))?;
        let any = |columns: &[Column]| columns.iter().any(|column| column.count > 0);
        ensure!(any(&columns), "{choice} has no angle or other input in this range");
        let passes_limit = axis.from.abs().max(axis.to.abs()) * survey.scale() > survey.limit();
        if passes_limit
            || !any(&columns[..COLUMNS / 20])
            || !any(&columns[COLUMNS - COLUMNS / 20..])
        {
            bar.suspend(|| {
                note(format_args!("{choice} has no angles or other inputs in part of this range"))
            });
        }
        let label = args.label.get(index).cloned().unwrap_or_else(|| choice.to_string());
        Ok(Curve { label, columns })
    };
    choices.iter().enumerate().map(curve).collect()
}

struct Survey<'a> {
    choice: &'a Choice,
    subject: Subject,
    axis: &'a Axis,
    samples: Option<NonZeroU64>,
}

impl Survey<'_> {
    /// What turns the axis's unit into the method's.
    fn scale(&self) -> f64 {
        self.axis.unit.map_or(1.0, |unit| one_turn(self.choice.unit) / one_turn(unit))
    }

    fn limit(&self) -> f64 {
        match self.subject {
            Subject::Routine(entry) if entry.arguments() == [Kind::Integer] => {
                NumberType::Bcd10(Some(0)).limit()
            }
            _ => self.choice.number.limit(),
        }
    }

    fn column(&self, index: usize) -> Result<Column> {
        let [from, to] = [index, index + 1]
            .map(|edge| (self.axis.edge(edge) * self.scale()).clamp(-self.limit(), self.limit()));
        let near = if self.axis.logarithmic { 0.0 } else { NEAR_ZERO * (to - from) };
        let (low, high) = ((-near).clamp(from, to), near.clamp(from, to));
        let parts = [
            (from, low, self.samples),
            (low, high, self.samples.or(Some(DEFAULT_SAMPLES))),
            (high, to, self.samples),
        ];
        let choice = self.choice.for_sizes_below(from.abs().max(to.abs()));
        parts.into_iter().filter(|(from, to, _)| from < to).try_fold(
            Column::default(),
            |column, (from, to, samples)| {
                let [from, to] = [from, to].map(|end| format!("{end:e}").parse::<Constant>());
                let (spread, is_relative) = (Spread::Words, self.axis.is_relative);
                let options = Options {
                    from: from?,
                    to: to?,
                    samples,
                    spread,
                    is_relative,
                    shows_progress: false,
                };
                let scale = self
                    .axis
                    .error_unit
                    .map_or(1.0, |shown| one_turn(shown) / one_turn(choice.unit));
                match options.run(&choice, self.subject) {
                    Err(error) if matches!(error.downcast_ref(), Some(SweepError::Empty)) => {
                        Ok(column)
                    }
                    report => Ok(column.and(Column::new(report?, scale))),
                }
            },
        )
    }
}
