//! `f64` as a number type for the sine.

use num_traits::float::FloatCore;

use super::traits::{Number, Storage, Value};
use crate::registers::Observer;
use crate::sine::constant::Constant;
use crate::words::exact::{Exact, Wide};
use crate::words::shortest::shortest_digits;

impl Number for f64 {
    type Output = Self;
}

impl Storage for f64 {
    type Value = Self;
    const DIGITS: Option<i32> = Some(16);

    #[inline]
    fn load(self) -> Option<Self> {
        finite(self)
    }

    #[inline]
    fn store(value: Self, _: &mut impl Observer) -> Option<Self> {
        Some(value)
    }

    fn from_decimal(value: Exact) -> Option<Self> {
        Some(value.to_f64())
    }

    fn to_decimal(self) -> Option<Wide> {
        Some(shortest_digits(self).ok()?.widened())
    }

    fn approximate(self) -> f64 {
        self
    }
}

impl Value for f64 {
    #[inline]
    fn from_constant(constant: &Constant) -> Option<Self> {
        Some(constant.binary)
    }

    #[inline]
    fn plus(self, other: Self, _: &mut impl Observer) -> Option<Self> {
        finite(self + other)
    }

    #[inline]
    fn times(self, other: Self, _: &mut impl Observer) -> Option<Self> {
        finite(self * other)
    }

    #[inline]
    fn times_split(self, other: Self, _: &mut impl Observer) -> Option<(u64, Self)> {
        let product = finite(self * other)?;
        let whole = FloatCore::trunc(product);
        Some((whole.abs() as u64, (product - whole).copysign(product)))
    }

    #[inline]
    fn whole_part(self, _: &mut impl Observer) -> Self {
        FloatCore::trunc(self)
    }

    #[inline]
    fn negated(self) -> Self {
        -self
    }

    #[inline]
    fn has_minus_sign(self) -> bool {
        self.is_sign_negative()
    }

    #[inline]
    fn is_less(self, other: Self) -> bool {
        self < other
    }

    #[inline]
    fn binary(self) -> Option<f64> {
        Some(self)
    }
}

#[inline]
fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}
