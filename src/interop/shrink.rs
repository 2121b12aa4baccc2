//! How a failing number gets simpler, for `proptest` and `quickcheck`.

use crate::words::digits::{MANTISSA_LIMIT, MANTISSA_MIN, digit_count, pow10};
use crate::words::float::BIAS;
use crate::words::machine::Machine;
use crate::words::{Bcd10, Float, Word};

/// Integers that name a number. Each is shrunk toward zero in turn, and all zeros name +0.
pub type Fields = (i64, i64, i64, i64);

pub trait Shrink: Copy {
    fn to_fields(self) -> Fields;
    fn from_fields(fields: Fields) -> Self;
}

impl Shrink for Word {
    fn to_fields(self) -> Fields {
        (self.is_sign_negative().into(), self.digits() as i64, 0, 0)
    }

    fn from_fields((negative, digits, ..): Fields) -> Self {
        Self::from_parts(negative != 0, digits as u64)
    }
}

impl<const SCALE: u32> Shrink for Bcd10<SCALE> {
    fn to_fields(self) -> Fields {
        self.to_word().to_fields()
    }

    fn from_fields(fields: Fields) -> Self {
        Self::from_word(Word::from_fields(fields))
    }
}

/// The normalized mantissas of one exponent.
const DECADE: i64 = (MANTISSA_LIMIT - MANTISSA_MIN) as i64;
const EXPONENT_OF_ONE: i64 = BIAS as i64 + 1;

/// The fields are the sign, whether any digit is set, the mantissa's leading zeros, and how many
/// floats the size lies above 1. That last is monotone in the size, so a search finds a threshold.
impl<M: Machine> Shrink for Float<M> {
    fn to_fields(self) -> Fields {
        let zeros = 8 - digit_count(self.mantissa().into());
        let mantissa = (u64::from(self.mantissa()) * pow10(zeros)).saturating_sub(MANTISSA_MIN);
        let decades = i64::from(self.exponent()) - i64::from(zeros) - EXPONENT_OF_ONE;
        let (negative, is_set) = (self.is_sign_negative(), !self.is_plain_zero());
        (negative.into(), is_set.into(), zeros.into(), decades * DECADE + mantissa as i64)
    }

    fn from_fields((negative, is_set, zeros, rank): Fields) -> Self {
        let exponent = EXPONENT_OF_ONE + rank.div_euclid(DECADE);
        let zeros = zeros.max(-exponent);
        let mantissa = (MANTISSA_MIN + rank.rem_euclid(DECADE) as u64) / pow10(zeros as u32);
        let size = Self::from_parts(false, (exponent + zeros).min(99) as i32, mantissa);
        if is_set != 0 { size } else { Self::ZERO }.with_sign(negative != 0)
    }
}
