//! Horner's loop over a tile, with one fused operation and one subtraction to a step.
//!
//! Let u = x², let c be the mantissa of the next lower coefficient, and let p be the magnitude of the
//! running value's mantissa. The terms alternate in sign, so a step is
//!
//! ```text
//! p = c - ⌊p × scale × (u / 10) / divisor⌋
//! ```
//!
//! where `scale / divisor` aligns the two coefficients' last places. u / 10 is held as one `f64` that
//! is never low, so that the floor can only be too high, and only for a product just below an integer.

use core::ops::Range;

use fearless_simd::Simd;

use super::parts::{
    LIMIT, Parts, Quotient, biased, drop_eight_digits, exponent_in_slot, reciprocal,
};
use crate::fast::float::constants::{FRACTION, MOST_ZEROS};
use crate::fast::float::terms::{LEAST_CHECKED_EXPONENT, Terms};
use crate::simd::{Lanes, Lookup, TWO_TO_52};
use crate::words::digits::pow10;
use crate::words::macros::table;

/// For each exponent of u, the power of ten that turns u's mantissa into u / 10.
const RECIPROCALS: [Quotient; 16] = table!(16, index => {
    let zeros = FRACTION - exponent_in_slot(index, FRACTION - 15);
    Quotient::new(1, pow10(9 + if zeros < MOST_ZEROS { zeros } else { MOST_ZEROS } as u32))
});
const HIGH_PARTS: Lookup = Lookup::new(table!(16, index => RECIPROCALS[index].high));
/// The low parts of those powers. Each is raised by 1.0002 × 2^-53 of the whole power, which is just
/// over what one rounding can take away, so that u / 10 is never low. A table holds only the high 32
/// bits of an entry, and the extra 0.0002 is a hundred times what that loses.
const LOW_PARTS: Lookup = Lookup::new(table!(16, index => {
    let low = RECIPROCALS[index].low + RECIPROCALS[index].high * (0.5001 * f64::EPSILON);
    f64::from_bits(low.to_bits() >> 32 << 32)
}));

/// What one stage leaves for the next.
#[derive(Clone, Copy)]
pub struct Slot<S: Simd> {
    /// The angle, and in the end the reduced angle.
    pub x: Parts<S>,
    /// The sign by which BALGOL flips its result.
    pub flip: Lanes<S>,
    pub tenth_of_u: Lanes<S>,
    pub p: Lanes<S>,
}

/// Sets each slot's `p` to the polynomial at its `x` before the last multiplication by `x`, as a
/// signed, unnormalized mantissa. `x` is normalized and at most 1. Says whether a check failed.
#[inline(always)]
pub fn evaluate<S: Simd>(simd: S, table: &Terms, tile: &mut [Slot<S>]) -> bool {
    // Each check computes a number that must not be negative, and `least` is the least of them.
    let mut least = Lanes::splat(simd, 0.0);
    for Slot { x, tenth_of_u, .. } in &mut *tile {
        // An odd square past 2^53 is rounded by 1. No square ends in 99999999, so its first eight
        // digits do not change.
        let u = x.times_mantissa(x.mantissa);
        let exponent =
            (u.exponent + (x.exponent - biased(FRACTION))).max(biased(FRACTION - MOST_ZEROS));
        let low = u.mantissa * exponent.index_into(&LOW_PARTS);
        *tenth_of_u = u.mantissa.mul_add(exponent.index_into(&HIGH_PARTS), low);
        if !table.is_proved {
            least = least.min(x.exponent - biased(LEAST_CHECKED_EXPONENT));
            least = least.min(x.mantissa - LIMIT / 10.0).min(x.mantissa.neg() + (LIMIT - 1.0));
        }
    }
    // The processor overlaps two short chains better than one long one.
    let count = table.terms().len();
    let split = count / 2;
    steps(table, split..count - 1, tile, &mut least);
    steps(table, 0..split, tile, &mut least);
    least.less(0.0).any()
}

/// Takes in the coefficients at `indices`, from the highest down.
#[inline(always)]
fn steps<S: Simd>(
    table: &Terms,
    indices: Range<usize>,
    tile: &mut [Slot<S>],
    least: &mut Lanes<S>,
) {
    let terms = table.terms();
    for slot in tile {
        let (mut p, tenth_of_u) = (slot.p, slot.tenth_of_u);
        if indices.end == terms.len() - 1 {
            p = Lanes::splat(p.simd(), terms[indices.end].mantissa as u32 as f64);
        }
        for index in indices.clone().rev() {
            let (term, lower) = (terms[index + 1], terms[index].mantissa as u32 as f64);
            let factor = p * term.scale as u32 as f64;
            let mut product = factor.biased_floor_of_product(tenth_of_u);
            if !table.is_proved {
                // `tenth_of_u` is high by under 2^-51 of itself, so `low_u` is not high. The floor is right
                // if the product with `low_u` reaches it too.
                let floor = product - TWO_TO_52;
                let low_u = tenth_of_u * (1.0 - 4.0 * f64::EPSILON);
                *least = least.min(factor.mul_add(low_u, floor.neg()));
                if term.divisor > 1 {
                    product =
                        (floor * reciprocal(term.divisor.ilog10().into())).floor() + TWO_TO_52;
                }
            }
            p = product.neg() + (TWO_TO_52 + lower);
            if !table.is_proved {
                // Only the last running value may be negative, and only if its product has eight digits.
                let is_free = index == 0 && !table.adds_argument;
                *least = least.min(if is_free { p + (LIMIT - 1.0 - lower) } else { p });
            }
        }
        slot.p = p;
    }
}

/// The last multiplication. Where the result is zero, its exponent and sign are left for the caller to set.
#[inline(always)]
pub fn finish<S: Simd>(table: &Terms, x: Parts<S>, p: Lanes<S>) -> Parts<S> {
    if table.adds_argument {
        // 0 ≤ p < 1, so the product p × x is truncated once, at x's last place, and adds to it.
        return Parts { mantissa: x.mantissa + drop_eight_digits(p * x.mantissa), ..x }.carried();
    }
    let exponent = x.exponent + (table.exponent - FRACTION) as f64;
    let p = Parts { sign: x.sign.negated_by(p), exponent, mantissa: p.abs() };
    // The product is exact: p is below 9 × 10^7, or normalizing has made it even.
    p.normalized().times_mantissa(x.mantissa)
}
