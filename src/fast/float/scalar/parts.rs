//! The decimal steps that both scalar kernels share.

use core::hint::select_unpredictable;

use crate::words::Float;
use crate::words::digits::{MANTISSA_LIMIT, MANTISSA_MIN, SIGN_BIT, digit_count, mul_high, pow10};
use crate::words::machine::Machine;

/// A float taken apart. Only the top bit of `sign` counts.
#[derive(Clone, Copy)]
pub struct Parts {
    pub sign: u64,
    pub exponent: i64,
    pub mantissa: u64,
}

impl Parts {
    /// `sign` gets all of the float's bits.
    #[inline(always)]
    pub fn of<M: Machine>(float: Float<M>) -> Self {
        Self {
            sign: float.bits(),
            exponent: float.exponent().into(),
            mantissa: float.mantissa().into(),
        }
    }

    /// The parts, packed as a float holds them.
    #[inline(always)]
    pub fn bits(self) -> u64 {
        self.sign & SIGN_BIT | (self.exponent as u64) << 32 | self.mantissa
    }

    /// Shifts one digit left if `short`.
    #[inline(always)]
    pub fn shifted_left_if(self, short: bool) -> Self {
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

    /// Shifts left until the mantissa has at least eight digits.
    #[inline(always)]
    pub fn normalized(self) -> Self {
        if self.mantissa < MANTISSA_MIN / 10 {
            self.shifted_far(8)
        } else {
            self.shifted_left_if(self.mantissa < MANTISSA_MIN)
        }
    }

    /// The first eight digits of a product of up to 16, with the exponent lowered for each that it
    /// lacks. Up to three take no branch. Zero gives +0.
    #[inline(always)]
    pub fn first_eight_of_sixteen(mut self) -> Self {
        if self.mantissa < pow10(12) {
            seldom();
            if self.mantissa == 0 {
                return Self { sign: 0, exponent: 0, mantissa: 0 };
            }
            self = self.shifted_far(16);
        }
        let mut divisor = Divisor::new(8);
        for (lacking, shorter) in
            (1..).zip(const { [Divisor::new(7), Divisor::new(6), Divisor::new(5)] })
        {
            let short = self.mantissa < pow10(16 - lacking);
            divisor = select_unpredictable(short, shorter, divisor);
            self.exponent -= i64::from(short);
        }
        Self { mantissa: divisor.divide(self.mantissa), ..self }
    }

    /// Shifts left to `digits` digits, however far that is.
    #[inline(always)]
    pub fn shifted_far(self, digits: u32) -> Self {
        seldom();
        let shift = digits - digit_count(self.mantissa);
        Self {
            mantissa: self.mantissa * pow10(shift),
            exponent: self.exponent - i64::from(shift),
            ..self
        }
    }
}

/// Marks its branch as unlikely.
#[cold]
#[inline(always)]
pub const fn seldom() {}

/// A divisor from 10^5 to 10^8, held as its reciprocal times 2^80, rounded up. Choosing between two of
/// them then takes no branch.
#[derive(Clone, Copy)]
pub struct Divisor(u64);

impl Divisor {
    #[inline(always)]
    pub const fn new(places: u32) -> Self {
        Self((1_u128 << 80).div_ceil(pow10(places) as u128) as u64)
    }

    /// The floor of the quotient, for up to 16 digits. The reciprocal's excess adds under 10^16 / 2^80,
    /// which is less than the 10^-8 by which a quotient can fall short of an integer.
    #[inline(always)]
    pub fn divide(self, digits: u64) -> u64 {
        debug_assert!(digits <= pow10(16));
        mul_high(digits, self.0) >> 16
    }
}
