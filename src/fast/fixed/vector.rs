//! A slice, in `f64` lanes. Each short stage runs over several slots, so that its steps overlap.

use fearless_simd::Simd;

use super::constants::ONE;
use super::polynomial::{LONG_PLAIN_LIMIT, PLAIN_LIMIT, Polynomial};
use super::wave::Wave;
use crate::simd::{Factor, Grid, Lanes, Mask};
use crate::words::Bcd10;
use crate::words::digits::pow10;

const SLOTS: usize = 8;

const PLAIN_GRID: Grid = Grid::above(PLAIN_LIMIT - 1);
const LONG_GRID: Grid = Grid::above(LONG_PLAIN_LIMIT - 1);

/// What one stage leaves for the next.
#[derive(Clone, Copy)]
struct Slot<S: Simd> {
    /// The reduced angle, with the sign of the result. Where the cosine's polynomial serves, it becomes
    /// ±1, so that the last product changes nothing.
    t: Lanes<S>,
    by_cosine: Mask<S>,
    /// What `p` is multiplied by next: t, or in the loop with signs u.
    factor: Factor<Lanes<S>>,
    u: Lanes<S>,
    p: Lanes<S>,
}

impl<S: Simd> Slot<S> {
    /// `bias` plus the term of the polynomial that serves in each lane.
    #[inline(always)]
    fn term<const HAS_COSINE: bool>(&self, bias: f64, [odd, even]: [i64; 2]) -> Lanes<S> {
        let odd = Lanes::splat(self.t.simd(), bias + odd as f64);
        if HAS_COSINE { odd.or_where(self.by_cosine, bias + even as f64) } else { odd }
    }
}

/// Computes as many whole groups of angles as there are, and says how many angles that was. `None`
/// if an angle is too large, or a value may not fit.
#[inline(always)]
pub fn evaluate<S: Simd, const SCALE: u32, const HAS_COSINE: bool>(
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
    let factor = PLAIN_GRID.quotient(zero, 1.0);
    let mut slots = [Slot { t: zero, by_cosine: zero.less(0.0), factor, u: zero, p: zero }; SLOTS];
    for (angles, results) in angles.chunks(SLOTS * width).zip(results.chunks_mut(SLOTS * width)) {
        let slots = &mut slots[..angles.len() / width];
        for (slot, angles) in slots.iter_mut().zip(angles.chunks_exact(width)) {
            slot.t = wave.reduce(Lanes::load(simd, angles, Bcd10::bits))?;
        }
        for Slot { t, by_cosine, factor, u, .. } in &mut *slots {
            let mut x = t.abs();
            if let (true, Some([switch, right_angle])) = (HAS_COSINE, polynomial.corners) {
                // A cosine alone is not zero at zero, and only the definition knows its sign.
                if switch < 0 && x.less(0.5).any() {
                    return None;
                }
                *by_cosine = x.at_least(switch as f64 + 1.0);
                x = x.or_where(*by_cosine, (x - right_angle as f64).abs());
                *t = t.abs().or_where(*by_cosine, ONE as f64).negated_by(*t);
            }
            *factor = PLAIN_GRID.quotient(x, ONE as f64);
            *u = factor.floor_of(x);
            if HAS_COSINE {
                *factor = PLAIN_GRID.quotient(t.abs(), ONE as f64);
            }
        }
        if polynomial.is_plain && polynomial.scale == 9 {
            plain::<S, HAS_COSINE>(simd, polynomial, PLAIN_GRID, slots, results);
        } else if polynomial.is_plain && !HAS_COSINE {
            for slot in &mut *slots {
                slot.factor = LONG_GRID.quotient(slot.t.abs(), pow10(10) as f64);
            }
            plain::<S, false>(simd, polynomial, LONG_GRID, slots, results);
        } else {
            signed::<S, HAS_COSINE>(polynomial, slots, results)?;
        }
    }
    Some(angles.len() / width * width)
}

#[inline(always)]
fn plain<S: Simd, const HAS_COSINE: bool>(
    simd: S,
    polynomial: &Polynomial,
    grid: Grid,
    slots: &mut [Slot<S>],
    results: &mut [Bcd10<9>],
) {
    let ((highest, mut lower), (even_highest, even)) =
        (polynomial.split(false), polynomial.split(true));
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
        let mut p = if polynomial.is_ready_made {
            slot.p
        } else {
            slot.term::<HAS_COSINE>(0.0, [highest, even_highest])
        };
        for (&odd, &even) in lower.iter().zip(even).rev() {
            p = slot.term::<HAS_COSINE>(grid.bias, [odd, even]) - u.biased_floor_of(p);
        }
        slot.p = p;
    }
    let clamp = grid.bias + if polynomial.is_ready_made { ONE as f64 } else { grid.bias };
    for (slot, results) in slots.iter().zip(results.chunks_exact_mut(Lanes::<S>::LEN)) {
        let y = slot.factor.biased_product(slot.p).min(clamp);
        grid.integer_bits(y).negated_by(slot.t).store(results, Bcd10::from_bits);
    }
}

#[inline(always)]
fn signed<S: Simd, const HAS_COSINE: bool>(
    polynomial: &Polynomial,
    slots: &mut [Slot<S>],
    results: &mut [Bcd10<9>],
) -> Option<()> {
    let (highest, tail, head) = polynomial.split_at_tail(false);
    let (even_highest, even_tail, even_head) = polynomial.split_at_tail(true);
    // A step runs over all slots before the next one starts, since its chain of operations is long.
    for slot in &mut *slots {
        slot.factor = LONG_GRID.quotient(slot.u, ONE as f64);
        slot.p = slot.term::<HAS_COSINE>(0.0, [highest, even_highest]);
    }
    for (&odd, &even) in tail.iter().zip(even_tail).rev() {
        for slot in &mut *slots {
            let product = slot.factor.on(LONG_GRID).biased_floor_of(slot.p);
            slot.p = slot.term::<HAS_COSINE>(LONG_GRID.bias, [odd, even]) - product;
        }
    }
    for slot in &mut *slots {
        slot.p = slot.p * slot.term::<HAS_COSINE>(0.0, polynomial.tail_signs);
    }
    for (&odd, &even) in head.iter().zip(even_head).rev() {
        for slot in &mut *slots {
            let product = slot.factor.on(LONG_GRID).floor_of(slot.p.abs()).negated_by(slot.p);
            slot.p = product + slot.term::<HAS_COSINE>(0.0, [odd, even]);
        }
    }
    for (&Slot { t, by_cosine, p, .. }, results) in
        slots.iter().zip(results.chunks_exact_mut(Lanes::<S>::LEN))
    {
        let product = LONG_GRID.quotient(t.abs(), pow10(polynomial.scale) as f64).floor_of(p.abs());
        if product.at_least((9 * ONE) as f64).any() {
            return None;
        }
        let y = product.negated_by(p);
        let argument = if HAS_COSINE { t.abs().or_where(by_cosine, 0.0) } else { t.abs() };
        let y = if polynomial.adds_argument { y + argument } else { y };
        y.negated_by(t).to_words().store(results, Bcd10::from_bits);
    }
    Some(())
}
