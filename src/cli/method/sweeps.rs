//! Running a sweep on a method that is chosen at run time.

use std::num::NonZeroU64;

use anyhow::{Result, anyhow};
use datatron::sweep::{Report, Spread, Sweep, SweepError};
use datatron::{Constant, Function};
use indicatif::ProgressBar;

use super::build::{Dynamic, Task};
use super::choice::{Choice, Subject};
use super::number::{Angle, NumberType, scale_advice};
use crate::output::{note_if_long, number_text, progress_bar};

#[derive(Clone, Copy)]
pub struct Options {
    pub from: Constant,
    pub to: Constant,
    pub samples: Option<NonZeroU64>,
    pub spread: Spread,
    pub is_relative: bool,
    pub shows_progress: bool,
}

impl Options {
    pub fn run(self, choice: &Choice, subject: Subject) -> Result<Report<String, String>> {
        let entry = match subject {
            Subject::Sine(function) => return choice.run((function, self)),
            Subject::Routine(entry) => entry,
        };
        let sweep = self.of(entry);
        let bar = self.progress(sweep.count());
        let texts = |x, y| (number_text(x, entry.arguments()[0]), number_text(y, entry.result()));
        Ok(sweep.run(&|count| bar.inc(count))?.map(texts))
    }

    fn of<F>(self, subject: F) -> Sweep<F> {
        let sweep = Sweep::new(subject, self.from, self.to).spread(self.spread);
        let sweep = self.samples.into_iter().fold(sweep, Sweep::samples);
        if self.is_relative { sweep.relative() } else { sweep.absolute() }
    }

    fn progress(self, count: u64) -> ProgressBar {
        if !self.shows_progress {
            return ProgressBar::hidden();
        }
        note_if_long(count);
        progress_bar(count)
    }
}

impl Task for (Function, Options) {
    type Outcome = Report<String, String>;

    fn run<N: Angle>(self, method: Dynamic<N>) -> Result<Self::Outcome> {
        let sweep = self.1.of(self.0);
        let bar = self.1.progress(sweep.count::<N>());
        let report = sweep.run_with_progress(&*method, &|count| bar.inc(count))?;
        Ok(report.map(|x, y| (x.to_string(), y.to_string())))
    }
}

/// Adds which scale would do, if a range up to this size passes that of a `Bcd10`.
pub fn with_scale_advice(error: anyhow::Error, number: NumberType, size: f64) -> anyhow::Error {
    match (error.downcast_ref(), number) {
        (Some(SweepError::OutOfRange), NumberType::Bcd10(_)) => {
            anyhow!(
                "{error}: {number} ends below {}{}",
                number.limit(),
                scale_advice(size.next_down())
            )
        }
        _ => error,
    }
}
