//! A table in integers, and Horner's loop on one angle.

use super::constants::ONE;
use crate::sine::{MAX_TERMS, Table};
use crate::words::Bcd10;
use crate::words::digits::{SIGN_BIT, WORD_LIMIT, mul_high, pow10, signed};
use crate::words::macros::table;

/// A plain polynomial's terms are below this.
pub const PLAIN_LIMIT: u64 = 1 << 31;

/// Bits to spare above nine digits.
const HEADROOM: u32 = ONE.leading_zeros();

/// An odd polynomial whose running values fit ten digits for |t| ≤ 1.
#[derive(Clone, Debug)]
pub struct Polynomial {
    /// In units of their last place, lowest power first. If it is plain, their magnitudes.
    terms: [i64; MAX_TERMS],
    length: usize,
    pub scale: u32,
    pub adds_argument: bool,
    /// Whether it is like most for a quarter cycle: it has nine decimals, its terms alternate in
    /// sign and shrink, and the first is at least 1, and a half above the second. Then each running
    /// value is positive and at most its term, so the loop needs no signs, and only 0 gives 0.
    pub is_plain: bool,
    /// Whether it is `Bcd10::sin`'s, whose result is clamped to 1, and which has run on every angle.
    #[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only lanes read it"))]
    pub is_ready_made: bool,
}

impl Polynomial {
    pub const READY_MADE: Self = {
        let terms: [i64; 6] = table!(6, index => {
            let term = Table::BCD10.coefficients()[index].leading;
            let units = term.in_units_of(-9).unwrap();
            assert!(!units.inexact);
            if term.negative { -(units.value as i64) } else { units.value as i64 }
        });
        let polynomial = Self::new(&terms, 9, false);
        assert!(polynomial.is_plain);
        Self { is_ready_made: true, ..polynomial }
    };

    /// `terms` start from the lowest power.
    pub const fn new(terms: &[i64], scale: u32, adds_argument: bool) -> Self {
        let length = terms.len();
        let mut is_plain = scale == 9 && !adds_argument && length > 1;
        is_plain = is_plain && terms[0] >= ONE as i64 && terms[0] + terms[1] > ONE as i64 / 2;
        let (mut index, mut last) = (0, PLAIN_LIMIT as i64);
        while index < length {
            let magnitude = if index % 2 == 0 { terms[index] } else { -terms[index] };
            is_plain &= 0 < magnitude && magnitude < last;
            (index, last) = (index + 1, magnitude);
        }
        let terms = table!(MAX_TERMS, index => match index < length {
            true if is_plain => terms[index].abs(),
            true => terms[index],
            false => 0,
        });
        Self { terms, length, scale, adds_argument, is_plain, is_ready_made: false }
    }

    /// The highest term, and the others from the lowest.
    #[inline(always)]
    pub fn split(&self) -> (i64, &[i64]) {
        let last = (self.length - 1).min(MAX_TERMS - 1);
        (self.terms[last], &self.terms[..last])
    }

    /// The value at `t`, negated if the top bit of `sign` is set. `None` if it does not fit. A plain
    /// value below t = 1 is held to `most`.
    #[inline(always)]
    pub fn at(&self, t: u64, sign: u64, most: u64) -> Option<Bcd10<9>> {
        debug_assert!(t <= ONE);
        let (highest, lower) = self.split();
        if self.is_plain && t < ONE {
            let t_fraction = plain_fraction(t << HEADROOM);
            let u = plain_fraction(mul_high(t << HEADROOM, t_fraction) >> HEADROOM << HEADROOM);
            let horner = |lower: &[i64]| {
                lower.iter().rev().fold(highest as u64, |p, &term| term as u64 - mul_high(p, u))
            };
            // The usual lengths are named, so that their loops are unrolled.
            let p = match lower.len() {
                4 => horner(&lower[..4]),
                5 => horner(&lower[..5]),
                _ => horner(lower),
            };
            let y = mul_high(p, t_fraction).min(most);
            // Negating t sets the top bit unless it is zero.
            return Some(Bcd10::from_bits(sign & t.wrapping_neg() & SIGN_BIT | y));
        }
        let p = if t == ONE {
            // No binary fraction holds 1, and no product needs one.
            lower
                .iter()
                .rev()
                .fold(highest, |p, term| if self.is_plain { term - p } else { term + p })
        } else {
            let u = binary_fraction(t * t / ONE);
            // Read as unsigned, a negative p adds u to the floor, and truncating adds 1.
            lower.iter().rev().fold(highest as u64, |p, &term| {
                mul_high(p, u)
                    .wrapping_add((term as u64).wrapping_sub((p as i64 >> 63) as u64 & (u - 1)))
            }) as i64
        };
        let product = match (self.scale, t) {
            (9, ..ONE) => mul_high(p.unsigned_abs(), binary_fraction(t)),
            (10, _) => p.unsigned_abs() * t / pow10(10),
            (scale, _) => (p.unsigned_abs() * t / pow10(scale)).min(2 * WORD_LIMIT),
        };
        let y = signed(product, p as u64) + if self.adds_argument { t as i64 } else { 0 };
        let magnitude = y.unsigned_abs();
        let sign = (sign ^ y as u64) & magnitude.wrapping_neg() & SIGN_BIT;
        (magnitude < WORD_LIMIT).then(|| Bcd10::from_bits(sign | magnitude))
    }
}

/// Nine decimals below 1, shifted left by `HEADROOM` bits, as a 64-bit fraction that is too high by
/// at most 4 in its last place. A value below `PLAIN_LIMIT` times that is under 5e-10.
#[inline(always)]
fn plain_fraction(shifted: u64) -> u64 {
    const HALF_RECIPROCAL: u64 = (1_u128 << (127 - HEADROOM)).div_ceil(ONE as u128) as u64;
    debug_assert!(shifted < ONE << HEADROOM);
    2 * mul_high(shifted, HALF_RECIPROCAL) + 2
}

/// Nine decimals below 1 as a 64-bit fraction that is too high, by at most just over 1 in its last
/// place. Ten digits times that are under 6e-10, and exact products lie 1e-9 apart.
#[inline(always)]
fn binary_fraction(decimals: u64) -> u64 {
    const RECIPROCAL: u128 = u128::MAX.div_ceil(ONE as u128);
    debug_assert!(decimals < ONE);
    decimals * (RECIPROCAL >> 64) as u64 + mul_high(decimals, RECIPROCAL as u64) + 1
}
