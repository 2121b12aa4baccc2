//! The fixed-point Horner loop over a tile, exact for any table.

use super::backend::{Backend, Job};
use crate::words::Bcd10;
use crate::words::digits::{SIGN_BIT, WORD_LIMIT, mul_high, pow10, signed};

/// Numbers to a tile: a multiple of every level's lanes.
pub const TILE_LENGTH: usize = 128;

/// With nine decimals.
const ONE: u64 = pow10(9);

/// As many as a table has.
const MOST_TERMS: usize = 20;

/// An odd polynomial whose running values fit ten digits for |t| ≤ 1.
#[derive(Clone, Debug)]
pub struct Polynomial {
    /// In units of their last place, highest power first.
    terms: [i64; MOST_TERMS],
    length: usize,
    scale: u32,
    adds_argument: bool,
}

impl Polynomial {
    /// `terms` start from the lowest power.
    pub fn new(
        terms: impl DoubleEndedIterator<Item = i64>,
        scale: u32,
        adds_argument: bool,
    ) -> Self {
        let mut polynomial = Self { terms: [0; MOST_TERMS], length: 0, scale, adds_argument };
        for term in terms.rev() {
            polynomial.terms[polynomial.length] = term;
            polynomial.length += 1;
        }
        polynomial
    }

    /// The loop in one integer lane, for |t| ≤ 1. `None` if the value does not fit.
    #[inline(always)]
    pub fn at(&self, t: Bcd10<9>) -> Option<Bcd10<9>> {
        let digits = t.to_word().digits();
        let (&highest, lower) = self.terms.get(..self.length)?.split_first()?;
        let p = if digits == ONE {
            highest + lower.iter().sum::<i64>()
        } else {
            let u = binary_fraction(digits * digits / ONE);
            // Read as unsigned, a negative p adds u to the floor, and truncating adds 1.
            lower.iter().fold(highest as u64, |p, &term| {
                mul_high(p, u)
                    .wrapping_add((term as u64).wrapping_sub((p as i64 >> 63) as u64 & (u - 1)))
            }) as i64
        };
        let product = match (self.scale, digits) {
            (9, ..ONE) => mul_high(p.unsigned_abs(), binary_fraction(digits)),
            (scale, _) => (p.unsigned_abs() * digits / pow10(scale)).min(2 * WORD_LIMIT),
        };
        let y = signed(product, p as u64) + if self.adds_argument { digits as i64 } else { 0 };
        let magnitude = y.unsigned_abs();
        // Negating the magnitude sets the top bit unless it is zero.
        let sign = (t.bits() ^ y as u64) & magnitude.wrapping_neg() & SIGN_BIT;
        (magnitude < WORD_LIMIT).then(|| Bcd10::from_bits(sign | magnitude))
    }
}

/// Nine decimals below 1 as a 64-bit fraction that is too high, by at most just over 1 in its last
/// place. Ten digits times that are under 6e-10, and exact products lie 1e-9 apart.
#[inline(always)]
fn binary_fraction(decimals: u64) -> u64 {
    const RECIPROCAL: u128 = u128::MAX.div_ceil(ONE as u128);
    decimals * (RECIPROCAL >> 64) as u64 + mul_high(decimals, RECIPROCAL as u64) + 1
}

impl Backend {
    /// Replaces the first `length` of `tile`, each at most 1 in size, by the polynomial's values.
    /// The rest is scratch, and at most 1 too. Returns `false` if there are no lanes or a value may not fit.
    pub(crate) fn horner(
        self,
        polynomial: &Polynomial,
        tile: &mut [Bcd10<9>; TILE_LENGTH],
        length: usize,
    ) -> bool {
        self.run(Horner { polynomial, tile, length })
    }
}

#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only lanes read it"))]
struct Horner<'a> {
    polynomial: &'a Polynomial,
    tile: &'a mut [Bcd10<9>; TILE_LENGTH],
    length: usize,
}

impl Job for Horner<'_> {
    type Output = bool;

    fn portable(self) -> bool {
        false
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) -> bool {
        use super::factor::Grid;
        use super::vector::Lanes;

        const GRID: Grid = Grid::above(WORD_LIMIT);

        let Polynomial { ref terms, length, scale, adds_argument } = *self.polynomial;
        let (width, zero) = (Lanes::<S>::LEN, Lanes::splat(simd, 0.0));
        let numbers = &mut self.tile[..self.length.next_multiple_of(width)];
        // Each slot holds u and the running value. Enough for the narrowest lanes.
        let mut slots = [(GRID.quotient(zero, 1.0), zero); TILE_LENGTH / 8];
        let slots = &mut slots[..numbers.len() / width];
        for (slot, numbers) in slots.iter_mut().zip(numbers.chunks_exact(width)) {
            let t = Lanes::load(simd, numbers, Bcd10::bits).digits();
            let u = GRID.quotient(t, ONE as f64).floor_of(t);
            *slot = (GRID.quotient(u, ONE as f64), Lanes::splat(simd, terms[0] as f64));
        }
        for &term in &terms[1..length] {
            for (u, p) in &mut *slots {
                *p = u.floor_of(p.abs()).negated_by(*p) + term as f64;
            }
        }
        let mut largest = zero;
        for (&(_, p), numbers) in slots.iter().zip(numbers.chunks_exact_mut(width)) {
            let words = Lanes::load(simd, numbers, Bcd10::bits);
            let t = words.digits();
            let product = GRID.quotient(t, pow10(scale) as f64).floor_of(p.abs());
            largest = largest.max(product);
            // A value that does not fit still has to leave a valid word.
            let y = product.min((9 * ONE - 1) as f64).negated_by(p);
            let y = if adds_argument { y + t } else { y };
            y.negated_by(words).to_words().store(numbers, Bcd10::from_bits);
        }
        !largest.at_least((9 * ONE) as f64).any()
    }
}
