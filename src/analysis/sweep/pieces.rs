//! Visiting a range of the grid on all cores, in pieces that do not depend on their number.

use core::num::NonZeroU64;
use core::ops::Range;

use super::error::SweepError;
use super::grid::Grid;
use super::tally::Tally;
use crate::sine::Constant;
use crate::words::digits::mul_high;

/// The inputs `from` ≤ x < `to`, or samples of them.
#[derive(Clone, Debug)]
pub struct Inputs {
    pub from: Constant,
    pub to: Constant,
    pub samples: Option<NonZeroU64>,
}

impl Inputs {
    fn indices(&self, grid: Grid) -> Range<i64> {
        grid.index_from(&self.from)..grid.index_from(&self.to)
    }

    pub fn count(&self, grid: Grid) -> u64 {
        let indices = self.indices(grid);
        let words = (indices.end - indices.start).max(0) as u64;
        self.samples.map_or(words, |samples| words.min(samples.get()))
    }

    /// The indices, if the grid spans the whole range and has a word in it.
    pub fn held_by(&self, grid: Grid) -> Result<Range<i64>, SweepError> {
        let (indices, reaches) =
            (self.indices(grid), grid.reaches(&self.from) && grid.reaches(&self.to));
        // A lower scale may hold a range that this one lacks, but no float lies past the floats.
        let may_be_held = matches!(grid, Grid::Fixed(_)) && self.from.binary < self.to.binary;
        match (indices.is_empty(), reaches) {
            (false, true) => Ok(indices),
            (true, _) if reaches || !may_be_held => Err(SweepError::Empty),
            _ => Err(SweepError::OutOfRange),
        }
    }
}

/// Always splits at the same places, so that sums round alike on any number of threads.
pub fn in_pieces(
    range: Range<i64>,
    size: i64,
    progress: &(dyn Fn(u64) + Sync),
    work: &(impl Fn(Range<i64>) -> Tally + Sync),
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
