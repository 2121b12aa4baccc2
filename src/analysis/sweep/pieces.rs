//! Visiting a range of the grid on all cores, in pieces that do not depend on their number.

use core::num::NonZeroU64;
use core::ops::Range;

use super::error::SweepError;
use super::grid::Grid;
use super::tally::Tally;
use crate::sine::Constant;
use crate::words::digits::mul_high;

/// How a sweep spreads its samples, and weighs its angles in the RMS error and the share of good
/// results. The two differ only among floats, which crowd next to zero.
///
/// ```
/// use datatron::{Function, clevite, sweep::{Spread, Sweep}};
///
/// let turn = Sweep::new(Function::Sin, "0".parse()?, "360".parse()?).samples(10_000.try_into()?);
/// let good_share = |spread| turn.clone().spread(spread).run(&clevite::SINE).unwrap().good_share;
/// assert!(good_share(Spread::Words) > Some(0.99) && good_share(Spread::Range) < Some(0.6));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spread {
    /// Evenly over the type's values, so that each decade weighs the same, however small it is.
    Words,
    /// Evenly over the range, as the angles of a rotating wheel are. Where every angle is tried, each
    /// weighs as much as the gap to the next.
    #[default]
    Range,
}

/// The samples of a type that does not number its values, unless a count is given.
const DEFAULT_SAMPLES: u64 = 1_000_000;

/// The inputs `from` ≤ x < `to`, or samples of them.
#[derive(Clone, Debug)]
pub struct Inputs {
    pub from: Constant,
    pub to: Constant,
    pub samples: Option<NonZeroU64>,
    pub spread: Spread,
}

impl Inputs {
    fn indices(&self, grid: Grid) -> Range<i64> {
        grid.index_from(&self.from)..grid.index_from(&self.to)
    }

    pub fn count(&self, grid: Grid) -> u64 {
        let indices = self.indices(grid);
        let words = (indices.end - indices.start).max(0) as u64;
        let default = if matches!(grid, Grid::Doubles) { DEFAULT_SAMPLES } else { words };
        words.min(self.samples.map_or(default, NonZeroU64::get))
    }

    /// Fails unless the grid spans the whole range and has a word in it.
    pub fn visit(&self, grid: Grid) -> Result<Visit, SweepError> {
        let (indices, reaches) =
            (self.indices(grid), grid.reaches(&self.from) && grid.reaches(&self.to));
        // A lower scale may hold a range that this one lacks, but no float lies past the floats.
        let may_be_held = !matches!(grid, Grid::Float) && self.from.binary < self.to.binary;
        match (indices.is_empty(), reaches) {
            (false, true) => {
                let is_by_value = self.spread == Spread::Range && !matches!(grid, Grid::Fixed(_));
                let values = is_by_value.then_some(self.from.binary..self.to.binary);
                Ok(Visit { grid, indices, count: self.count(grid), values })
            }
            (true, _) if reaches || !may_be_held => Err(SweepError::Empty),
            _ => Err(SweepError::OutOfRange),
        }
    }
}

/// The inputs that a sweep visits, numbered from 0.
pub struct Visit {
    pub grid: Grid,
    /// The whole range, in the grid.
    pub indices: Range<i64>,
    pub count: u64,
    /// The range over which to spread samples and weights, unless that is the grid itself.
    values: Option<Range<f64>>,
}

impl Visit {
    pub fn words(&self) -> u64 {
        self.indices.end.abs_diff(self.indices.start)
    }

    pub fn is_sampled(&self) -> bool {
        self.count < self.words()
    }

    /// The weight of the input at a grid index.
    #[inline]
    pub fn weight(&self, index: i64) -> f64 {
        if self.values.is_some() && !self.is_sampled() { self.grid.gap(index) } else { 1.0 }
    }

    /// The grid index of each input with these numbers.
    pub fn indices(&self, numbers: impl Iterator<Item = i64>) -> impl Iterator<Item = i64> {
        let mut last = self.indices.start;
        numbers.map(move |number| {
            last = self.index(number, last);
            last
        })
    }

    #[inline]
    fn index(&self, number: i64, guess: i64) -> i64 {
        /// More steps than there can be samples, and each is exact in an `f64`.
        const STEPS: i64 = 1 << 53;
        match &self.values {
            _ if !self.is_sampled() => self.indices.start + number,
            None => sample(&self.indices, self.count as i64, number),
            Some(Range { start, end }) => {
                let share = sample(&(0..STEPS), self.count as i64, number) as f64 / STEPS as f64;
                let index = self.grid.index_near(start + share * (end - start), guess);
                index.clamp(self.indices.start, self.indices.end - 1)
            }
        }
    }
}

/// Always splits at the same places, so that sums round alike on any number of threads.
pub fn in_pieces(
    range: Range<i64>,
    size: i64,
    progress: &(dyn Fn(u64) + Sync),
    work: &(dyn Fn(Range<i64>) -> Tally + Sync),
) -> Tally {
    let (first, last) = (range.start.div_euclid(size), (range.end - 1).div_euclid(size));
    if first == last {
        let tally = work(range.clone());
        progress(range.end.abs_diff(range.start));
        return tally;
    }
    let middle = (first + (last - first) / 2 + 1) * size;
    let (earlier, later) = rayon::join(
        || in_pieces(range.start..middle, size, progress, work),
        || in_pieces(middle..range.end, size, progress, work),
    );
    earlier.then(later)
}

/// An index from one of `count` equal parts of the range.
pub fn sample(indices: &Range<i64>, count: i64, number: i64) -> i64 {
    let words = i128::from(indices.end - indices.start);
    let boundary =
        |number: i64| indices.start + (i128::from(number) * words / i128::from(count)) as i64;
    // Even steps would hit only round numbers, so the golden ratio moves each within its part.
    let fraction = (number as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    boundary(number) + mul_high(fraction, (boundary(number + 1) - boundary(number)) as u64) as i64
}
