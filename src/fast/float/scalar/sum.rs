//! Adding a constant, once or twice, as the cosines do.

use core::hint::select_unpredictable;

use super::parts::Parts;
use crate::fast::float::constants::{DoubleSum, FRACTION, Sum};
use crate::words::digits::{MANTISSA_LIMIT, mul_high, pow10};

/// Bits by which a mantissa is shifted left, so that a high multiplication can shift it left too.
const LEFT_SHIFT: u32 = 5;

/// The sum for floats of one exponent and one sign. Addends carry the sign, so they apply to the
/// magnitude.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Alignment {
    multiplier: u64,
    addend: i32,
    /// The least aligned mantissa whose first sum has nine digits.
    threshold: u32,
    /// What a first sum of nine digits changes in the second addend.
    correction: i32,
    pub exponent: u32,
    /// [`whole_shift`] of the sum's exponent.
    pub whole_shift: u32,
}

/// An alignment for each exponent, and within that for each sign.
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
            // Rounding up adds under 10^8 / 2^59 to a product, which is whole or at least 10^-8 short
            // of the next integer. So the floor does not change.
            multiplier: (10_u64 << (64 - LEFT_SHIFT))
                .div_ceil(pow10((sums.first.places + 1) as u32)),
            addend: sign * (first + sums.after_eight_digits as i32),
            threshold: (MANTISSA_LIMIT as i32 - sign * first) as u32,
            correction: sign * (sums.after_nine_digits as i32 - sums.after_eight_digits as i32),
            exponent: sums.first.exponent as u32,
            whole_shift: whole_shift(sums.first.exponent),
        }
    }

    /// The alignment for the float with these bits.
    #[inline(always)]
    pub fn of(bits: u64, alignments: &Alignments) -> Self {
        alignments.as_flattened()[((bits >> 32) as u32).rotate_left(1) as usize % 256]
    }

    /// The sum of an alignment made by [`single`](Self::single), neither carried nor normalized.
    #[inline(always)]
    pub fn add_once(self, x: Parts) -> Parts {
        self.total(x, self.aligned(x) as i64)
    }

    /// As `add_once`, for an alignment made by [`double`](Self::double).
    #[inline(always)]
    pub fn add_twice(self, x: Parts) -> Parts {
        let aligned = self.aligned(x);
        let correction =
            select_unpredictable(aligned >= u64::from(self.threshold), self.correction, 0);
        self.total(x, aligned as i64 + i64::from(correction))
    }

    #[inline(always)]
    fn aligned(self, x: Parts) -> u64 {
        mul_high(x.mantissa << LEFT_SHIFT, self.multiplier)
    }

    #[inline(always)]
    fn total(self, x: Parts, magnitude: i64) -> Parts {
        let sum = magnitude + i64::from(self.addend);
        Parts {
            sign: x.sign ^ sum as u64,
            exponent: self.exponent.into(),
            mantissa: sum.unsigned_abs(),
        }
    }
}

/// The power of ten that shifts a float's integer part above the last eight digits. It is at most 10^9.
pub const fn whole_shift(exponent: i64) -> u32 {
    match exponent - FRACTION {
        ..0 => 1,
        places @ 0..9 => pow10(places as u32) as u32,
        9.. => pow10(9) as u32,
    }
}
