//! Exact fractions. Only a rational result can lie on a boundary, so only those need be exact.

use core::cmp::Ordering;

use super::gcd::cancelled;
use super::long::{Long, high_half};
use crate::words::cut::Cut;
use crate::words::digits::pow10;
use crate::words::exact::Exact;

/// `top / bottom`, not always in lowest terms. An operation gives `None` if its result does not fit.
#[derive(Clone, Copy)]
pub struct Fraction {
    /// Never `i128::MIN`, so that it can be negated.
    pub top: i128,
    /// Above zero.
    pub bottom: i128,
}

impl Fraction {
    #[inline(always)]
    pub const fn whole(top: i128) -> Self {
        Self { top, bottom: 1 }
    }

    /// An operand's magnitude.
    pub const fn magnitude(x: Exact) -> Self {
        Self { top: x.digits as i128, bottom: x.one() as i128 }
    }

    #[inline(always)]
    pub const fn negated_if(self, flip: bool) -> Self {
        Self { top: if flip { -self.top } else { self.top }, ..self }
    }

    /// Zero must not be inverted.
    #[inline(always)]
    pub const fn inverted_if(self, invert: bool) -> Self {
        match invert {
            true => Self { top: self.bottom, bottom: self.top.abs() }.negated_if(self.top < 0),
            false => self,
        }
    }

    /// The integer part, and the rest with the same sign.
    pub const fn split(self) -> (i128, Self) {
        let whole = self.top / self.bottom;
        (whole, Self { top: self.top - whole * self.bottom, ..self })
    }

    #[inline]
    pub const fn reduced(self) -> Self {
        self.cancelled(1)
    }

    /// In lowest terms if those are short. Finding that they are not takes half the work.
    pub fn shortened(self) -> Self {
        self.cancelled(self.top.abs().max(self.bottom) as u128 >> 63)
    }

    #[inline]
    const fn cancelled(self, wanted: u128) -> Self {
        let (top, bottom) = cancelled(self.top.unsigned_abs(), self.bottom as u128, wanted);
        Self { top: top as i128, bottom: bottom as i128 }.negated_if(self.top < 0)
    }

    /// The terms, if they fit 64 bits. Then no sum or product of two fractions can overflow.
    #[inline(always)]
    fn short(self) -> Option<(i128, i128)> {
        Some((i64::try_from(self.top).ok()?.into(), i64::try_from(self.bottom).ok()?.into()))
    }

    #[inline(always)]
    fn checked(top: Option<i128>, bottom: Option<i128>) -> Option<Self> {
        Some(Self { top: top.filter(|&top| top != i128::MIN)?, bottom: bottom? })
    }

    /// The sum, where it needs no division.
    #[inline(always)]
    pub fn quick_plus(self, other: Self) -> Option<Self> {
        if self.bottom == other.bottom {
            return Self::checked(self.top.checked_add(other.top), Some(self.bottom));
        }
        let ((a, b), (c, d)) = (self.short()?, other.short()?);
        Some(Self { top: a * d + c * b, bottom: b * d })
    }

    /// The sum, over the least multiple of both bottoms.
    pub fn common_plus(self, other: Self) -> Option<Self> {
        let ratio = Self { top: self.bottom, bottom: other.bottom }.reduced();
        let top =
            self.top.checked_mul(ratio.bottom)?.checked_add(other.top.checked_mul(ratio.top)?);
        Self::checked(top, self.bottom.checked_mul(ratio.bottom))
    }

    /// The product, where all terms are short.
    #[inline(always)]
    pub fn quick_times(self, other: Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.short()?, other.short()?);
        Some(Self { top: a * c, bottom: b * d })
    }

    /// The product of fractions that are not zero, if its lowest terms fit.
    ///
    /// Those terms are what is left when each top is cancelled with each bottom. A short term makes
    /// that quick, so the longer top and the longer bottom go last. For that pair, only a factor
    /// that makes the product fit is worth finding.
    pub fn times(self, other: Self) -> Option<Self> {
        let in_order = |a: i128, b: i128| {
            let (a, b) = (a.unsigned_abs(), b.unsigned_abs());
            [a.min(b), a.max(b)]
        };
        let (mut tops, mut bottoms) =
            (in_order(self.top, other.top), in_order(self.bottom, other.bottom));
        let product = |[a, c]: [u128; 2], [b, d]: [u128; 2]| {
            let fitted = |term: Option<u128>| i128::try_from(term?).ok();
            let size = Self { top: fitted(a.checked_mul(c))?, bottom: fitted(b.checked_mul(d))? };
            Some(size.negated_if((self.top < 0) != (other.top < 0)))
        };
        for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            if let Some(product) = product(tops, bottoms) {
                return Some(product);
            }
            let bits = |[x, y]: [u128; 2]| x.ilog2() + y.ilog2();
            let excess = || bits(tops).max(bits(bottoms)).saturating_sub(127);
            let wanted = if (i, j) == (1, 1) { 1 << excess() } else { 1 };
            (tops[i], bottoms[j]) = cancelled(tops[i], bottoms[j], wanted);
        }
        product(tops, bottoms)
    }

    /// With the sign of `self`.
    pub fn remainder(self, divisor: Self) -> Option<Self> {
        let short = |x: Self| x.short().or_else(|| x.shortened().short());
        let ((a, b), (c, d)) = (short(self)?, short(divisor)?);
        Some(Self { top: (a * d).checked_rem(c * b)?, bottom: b * d })
    }

    /// By cross products of 256 bits.
    pub fn compare(self, other: Self) -> Ordering {
        let cross = |a: Self, b: Self| {
            let (top, bottom) = (a.top.unsigned_abs(), b.bottom as u128);
            (high_half(top, bottom), top.wrapping_mul(bottom))
        };
        let by_size = cross(self, other).cmp(&cross(other, self));
        let by_sign = self.top.signum().cmp(&other.top.signum());
        by_sign.then(if self.top < 0 { by_size.reverse() } else { by_size })
    }

    /// The power of a positive fraction, if it is rational. In lowest terms that needs a whole
    /// root of each term. Any fraction to the power 0 is 1.
    pub const fn power(self, exponent: Self) -> Option<Self> {
        let Self { top: power, bottom: degree } =
            if exponent.bottom == 1 { exponent } else { exponent.reduced() };
        if self.top == self.bottom || power == 0 {
            return Some(Self::whole(1));
        } else if power.abs() >= 127 || degree >= 127 {
            return None;
        }
        let (base, count) = (self.reduced().inverted_if(power < 0), power.unsigned_abs() as u32);
        match (root(base.top, degree as u32), root(base.bottom, degree as u32)) {
            (Some(top), Some(bottom)) => {
                match (top.checked_pow(count), bottom.checked_pow(count)) {
                    (Some(top), Some(bottom)) => Some(Self { top, bottom }),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// The logarithm of a positive fraction if it is rational, for a positive base other than 1.
    pub fn log(self, base: Self) -> Option<Self> {
        let is_below_one = |x: Self| x.top < x.bottom;
        let above_one = |x: Self| x.reduced().inverted_if(is_below_one(x));
        let log = above_one(self).log_above_one(above_one(base))?;
        Some(log.negated_if(is_below_one(self) != is_below_one(base)))
    }

    /// Both must be powers of one fraction, and this is Euclid's algorithm on their exponents.
    fn log_above_one(self, base: Self) -> Option<Self> {
        let divides = |a: Self, b: Self| b.top % a.top == 0 && b.bottom % a.bottom == 0;
        if self.top == self.bottom {
            Some(Self::whole(0))
        } else if divides(base, self) {
            let rest = Self { top: self.top / base.top, bottom: self.bottom / base.bottom };
            rest.log_above_one(base).map(|log| Self { top: log.top + log.bottom, ..log })
        } else if divides(self, base) {
            base.log_above_one(self).map(|log| log.inverted_if(true))
        } else {
            None
        }
    }

    /// Each term exactly.
    #[inline(always)]
    pub const fn terms(self) -> (Long, Long) {
        let top = Long::new(self.top < 0, self.top.unsigned_abs(), 0);
        (top, Long::new(false, self.bottom as u128, 0))
    }

    /// Exact for an integer, and otherwise truncated.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn to_long(self) -> Long {
        let (top, bottom) = (self.top.unsigned_abs(), self.bottom as u128);
        if self.bottom < 2 || top == 0 {
            self.terms().0
        } else if (top | bottom) >> 64 == 0 {
            Long::quotient(top as u64, bottom as u64).negated_if(self.top < 0)
        } else {
            self.terms().0.over(self.terms().1)
        }
    }

    /// Cut after `scale` decimals.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn cut(self, scale: u32) -> Cut {
        let (negative, top, bottom) = (self.top < 0, self.top.unsigned_abs(), self.bottom as u128);
        if top.leading_zeros() > pow10(scale).ilog2() {
            return Cut::ratio(negative, top, bottom, scale as i32);
        }
        // Long multiplication of the rest, a bit at a time, with the whole halves carried out.
        let (per_unit, rest) = (2 * pow10(scale) as u128, top % bottom);
        let (mut halves, mut left, mut bit) = (0, 0, per_unit.ilog2() + 1);
        while bit > 0 {
            bit -= 1;
            let doubled = 2 * left;
            let sum = doubled % bottom + (per_unit >> bit & 1) * rest;
            (halves, left) = (2 * halves + doubled / bottom + sum / bottom, sum % bottom);
        }
        let whole = (top / bottom).saturating_mul(per_unit);
        Cut::from_halves(negative, whole.saturating_add(halves), left != 0)
    }
}

/// The root of a positive integer if it is whole, found a bit at a time.
const fn root(value: i128, degree: u32) -> Option<i128> {
    if degree == 1 {
        return Some(value);
    }
    let (mut root, mut bit) = (0_i128, 1 << (value.ilog2() / degree));
    while bit > 0 {
        match (root + bit).checked_pow(degree) {
            Some(power) if power == value => return Some(root + bit),
            Some(power) if power < value => root += bit,
            _ => {}
        }
        bit /= 2;
    }
    None
}
