//! The range of a method's errors in each pixel column.

use std::num::NonZeroU64;

use anyhow::{Context, Result, ensure};
use datatron::sweep::{Sweep, SweepError};
use datatron::{Constant, Function};
use indicatif::ProgressBar;

use super::Args;
use super::axis::{Axis, COLUMNS, one_turn};
use crate::method::number::Angle;
use crate::method::{Choice, Dynamic, Task};
use crate::output::{note, progress_bar};

const DEFAULT_SAMPLES: NonZeroU64 = NonZeroU64::new(20_000).unwrap();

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
    /// The angles with no result.
    pub failures: u64,
    /// The lowest and the highest error.
    pub errors: Option<(f64, f64)>,
}

pub fn measure(args: &Args, choices: &[Choice], axis: &Axis) -> Result<Vec<Curve>> {
    let bar = &progress_bar((COLUMNS * choices.len()) as u64);
    let curve = |(index, choice): (usize, &Choice)| {
        let samples = args.samples.or((!choice.is_routine()).then_some(DEFAULT_SAMPLES));
        let survey = Survey { function: args.function.into(), axis, samples, bar };
        let columns = choice.run(survey).with_context(|| format!("cannot plot {choice}"))?;
        let any = |columns: &[Column]| columns.iter().any(|column| column.count > 0);
        ensure!(any(&columns), "{choice} has no angle in this range");
        if !any(&columns[..COLUMNS / 20]) || !any(&columns[COLUMNS - COLUMNS / 20..]) {
            bar.suspend(|| note(format_args!("{choice} has no angles in part of this range")));
        }
        Ok(Curve {
            label: args.label.get(index).cloned().unwrap_or_else(|| choice.to_string()),
            columns,
        })
    };
    choices.iter().enumerate().map(curve).collect()
}

struct Survey<'a> {
    function: Function,
    axis: &'a Axis,
    samples: Option<NonZeroU64>,
    bar: &'a ProgressBar,
}

impl Task for Survey<'_> {
    type Outcome = Vec<Column>;

    fn run<N: Angle>(self, method: Dynamic<'_, N>) -> Result<Vec<Column>> {
        let scale = one_turn(method.unit()) / one_turn(self.axis.unit);
        let column = |index| {
            let (from, to) = (self.axis.edge(index) * scale, self.axis.edge(index + 1) * scale);
            let near = if self.axis.logarithmic { 0.0 } else { NEAR_ZERO * (to - from) };
            let (low, high) = ((-near).clamp(from, to), near.clamp(from, to));
            let mut column = Column::default();
            self.add(method, from, low, self.samples, &mut column)?;
            self.add(method, low, high, self.samples.or(Some(DEFAULT_SAMPLES)), &mut column)?;
            self.add(method, high, to, self.samples, &mut column)?;
            self.bar.inc(1);
            Ok(column)
        };
        (0..COLUMNS).map(column).collect()
    }
}

impl Survey<'_> {
    fn add<N: Angle>(
        &self,
        method: Dynamic<'_, N>,
        from: f64,
        to: f64,
        samples: Option<NonZeroU64>,
        column: &mut Column,
    ) -> Result<()> {
        let constant = |angle: f64| format!("{angle:e}").parse::<Constant>();
        let sweep = Sweep::new(self.function, constant(from)?, constant(to)?);
        let report = match samples.into_iter().fold(sweep, Sweep::samples).run(method) {
            Err(SweepError::Empty) => return Ok(()),
            report => report?,
        };
        column.count += report.count;
        column.estimate |= report.is_estimate();
        column.failures += report.ill_defined + report.overflowed;
        if let Some((low, high)) = report.errors.map(|errors| errors.into_inner()) {
            column.errors =
                Some(column.errors.map_or((low, high), |(l, h)| (l.min(low), h.max(high))));
        }
        Ok(())
    }
}
