//! A slice, in `f64` lanes.

use fearless_simd::Simd;

use super::constants::{ONE, Ratio, TERMS, right_angle};
use crate::lanes::{Factor, Grid, Lanes};
use crate::sine::{Function, Unit};
use crate::words::Bcd10;
use crate::words::digits::WORD_LIMIT;

/// Slots to a tile.
const SLOTS: usize = 8;

const GRID: Grid = Grid::above(TERMS[0]);

/// What one stage leaves for the next.
#[derive(Clone, Copy)]
struct Slot<S: Simd> {
    /// With the sign of the result.
    t: Lanes<S>,
    t_factor: Factor<Lanes<S>>,
    u: Lanes<S>,
    p: Lanes<S>,
}

const fn factor(ratio: Ratio, most: u64) -> Option<Factor<f64>> {
    Factor::constant(ratio.digits, ratio.divisor(), most)
}

/// Computes as many whole groups of angles as there are, and says how many angles that was.
#[inline(always)]
pub fn evaluate<S: Simd, const SCALE: u32>(
    simd: S,
    function: Function,
    unit: Unit,
    angles: &[Bcd10<SCALE>],
    results: &mut [Bcd10<9>],
) -> usize {
    let per_degree = const { factor(Ratio::per_unit(Unit::Degrees, SCALE)[0], right_angle(SCALE)) };
    let (width, zero) = (Lanes::<S>::LEN, Lanes::splat(simd, 0.0));
    // At scale 10 a folded angle in degrees has twelve digits, which is too many for a `Factor`.
    if angles.len() < width || unit == Unit::Degrees && per_degree.is_none() {
        return 0;
    }
    let mut slots = [Slot { t: zero, t_factor: GRID.quotient(zero, 1.0), u: zero, p: zero }; SLOTS];
    for (angles, results) in angles.chunks(SLOTS * width).zip(results.chunks_mut(SLOTS * width)) {
        let tile = &mut slots[..angles.len() / width];
        for (slot, angles) in tile.iter_mut().zip(angles.chunks_exact(width)) {
            let words = Lanes::load(simd, angles, Bcd10::bits);
            let (t, sign) = match (unit, per_degree) {
                (Unit::Degrees, Some(per_degree)) => {
                    let (rest, sign) = fold(function, words.digits(), right_angle(SCALE));
                    (per_degree.floor_of(rest).abs(), sign)
                }
                _ => fold(function, quarter_cycles::<S, SCALE>(words.digits()), ONE),
            };
            // The sine is zero only where t is, and adding zero clears the sign there.
            slot.t =
                t.negated_by(if function == Function::Sin { sign.xor(words) } else { sign }) + 0.0;
        }
        for Slot { t, t_factor, u, .. } in &mut *tile {
            *t_factor = GRID.quotient(t.abs(), ONE as f64);
            *u = t_factor.floor_of(t.abs());
        }
        for Slot { u, p, .. } in &mut *tile {
            *p = first_steps(*u);
        }
        for Slot { u, p, .. } in &mut *tile {
            let u = GRID.quotient(*u, ONE as f64);
            for term in [TERMS[1], TERMS[0]] {
                *p = Lanes::splat(simd, GRID.bias + term as f64) - u.biased_floor_of(*p);
            }
        }
        for (&Slot { t, t_factor, p, .. }, results) in
            tile.iter().zip(results.chunks_exact_mut(width))
        {
            let y = t_factor.biased_product(p).min(GRID.bias + ONE as f64);
            GRID.integer_bits(y).negated_by(t).store(results, Bcd10::from_bits);
        }
    }
    angles.len() / width * width
}

/// With nine decimals, and perhaps less some whole cycles.
#[inline(always)]
fn quarter_cycles<S: Simd, const SCALE: u32>(radians: Lanes<S>) -> Lanes<S> {
    const CYCLE: f64 = 4.0 * ONE as f64;
    let count = match const { factor(Ratio::per_unit(Unit::Radians, SCALE)[0], WORD_LIMIT) } {
        Some(high) => high.floor_of(radians),
        None => {
            // The count passes 2^52. A cycle has 21 significant bits, so taking some off is exact.
            let fraction = const {
                factor(Ratio::per_unit(Unit::Radians, SCALE)[0].split().1, WORD_LIMIT).unwrap()
            };
            let whole = const { Ratio::per_unit(Unit::Radians, SCALE)[0].split().0 as f64 };
            let cycles = (radians * (whole / CYCLE)).floor();
            radians.mul_add(whole, cycles * -CYCLE) + fraction.floor_of(radians)
        }
    };
    if const { Ratio::per_unit(Unit::Radians, SCALE)[1].vanishes_up_to(WORD_LIMIT) } {
        return count;
    }
    count
        - const { factor(Ratio::per_unit(Unit::Radians, SCALE)[1], WORD_LIMIT).unwrap() }
            .floor_of(radians)
}

/// The distance to the nearest zero of `function`, and its sign there.
#[inline(always)]
fn fold<S: Simd>(function: Function, angle: Lanes<S>, quarter_cycle: u64) -> (Lanes<S>, Lanes<S>) {
    let angle = if function == Function::Sin { angle } else { angle + quarter_cycle as f64 };
    angle.folded(2.0 * quarter_cycle as f64)
}

/// The steps whose running value is small enough for u to be one `f64`. The test of every
/// magnitude tries them on every u that occurs.
#[inline(always)]
fn first_steps<S: Simd>(u: Lanes<S>) -> Lanes<S> {
    // The `f64` 1e-9 is a little high.
    let u = u * 1e-9;
    let p = u.mul_add(-(TERMS[5] as f64), TERMS[4] as f64).ceil();
    let p = p.mul_add(u.neg(), TERMS[3] as f64).ceil();
    Lanes::splat(u.simd(), TERMS[2] as f64) - (p * u).floor()
}
