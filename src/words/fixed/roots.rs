//! Square roots: the exact value, truncated.

use super::number::Bcd10;
use crate::words::digits::pow10;
use crate::words::failure::{Cause, or_halt};

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The exact square root, truncated.
    ///
    /// # Panics
    /// If the number is below zero.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("2").sqrt().to_string(), "1.414213562");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn sqrt(self) -> Self {
        or_halt!(
            self.checked_sqrt(),
            Cause::Other("the square root of a negative number is undefined"),
            "sqrt",
            self
        )
    }

    /// [`sqrt`](Self::sqrt), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<9>::lit("-2").checked_sqrt(), None);
    /// ```
    #[inline]
    pub const fn checked_sqrt(self) -> Option<Self> {
        if self.to_units() < 0 {
            return None;
        }
        let (digits, one) = (self.to_units(), pow10(SCALE) as i64);
        Some(Self::from_parts(false, root(digits as f64 * one as f64, digits.wrapping_mul(one))))
    }

    /// The exact root of `self² + other²`, truncated. The squares need not fit.
    ///
    /// # Panics
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("30000000").hypot(Bcd10::lit("40000000")).to_string(), "50000000.00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn hypot(self, other: Self) -> Self {
        or_halt!(self.checked_hypot(other), Self::OVERFLOW, "hypot", self, other)
    }

    /// [`hypot`](Self::hypot), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::MAX.checked_hypot(Bcd10::MAX), None);
    /// ```
    #[inline]
    pub const fn checked_hypot(self, other: Self) -> Option<Self> {
        let (a, b) = (self.to_units(), other.to_units());
        let (square, low_bits) = (
            a as f64 * a as f64 + b as f64 * b as f64,
            a.wrapping_mul(a).wrapping_add(b.wrapping_mul(b)),
        );
        Self::fitting(false, root(square, low_bits) as u128)
    }
}

/// The root of an integer up to 2 × 10^20, truncated, from its value as an `f64` and its last 64 bits.
///
/// `f64::sqrt` is not `const`. Halving the exponent gives 1/√x within 3.5%. Three steps of Goldschmidt's
/// method, which improves √x and 1/(2√x) side by side, bring that to 3.3e-11. So the root is off by
/// under 1/2, and the remainder settles it.
#[inline]
const fn root(square: f64, low_bits: i64) -> u64 {
    // Adding this leaves the nearest integer in the low bits, which is quicker than a cast.
    const ROUNDER: f64 = (1_u64 << 52) as f64;
    let inverse = f64::from_bits(0x5fe6_eb50_c7b5_37a9 - (square.to_bits() >> 1));
    let (mut root, mut half_inverse, mut steps) = (square * inverse, 0.5 * inverse, 0);
    while steps < 3 {
        let factor = 1.5 - root * half_inverse;
        (root, half_inverse, steps) = (root * factor, half_inverse * factor, steps + 1);
    }
    let near = ((root + ROUNDER).to_bits() - ROUNDER.to_bits()) as i64;
    let remainder = low_bits.wrapping_sub(near.wrapping_mul(near));
    (near - (remainder < 0) as i64) as u64
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_root_is_exact_on_both_sides_of_a_square() {
        let mut rng = fastrand::Rng::with_seed(1960);
        for _ in 0..100_000 {
            let root = rng.u128(..14_142_135_624) >> rng.u8(..34);
            for square in [root * root, root * root + root, root * root + 2 * root] {
                assert_eq!(u128::from(super::root(square as f64, square as i64)), root);
            }
        }
    }
}
