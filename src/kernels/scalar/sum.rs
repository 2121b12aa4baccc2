//! Adding a constant, once or twice, as the cosines do.

use core::hint::select_unpredictable;

use super::decimal::Decimal;
use crate::kernels::constants::{DoubleSum, Sum};
use crate::words::digits::{MANTISSA_LIMIT, mul_high, pow10};

/// Bits by which a mantissa is raised, so that a high multiplication can shift it left too.
const RAISE: u32 = 5;

/// The sum for floats of one exponent and one sign. Addends carry the sign, so they apply to the
/// magnitude.
#[derive(Clone, Copy)]
pub struct Alignment {
    multiplier: u64,
    addend: i32,
    /// The least aligned mantissa whose first sum has nine digits.
    threshold: u32,
    /// What that changes in the second addend.
    correction: i32,
    pub exponent: u32,
}

/// By exponent, then by sign.
pub type Alignments = [[Alignment; 2]; 128];

impl Alignment {
    pub const fn single(sum: Sum) -> [Self; 2] {
        Self::double(DoubleSum { first: sum, after_eight_digits: 0, after_nine_digits: 0 })
    }

    pub const fn double(sums: DoubleSum) -> [Self; 2] {
        [Self::signed(sums, 1), Self::signed(sums, -1)]
    }

    const fn signed(sums: DoubleSum, sign: i32) -> Self {
        let first = sums.first.addend as i32;
        Self {
            // Rounding up adds under 10^8 / 2^59; the gap to the next integer is at least 10^-8.
            multiplier: (10_u64 << (64 - RAISE)).div_ceil(pow10((sums.first.places + 1) as u32)),
            addend: sign * (first + sums.after_eight_digits as i32),
            threshold: (MANTISSA_LIMIT as i32 - sign * first) as u32,
            correction: sign * (sums.after_nine_digits as i32 - sums.after_eight_digits as i32),
            exponent: sums.first.exponent as u32,
        }
    }

    #[inline(always)]
    pub fn of(x: Decimal, alignments: &Alignments) -> Self {
        alignments[x.exponent as usize % 128][(x.sign >> 63) as usize]
    }

    /// The sum of an alignment made by [`single`](Self::single), neither carried nor normalized.
    #[inline(always)]
    pub fn add_once(self, x: Decimal) -> Decimal {
        self.total(x, self.aligned(x) as i64)
    }

    /// The same for [`double`](Self::double).
    #[inline(always)]
    pub fn add_twice(self, x: Decimal) -> Decimal {
        let aligned = self.aligned(x);
        let correction =
            select_unpredictable(aligned >= u64::from(self.threshold), self.correction, 0);
        self.total(x, aligned as i64 + i64::from(correction))
    }

    #[inline(always)]
    fn aligned(self, x: Decimal) -> u64 {
        mul_high(x.mantissa << RAISE, self.multiplier)
    }

    #[inline(always)]
    fn total(self, x: Decimal, magnitude: i64) -> Decimal {
        let sum = magnitude + i64::from(self.addend);
        Decimal {
            sign: x.sign ^ sum as u64,
            exponent: self.exponent.into(),
            mantissa: sum.unsigned_abs(),
        }
    }
}

/// A sum truncated to eight digits and ready for a product: shifted left until it is at least
/// `least`, which has eight. A ninth digit stays, as a zero.
#[inline(always)]
pub fn raised_to(sum: Decimal, least: u64) -> Decimal {
    let digits = sum.mantissa;
    if digits < least.div_ceil(100) {
        let sum = sum.shifted_far(8);
        return sum.widened(sum.mantissa < least);
    }
    // The carry and the shifts exclude each other, so none waits for another.
    let (short, shorter) = (digits < least, digits < least.div_ceil(10));
    let shifted = digits * select_unpredictable(shorter, 100, select_unpredictable(short, 10, 1));
    let truncated = u64::from(digits as u32 / 10) * 10;
    Decimal {
        exponent: sum.exponent - i64::from(short) - i64::from(shorter),
        mantissa: select_unpredictable(digits >= MANTISSA_LIMIT, truncated, shifted),
        ..sum
    }
}
