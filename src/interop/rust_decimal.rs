//! Conversions to and from `Decimal`, and `Decimal` as a number type for the sine.

use rust_decimal::Decimal;

use crate::fast::Number;
use crate::registers::Observer;
use crate::rounded::Unrounded;
use crate::sine::Constant;
use crate::sine::number::{Storage, Value};
use crate::words::both::for_both_types;
use crate::words::exact::{Exact, Truncated, Wide};
use crate::words::machine::Machine;
use crate::words::{Bcd10, ConversionError, Float};

/// Drops digits past the 28th decimal. `None` if the value is too large.
fn to_decimal(value: Exact) -> Option<Truncated<Decimal>> {
    let scale = (-value.exponent).clamp(0, Decimal::MAX_SCALE as i32);
    let Truncated { value: digits, inexact } = match scale {
        0 => Truncated { value: value.whole_magnitude()?, inexact: false },
        _ => {
            let units = value.in_units_of(-scale)?;
            Truncated { value: units.value.into(), inexact: units.inexact }
        }
    };
    let mut decimal =
        Decimal::try_from_i128_with_scale(digits.try_into().ok()?, scale as u32).ok()?;
    // A `Decimal` with a minus sign is no `u32`, even if it is zero.
    decimal.set_sign_negative(value.negative && digits != 0);
    Some(Truncated { value: decimal, inexact })
}

/// Exact, with the same scale. A zero has no sign. Needs the feature `rust_decimal`.
impl<const SCALE: u32> From<Bcd10<SCALE>> for Decimal {
    fn from(number: Bcd10<SCALE>) -> Self {
        to_decimal(number.to_exact()).expect("ten digits fit").value
    }
}

/// Exact, or an error: `OutOfRange` from about 7.9e28 up, and `Inexact` if a nonzero digit stands
/// past the 28th decimal. A zero has no sign. Needs the feature `rust_decimal`.
impl<M: Machine> TryFrom<Float<M>> for Decimal {
    type Error = ConversionError;

    fn try_from(float: Float<M>) -> Result<Self, ConversionError> {
        match to_decimal(float.to_exact()).ok_or(ConversionError::OutOfRange)? {
            Truncated { value, inexact: false } => Ok(value),
            Truncated { inexact: true, .. } => Err(ConversionError::Inexact),
        }
    }
}

macro_rules! from_decimal {
    ([$($generics:tt)*] $number:ty) => {
        /// Fails unless the type holds the value exactly. [`Rounding::round`](crate::Rounding::round)
        /// rounds it. Needs the feature `rust_decimal`.
        impl<$($generics)*> TryFrom<Decimal> for $number {
            type Error = ConversionError;

            fn try_from(decimal: Decimal) -> Result<Self, ConversionError> {
                Self::exactly_wide(wide(decimal))
            }
        }
    };
}
for_both_types!(from_decimal);

/// Exact. Needs the feature `rust_decimal`.
impl From<Decimal> for Unrounded {
    fn from(decimal: Decimal) -> Self {
        Self::decimal(wide(decimal))
    }
}

/// Exact. Needs the feature `rust_decimal`.
impl From<&Decimal> for Unrounded {
    fn from(decimal: &Decimal) -> Self {
        Self::from(*decimal)
    }
}

fn wide(decimal: Decimal) -> Wide {
    Wide {
        negative: decimal.is_sign_negative(),
        digits: decimal.mantissa().unsigned_abs(),
        exponent: -(decimal.scale() as i32),
    }
}

/// With 28 digits, what is left of a sine's error is the table's own.
impl Number for Decimal {
    type Output = Self;
    type Kernel = ();
}

impl Storage for Decimal {
    type Value = Self;
    const DIGITS: Option<i32> = Some(Self::MAX_SCALE as i32);

    fn load(self) -> Option<Self> {
        Some(self)
    }

    fn store(value: Self, _: &mut impl Observer) -> Option<Self> {
        Some(value)
    }

    fn from_decimal(value: Exact) -> Option<Self> {
        Some(to_decimal(value)?.value)
    }

    fn to_decimal(self) -> Option<Wide> {
        Some(wide(self))
    }

    fn approximate(self) -> f64 {
        wide(self).to_f64()
    }
}

impl Value for Decimal {
    fn from_constant(constant: &Constant) -> Option<Self> {
        let Wide { negative, digits, exponent } = constant.exact;
        let scale = (Self::MAX_SCALE as i32 - constant.leading.order())
            .clamp(0, Self::MAX_SCALE as i32)
            .min((-exponent).max(0));
        let units = match (
            u32::try_from(exponent + scale),
            10_u128.checked_pow((exponent + scale).unsigned_abs()),
        ) {
            (Ok(_), power) => digits.checked_mul(power?)?,
            (Err(_), Some(power)) => (digits + power / 2) / power,
            (Err(_), None) => 0,
        };
        let magnitude =
            Self::try_from_i128_with_scale(units.try_into().ok()?, scale as u32).ok()?;
        Some(magnitude.negated_if(negative))
    }

    fn plus(self, other: Self, _: &mut impl Observer) -> Option<Self> {
        self.checked_add(other)
    }

    fn times(self, other: Self, _: &mut impl Observer) -> Option<Self> {
        self.checked_mul(other)
    }

    fn times_split(self, other: Self, _: &mut impl Observer) -> Option<(u64, Self)> {
        let product = self.checked_mul(other)?;
        Some((product.abs().try_into().unwrap_or(u64::MAX), product.fract()))
    }

    fn whole_part(self, _: &mut impl Observer) -> Self {
        self.trunc()
    }

    fn negated(self) -> Self {
        if self.is_zero() { self } else { -self }
    }

    fn has_minus_sign(self) -> bool {
        self.is_sign_negative()
    }

    fn is_less(self, other: Self) -> bool {
        self < other
    }
}
