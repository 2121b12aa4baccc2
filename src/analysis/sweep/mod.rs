//! A method's error at every input of a range (feature `sweep`).
//!
//! ```
//! use datatron::{Function, clevite, sweep::Sweep};
//!
//! let sweep = Sweep::new(Function::Sin, "717".parse()?, "718".parse()?);
//! let report = sweep.run(&clevite::Routine)?;
//! assert_eq!(report.count, 100_000);
//!
//! let worst = report.worst.unwrap();
//! assert_eq!(format!("{:.4e} at {}", worst.error.abs(), worst.angle), "2.6029e-6 at 717.64473");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod grid;
mod tally;
mod truth;
mod walk;

use core::{error::Error, fmt, num::NonZeroU64, ops::Range, ops::RangeInclusive};

use crate::sine::number::Storage;
use crate::sine::{Constant, Function, Method, Number, Unit};
use crate::words::Word;
use grid::Grid;
use walk::Walk;

/// `function` of the exact decimal value of `angle`, within 4e-16 however large the angle is. An
/// `f64` counts as its shortest decimal, and gives NaN if it is not finite.
///
/// ```
/// use datatron::{Float220, Function, Unit, sweep::true_value};
///
/// let sine = true_value(Function::Sin, Unit::Radians, Float220::lit("1e22"));
/// assert!((sine + 0.8522008497671888).abs() < 4e-16);
/// ```
pub fn true_value<N: Number>(function: Function, unit: Unit, angle: N) -> f64 {
    angle.to_decimal().map_or(f64::NAN, |angle| truth::of_function(function, unit, angle))
}

/// `result` less `true_value`, in `f64`.
///
/// ```
/// assert_eq!(datatron::sweep::error(datatron::Float205::lit("0.75"), 0.5), 0.25);
/// ```
pub fn error<N: Number>(result: N, true_value: f64) -> f64 {
    let exact = result.to_decimal().filter(|value| value.exponent.abs() < 100);
    exact.map_or(result.approximate(), |value| value.to_f64()) - true_value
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
    from: Constant,
    to: Constant,
    samples: Option<NonZeroU64>,
}

impl Sweep {
    /// A sweep of every angle.
    ///
    /// ```
    /// # use datatron::{Constant, Function, sweep::Sweep};
    /// let _ = Sweep::new(Function::Sin, Constant::lit("-360"), Constant::lit("360"));
    /// ```
    pub fn new(function: Function, from: Constant, to: Constant) -> Self {
        Self { function, from, to, samples: None }
    }

    /// Visits at most this many angles, spread evenly over the words, for a quick estimate.
    ///
    /// ```
    /// # use datatron::{Function, balgol, sweep::Sweep};
    /// let sweep = Sweep::new(Function::Sin, "1".parse()?, "10".parse()?).samples(1000.try_into()?);
    /// assert!(sweep.run(&balgol::Routine)?.is_estimate());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn samples(self, samples: NonZeroU64) -> Self {
        Self { samples: Some(samples), ..self }
    }

    /// How many angles a method on type `N` will be given.
    ///
    /// ```
    /// # use datatron::{Bcd10, Function, sweep::Sweep};
    /// assert_eq!(Sweep::new(Function::Sin, "0".parse()?, "1".parse()?).count::<Bcd10<2>>(), 100);
    /// # Ok::<(), datatron::ParseError>(())
    /// ```
    pub fn count<N: Number>(&self) -> u64 {
        let indices = self.indices::<N>();
        let words = (indices.end - indices.start).max(0) as u64;
        self.samples.map_or(words, |samples| words.min(samples.get()))
    }

    /// Measures `method`.
    ///
    /// # Errors
    /// If the range holds no angle, or one too large for the method's number type.
    ///
    /// ```
    /// # use datatron::{Function, balgol, sweep::{Sweep, SweepError}};
    /// let backwards = Sweep::new(Function::Sin, "2".parse()?, "1".parse()?);
    /// assert_eq!(backwards.run(&balgol::Routine).unwrap_err(), SweepError::Empty);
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
    /// sweep.run_with_progress(&balgol::Routine, &|count| _ = done.fetch_add(count, Relaxed))?;
    /// assert_eq!(done.into_inner(), 10_000);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn run_with_progress<M: Method + Sync + ?Sized>(
        &self,
        method: &M,
        progress: &(dyn Fn(u64) + Sync),
    ) -> Result<Report<M::Angle>, SweepError> {
        let (grid, indices) = (Grid::of::<M::Angle>(), self.indices::<M::Angle>());
        if indices.is_empty() {
            return Err(SweepError::Empty);
        }
        let angle_at = |index| M::Angle::from_grid(grid.angle(index));
        angle_at(indices.start).and(angle_at(indices.end - 1)).ok_or(SweepError::OutOfRange)?;

        let (words, count) = (indices.end.abs_diff(indices.start), self.count::<M::Angle>());
        let walk = Walk { method, function: self.function, indices, progress };
        let tally = if count < words { walk.samples(count as i64) } else { walk.every_angle() };

        let extreme =
            if -tally.lowest.error > tally.highest.error { tally.lowest } else { tally.highest };
        let worst = angle_at(extreme.index).filter(|_| tally.computed > 0).and_then(|angle| {
            let got = method.evaluate(self.function, angle).ok()?;
            let wanted = truth::of_function(
                self.function,
                method.unit(),
                grid.angle(extreme.index).widened(),
            );
            Some(Worst {
                angle,
                word: grid.word(extreme.index),
                got,
                wanted,
                error: error(got, wanted),
            })
        });
        let any = tally.computed > 0;
        Ok(Report {
            count,
            words,
            worst,
            errors: any.then_some(tally.lowest.error..=tally.highest.error),
            rms_error: any.then(|| (tally.sum_of_squares / tally.computed as f64).sqrt()),
            good_share: any.then(|| tally.good as f64 / tally.computed as f64),
            above_one: tally.above_one,
            ill_defined: tally.ill_defined,
            overflowed: tally.overflowed,
        })
    }

    fn indices<N: Number>(&self) -> Range<i64> {
        let grid = Grid::of::<N>();
        grid.index_from(&self.from)..grid.index_from(&self.to)
    }
}

/// What a sweep found. Errors are the result less the true value, and are `None` if no angle had
/// a result.
///
/// ```
/// # use datatron::{Function, balgol, sweep::Sweep};
/// let report = Sweep::new(Function::Sin, "31415920".parse()?, "31415930".parse()?).run(&balgol::Routine)?;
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
    /// The angles at which a step overflowed.
    pub overflowed: u64,
}

impl<N: Number> Report<N> {
    /// Whether only samples were visited, so that the true worst error may be larger.
    ///
    /// ```
    /// # use datatron::{Function, clevite, sweep::Sweep};
    /// let sweep = Sweep::new(Function::Sin, "1".parse()?, "1.000001".parse()?);
    /// assert!(!sweep.samples(10.try_into()?).run(&clevite::Routine)?.is_estimate());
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
/// let report = Sweep::new(Function::Sin, "9.32".parse()?, "9.33".parse()?).run(&balgol::Routine)?;
/// assert_eq!(report.worst.unwrap().word.to_string(), "05193244913");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Worst<N: Number> {
    /// The angle.
    pub angle: N,
    /// Its word; for `f64` and `Decimal`, that of the float it was made from.
    pub word: Word,
    /// The method's result.
    pub got: N::Output,
    /// The true value.
    pub wanted: f64,
    /// `got` less `wanted`.
    pub error: f64,
}

/// Why a sweep cannot run.
///
/// ```
/// assert!(datatron::sweep::SweepError::Empty.to_string().contains("no angle"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SweepError {
    /// No word lies in the range.
    Empty,
    /// The range passes that of the number type.
    OutOfRange,
}

impl fmt::Display for SweepError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "the range holds no angle: a sweep takes the words with from ≤ x < to",
            Self::OutOfRange => "the range holds angles too large for the number type",
        })
    }
}

impl Error for SweepError {}
