//! Taking a slice a tile at a time.
//!
//! A routine is one long chain of dependent steps. So each short stage runs over a whole tile,
//! where the processor can overlap its iterations.

use fearless_simd::Simd;

use super::decimal::Decimal;
use super::packing;
use crate::kernels::float::scalar::{self, ScalarKernel, one_at_a_time};
use crate::lanes::Lanes;
use crate::sine::method::or_zero;
use crate::sine::{Function, SliceError};
use crate::words::Float;

/// Slots to a tile.
const SLOTS: usize = 8;

/// What one stage leaves for the next.
#[derive(Clone, Copy)]
pub struct Slot<S: Simd> {
    /// The angle, and in the end the reduced angle.
    pub x: Decimal<S>,
    /// The sign by which BALGOL flips its result.
    pub flip: Lanes<S>,
    pub tenth_of_u: Lanes<S>,
    pub p: Lanes<S>,
}

pub trait VectorKernel: ScalarKernel {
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
#[inline(always)]
pub fn in_tiles<K: VectorKernel, S: Simd>(
    simd: S,
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    if angles.len() < Lanes::<S>::LEN {
        return one_at_a_time::<K>(function, angles, results);
    }
    let zero = Lanes::splat(simd, 0.0);
    let x = Decimal { sign: zero, exponent: zero, mantissa: zero };
    let mut slots = [Slot { x, flip: zero, tenth_of_u: zero, p: zero }; SLOTS];

    let width = Lanes::<S>::LEN;
    let mut outcome = Ok(());
    let tiles = angles.chunks(SLOTS * width).zip(results.chunks_mut(SLOTS * width));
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
            let start = number * SLOTS * width;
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
fn finish_tile<K: VectorKernel>(
    function: Function,
    done: usize,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    let mut outcome = Ok(());
    for (index, (&angle, result)) in angles.iter().zip(results).enumerate() {
        if index >= done
            || scalar::is_rare::<K>(function, angle)
            || angle.exponent() >= K::REFUSAL_EXPONENT
        {
            *result = or_zero(scalar::evaluate::<K>(function, angle), index, &mut outcome);
        }
    }
    outcome
}
