//! A table in integers, and Horner's loop on one angle.

use core::hint::select_unpredictable;

use super::constants::ONE;

use crate::sine::number::Scaled;
use crate::sine::span::Span;
use crate::sine::{Definition, MAX_TERMS, Reduction, Table};
use crate::words::Bcd10;
use crate::words::digits::{SIGN_BIT, WORD_LIMIT, mul_high, pow10, signed};
use crate::words::macros::table;

/// The terms of a plain polynomial with nine decimals are below this.
pub const PLAIN_LIMIT: u64 = 1 << 31;

/// The terms of a plain polynomial with ten decimals are below this.
pub const LONG_PLAIN_LIMIT: u64 = 1 << 34;

/// Bits to spare above nine digits.
const HEADROOM: u32 = ONE.leading_zeros();

/// An odd polynomial, an even one or a pair, whose running values fit ten digits for |t| ≤ 1.
#[derive(Clone, Debug)]
pub struct Polynomial {
    /// The coefficients in units of their last place, lowest power first: the sine's, and the cosine's.
    /// The shorter polynomial ends in zeros, and one that stands alone is there twice. In the tail,
    /// only their magnitudes are held.
    terms: [[i64; MAX_TERMS]; 2],
    /// If there is a cosine's polynomial: the `t` above which it serves, and the `t` at 90°.
    pub corners: Option<[i64; 2]>,
    length: usize,
    /// Where the *tail* starts: the highest terms, as far as they alternate in sign and shrink. Each
    /// of its running values has its term's sign and at most its size, so that loop needs no signs.
    /// A pair for a quarter cycle has u ≤ 1/4, so its terms may even grow fourfold.
    tail_start: usize,
    /// The sign of each tail's lowest term, as 1 or -1.
    pub tail_signs: [i64; 2],
    pub scale: u32,
    pub adds_argument: bool,
    /// Whether the polynomial is *plain*, as most for a quarter cycle are. It then has nine or ten
    /// decimals, and all its terms are in the tail. Its first term is at least 1, and exceeds the
    /// second in size by over 1/2, so only t = 0 gives 0. If the table adds its argument, that is
    /// folded into the first term, as 1 more. A pair is plain if it has nine decimals, its sine is
    /// plain, and its cosine is all tail from a positive term.
    pub is_plain: bool,
    /// Whether this is the polynomial of `Bcd10::sin`. Its result is clamped to 1, and `.ci/prove`
    /// tries it on every angle.
    pub is_ready_made: bool,
}

impl Polynomial {
    pub const READY_MADE: Self = {
        let terms = table!(MAX_TERMS, index => if index >= 6 { 0 } else {
            let term = Table::BCD10.coefficients()[index].leading;
            let units = term.in_units_of(-9).unwrap();
            assert!(!units.inexact);
            if term.negative { -(units.value as i64) } else { units.value as i64 }
        });
        let polynomial = Self::new([terms; 2], 6, 9, false, None);
        assert!(polynomial.is_plain);
        Self { is_ready_made: true, ..polynomial }
    };

    pub fn of<R: Reduction>(definition: &Definition<Scaled, R>) -> Self {
        let [odd, even] = definition.terms();
        let halves =
            [if odd.is_empty() { even } else { odd }, if even.is_empty() { odd } else { even }];
        let terms = halves.map(|half| {
            core::array::from_fn(|at| half.get(at).map_or(0, |term| term.units as i64))
        });
        let right_angle = ONE as i64 * 90 / i64::from(R::Span::DEGREES);
        let switch = if odd.is_empty() { -1 } else { right_angle / 2 };
        let corners = (!even.is_empty()).then_some([switch, right_angle]);
        let (length, scale) = (odd.len().max(even.len()), halves[0][0].scale);
        Self::new(terms, length, scale, definition.table.adds_argument(), corners)
    }

    const fn new(
        terms: [[i64; MAX_TERMS]; 2],
        length: usize,
        scale: u32,
        adds_argument: bool,
        corners: Option<[i64; 2]>,
    ) -> Self {
        let ([odd, even], one) = (&terms, pow10(scale) as i64);
        let first = odd[0] + if adds_argument { one } else { 0 };
        let limit = if scale == 9 { PLAIN_LIMIT } else { LONG_PLAIN_LIMIT } as i64;
        let is_pair = matches!(corners, Some([(0..), _]));
        let growth = if matches!(corners, Some([500_000_000, _])) { 4 } else { 1 };
        let (mut tail_start, mut is_small) = (length - 1, true);
        while tail_start > 1
            && outweighs(growth * odd[tail_start - 1], odd[tail_start], is_pair)
            && outweighs(growth * even[tail_start - 1], even[tail_start], is_pair)
        {
            is_small &= odd[tail_start].abs() < limit && even[tail_start].abs() < limit;
            tail_start -= 1;
        }
        let is_plain = scale >= 9
            && (tail_start == 1 && is_small)
            && outweighs(first, odd[1], is_pair)
            && (one <= first && first < limit && first + odd[1] > one / 2)
            && match corners {
                // Truncating p × t and adding t is truncating (p + 1) × t, unless p is negative.
                None => !adds_argument || stays_positive(odd.split_at(length).0),
                Some(_) => {
                    let fits = 0 < even[0] && even[0] < limit && -even[1] < limit;
                    scale == 9
                        && growth == 4
                        && !adds_argument
                        && fits
                        && outweighs(4 * even[0], even[1], true)
                }
            };
        let tail_start = if is_plain { 0 } else { tail_start };
        Self {
            terms: table!(2, half => table!(MAX_TERMS, index => match terms[half as usize][index] {
                _ if is_plain && index == 0 && half == 0 => first,
                // The lanes need running values from 1 up. In a pair u is below 1, so 1 × u is cut to 0.
                0 if is_pair && index > 0 && index >= tail_start => 1,
                term if index >= tail_start => term.abs(),
                term => term,
            })),
            corners,
            length,
            tail_start,
            tail_signs: table!(2, half => if terms[half as usize][tail_start] < 0 { -1 } else { 1 }),
            scale,
            adds_argument: adds_argument && !is_plain,
            is_plain,
            is_ready_made: false,
        }
    }

    /// The highest term of the sine's polynomial or the cosine's, and the others from the lowest.
    #[inline(always)]
    pub fn split(&self, by_cosine: bool) -> (i64, &[i64]) {
        let (terms, last) =
            (&self.terms[usize::from(by_cosine)], (self.length - 1).min(MAX_TERMS - 1));
        (terms[last], &terms[..last])
    }

    /// The highest term, the rest of the tail, and the terms below the tail.
    #[inline(always)]
    pub fn split_at_tail(&self, by_cosine: bool) -> (i64, &[i64], &[i64]) {
        let (highest, lower) = self.split(by_cosine);
        let (head, tail) = lower.split_at(self.tail_start.min(lower.len()));
        (highest, tail, head)
    }

    /// The value at `t`, negated if the top bit of `sign` is set. `None` if it does not fit. A plain
    /// value below t = 1 is held to `most`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at(&self, t: u64, sign: u64, most: u64) -> Option<Bcd10<9>> {
        debug_assert!(t <= ONE);
        match self.corners {
            None => self.value::<false>(false, t, t, sign, most),
            Some(corners) => self.with_cosine(corners, t, sign),
        }
    }

    #[inline(never)]
    fn with_cosine(&self, [switch, right_angle]: [i64; 2], t: u64, sign: u64) -> Option<Bcd10<9>> {
        // A cosine alone is not zero at zero, and only the definition knows its sign there.
        if switch < 0 && t == 0 {
            return None;
        }
        let by_cosine = t as i64 > switch;
        let x = select_unpredictable(by_cosine, right_angle.abs_diff(t as i64), t);
        self.value::<true>(by_cosine, x, t, sign, u64::MAX)
    }

    /// `x` is the argument of the polynomial that serves.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<const HAS_COSINE: bool>(
        &self,
        by_cosine: bool,
        x: u64,
        t: u64,
        sign: u64,
        most: u64,
    ) -> Option<Bcd10<9>> {
        if self.is_plain && x < ONE {
            let (highest, lower) = self.split(by_cosine);
            let y = if self.scale == 9 {
                let x_fraction = plain_fraction(x << HEADROOM);
                let u = mul_high(x << HEADROOM, x_fraction) >> HEADROOM << HEADROOM;
                let p = sum_tail(highest, lower, plain_fraction(u));
                select_unpredictable(by_cosine, p, mul_high(p, x_fraction)).min(most)
            } else {
                sum_tail(highest, lower, binary_fraction(t * t / ONE)) * t / pow10(10)
            };
            // Negating t sets the top bit unless it is zero.
            return Some(Bcd10::from_bits(sign & t.wrapping_neg() & SIGN_BIT | y));
        }

        let (highest, tail, head) = self.split_at_tail(by_cosine);
        let tail_sign = self.tail_signs[usize::from(by_cosine)];
        let p = if x == ONE {
            // A binary fraction cannot hold u = 1, but the value there is just the sum of the terms.
            tail_sign * tail.iter().rev().fold(highest, |p, term| term - p)
                + head.iter().sum::<i64>()
        } else {
            let u = binary_fraction(x * x / ONE);
            let p = tail_sign * sum_tail(highest, tail, u) as i64;
            // A negative p, read as unsigned, makes the high product too large by u. Truncation toward
            // zero is the floor plus 1. So u - 1 is taken off where p is negative.
            head.iter().rev().fold(p as u64, |p, &term| {
                mul_high(p, u)
                    .wrapping_add((term as u64).wrapping_sub((p as i64 >> 63) as u64 & (u - 1)))
            }) as i64
        };
        let product = match (self.scale, select_unpredictable(by_cosine, ONE, t)) {
            (9, t @ ..ONE) if !HAS_COSINE => mul_high(p.unsigned_abs(), binary_fraction(t)),
            (10, t) => p.unsigned_abs() * t / pow10(10),
            (8, t) => (p.unsigned_abs() * t / pow10(8)).min(2 * WORD_LIMIT),
            (scale, t) => (p.unsigned_abs() * t / pow10(scale)).min(2 * WORD_LIMIT),
        };
        let y =
            signed(product, p as u64) + if self.adds_argument && !by_cosine { t as i64 } else { 0 };
        let magnitude = y.unsigned_abs();
        let sign = (sign ^ y as u64) & magnitude.wrapping_neg() & SIGN_BIT;
        (magnitude < WORD_LIMIT).then(|| Bcd10::from_bits(sign | magnitude))
    }
}

/// The magnitude of a tail's last running value, for `u` as a binary fraction.
#[inline(always)]
fn sum_tail(highest: i64, lower: &[i64], u: u64) -> u64 {
    let horner = |lower: &[i64]| {
        lower.iter().rev().fold(highest as u64, |p, &term| term as u64 - mul_high(p, u))
    };
    // The usual lengths are named, so that their loops are unrolled.
    match lower.len() {
        3 => horner(&lower[..3]),
        4 => horner(&lower[..4]),
        5 => horner(&lower[..5]),
        6 => horner(&lower[..6]),
        _ => horner(lower),
    }
}

/// Whether `term` is larger than the `next` above it, and of the other sign. In a pair, `next` may also
/// be one of the zeros at the end.
const fn outweighs(term: i64, next: i64, is_pair: bool) -> bool {
    is_pair && next == 0 || term.signum() * next.signum() < 0 && term.abs() > next.abs()
}

/// Whether the last running value of alternating `terms` is above zero for every u up to 1.
///
/// If the magnitudes of k × `terms[k]` shrink, the derivative in u is negative, so the least exact
/// value is the sum of the terms. Each truncation moves the computed value by less than one unit.
const fn stays_positive(terms: &[i64]) -> bool {
    let (mut index, mut sum, mut falls) = (1, terms[0], true);
    while index < terms.len() {
        let power = index as i64;
        falls &= index == 1 || power * terms[index].abs() <= (power - 1) * terms[index - 1].abs();
        (sum, index) = (sum + terms[index], index + 1);
    }
    falls && sum >= terms.len() as i64
}

/// Converts nine decimals, shifted left by `HEADROOM` bits, to a 64-bit binary fraction that is high by
/// at most 4 ulp. In a product with a value below `PLAIN_LIMIT`, that excess is under 5e-10. Exact
/// products lie 1e-9 apart, so their floor does not change.
#[inline(always)]
fn plain_fraction(shifted: u64) -> u64 {
    const HALF_RECIPROCAL: u64 = (1_u128 << (127 - HEADROOM)).div_ceil(ONE as u128) as u64;
    debug_assert!(shifted < ONE << HEADROOM);
    2 * mul_high(shifted, HALF_RECIPROCAL) + 2
}

/// Converts nine decimals to a 64-bit binary fraction that is high by at most just over 1 ulp. In a
/// product with ten digits, that excess is under 6e-10. Exact products lie 1e-9 apart, so their floor
/// does not change.
#[inline(always)]
fn binary_fraction(decimals: u64) -> u64 {
    const RECIPROCAL: u128 = u128::MAX.div_ceil(ONE as u128);
    debug_assert!(decimals < ONE);
    decimals * (RECIPROCAL >> 64) as u64 + mul_high(decimals, RECIPROCAL as u64) + 1
}
