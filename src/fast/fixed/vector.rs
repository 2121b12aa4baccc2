//! A slice, in `f64` lanes. Each short stage runs over several slots, so that its steps overlap.

use fearless_simd::Simd;

use super::constants::ONE;
use super::polynomial::{LONG_PLAIN_LIMIT, PLAIN_LIMIT, Polynomial};
use super::wave::Wave;
use crate::simd::{Factor, Grid, Lanes};
use crate::words::Bcd10;
use crate::words::digits::pow10;

const SLOTS: usize = 8;

const PLAIN_GRID: Grid = Grid::above(PLAIN_LIMIT - 1);
const LONG_GRID: Grid = Grid::above(LONG_PLAIN_LIMIT - 1);

/// What one stage leaves for the next.
#[derive(Clone, Copy)]
struct Slot<S: Simd> {
    /// The reduced angle, with the sign of the result.
    t: Lanes<S>,
    t_factor: Factor<Lanes<S>>,
    u: Lanes<S>,
    p: Lanes<S>,
}

/// Computes as many whole groups of angles as there are, and says how many angles that was. `None`
/// if an angle is too large, or a value may not fit.
#[inline(always)]
pub fn evaluate<S: Simd, const SCALE: u32>(
    simd: S,
    wave: &Wave,
    polynomial: &Polynomial,
    angles: &[Bcd10<SCALE>],
    results: &mut [Bcd10<9>],
) -> Option<usize> {
    let (width, zero) = (Lanes::<S>::LEN, Lanes::splat(simd, 0.0));
    if angles.len() < width {
        return None;
    }
    let t_factor = PLAIN_GRID.quotient(zero, 1.0);
    let mut slots = [Slot { t: zero, t_factor, u: zero, p: zero }; SLOTS];
    for (angles, results) in angles.chunks(SLOTS * width).zip(results.chunks_mut(SLOTS * width)) {
        let slots = &mut slots[..angles.len() / width];
        for (slot, angles) in slots.iter_mut().zip(angles.chunks_exact(width)) {
            slot.t = wave.reduce(Lanes::load(simd, angles, Bcd10::bits))?;
        }
        for Slot { t, t_factor, u, .. } in &mut *slots {
            *t_factor = PLAIN_GRID.quotient(t.abs(), ONE as f64);
            *u = t_factor.floor_of(t.abs());
        }
        if polynomial.is_plain && polynomial.scale == 9 {
            plain(simd, polynomial, PLAIN_GRID, slots, results);
        } else if polynomial.is_plain {
            for slot in &mut *slots {
                slot.t_factor = LONG_GRID.quotient(slot.t.abs(), pow10(10) as f64);
            }
            plain(simd, polynomial, LONG_GRID, slots, results);
        } else {
            signed(simd, polynomial, slots, results)?;
        }
    }
    Some(angles.len() / width * width)
}

#[inline(always)]
fn plain<S: Simd>(
    simd: S,
    polynomial: &Polynomial,
    grid: Grid,
    slots: &mut [Slot<S>],
    results: &mut [Bcd10<9>],
) {
    let (highest, mut lower) = polynomial.split();
    if polynomial.is_ready_made {
        // This polynomial's first three running values are so small that u can be one `f64`, which is a
        // little high because the `f64` 1e-9 is. Only the test of every magnitude shows that no floor
        // changes.
        for Slot { u, p, .. } in &mut *slots {
            let u = *u * 1e-9;
            *p = u.mul_add(-(highest as f64), lower[4] as f64).ceil();
            *p = p.mul_add(u.neg(), lower[3] as f64).ceil();
            *p = Lanes::splat(simd, lower[2] as f64) - (*p * u).floor();
        }
        lower = &lower[..2];
    }
    for slot in &mut *slots {
        let u = grid.quotient(slot.u, ONE as f64);
        let mut p =
            if polynomial.is_ready_made { slot.p } else { Lanes::splat(simd, highest as f64) };
        for &term in lower.iter().rev() {
            p = Lanes::splat(simd, grid.bias + term as f64) - u.biased_floor_of(p);
        }
        slot.p = p;
    }
    let clamp = grid.bias + if polynomial.is_ready_made { ONE as f64 } else { grid.bias };
    for (slot, results) in slots.iter().zip(results.chunks_exact_mut(Lanes::<S>::LEN)) {
        let y = slot.t_factor.biased_product(slot.p).min(clamp);
        grid.integer_bits(y).negated_by(slot.t).store(results, Bcd10::from_bits);
    }
}

#[inline(always)]
fn signed<S: Simd>(
    simd: S,
    polynomial: &Polynomial,
    slots: &mut [Slot<S>],
    results: &mut [Bcd10<9>],
) -> Option<()> {
    let (highest, tail, head) = polynomial.split_at_tail();
    for slot in &mut *slots {
        let u = LONG_GRID.quotient(slot.u, ONE as f64);
        let mut p = Lanes::splat(simd, highest as f64);
        for &term in tail.iter().rev() {
            p = Lanes::splat(simd, LONG_GRID.bias + term as f64) - u.biased_floor_of(p);
        }
        p = p * polynomial.tail_sign as f64;
        for &term in head.iter().rev() {
            p = u.floor_of(p.abs()).negated_by(p) + term as f64;
        }
        slot.p = p;
    }
    for (&Slot { t, p, .. }, results) in slots.iter().zip(results.chunks_exact_mut(Lanes::<S>::LEN))
    {
        let product = LONG_GRID.quotient(t.abs(), pow10(polynomial.scale) as f64).floor_of(p.abs());
        if product.at_least((9 * ONE) as f64).any() {
            return None;
        }
        let y = product.negated_by(p);
        let y = if polynomial.adds_argument { y + t.abs() } else { y };
        y.negated_by(t).to_words().store(results, Bcd10::from_bits);
    }
    Some(())
}
