//! Horner's loop over a tile.

use fearless_simd::Simd;

use super::Slot;
use super::decimal::{Ratio, biased, key, reciprocal};
use crate::kernels::constants::{FRACTION, MOST_ZEROS, Terms, table};
use crate::words::binary::EXACT_POWERS;

/// The power of ten between u's mantissa and u / 10, by u's exponent.
const PLACES: [i64; 16] = table!(16, index => {
    let zeros = FRACTION - key(index, FRACTION - 15);
    9 + if zeros < MOST_ZEROS { zeros } else { MOST_ZEROS }
});
const POWERS: [f64; 16] = table!(16, index => EXACT_POWERS[PLACES[index] as usize]);
const RECIPROCALS: [f64; 16] = table!(16, index => reciprocal(PLACES[index]));

/// Sets each slot's `p` to the polynomial at its `x` before the last multiplication by `x`, as a
/// signed, unnormalized mantissa. `x` is normalized and at most 1.
#[inline(always)]
pub fn evaluate<S: Simd, const COUNT: usize>(terms: &Terms<COUNT>, tile: &mut [Slot<S>]) {
    for Slot { x, tenth_of_u, .. } in &mut *tile {
        // An odd square past 2^53 is rounded by 1, but none ends in 99999999, so no digit changes.
        let u = x.times_mantissa(x.mantissa);
        let exponent =
            (u.exponent + (x.exponent - biased(FRACTION))).max(biased(FRACTION - MOST_ZEROS));
        *tenth_of_u =
            Ratio::new(u.mantissa, exponent.index_into(&POWERS), exponent.index_into(&RECIPROCALS));
    }
    steps(terms, COUNT / 2..COUNT - 1, tile);
    steps(terms, 0..COUNT / 2, tile);
}

#[inline(always)]
fn steps<S: Simd, const COUNT: usize>(
    terms: &Terms<COUNT>,
    indices: core::ops::Range<usize>,
    tile: &mut [Slot<S>],
) {
    for slot in tile {
        let mut p = slot.p;
        if indices.end == COUNT - 1 {
            p = super::lanes::Lanes::splat(
                p.simd(),
                (terms.mantissas[COUNT - 1] * terms.scales[COUNT - 1]) as f64,
            );
        }
        for index in indices.clone().rev() {
            let (mantissa, scale) = (terms.mantissas[index] as f64, terms.scales[index] as f64);
            let product = slot.tenth_of_u.floor_of(p);
            p = match terms.scales[index] {
                1 => product.neg() + mantissa,
                _ => product.mul_add(-scale, mantissa * scale),
            };
        }
        slot.p = p;
    }
}
