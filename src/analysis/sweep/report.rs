//! What a sweep found.

use core::ops::RangeInclusive;

use super::grid::Grid;
use super::pieces::Visit;
use super::tally::{Extreme, Tally};
use crate::fast::Number;
use crate::words::Word;

/// What a sweep found, for inputs of type `X` and results of type `Y`. For a library's routine, both types are `Word`.
///
/// An error is the result less the true value, and a relative one is divided by that value unless it is
/// zero. The errors are `None` if no input had a result. For a sine they are good to five digits,
/// however small they are.
///
/// ```
/// # use datatron::{Function, balgol, sweep::Sweep};
/// let report = Sweep::new(Function::Sin, "31415920".parse()?, "31415930".parse()?).run(&balgol::SINE)?;
/// assert_eq!((report.count, report.ill_defined), (10, 3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report<X, Y = <X as Number>::Output> {
    /// The inputs visited.
    pub count: u64,
    /// The inputs in the range, or `u64::MAX` for a type that does not number its values.
    pub words: u64,
    /// Whether the errors are relative.
    pub is_relative: bool,
    /// Where the error is largest in magnitude.
    pub worst: Option<Worst<X, Y>>,
    /// From the lowest signed error to the highest.
    pub errors: Option<RangeInclusive<f64>>,
    /// The root of the mean squared error, weighted by the [`Spread`](super::Spread).
    pub rms_error: Option<f64>,
    /// The share of results good to seven decimals: with an error below 5e-8 in magnitude. It is
    /// weighted in the same way.
    pub good_share: Option<f64>,
    /// The sines above 1 in magnitude.
    pub above_one: u64,
    /// The inputs that the method refused.
    pub ill_defined: u64,
    /// The inputs at which a step overflowed, and those that a user's number type cannot hold.
    pub overflowed: u64,
}

impl<X, Y> Report<X, Y> {
    /// `examine` looks closely at the input with a grid index, whose error is about this.
    pub(super) fn new(
        visit: &Visit,
        tally: &Tally,
        is_relative: bool,
        examine: impl Fn(Extreme) -> Option<Worst<X, Y>>,
    ) -> Self {
        let extremes = tally
            .has_results()
            .then(|| examine(tally.lowest).zip(examine(tally.highest)))
            .flatten();
        Self {
            count: visit.count,
            words: if matches!(visit.grid, Grid::Doubles) { u64::MAX } else { visit.words() },
            is_relative,
            errors: extremes.as_ref().map(|(low, high)| low.error..=high.error),
            worst: extremes.map(|(low, high)| if -low.error > high.error { low } else { high }),
            rms_error: tally.rms_error(),
            good_share: tally.good_share(),
            above_one: tally.above_one,
            ill_defined: tally.ill_defined,
            overflowed: tally.overflowed,
        }
    }

    /// Whether some value of the type in the range was not tried, so that the worst error may be larger.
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

    /// The same report with the worst input and its result converted, so that reports on several
    /// number types can have one type.
    ///
    /// ```
    /// # use datatron::{Function, clevite, sweep::Sweep};
    /// let report = Sweep::new(Function::Sin, "45".parse()?, "45.000001".parse()?).run(&clevite::SINE)?;
    /// assert_eq!(report.map(|x, y| (x.to_string(), y.to_string())).worst.unwrap().got, "0.70710677");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn map<A, B>(self, convert: impl FnOnce(X, Y) -> (A, B)) -> Report<A, B> {
        let worst = self.worst.map(|Worst { angle, word, got, wanted, error }| {
            let (angle, got) = convert(angle, got);
            Worst { angle, word, got, wanted, error }
        });
        let Self {
            count,
            words,
            is_relative,
            errors,
            rms_error,
            good_share,
            above_one,
            ill_defined,
            overflowed,
            ..
        } = self;
        Report {
            count,
            words,
            is_relative,
            worst,
            errors,
            rms_error,
            good_share,
            above_one,
            ill_defined,
            overflowed,
        }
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
pub struct Worst<X, Y = <X as Number>::Output> {
    /// The angle, or a routine's argument.
    pub angle: X,
    /// The input as a word. If its type has no words, this is the word of the nearest machine's float.
    pub word: Word,
    /// The method's result.
    pub got: Y,
    /// The true value.
    pub wanted: f64,
    /// The error, as [`true_error`](super::true_error()) measures it for a sine. `wanted` may have too few digits.
    pub error: f64,
}
