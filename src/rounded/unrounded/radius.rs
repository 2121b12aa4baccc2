//! An upper bound on a size.

use crate::rounded::long::Long;

/// `mantissa` × 2^`exponent`. Each operation rounds up, so a bound made of bounds is one too. An
/// `f64` would underflow, and would differ on x87.
#[derive(Clone, Copy)]
pub struct Radius {
    /// Above 2^30 and at most 2^31, or zero.
    mantissa: u32,
    exponent: i32,
}

impl Radius {
    /// Its exponent is below that of every other value.
    pub const ZERO: Self = Self { mantissa: 0, exponent: -(1 << 29) };

    /// For `bits` of at least 32 bits, or zero. It covers a fraction that was cut from them too.
    #[inline(always)]
    const fn above(bits: u64, exponent: i32) -> Self {
        if bits == 0 {
            return Self::ZERO;
        }
        debug_assert!(bits >> 31 != 0);
        let excess = bits.ilog2() - 30;
        Self { mantissa: (bits >> excess) as u32 + 1, exponent: exponent + excess as i32 }
    }

    #[inline(always)]
    pub const fn of(x: Long) -> Self {
        // Setting the top bit changes nothing, and spares `above` its count of bits.
        match x.mantissa {
            0 => Self::ZERO,
            bits => Self::above((bits >> 64) as u64 | 1 << 63, x.exponent + 64),
        }
    }

    pub const fn power_of_two(power: i32) -> Self {
        Self { mantissa: 1 << 31, exponent: power - 31 }
    }

    pub const fn is_zero(self) -> bool {
        self.mantissa == 0
    }

    #[inline(always)]
    pub const fn is_within_power_of_two(self, power: i32) -> bool {
        self.exponent + 31 <= power
    }

    /// Times 2^`power`.
    #[inline(always)]
    pub const fn shifted(self, power: i32) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    #[inline(always)]
    pub const fn plus(self, other: Self) -> Self {
        let exponent = if self.exponent > other.exponent { self.exponent } else { other.exponent };
        let a = ((self.mantissa as u64) << 31).unbounded_shr((exponent - self.exponent) as u32);
        let b = ((other.mantissa as u64) << 31).unbounded_shr((exponent - other.exponent) as u32);
        Self::above(a + b, exponent - 31)
    }

    #[inline(always)]
    pub const fn times(self, other: Self) -> Self {
        Self::above(self.mantissa as u64 * other.mantissa as u64, self.exponent + other.exponent)
    }

    /// Over a magnitude that is not zero. Cutting that to 31 bits only raises the quotient, and the
    /// 1 that is added covers an error in its last bits.
    #[inline(always)]
    pub const fn over(self, divisor: Long) -> Self {
        let quotient = ((self.mantissa as u64) << 32) / (divisor.mantissa >> 97) as u64;
        Self::above(quotient + (quotient != 0) as u64, self.exponent - divisor.exponent - 129)
    }

    #[inline(always)]
    pub const fn to_long(self) -> Long {
        Long::new(false, self.mantissa as u128, self.exponent)
    }
}
