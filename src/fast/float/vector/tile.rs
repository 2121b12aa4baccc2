//! Taking a slice a tile at a time.
//!
//! A routine is one long chain of dependent steps. So each short stage runs over a whole tile,
//! where the processor can overlap its iterations.

use fearless_simd::Simd;

use super::horner::{self, Slot};
use super::packing;
use super::parts::Parts;
use crate::fast::float::scalar::{self, ScalarKernel, one_at_a_time};
use crate::fast::float::terms::Terms;
use crate::simd::Lanes;
use crate::sine::method::or_zero;
use crate::sine::{Function, SliceError};
use crate::words::Float;

/// Slots to a tile.
const SLOTS: usize = 8;

pub trait VectorKernel: ScalarKernel {
    /// No angle of a lower exponent is refused.
    const REFUSAL_EXPONENT: u8 = u8::MAX;

    /// The stage that runs as the angles are loaded.
    fn prepare<S: Simd>(function: Function, angle: Parts<S>) -> Parts<S>;
    /// The rest of the reduction. Says whether it refuses any of the angles.
    fn reduce<S: Simd>(simd: S, tile: &mut [Slot<S>]) -> bool;
    /// The result, from the polynomial's value.
    fn signed<S: Simd>(y: Parts<S>, flip: Lanes<S>) -> Parts<S>;
}

/// `K`'s `function` of each whole group of angles. After each tile where some results are missing
/// or may be wrong, it calls `mend` with that tile's start, and the count of angles that it took.
#[inline(always)]
pub fn in_tiles<K: VectorKernel, S: Simd>(
    simd: S,
    terms: &Terms,
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
    mut mend: impl FnMut(usize, usize, &[Float<K::Machine>], &mut [Float<K::Machine>]),
) {
    let zero = Lanes::splat(simd, 0.0);
    let x = Parts { sign: zero, exponent: zero, mantissa: zero };
    let mut slots = [Slot { x, flip: zero, tenth_of_u: zero, p: zero }; SLOTS];

    let width = Lanes::<S>::LEN;
    let tiles = angles.chunks(SLOTS * width).zip(results.chunks_mut(SLOTS * width));
    for (number, (angles, results)) in tiles.enumerate() {
        let tile = &mut slots[..angles.len() / width];
        let mut rarity = packing::Rarity::new(simd);
        for (slot, angles) in tile.iter_mut().zip(angles.chunks_exact(width)) {
            let angle = packing::load(simd, angles);
            rarity.note(angle);
            slot.x = K::prepare(function, angle);
        }
        let refused = K::reduce(simd, tile);
        let failed = horner::evaluate(simd, terms, tile);
        for (slot, results) in tile.iter().zip(results.chunks_exact_mut(width)) {
            packing::store(K::signed(horner::finish(terms, slot.x, slot.p), slot.flip), results);
        }

        let done = tile.len() * width;
        if refused || failed || rarity.any() || done < angles.len() {
            mend(number * SLOTS * width, done, angles, results);
        }
    }
}

/// The historical routine on each angle. The slices are of equal length.
#[inline(always)]
pub fn ready_made<K: VectorKernel, S: Simd>(
    simd: S,
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    if angles.len() < Lanes::<S>::LEN {
        return one_at_a_time::<K>(function, angles, results);
    }
    let mut outcome = Ok(());
    in_tiles::<K, S>(simd, K::TERMS, function, angles, results, |start, done, angles, results| {
        let rest = finish_tile::<K>(function, done, angles, results);
        outcome = outcome.and(rest.map_err(|error| error.after(start)));
    });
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
