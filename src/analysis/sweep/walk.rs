//! Running a sine's slice path over a range of the grid.

use core::ops::Range;
use std::{vec, vec::Vec};

use super::gauge::{Gauge, NOISE, Truth};
use super::grid::Grid;
use super::pieces::{Visit, in_pieces, sample};
use super::tally::Tally;
use crate::analysis::truth::sines::{as_held, of_decimal};
use crate::fast::method::Output;
use crate::fast::{Method, Number};
use crate::sine::number::Storage;
use crate::sine::{Function, SineError};
use crate::words::exact::{Exact, Wide};

/// Angles to a call of the slice path. It divides a decade, as `PIECE` does, so neither spans two.
const BLOCK: i64 = 1_600;
/// Angles to a piece of work.
const PIECE: i64 = 625 * BLOCK;
/// Samples to a piece of work. Each needs a true value of its own.
const SAMPLE_PIECE: i64 = 10 * BLOCK;
/// Angles that are measured beforehand, so that every piece knows roughly how large the errors are.
const PILOT_ANGLES: i64 = 32;

pub struct Walk<'a, M: ?Sized> {
    pub method: &'a M,
    pub function: Function,
    pub is_relative: bool,
    pub visit: &'a Visit,
}

impl<M: Method + Sync + ?Sized> Walk<'_, M> {
    pub fn run(&self, progress: &(dyn Fn(u64) + Sync)) -> Tally {
        let (count, unit) = (self.visit.count as i64, self.method.unit());
        let pilots = PILOT_ANGLES.min(count);
        let numbers = &mut (0..pilots).map(|part| sample(&(0..count), pilots, part));
        let gauge = |pilot: &Tally| Gauge::new(self.function, unit, self.is_relative, pilot);
        let pilot = self.scattered(numbers, gauge(&Tally::EMPTY));
        let gauge = gauge(&pilot);
        // Only words come in even decimal steps. A relative error needs each true value on its own, since
        // next to a zero the sum of two products has too few digits.
        if self.visit.is_sampled() || self.is_relative || M::Angle::default().word().is_none() {
            in_pieces(0..count, SAMPLE_PIECE, progress, &|mut piece| {
                self.scattered(&mut piece, gauge)
            })
        } else {
            let indices = self.visit.indices.clone();
            in_pieces(indices, PIECE, progress, &|piece| self.consecutive(piece, gauge))
        }
    }

    fn consecutive(&self, piece: Range<i64>, mut gauge: Gauge) -> Tally {
        let (grid, unit) = (Grid::of::<M::Angle>(), self.method.unit());
        // Within a block, sin(a + b) = sin a cos b + cos a sin b replaces a sine by two products.
        let exponent = grid.exact(piece.start).exponent;
        let offset =
            |steps| of_decimal(unit, Wide { negative: false, digits: steps as u128, exponent });
        let offsets: Vec<_> = (0..BLOCK).map(offset).collect();
        let reach = offsets.iter().map(|(sin, _)| sin.abs()).fold(0.0, f64::max);

        let mut angles = Vec::with_capacity(BLOCK as usize);
        let mut results = vec![Default::default(); BLOCK as usize];
        let mut tally = Tally::EMPTY;
        let mut block = piece.start..piece.start;
        while block.end < piece.end {
            let start = block.end.div_euclid(BLOCK) * BLOCK;
            block = block.end..(start + BLOCK).min(piece.end);
            // A block has one weight, but the last angle of a negative decade has the next one's gap.
            let weight = self.visit.weight(block.start);
            block.end -= i64::from(self.visit.weight(block.end - 1) != weight);
            let first = grid.exact(block.start);
            let direction = if first.negative { -1 } else { 1 };
            angles.clear();
            angles.extend((0..block.end - block.start).map(|steps| {
                let digits = first.digits.wrapping_add_signed(direction * steps);
                M::Angle::from_grid(Exact { digits, ..first }).expect("the type holds its grid")
            }));

            let at_start = Truth::new(self.function, of_decimal(unit, grid.exact(start).widened()));
            let offsets = &offsets[(block.start - start) as usize..][..angles.len()];
            let expected = |position: usize| {
                (block.start + position as i64, at_start.turned(offsets[position]), 1.0)
            };
            let noise = NOISE * (at_start.value.abs() + 2.0 * reach);
            let of_block = self.tally(&angles, &mut results, &mut gauge, noise, expected);
            tally = tally.then(of_block.weighted(weight));
        }
        tally
    }

    /// The angles with these numbers in the visit, each with a true value of its own.
    #[inline(never)]
    fn scattered(&self, numbers: &mut dyn Iterator<Item = i64>, mut gauge: Gauge) -> Tally {
        let mut indices = Vec::from_iter(self.visit.indices(numbers));
        let count = indices.len();
        let mut angles = Vec::with_capacity(count);
        indices.retain(|&index| Grid::angle(index).map(|angle| angles.push(angle)).is_some());
        let truth = |(&angle, &index)| {
            (
                index,
                Truth::new(self.function, as_held(self.method.unit(), angle)),
                self.visit.weight(index),
            )
        };
        let truths = Vec::from_iter(angles.iter().zip(&indices).map(truth));
        let expected = |position: usize| truths[position];
        let results = &mut vec![Default::default(); count];
        let mut tally = self.tally(&angles, results, &mut gauge, NOISE, expected);
        // A user's type may refuse an angle between two that it takes.
        tally.overflowed += (count - angles.len()) as u64;
        tally
    }

    /// Runs the slice path over `angles`. `expected` gives the grid index, the truth and the
    /// weight of the angle at a position, and `noise` bounds that of every truth. `results` is scratch space.
    #[inline]
    fn tally(
        &self,
        angles: &[M::Angle],
        results: &mut [Output<M>],
        gauge: &mut Gauge,
        noise: f64,
        expected: impl Fn(usize) -> (i64, Truth, f64),
    ) -> Tally {
        let results = &mut results[..angles.len()];
        let any_failed = self.method.evaluate_slice(self.function, angles, results).is_err();
        // The quick test knows only absolute errors, so in a relative sweep it hides none.
        let is_hidden = gauge.hidden(if self.is_relative { f64::INFINITY } else { noise });
        let mut tally = Tally::ready_for(gauge.largest());
        // This loop calls nothing, so that its sums stay in registers. It leaves the rest for the next.
        let (mut rest, mut left) = (vec![0_u16; angles.len()], 0);
        for (position, &result) in results.iter().enumerate() {
            let (got, (_, truth, weight)) = (result.approximate(), expected(position));
            // The slice path names only its first failure. Each leaves a zero.
            if is_hidden(got - truth.value) && got.abs() < 1.0 && !(any_failed && got == 0.0) {
                tally.add(got - truth.value, weight);
            } else {
                (rest[left], left) = (position as u16, left + 1);
            }
        }
        for position in rest[..left].iter().map(|&position| usize::from(position)) {
            let (angle, result) = (angles[position], results[position]);
            let (got, (index, truth, weight)) = (result.approximate(), expected(position));
            let is_in_doubt = any_failed && got == 0.0;
            match is_in_doubt.then(|| self.method.evaluate(self.function, angle)) {
                Some(Err(SineError::IllDefined(_))) => tally.ill_defined += 1,
                Some(Err(_)) => tally.overflowed += 1,
                _ => tally.note(index, gauge.error(angle, result, got, truth), weight),
            }
            tally.above_one += u64::from(is_above_one(result, got));
        }
        tally
    }
}

/// `got` is the result as an `f64`, in which a longer type's excess may not show.
#[inline(always)]
fn is_above_one<N: Number>(result: N, got: f64) -> bool {
    let is_more = |exact: Wide| exact.leading().value.order() > 0 && exact.trimmed().digits > 1;
    got.abs() > 1.0
        || N::DIGITS > Some(16) && got.abs() == 1.0 && result.to_decimal().is_some_and(is_more)
}
