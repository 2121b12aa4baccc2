//! Sweeps of a sine and of a library's routine, with one kind of report.

use std::num::NonZeroU64;
use std::ops::RangeInclusive;

use anyhow::Result;
use datatron::library::Entry;
use datatron::sweep::{RoutineSweep, Spread, Sweep};
use datatron::{Constant, Function, Word};
use indicatif::ProgressBar;

use super::number::Angle;
use super::{Dynamic, Task};
use crate::output::{note_if_long, number_text, progress_bar};

/// What a sweep of either kind found.
pub struct Summary {
    pub count: u64,
    pub words: u64,
    pub is_relative: bool,
    pub worst: Option<Worst>,
    /// The lowest and the highest.
    pub errors: Option<RangeInclusive<f64>>,
    /// The inputs with no result.
    pub failures: u64,
    pub rms_error: Option<f64>,
    pub good_share: Option<f64>,
    /// Each with its name in text and in JSON, and whether text shows it when it is zero.
    pub counts: Vec<(&'static str, &'static str, u64, bool)>,
}

pub struct Worst {
    pub input: String,
    pub word: Word,
    pub got: String,
    pub wanted: f64,
    pub error: f64,
}

#[derive(Clone, Copy)]
pub struct Range {
    pub from: Constant,
    pub to: Constant,
    pub samples: Option<NonZeroU64>,
    pub spread: Spread,
    pub shows_progress: bool,
}

impl Range {
    fn progress(&self, count: u64) -> ProgressBar {
        if !self.shows_progress {
            return ProgressBar::hidden();
        }
        note_if_long(count);
        progress_bar(count)
    }
}

impl Task for (Function, Range) {
    type Outcome = Summary;

    fn run<N: Angle>(self, method: Dynamic<N>) -> Result<Summary> {
        let (function, range @ Range { from, to, samples, spread, .. }) = self;
        let sweep =
            samples.into_iter().fold(Sweep::new(function, from, to).spread(spread), Sweep::samples);
        let bar = range.progress(sweep.count::<N>());
        let report = sweep.run_with_progress(&*method, &|count| bar.inc(count))?;
        Ok(Summary {
            count: report.count,
            words: report.words,
            is_relative: false,
            worst: report.worst.map(|worst| Worst {
                input: worst.angle.to_string(),
                word: worst.word,
                got: worst.got.to_string(),
                wanted: worst.wanted,
                error: worst.error,
            }),
            rms_error: report.rms_error,
            good_share: report.good_share,
            errors: report.errors,
            failures: report.ill_defined + report.overflowed,
            counts: vec![
                ("above 1 in magnitude", "above_one", report.above_one, true),
                ("ill-defined", "ill_defined", report.ill_defined, true),
                ("overflowed", "overflowed", report.overflowed, false),
            ],
        })
    }
}

/// Errors are relative if that is allowed and is the routine's own measure.
pub fn of_routine(entry: &'static Entry, range: Range, allows_relative: bool) -> Result<Summary> {
    let Range { from, to, samples, spread, .. } = range;
    let sweep = samples
        .into_iter()
        .fold(RoutineSweep::new(entry, from, to).spread(spread), RoutineSweep::samples);
    let bar = range.progress(sweep.count());
    let report =
        if allows_relative { sweep } else { sweep.absolute() }.run(&|count| bar.inc(count))?;
    Ok(Summary {
        count: report.count,
        words: report.words,
        is_relative: allows_relative && entry.has_relative_error(),
        worst: report.worst.map(|worst| Worst {
            input: number_text(worst.x, entry.arguments()[0]),
            word: worst.x,
            got: number_text(worst.got, entry.result()),
            wanted: worst.wanted,
            error: worst.error,
        }),
        rms_error: report.rms_error,
        good_share: None,
        errors: report.errors,
        failures: report.refused,
        counts: vec![("no result", "no_result", report.refused, true)],
    })
}
