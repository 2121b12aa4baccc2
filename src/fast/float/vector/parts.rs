//! The decimal steps that both vector kernels share.
//!
//! A lane holds a mantissa as an integer in an `f64`. Dropping its last k digits is then a product
//! with a slightly high 10^-k, and a floor. A table of 16 entries takes the place of each branch on
//! an exponent.

use fearless_simd::Simd;

use crate::fast::float::constants::{FRACTION, Magnitude, Sum};
use crate::simd::{Broadcast, Lanes, Lookup, Mask, TWO_TO_52};
use crate::words::binary::EXACT_POWERS;
use crate::words::macros::table;

/// One more than the largest mantissa.
pub const LIMIT: f64 = 1e8;

/// Floats taken apart. Only the top bit of `sign` counts. Exponents are [`biased`].
#[derive(Clone, Copy)]
pub struct Parts<S: Simd> {
    pub sign: Lanes<S>,
    pub exponent: Lanes<S>,
    pub mantissa: Lanes<S>,
}

/// An exponent as the lanes hold it: in the low bits, where it can index a table as it is.
pub const fn biased(exponent: i64) -> f64 {
    1.5 * TWO_TO_52 + exponent as f64
}

/// A table is looked up by the last four bits of an exponent. Of the 16 exponents from `first`, this
/// is the one that finds the entry at `index`.
pub const fn exponent_in_slot(index: i64, first: i64) -> i64 {
    first + (index - first).rem_euclid(16)
}

/// 10^-`places`, high by 2^-40 of itself: more than any rounding, and less than one part in 10^9.
/// So the floor of a nine-digit number times this is that number without its last digits.
pub const fn reciprocal(places: i64) -> f64 {
    (1.0 + 1.0 / (1_u64 << 40) as f64) / EXACT_POWERS[places as usize]
}

/// The tables for adding one constant to a float x. They have a [`Sum`] for each of 16 exponents of
/// x, from seven below the constant's own.
pub struct Alignments {
    /// The lowest of those exponents.
    lowest: i64,
    /// 10^-k, where aligning x drops k digits of its mantissa.
    multipliers: Lookup,
    /// The constant's aligned mantissa, plus 2^52 so that all entries have the same high bits.
    addends: Lookup,
}

impl Alignments {
    /// The exponent whose sum stands at `index`.
    pub const fn exponent_at(constant: Magnitude, index: i64) -> i64 {
        exponent_in_slot(index, constant.exponent - 7)
    }

    pub const fn new(constant: Magnitude, sums: [Sum; 16]) -> Self {
        Self {
            lowest: constant.exponent - 7,
            multipliers: Lookup::new(
                table!(16, index => 10.0 * reciprocal(sums[index].places + 1)),
            ),
            addends: Lookup::new(table!(16, index => TWO_TO_52 + sums[index].addend as f64)),
        }
    }

    /// The sums for adding `constant` once.
    pub const fn single(constant: Magnitude) -> Self {
        Self::new(constant, table!(16, index => constant.sum(Self::exponent_at(constant, index))))
    }

    /// The index of `x` in the tables. Beyond their ends, aligning leaves nothing of `x` or of the
    /// constant, so the last entry serves.
    #[inline(always)]
    pub fn index<S: Simd>(&self, x: Parts<S>) -> Lanes<S> {
        x.exponent.max(biased(self.lowest)).min(biased(self.lowest + 15))
    }

    /// The exponent of the sum before it is normalized, which is the larger of the two exponents.
    #[inline(always)]
    pub fn exponent<S: Simd>(&self, x: Parts<S>) -> Lanes<S> {
        x.exponent.max(biased(self.lowest + 7))
    }

    /// The sum of the two aligned mantissas, with its sign.
    #[inline(always)]
    pub fn add<S: Simd>(&self, x: Parts<S>) -> Lanes<S> {
        let index = self.index(x);
        let aligned = (x.mantissa * index.index_into(&self.multipliers)).floor();
        let aligned = aligned.or_where(x.exponent.less(biased(self.lowest)), 0.0);
        aligned.negated_by(x.sign) + (index.index_into(&self.addends) - TWO_TO_52)
    }
}

impl<S: Simd> Parts<S> {
    /// Shifts `places` digits left where `short` is set.
    #[inline(always)]
    pub fn shifted_left_if(self, short: Mask<S>, places: usize) -> Self {
        let Self { sign, exponent, mantissa } = self;
        Self {
            sign,
            exponent: exponent.stepped(short, -(places as i64)),
            mantissa: mantissa.or_where(short, mantissa * EXACT_POWERS[places]),
        }
    }

    /// Shifts `places` digits left where the mantissa has room for them.
    #[inline(always)]
    fn shifted_left_if_room(self, places: usize) -> Self {
        self.shifted_left_if(self.mantissa.less(EXACT_POWERS[8 - places]), places)
    }

    /// Shifts left to eight digits. Few angles need more than three places.
    #[inline(always)]
    pub fn normalized(mut self) -> Self {
        if self.mantissa.less(EXACT_POWERS[4]).any() {
            self = self.shifted_left_if_room(4);
        }
        self.shifted_left_if_room(2).shifted_left_if_room(1)
    }

    /// Drops the last digit of a nine-digit sum.
    #[inline(always)]
    pub fn carried(self) -> Self {
        let Self { sign, exponent, mantissa } = self;
        let long = mantissa.at_least(LIMIT);
        Self {
            sign,
            exponent: exponent.stepped(long, 1),
            mantissa: mantissa.or_where(long, (mantissa * reciprocal(1)).floor()),
        }
    }

    /// Makes a float of a signed sum of up to nine digits, and prepares it for a product.
    ///
    /// A ninth digit is set to zero, which truncates the sum without a shift. A short sum is shifted
    /// left until it is at least `least`: the least mantissa whose product has 16 digits.
    #[inline(always)]
    pub fn from_sum(sum: Lanes<S>, exponent: Lanes<S>, least: u64) -> Self {
        let digits = sum.abs();
        let truncated = (digits * reciprocal(1)).floor() * 10.0;
        let mut sum = Self {
            sign: sum,
            exponent,
            mantissa: digits.or_where(digits.at_least(LIMIT), truncated),
        };
        if digits.less(least.div_ceil(1000) as f64).any() {
            sum = sum.normalized();
        }
        sum = sum.shifted_left_if(sum.mantissa.less(least.div_ceil(10) as f64), 2);
        sum.shifted_left_if(sum.mantissa.less(least as f64), 1)
    }

    /// The floating sum with a positive constant.
    #[inline(always)]
    pub fn plus(self, constant: &Alignments) -> Self {
        let sum = constant.add(self);
        Self { sign: sum, exponent: constant.exponent(self), mantissa: sum.abs() }
            .carried()
            .normalized()
    }

    /// Makes the mantissa the first eight digits of its product with `factor`, and lowers the
    /// exponent if that has only 15. The product must be exact: below 2^53, or even.
    #[inline(always)]
    pub fn times_mantissa(self, factor: impl Broadcast<S>) -> Self {
        let product = Self { mantissa: self.mantissa * factor, ..self };
        let product = product.shifted_left_if(product.mantissa.less(1e15), 1);
        Self { mantissa: drop_eight_digits(product.mantissa), ..product }
    }

    /// The mantissa, shifted left so that the integer part stands above its last eight digits.
    #[inline(always)]
    pub fn at_eight_decimals(self) -> Lanes<S> {
        const SHIFTS: Lookup = Lookup::new(
            table!(16, index => EXACT_POWERS[(exponent_in_slot(index, FRACTION) - FRACTION) as usize % 9]),
        );
        self.mantissa
            * self.exponent.max(biased(FRACTION)).min(biased(FRACTION + 8)).index_into(&SHIFTS)
    }

    /// Gives a zero exponent 0, and the sign `zero_sign`.
    #[inline(always)]
    pub fn with_clean_zero(self, zero_sign: impl Broadcast<S>) -> Self {
        let zero = self.mantissa.less(1.0);
        Self {
            sign: self.sign.or_where(zero, zero_sign),
            exponent: self.exponent.or_where(zero, biased(0)),
            ..self
        }
    }
}

/// ⌊`digits` / 10^8⌋, for up to 16 digits.
#[inline(always)]
pub fn drop_eight_digits<S: Simd>(digits: Lanes<S>) -> Lanes<S> {
    // The quotient is below 10^8. The `f64` 1e-8 is high by 2.1e-17 of itself, which adds under 2.1e-9,
    // and rounding adds at most half an ulp, 7.5e-9. The true quotient is at least 1e-8 short of the
    // next integer, so the floor is right.
    (digits * 1e-8).floor()
}

/// The digits before the last eight, and those eight.
#[inline(always)]
pub fn split_at_eight_digits<S: Simd>(digits: Lanes<S>) -> (Lanes<S>, Lanes<S>) {
    let high = drop_eight_digits(digits);
    (high, high.mul_add(-LIMIT, digits))
}

/// A quotient as a double-double: the sum of two `f64`s, with a relative error of 2^-105.
#[derive(Clone, Copy)]
pub struct Quotient {
    pub high: f64,
    pub low: f64,
}

impl Quotient {
    /// For a quotient below 1.
    pub const fn new(dividend: u64, divisor: u64) -> Self {
        let high = dividend as f64 / divisor as f64;
        // `high` is its significand over 2^scale, which gives the remainder in integers.
        let scale = 1075 - (high.to_bits() >> 52);
        let significand = (high * (1_u128 << scale) as f64) as i128;
        let remainder = ((dividend as i128) << scale) - significand * divisor as i128;
        Self { high, low: remainder as f64 / (1_u128 << scale) as f64 / divisor as f64 }
    }

    /// ⌊`digits` × `self`⌋, where the product of the significant digits is below 2^53.
    #[inline(always)]
    pub fn floor_of<S: Simd>(self, digits: Lanes<S>) -> Lanes<S> {
        // The fused operation in effect rounds the exact product once. A whole product is unchanged
        // by that. Any other is over half an ulp below the next integer, so it cannot round up to it.
        digits.mul_add(self.high, digits * self.low).floor()
    }
}
