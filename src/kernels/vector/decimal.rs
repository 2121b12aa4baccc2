//! The decimal steps that both vector kernels share.

use fearless_simd::Simd;

use super::lanes::{Lanes, Mask, TWO_TO_52};
use crate::kernels::constants::{Operand, table};
use crate::words::binary::EXACT_POWERS;

/// One more than the largest mantissa.
pub const LIMIT: f64 = 1e8;

/// Floats taken apart. Only the top bit of `sign` counts. Exponents are [`biased`].
#[derive(Clone, Copy)]
pub struct Decimal<S: Simd> {
    pub sign: Lanes<S>,
    pub exponent: Lanes<S>,
    pub mantissa: Lanes<S>,
}

/// An exponent as the lanes hold it: in the low bits, where it can index a table as it is.
pub const fn biased(exponent: i64) -> f64 {
    1.5 * TWO_TO_52 + exponent as f64
}

/// For each index, the one of `first`, `first + 1` … `first + 15` that looks it up.
pub const fn key(index: i64, first: i64) -> i64 {
    first + (index - first).rem_euclid(16)
}

/// 10^-`places`, high by 2^-40 of itself: more than any rounding, and less than one part in 10^9.
/// So the floor of a nine-digit number times this is that number without its last digits.
pub const fn reciprocal(places: i64) -> f64 {
    (1.0 + 1.0 / (1_u64 << 40) as f64) / EXACT_POWERS[places as usize]
}

/// How floats and one constant are aligned for their sum.
pub struct Alignments {
    exponent: i64,
    /// What shifts a float's mantissa, by exponent from eight below the constant's up to it.
    reciprocals: [f64; 16],
    /// What is left of the constant's, by exponent from its own up.
    constants: [f64; 16],
}

impl Alignments {
    pub const fn new(constant: Operand) -> Self {
        let exponent = constant.exponent;
        Self {
            exponent,
            reciprocals: table!(16, index => reciprocal(exponent - key(index, exponent - 15))),
            constants: table!(16, index => constant.aligned_with(key(index, exponent)) as f64),
        }
    }
}

impl<S: Simd> Decimal<S> {
    /// Shifts `places` digits left where `short` is set.
    #[inline(always)]
    pub fn widened(self, short: Mask<S>, places: usize) -> Self {
        let Self { sign, exponent, mantissa } = self;
        Self {
            sign,
            exponent: exponent.or_where(short, exponent - places as f64),
            mantissa: mantissa.or_where(short, mantissa * EXACT_POWERS[places]),
        }
    }

    /// Shifts `places` digits left where the mantissa has room for them.
    #[inline(always)]
    fn filled(self, places: usize) -> Self {
        self.widened(self.mantissa.less(EXACT_POWERS[8 - places]), places)
    }

    #[inline(always)]
    pub fn normalized(self) -> Self {
        self.filled(4).filled(2).filled(1)
    }

    /// Drops the last digit of a nine-digit sum.
    #[inline(always)]
    pub fn carried(self) -> Self {
        let Self { sign, exponent, mantissa } = self;
        let long = mantissa.at_least(LIMIT);
        Self {
            sign,
            exponent: exponent.or_where(long, exponent + 1.0),
            mantissa: mantissa.or_where(long, (mantissa * reciprocal(1)).floor()),
        }
    }

    /// The floating sum with a positive constant, not yet normalized after a cancellation.
    #[inline(always)]
    pub fn plus(self, constant: &Alignments) -> Self {
        let own = self.exponent.max(biased(constant.exponent - 8)).min(biased(constant.exponent));
        Self {
            sign: self.sign,
            exponent: self.exponent.max(biased(constant.exponent)),
            mantissa: (self.mantissa * own.index_into(&constant.reciprocals)).floor(),
        }
        .plus_smaller(constant)
    }

    /// Adds the constant to its last sum. A float of greater exponent is over the constant by a
    /// tenth of its decade, so that sum lost at most one digit. Normalizing it below the constant's
    /// exponent would only be undone.
    #[inline(always)]
    pub fn plus_again(self, constant: &Alignments) -> Self {
        let least = self.exponent.min(biased(constant.exponent + 1)) - biased(constant.exponent);
        self.widened(self.mantissa.less(least * (LIMIT / 10.0)), 1).plus_smaller(constant)
    }

    /// The sum with a constant whose exponent is no greater.
    #[inline(always)]
    fn plus_smaller(self, constant: &Alignments) -> Self {
        let aligned =
            self.exponent.min(biased(constant.exponent + 8)).index_into(&constant.constants);
        let sum = self.mantissa.negated_by(self.sign) + aligned;
        Self { sign: sum, exponent: self.exponent, mantissa: sum.abs() }.carried()
    }

    /// Makes the mantissa the first eight digits of its product with `factor`, and lowers the
    /// exponent if that has only 15. The product must be exact: below 2^53, or even.
    #[inline(always)]
    pub fn times_mantissa(self, factor: impl super::lanes::Operand<S>) -> Self {
        let product = Self { mantissa: self.mantissa * factor, ..self };
        let product = product.widened(product.mantissa.less(1e15), 1);
        Self { mantissa: drop_eight_digits(product.mantissa), ..product }
    }

    /// Gives a zero exponent 0, and the sign `zero_sign`.
    #[inline(always)]
    pub fn with_clean_zero(self, zero_sign: impl super::lanes::Operand<S>) -> Self {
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
    // The `f64` 1e-8 is high by 2.1e-17 of itself. That and the rounding add under 2.1e-9 + 7.5e-9,
    // and the quotient is at least 1e-8 short of the next integer.
    (digits * 1e-8).floor()
}

/// The digits before the last eight, and those eight.
#[inline(always)]
pub fn split_at_eight_digits<S: Simd>(digits: Lanes<S>) -> (Lanes<S>, Lanes<S>) {
    let high = drop_eight_digits(digits);
    (high, high.mul_add(-LIMIT, digits))
}

/// A fraction as the sum of two `f64`s, good to 2^-79 of itself.
#[derive(Clone, Copy)]
pub struct Ratio<S: Simd> {
    pub high: Lanes<S>,
    pub low: Lanes<S>,
}

impl<S: Simd> Ratio<S> {
    /// `digits` / `power`. The fused remainder of a first estimate gives the second part.
    #[inline(always)]
    pub fn new(digits: Lanes<S>, power: Lanes<S>, reciprocal: Lanes<S>) -> Self {
        let high = digits * reciprocal;
        Self { high, low: high.neg().mul_add(power, digits) * reciprocal }
    }

    /// ⌊`digits` × `self`⌋, where the product of the significant digits is below 2^53.
    #[inline(always)]
    pub fn floor_of(self, digits: Lanes<S>) -> Lanes<S> {
        // In effect the exact quotient is rounded once. An integer stays itself, and anything else
        // is over 2^-53 of itself below the next integer, which is too far to round.
        digits.mul_add(self.high, digits * self.low).floor()
    }
}
