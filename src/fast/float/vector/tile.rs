//! Taking a slice a tile at a time.
//!
//! A routine is one long chain of dependent steps. So each short stage runs over a whole tile,
//! where the processor can overlap its iterations.

use fearless_simd::Simd;

use super::horner::{self, Slot};
use super::parts::Parts;
use super::{balgol, clevite, packing};
use crate::fast::float::scalar::{self, one_at_a_time};
use crate::fast::float::terms::Terms;
use crate::simd::{Job, Lanes};
use crate::sine::slices::or_zero;
use crate::sine::{Function, SliceError};
use crate::words::Float;
use crate::words::machine::Machine;

/// Slots to a tile.
const SLOTS: usize = 8;

/// Computes each whole group of angles, by the machine's own reduction unless they `ARE_REDUCED`.
/// After each tile where some results are missing or may be wrong, it calls `mend` with that tile's
/// start, and the count of angles that it took.
#[inline(always)]
fn in_tiles<M: Machine, S: Simd, const ARE_REDUCED: bool>(
    simd: S,
    terms: &Terms,
    function: Function,
    angles: &[Float<M>],
    results: &mut [Float<M>],
    mut mend: impl FnMut(usize, usize, &[Float<M>], &mut [Float<M>]),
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
            slot.x = if ARE_REDUCED {
                angle
            } else if M::HAS_BALGOL {
                balgol::prepare(function, angle)
            } else {
                clevite::prepare(function, angle)
            };
        }
        let refused = !ARE_REDUCED && M::HAS_BALGOL && balgol::reduce(simd, tile);
        if !ARE_REDUCED && !M::HAS_BALGOL {
            clevite::reduce(simd, tile);
        }
        let failed = horner::evaluate(simd, terms, tile);
        for (slot, results) in tile.iter().zip(results.chunks_exact_mut(width)) {
            let (y, flip) = (
                horner::finish(terms, slot.x, slot.p),
                if M::HAS_BALGOL && !ARE_REDUCED { slot.flip } else { zero },
            );
            packing::store(
                Parts { sign: y.sign.negated_by(flip), ..y }.with_clean_zero(flip),
                results,
            );
        }

        let done = tile.len() * width;
        if refused || failed || rarity.any() || done < angles.len() {
            mend(number * SLOTS * width, done, angles, results);
        }
    }
}

/// The historical routine on each angle. The slices are of equal length.
#[inline(always)]
pub fn ready_made<M: Machine, S: Simd>(
    simd: S,
    function: Function,
    angles: &[Float<M>],
    results: &mut [Float<M>],
) -> Result<(), SliceError> {
    if angles.len() < Lanes::<S>::LEN {
        return one_at_a_time(function, angles, results);
    }
    let mut outcome = Ok(());
    in_tiles::<M, S, false>(
        simd,
        Terms::of::<M>(),
        function,
        angles,
        results,
        |start, done, angles, results| {
            let rest = finish_tile(function, done, angles, results);
            outcome = outcome.and(rest.map_err(|error| error.after(start)));
        },
    );
    outcome
}

/// Computes one at a time the angles from `done` on, and before that the rare ones and those large
/// enough to be refused.
#[inline(never)]
fn finish_tile<M: Machine>(
    function: Function,
    done: usize,
    angles: &[Float<M>],
    results: &mut [Float<M>],
) -> Result<(), SliceError> {
    let mut outcome = Ok(());
    for (index, (&angle, result)) in angles.iter().zip(results).enumerate() {
        if index >= done
            || scalar::is_rare(function, angle)
            || M::HAS_BALGOL && angle.exponent() >= balgol::REFUSAL_EXPONENT
        {
            *result = or_zero(scalar::evaluate(function, angle), index, &mut outcome);
        }
    }
    outcome
}

/// Angles for a table that is not proved, in whole groups. The job gives `None` unless it computed every result.
pub struct Checked<'a, M: Machine, const ARE_REDUCED: bool>(
    pub &'a Terms,
    pub Function,
    pub &'a [Float<M>],
    pub &'a mut [Float<M>],
);

impl<M: Machine, const ARE_REDUCED: bool> Job for Checked<'_, M, ARE_REDUCED> {
    type Output = Option<()>;

    fn portable(self) -> Option<()> {
        None
    }

    #[inline(always)]
    fn in_lanes<S: Simd>(self, simd: S) -> Option<()> {
        let mut outcome = Some(());
        in_tiles::<M, S, ARE_REDUCED>(simd, self.0, self.1, self.2, self.3, |_, _, _, _| {
            outcome = None
        });
        outcome
    }
}
