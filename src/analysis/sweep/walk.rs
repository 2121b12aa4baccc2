//! Visiting a range of the grid on all cores, in pieces that do not depend on their number.

use core::ops::Range;
use std::{vec, vec::Vec};

use super::grid::Grid;
use super::tally::Tally;
use super::truth;
use crate::sine::number::Storage;
use crate::sine::{Function, Method};
use crate::words::exact::{Exact, Wide};

/// Angles to a call of the slice path. It divides a decade, as `PIECE` does, so neither spans two.
const BLOCK: i64 = 1_600;
/// Angles to a piece of work.
const PIECE: i64 = 625 * BLOCK;
/// Samples to a piece of work. Each needs a true value of its own.
const SAMPLE_PIECE: i64 = 10 * BLOCK;

pub struct Walk<'a, M: ?Sized> {
    pub method: &'a M,
    pub function: Function,
    pub indices: Range<i64>,
    pub progress: &'a (dyn Fn(u64) + Sync),
}

impl<M: Method + Sync + ?Sized> Walk<'_, M> {
    pub fn every_angle(&self) -> Tally {
        self.in_pieces(self.indices.clone(), PIECE, &|piece| self.consecutive(piece))
    }

    /// One angle from each of `count` equal parts of the range.
    pub fn samples(&self, count: i64) -> Tally {
        self.in_pieces(0..count, SAMPLE_PIECE, &|piece| self.sampled(piece, count))
    }

    /// Always splits at the same places, so that sums round alike on any number of threads.
    fn in_pieces(
        &self,
        range: Range<i64>,
        size: i64,
        work: &(impl Fn(Range<i64>) -> Tally + Sync),
    ) -> Tally {
        let (first, last) = (range.start.div_euclid(size), (range.end - 1).div_euclid(size));
        if first == last {
            let tally = work(range.clone());
            (self.progress)(range.end.abs_diff(range.start));
            return tally;
        }
        let middle = (first + (last - first) / 2 + 1) * size;
        let (earlier, later) = rayon::join(
            || self.in_pieces(range.start..middle, size, work),
            || self.in_pieces(middle..range.end, size, work),
        );
        earlier.then(later)
    }

    fn consecutive(&self, piece: Range<i64>) -> Tally {
        let (grid, unit) = (Grid::of::<M::Angle>(), self.method.unit());
        // Within a block, sin(a + b) = sin a cos b + cos a sin b replaces a sine by two products.
        let exponent = grid.angle(piece.start).exponent;
        let offset =
            |steps| truth::sin_cos(unit, Wide { negative: false, digits: steps as u128, exponent });
        let offsets: Vec<_> = (0..BLOCK).map(offset).collect();

        let mut angles = Vec::with_capacity(BLOCK as usize);
        let mut results = vec![Default::default(); BLOCK as usize];
        let mut tally = Tally::EMPTY;
        for start in (piece.start.div_euclid(BLOCK) * BLOCK..piece.end).step_by(BLOCK as usize) {
            let block = start.max(piece.start)..(start + BLOCK).min(piece.end);
            let first = grid.angle(block.start);
            let direction = if first.negative { -1 } else { 1 };
            angles.clear();
            angles.extend((0..block.end - block.start).map(|steps| {
                number::<M>(Exact {
                    digits: first.digits.wrapping_add_signed(direction * steps),
                    ..first
                })
            }));

            let (sin, cos) = truth::sin_cos(unit, grid.angle(start).widened());
            let (value, slope) =
                if self.function == Function::Sin { (sin, cos) } else { (cos, -sin) };
            let offsets = &offsets[(block.start - start) as usize..][..angles.len()];
            let expected = |position: usize| {
                let (sin, cos) = offsets[position];
                (block.start + position as i64, value * cos + slope * sin)
            };
            tally =
                tally.then(Tally::of(self.method, self.function, &angles, &mut results, expected));
        }
        tally
    }

    fn sampled(&self, piece: Range<i64>, count: i64) -> Tally {
        let grid = Grid::of::<M::Angle>();
        let words = i128::from(self.indices.end - self.indices.start);
        let boundary = |sample: i64| {
            self.indices.start + (i128::from(sample) * words / i128::from(count)) as i64
        };
        // Even steps would hit only round numbers, so the golden ratio moves each within its part.
        let pick = |sample: i64| {
            let fraction = (sample as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let width = boundary(sample + 1) - boundary(sample);
            boundary(sample) + crate::words::digits::mul_high(fraction, width as u64) as i64
        };
        let indices: Vec<_> = piece.map(pick).collect();
        let angles: Vec<_> = indices.iter().map(|&index| number::<M>(grid.angle(index))).collect();
        let expected = |position: usize| {
            let angle = grid.angle(indices[position]).widened();
            (indices[position], truth::of_function(self.function, self.method.unit(), angle))
        };
        Tally::of(
            self.method,
            self.function,
            &angles,
            &mut vec![Default::default(); angles.len()],
            expected,
        )
    }
}

#[inline]
fn number<M: Method + ?Sized>(angle: Exact) -> M::Angle {
    M::Angle::from_grid(angle).expect("both ends of the range fit the type")
}
