//! The common axis of inputs, cut into pixel columns.

use std::f64::consts::TAU;

use anyhow::{Result, ensure};
use datatron::Unit;
use datatron::library::Name;

use super::args::{Args, View};
use crate::method::names::one_turn;
use crate::method::number::Notation;
use crate::method::{Choice, Subject};

pub const COLUMNS: usize = 840;

pub struct Axis {
    /// The first method's. The others have the same function.
    pub subject: Subject,
    /// `None` if the inputs are not angles.
    pub unit: Option<Unit>,
    /// Whether that was asked for, or is every method's usual kind of error.
    pub is_relative: bool,
    /// The unit of the errors, if the results are angles.
    pub error_unit: Option<Unit>,
    pub from: f64,
    pub to: f64,
    pub logarithmic: bool,
}

impl Axis {
    pub fn new(args: &Args, choices: &[Choice]) -> Result<Self> {
        let (subject, logarithmic) = (choices[0].subject(&args.function)?, args.view == View::Log);
        let shared =
            Some(choices[0].unit).filter(|&unit| choices.iter().all(|choice| choice.unit == unit));
        let unit = args.unit.map(Unit::from).or(shared).unwrap_or(Unit::Degrees);
        let has_relative =
            |choice: &Choice| choice.subject(&args.function).is_ok_and(Subject::has_relative_error);
        let is_relative = args.relative || choices.iter().all(has_relative);
        let gives_angles = matches!(subject, Subject::Routine(entry) if entry.name() == Name::Atan);
        let error_unit = (gives_angles && !is_relative).then_some(unit);
        let (unit, domain) = match subject {
            Subject::Sine(_) => (Some(unit), (0.0, one_turn(unit))),
            Subject::Routine(entry) => match entry.name() {
                Name::Tan => (Some(unit), (0.0, 1.5 * one_turn(unit) / TAU)),
                Name::Asin | Name::Acos | Name::Romxx => (None, (0.01, 1.0)),
                Name::Float => (None, (0.0, 1e10)),
                _ => (None, (0.1, 10.0)),
            },
        };
        let (from, to) = if logarithmic { (0.01, 1e10) } else { domain };
        let end = |name, text: &Option<String>, default: f64| match text {
            Some(text) => anyhow::Ok(Notation { unit, words: false }.bound(name, text)?.1),
            None => Ok(default),
        };
        let (from, to) = (end("--from", &args.from, from)?, end("--to", &args.to, to)?);
        ensure!(from < to, "--from ({from}) must be less than --to ({to})");
        ensure!(to - from > 1e-11 * to.abs(), "the range is too narrow to draw");
        ensure!(!logarithmic || from > 0.0, "the log view needs --from above 0");
        Ok(Self { subject, unit, is_relative, error_unit, from, to, logarithmic })
    }

    /// The input at the left edge of a column.
    pub fn edge(&self, column: usize) -> f64 {
        let share = column as f64 / COLUMNS as f64;
        match (column, self.logarithmic) {
            (COLUMNS, _) => self.to,
            (_, true) => self.from * (self.to / self.from).powf(share),
            (_, false) => self.from + (self.to - self.from) * share,
        }
    }
}
