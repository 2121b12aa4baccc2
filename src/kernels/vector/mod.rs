//! The routines in `f64` lanes, for any SIMD level with a fused multiply-add.
//!
//! A routine is one long chain of dependent steps. So the angles are taken a tile at a time, and
//! each short stage runs over the whole tile, where the processor can overlap its iterations.

mod balgol;
mod clevite;
mod decimal;
mod horner;
mod instructions;
mod lanes;
mod packing;

use fearless_simd::Simd;

use super::{Kernel, one_at_a_time, scalar};
use crate::sine::method::or_zero;
use crate::{Float, Function, SliceError};
use decimal::Decimal;
use lanes::Lanes;

/// Slots to a tile.
const TILE: usize = 8;

/// What one stage leaves for the next.
#[derive(Clone, Copy)]
pub struct Slot<S: Simd> {
    /// The angle, and in the end the reduced angle.
    x: Decimal<S>,
    /// The sign by which BALGOL flips its result.
    flip: Lanes<S>,
    tenth_of_u: Lanes<S>,
    p: Lanes<S>,
}

pub trait VectorKernel {
    /// No angle of a lower exponent is refused.
    const REFUSAL_EXPONENT: u8 = u8::MAX;

    /// The stage that runs as the angles are loaded.
    fn prepare<S: Simd>(function: Function, angle: Decimal<S>) -> Decimal<S>;
    /// The stages between. Says whether the routine refuses any of the angles.
    fn compute<S: Simd>(simd: S, tile: &mut [Slot<S>]) -> bool;
    /// The stage that runs as the results are stored.
    fn finish<S: Simd>(slot: &Slot<S>) -> Decimal<S>;
}

/// `K`'s `function` of each angle. The slices are of equal length.
pub fn evaluate<K: Kernel, S: Simd>(
    simd: S,
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    if angles.len() < Lanes::<S>::LEN {
        return one_at_a_time::<K>(function, angles, results);
    }
    // Each function gets a loop of its own.
    match function {
        Function::Sin => simd.vectorize(
            #[inline(always)]
            || in_tiles::<K, S>(simd, Function::Sin, angles, results),
        ),
        Function::Cos => simd.vectorize(
            #[inline(always)]
            || in_tiles::<K, S>(simd, Function::Cos, angles, results),
        ),
    }
}

#[inline(always)]
fn in_tiles<K: Kernel, S: Simd>(
    simd: S,
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    let zero = Lanes::splat(simd, 0.0);
    let x = Decimal { sign: zero, exponent: zero, mantissa: zero };
    let mut slots = [Slot { x, flip: zero, tenth_of_u: zero, p: zero }; TILE];

    let width = Lanes::<S>::LEN;
    let mut outcome = Ok(());
    let tiles = angles.chunks(TILE * width).zip(results.chunks_mut(TILE * width));
    for (number, (angles, results)) in tiles.enumerate() {
        let tile = &mut slots[..angles.len() / width];
        let mut rarity = packing::Rarity::new(simd);
        for (slot, angles) in tile.iter_mut().zip(angles.chunks_exact(width)) {
            let angle = packing::load(simd, angles);
            rarity.note(angle);
            slot.x = K::prepare(function, angle);
        }
        let refused = K::compute(simd, tile);
        for (slot, results) in tile.iter().zip(results.chunks_exact_mut(width)) {
            packing::store(K::finish(slot), results);
        }

        let done = tile.len() * width;
        if refused || rarity.any() || done < angles.len() {
            let start = number * TILE * width;
            let rest = finish_tile::<K>(function, done, angles, results);
            outcome = outcome
                .and(rest.map_err(|error| SliceError { index: start + error.index, ..error }));
        }
    }
    outcome
}

/// Computes one at a time the angles from `done` on, and before that the rare ones and those large
/// enough to be refused.
#[inline(never)]
fn finish_tile<K: Kernel>(
    function: Function,
    done: usize,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    let mut outcome = Ok(());
    for (index, (&angle, result)) in angles.iter().zip(results).enumerate() {
        if index >= done || scalar::is_rare::<K>(angle) || angle.exponent() >= K::REFUSAL_EXPONENT {
            *result = or_zero(scalar::evaluate::<K>(function, angle), index, &mut outcome);
        }
    }
    outcome
}
