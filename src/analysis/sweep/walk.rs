//! Running a sine's slice path over a range of the grid.

use core::ops::Range;
use std::{vec, vec::Vec};

use super::grid::Grid;
use super::pieces::{in_pieces, sample};
use super::tally::Tally;
use crate::analysis::truth::sines::{chosen, of_binary, of_decimal};
use crate::sine::number::{Storage, Value};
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
        in_pieces(self.indices.clone(), PIECE, self.progress, &|piece| self.consecutive(piece))
    }

    /// One angle from each of `count` equal parts of the range.
    pub fn samples(&self, count: i64) -> Tally {
        in_pieces(0..count, SAMPLE_PIECE, self.progress, &|piece| self.sampled(piece, count))
    }

    /// The true value for an `f64`, which is not quite the decimal that it was made from.
    #[inline(always)]
    fn of_binary(&self, angle: M::Angle) -> Option<f64> {
        <M::Angle as Storage>::Value::BINARY
            .then(|| chosen(self.function, of_binary(self.method.unit(), angle.approximate())))
    }

    fn consecutive(&self, piece: Range<i64>) -> Tally {
        let (grid, unit) = (Grid::of::<M::Angle>(), self.method.unit());
        // Within a block, sin(a + b) = sin a cos b + cos a sin b replaces a sine by two products.
        let exponent = grid.angle(piece.start).exponent;
        let offset =
            |steps| of_decimal(unit, Wide { negative: false, digits: steps as u128, exponent });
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

            let (sin, cos) = of_decimal(unit, grid.angle(start).widened());
            let (value, slope) =
                if self.function == Function::Sin { (sin, cos) } else { (cos, -sin) };
            let offsets = &offsets[(block.start - start) as usize..][..angles.len()];
            let expected = |position: usize| {
                let (sin, cos) = offsets[position];
                (
                    block.start + position as i64,
                    self.of_binary(angles[position]).unwrap_or(value * cos + slope * sin),
                )
            };
            tally =
                tally.then(Tally::of(self.method, self.function, &angles, &mut results, expected));
        }
        tally
    }

    fn sampled(&self, piece: Range<i64>, count: i64) -> Tally {
        let grid = Grid::of::<M::Angle>();
        let indices: Vec<_> = piece.map(|number| sample(&self.indices, count, number)).collect();
        let angles: Vec<_> = indices.iter().map(|&index| number::<M>(grid.angle(index))).collect();
        let expected = |position: usize| {
            let angle = grid.angle(indices[position]).widened();
            let exactly = || chosen(self.function, of_decimal(self.method.unit(), angle));
            (indices[position], self.of_binary(angles[position]).unwrap_or_else(exactly))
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
