//! Sweeping a sine.

use core::num::NonZeroU64;
use core::ops::{Range, RangeInclusive};

use super::error::SweepError;
use super::grid::Grid;
use super::pieces::{Inputs, Spread};
use super::tally::Extreme;
use super::true_error::true_error;
use super::walk::Walk;
use crate::analysis::truth::sines::{as_held, chosen};
use crate::sine::number::Storage;
use crate::sine::{Constant, Function, Method, Number, Unit};
use crate::words::Word;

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

/// The angles `from` ≤ x < `to`, in the method's own unit.
///
/// For `Bcd10<S>` they are all its values. For every other type they are the normalized floats,
/// 90 million to a decade; zero is not among them. A sweep takes the slice path on all of `rayon`'s
/// threads, in constant memory, and its report is the same for any number of them.
///
/// ```
/// use datatron::{Float220, Function, sweep::Sweep};
///
/// let decade = Sweep::new(Function::Cos, "1".parse()?, "10".parse()?);
/// assert_eq!(decade.count::<Float220>(), 90_000_000);
/// # Ok::<(), datatron::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sweep {
    function: Function,
    inputs: Inputs,
}

impl Sweep {
    /// A sweep of every angle.
    ///
    /// ```
    /// # use datatron::{Constant, Function, sweep::Sweep};
    /// let _ = Sweep::new(Function::Sin, Constant::lit("-360"), Constant::lit("360"));
    /// ```
    pub fn new(function: Function, from: Constant, to: Constant) -> Self {
        Self { function, inputs: Inputs::new(from, to) }
    }

    /// Visits at most this many angles, for a quick estimate. By default they are spread evenly
    /// over the words.
    ///
    /// ```
    /// # use datatron::{Function, balgol, sweep::Sweep};
    /// let sweep = Sweep::new(Function::Sin, "1".parse()?, "10".parse()?).samples(1000.try_into()?);
    /// assert!(sweep.run(&balgol::SINE)?.is_estimate());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn samples(self, samples: NonZeroU64) -> Self {
        Self { inputs: Inputs { samples: Some(samples), ..self.inputs }, ..self }
    }

    /// Chooses how the [samples](Self::samples) are spread. It changes nothing if there are enough
    /// of them to visit every angle. [`Spread`] has an example.
    #[must_use]
    pub fn spread(self, spread: Spread) -> Self {
        Self { inputs: Inputs { spread, ..self.inputs }, ..self }
    }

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
        let grid = Grid::of::<M::Angle>();
        let visit = &self.inputs.visit(grid)?;
        let angle_at = |index| M::Angle::from_grid(grid.angle(index));
        let Range { start, end } = visit.indices;
        angle_at(start).and(angle_at(end - 1)).ok_or(SweepError::OutOfRange)?;

        let (function, unit) = (self.function, method.unit());
        let tally = Walk { method, function, visit }.run(progress);
        // The walk has settled which errors are the extremes, but only their first digits.
        let examine = |Extreme { error, index }| {
            let angle = angle_at(index).filter(|_| tally.computed > 0)?;
            let got = method.evaluate(function, angle).ok()?;
            let wanted = true_value_as_held(function, unit, angle);
            let error = true_error(function, unit, angle, got).unwrap_or(error);
            Some(Worst { angle, word: grid.word(index), got, wanted, error })
        };
        let extremes = examine(tally.lowest).zip(examine(tally.highest));
        Ok(Report {
            count: visit.count,
            words: visit.words(),
            errors: extremes.as_ref().map(|(low, high)| low.error..=high.error),
            worst: extremes.map(|(low, high)| if -low.error > high.error { low } else { high }),
            rms_error: tally.rms_error(),
            good_share: (tally.computed > 0).then(|| tally.good as f64 / tally.computed as f64),
            above_one: tally.above_one,
            ill_defined: tally.ill_defined,
            overflowed: tally.overflowed,
        })
    }
}

/// What a sweep found. Errors are the result less the true value, and are `None` if no angle had
/// a result. However small they are, the measurement is good to five digits.
///
/// ```
/// # use datatron::{Function, balgol, sweep::Sweep};
/// let report = Sweep::new(Function::Sin, "31415920".parse()?, "31415930".parse()?).run(&balgol::SINE)?;
/// assert_eq!((report.count, report.ill_defined), (10, 3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report<N: Number> {
    /// The angles visited.
    pub count: u64,
    /// The angles in the range.
    pub words: u64,
    /// Where the error is largest in magnitude.
    pub worst: Option<Worst<N>>,
    /// From the lowest signed error to the highest.
    pub errors: Option<RangeInclusive<f64>>,
    /// The root of the mean squared error.
    pub rms_error: Option<f64>,
    /// The share of results good to seven decimals: with an error below 5e-8 in magnitude.
    pub good_share: Option<f64>,
    /// The results above 1 in magnitude.
    pub above_one: u64,
    /// The angles that the method refused.
    pub ill_defined: u64,
    /// The angles at which a step overflowed, and those that a user's number type cannot hold.
    pub overflowed: u64,
}

impl<N: Number> Report<N> {
    /// Whether only samples were visited, so that the true worst error may be larger.
    ///
    /// ```
    /// # use datatron::{Function, clevite, sweep::Sweep};
    /// let sweep = Sweep::new(Function::Sin, "1".parse()?, "1.000001".parse()?);
    /// assert!(!sweep.samples(10.try_into()?).run(&clevite::SINE)?.is_estimate());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn is_estimate(&self) -> bool {
        self.count < self.words
    }
}

/// The input with the largest error.
///
/// ```
/// # use datatron::{Function, balgol, sweep::Sweep};
/// let report = Sweep::new(Function::Sin, "9.32".parse()?, "9.33".parse()?).run(&balgol::SINE)?;
/// assert_eq!(report.worst.unwrap().word.to_string(), "05193244913");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Worst<N: Number> {
    /// The angle.
    pub angle: N,
    /// Its word; for a type that has none, that of the float it was made from.
    pub word: Word,
    /// The method's result.
    pub got: N::Output,
    /// The true value.
    pub wanted: f64,
    /// `got` less the true value, as [`true_error`] measures it. `wanted` may have too few digits.
    pub error: f64,
}
