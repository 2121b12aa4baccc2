//! Sweeping a sine.

use core::ops::Range;

use super::builder::Sweep;
use super::error::SweepError;
use super::gauge::divisor;
use super::grid::Grid;
use super::report::{Report, Worst};
use super::tally::Extreme;
use super::true_error::true_error;
use super::walk::Walk;
use crate::analysis::truth::sines::{as_held, chosen};
use crate::fast::{Method, Number};
use crate::sine::{Function, Unit};

/// The true sine or cosine of the angle as it is held, to about 1e-16. For an `f64` that is its exact
/// binary value.
///
/// ```
/// use datatron::{Function, Unit, sweep::true_value_as_held};
///
/// let sine = true_value_as_held(Function::Sin, Unit::Radians, std::f64::consts::PI);
/// assert_eq!(format!("{sine:.2e}"), "1.22e-16");
/// ```
pub fn true_value_as_held<N: Number>(function: Function, unit: Unit, angle: N) -> f64 {
    chosen(function, as_held(unit, angle))
}

impl Sweep<Function> {
    /// How many angles a method on type `N` will be given.
    ///
    /// ```
    /// # use datatron::{Bcd10, Function, sweep::Sweep};
    /// assert_eq!(Sweep::new(Function::Sin, "0".parse()?, "1".parse()?).count::<Bcd10<2>>(), 100);
    /// # Ok::<(), datatron::ParseError>(())
    /// ```
    pub fn count<N: Number>(&self) -> u64 {
        self.inputs.count(Grid::of::<N>())
    }

    /// Measures `method`.
    ///
    /// # Errors
    /// If the range holds no angle, or reaches past the method's number type.
    ///
    /// ```
    /// # use datatron::{Function, balgol, sweep::{Sweep, SweepError}};
    /// let backwards = Sweep::new(Function::Sin, "2".parse()?, "1".parse()?);
    /// assert_eq!(backwards.run(&balgol::SINE).unwrap_err(), SweepError::Empty);
    /// # Ok::<(), datatron::ParseError>(())
    /// ```
    pub fn run<M: Method + Sync + ?Sized>(
        &self,
        method: &M,
    ) -> Result<Report<M::Angle>, SweepError> {
        self.run_with_progress(method, &|_| {})
    }

    /// [`run`](Self::run), calling `progress` from any thread with each count of angles done.
    ///
    /// # Errors
    /// As for `run`.
    ///
    /// ```
    /// # use datatron::{Function, balgol, sweep::Sweep};
    /// use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
    ///
    /// let done = AtomicU64::new(0);
    /// let sweep = Sweep::new(Function::Sin, "1".parse()?, "1.001".parse()?);
    /// sweep.run_with_progress(&balgol::SINE, &|count| _ = done.fetch_add(count, Relaxed))?;
    /// assert_eq!(done.into_inner(), 10_000);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn run_with_progress<M: Method + Sync + ?Sized>(
        &self,
        method: &M,
        progress: &(dyn Fn(u64) + Sync),
    ) -> Result<Report<M::Angle>, SweepError> {
        let visit = &self.inputs.visit(Grid::of::<M::Angle>())?;
        let (Range { start, end }, angle_at) = (visit.indices.clone(), Grid::angle::<M::Angle>);
        angle_at(start).and(angle_at(end - 1)).ok_or(SweepError::OutOfRange)?;

        let (function, unit, is_relative) =
            (self.subject, method.unit(), self.is_relative == Some(true));
        let tally = Walk { method, function, is_relative, visit }.run(progress);
        // The walk has settled which errors are the extremes, but only their first digits.
        Ok(Report::new(visit, &tally, is_relative, |Extreme { error, index }| {
            let angle = angle_at(index)?;
            let got = method.evaluate(function, angle).ok()?;
            let wanted = true_value_as_held(function, unit, angle);
            let closely = true_error(function, unit, angle, got);
            let error = closely.map_or(error, |error| error / divisor(is_relative, wanted));
            Some(Worst { angle, word: visit.grid.word(index), got, wanted, error })
        }))
    }
}
