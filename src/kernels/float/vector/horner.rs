//! Horner's loop over a tile, with one fused operation and one subtraction to a step.

use core::ops::Range;

use fearless_simd::Simd;

use super::decimal::{Quotient, biased, key};
use super::tile::Slot;
use crate::kernels::float::constants::{FRACTION, MOST_ZEROS, Terms};
use crate::lanes::{Lanes, Lookup, TWO_TO_52};
use crate::words::digits::pow10;
use crate::words::macros::table;

/// What turns u's mantissa into u / 10, by u's exponent.
const RECIPROCALS: [Quotient; 16] = table!(16, index => {
    let zeros = FRACTION - key(index, FRACTION - 15);
    Quotient::new(1, pow10(9 + if zeros < MOST_ZEROS { zeros } else { MOST_ZEROS } as u32))
});
const HIGH_PARTS: Lookup = Lookup::new(table!(16, index => RECIPROCALS[index].high));
/// Raised by just over the most that one rounding can take away, then cut to their high 32 bits.
/// The margin is a hundred times what that cut loses.
const LOW_PARTS: Lookup = Lookup::new(table!(16, index => {
    let low = RECIPROCALS[index].low + RECIPROCALS[index].high * (0.5001 * f64::EPSILON);
    f64::from_bits(low.to_bits() >> 32 << 32)
}));

/// Sets each slot's `p` to the polynomial at its `x` before the last multiplication by `x`, as a
/// signed, unnormalized mantissa. `x` is normalized and at most 1.
#[inline(always)]
pub fn evaluate<S: Simd, const COUNT: usize>(terms: &Terms<COUNT>, tile: &mut [Slot<S>]) {
    for Slot { x, tenth_of_u, .. } in &mut *tile {
        // An odd square past 2^53 is rounded by 1, but none ends in 99999999, so no digit changes.
        let u = x.times_mantissa(x.mantissa);
        let exponent =
            (u.exponent + (x.exponent - biased(FRACTION))).max(biased(FRACTION - MOST_ZEROS));
        let low = u.mantissa * exponent.index_into(&LOW_PARTS);
        *tenth_of_u = u.mantissa.mul_add(exponent.index_into(&HIGH_PARTS), low);
    }
    // The processor overlaps two short chains better than one long one.
    let split = COUNT / 2;
    steps(terms, split..COUNT - 1, tile);
    steps(terms, 0..split, tile);
}

/// Takes in the coefficients at `indices`, from the highest down.
#[inline(always)]
fn steps<S: Simd, const COUNT: usize>(
    terms: &Terms<COUNT>,
    indices: Range<usize>,
    tile: &mut [Slot<S>],
) {
    for Slot { p, tenth_of_u, .. } in tile {
        if indices.end == COUNT - 1 {
            *p = Lanes::splat(p.simd(), terms.mantissas[COUNT - 1] as f64);
        }
        for index in indices.clone().rev() {
            // u is high by about 2^-52 of itself at most. That takes a product past an integer only
            // if its digits exceed 2^52 and those dropped are all nines. For these tables no u
            // does that, as the test of every word shows.
            let product =
                (*p * terms.scales[index + 1] as f64).biased_floor_of_product(*tenth_of_u);
            *p = product.neg() + (TWO_TO_52 + terms.mantissas[index] as f64);
        }
    }
}
