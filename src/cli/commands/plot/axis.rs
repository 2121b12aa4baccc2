//! The common axis of angles, cut into pixel columns.

use std::f64::consts::TAU;

use anyhow::{Result, ensure};
use datatron::Unit;

use super::{Args, View};
use crate::input::angles::bound;
use crate::method::Choice;

pub const COLUMNS: usize = 840;

pub struct Axis {
    pub unit: Unit,
    pub from: f64,
    pub to: f64,
    pub logarithmic: bool,
}

pub fn one_turn(unit: Unit) -> f64 {
    if unit == Unit::Radians { TAU } else { 360.0 }
}

impl Axis {
    pub fn new(args: &Args, choices: &[Choice]) -> Result<Self> {
        let all_radians = choices.iter().all(|choice| choice.unit == Unit::Radians);
        let unit =
            args.unit.map_or(if all_radians { Unit::Radians } else { Unit::Degrees }, Unit::from);
        let logarithmic = args.view == View::Log;
        let end = |name, text: &Option<String>, default: f64| match text {
            Some(text) => anyhow::Ok(bound(name, text, unit)?.to_string().parse()?),
            None => Ok(default),
        };
        let from = end("--from", &args.from, if logarithmic { 0.01 } else { 0.0 })?;
        let to = end("--to", &args.to, if logarithmic { 1e10 } else { one_turn(unit) })?;
        ensure!(from < to, "--from ({from}) must be less than --to ({to})");
        ensure!(to - from > 1e-11 * to.abs(), "the range is too narrow to draw");
        ensure!(!logarithmic || from > 0.0, "the log view needs --from above 0");
        Ok(Self { unit, from, to, logarithmic })
    }

    /// The angle at the left edge of a column.
    pub fn edge(&self, column: usize) -> f64 {
        let share = column as f64 / COLUMNS as f64;
        match (column, self.logarithmic) {
            (COLUMNS, _) => self.to,
            (_, true) => self.from * (self.to / self.from).powf(share),
            (_, false) => self.from + (self.to - self.from) * share,
        }
    }
}
