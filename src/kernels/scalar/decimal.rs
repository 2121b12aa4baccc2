//! The decimal steps that both scalar kernels share.

use core::hint::select_unpredictable;

use crate::kernels::constants::{Operand, table};
use crate::words::digits::{MANTISSA_LIMIT, digit_count, mul_high, pow10, signed};

/// A float taken apart. Only the top bit of `sign` counts.
#[derive(Clone, Copy)]
pub struct Decimal {
    pub sign: u64,
    pub exponent: i64,
    pub mantissa: u64,
}

/// How a float of each exponent and one constant are aligned for their sum.
pub struct Alignments([Alignment; 128]);

#[derive(Clone, Copy)]
struct Alignment {
    /// 2^63 over the power of ten that the float is shifted by, rounded up.
    reciprocal: u64,
    constant: u32,
    exponent: u32,
}

impl Alignments {
    pub const fn new(constant: Operand) -> Self {
        Self(table!(128, exponent => {
            let gap = constant.exponent - exponent;
            let places = if gap < 0 { 0 } else if gap > 8 { 8 } else { gap };
            Alignment {
                reciprocal: (1_u64 << 63).div_ceil(pow10(places as u32)),
                constant: constant.aligned_with(exponent) as u32,
                exponent: if gap > 0 { constant.exponent } else { exponent } as u32,
            }
        }))
    }
}

impl Decimal {
    /// Shifts one digit left if `short`.
    #[inline(always)]
    pub fn widened(self, short: bool) -> Self {
        let mantissa = select_unpredictable(short, self.mantissa * 10, self.mantissa);
        Self { mantissa, exponent: self.exponent - i64::from(short), ..self }
    }

    /// Drops the last digit of a nine-digit sum.
    #[inline(always)]
    pub fn carried(self) -> Self {
        let long = self.mantissa >= MANTISSA_LIMIT;
        let mantissa =
            select_unpredictable(long, u64::from(self.mantissa as u32 / 10), self.mantissa);
        Self { mantissa, exponent: self.exponent + i64::from(long), ..self }
    }

    /// Shifts left until the mantissa has `DIGITS` digits, or more if it had. A shift of up to
    /// `USUAL` places takes no branch.
    #[inline(always)]
    pub fn filled<const DIGITS: u32, const USUAL: u32>(self) -> Self {
        let (mut factor, mut shift) = (1, 0);
        if self.mantissa < pow10(DIGITS - 1 - USUAL) {
            core::hint::cold_path();
            shift = DIGITS - digit_count(self.mantissa);
            factor = pow10(shift);
        } else if USUAL == 1 {
            return self.widened(self.mantissa < pow10(DIGITS - 1));
        } else {
            for places in 1..=USUAL {
                let short = self.mantissa < pow10(DIGITS - places);
                factor = select_unpredictable(short, pow10(places), factor);
                shift += u32::from(short);
            }
        }
        Self {
            mantissa: self.mantissa * factor,
            exponent: self.exponent - i64::from(shift),
            ..self
        }
    }

    #[inline(always)]
    pub fn normalized(self) -> Self {
        self.filled::<8, 1>()
    }

    /// The floating sum with a positive constant, not yet normalized after a cancellation.
    #[inline(always)]
    pub fn plus(self, constant: &Alignments) -> Self {
        let alignment = constant.0[self.exponent as usize % 128];
        let aligned = mul_high(self.mantissa << 1, alignment.reciprocal);
        let sum = signed(aligned, self.sign) + i64::from(alignment.constant);
        Self { sign: sum as u64, exponent: alignment.exponent.into(), mantissa: sum.unsigned_abs() }
            .carried()
    }
}

/// ⌊`digits` × the constant's mantissa / 10^8⌋, where `digits` is a mantissa and then zeros.
#[inline(always)]
pub fn times_constant(digits: u64, constant: Operand) -> u64 {
    // Rounding up adds under 10^8 / 2^64 where the gap to the next integer is at least 10^-8, and
    // each zero scales the two alike.
    mul_high(digits, (u128::from(constant.mantissa) << 64).div_ceil(MANTISSA_LIMIT.into()) as u64)
}
