//! `f32` and `f64` as number types for the sine.

use num_traits::float::FloatCore;

use super::traits::{Storage, Value};
use crate::registers::Observer;
use crate::sine::constant::Constant;
use crate::words::exact::{Exact, Wide};
use crate::words::shortest::shortest_digits;

macro_rules! binary_number {
    ($type:ty, $digits:literal, $constant:ident, $from_decimal:expr, $numbered:expr) => {
        impl Storage for $type {
            type Value = Self;
            const DIGITS: Option<i32> = Some($digits);

            #[inline]
            fn load(self) -> Option<Self> {
                finite(self)
            }

            #[inline]
            fn store(value: Self, _: &mut impl Observer) -> Option<Self> {
                Some(value)
            }

            fn from_decimal(value: Exact) -> Option<Self> {
                $from_decimal(value)
            }

            fn from_double(value: f64) -> Option<Self> {
                finite(value as _)
            }

            #[inline]
            fn numbered(index: i64) -> Option<Self> {
                $numbered(index)
            }

            fn to_decimal(self) -> Option<Wide> {
                Some(shortest_digits(f64::from(self)).ok()?.widened())
            }

            fn approximate(self) -> f64 {
                self.into()
            }
        }

        impl Value for $type {
            #[inline]
            fn from_constant(constant: &Constant) -> Option<Self> {
                finite(constant.$constant)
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
                Some(self.into())
            }
        }
    };
}

binary_number!(f32, 7, single, nearest_single, nth_single);
binary_number!(f64, 16, binary, |value: Exact| Some(value.to_f64()), |_| None);

fn nearest_single(value: Exact) -> Option<f32> {
    finite(Constant::of(value.widened()).ok()?.single)
}

#[inline]
fn nth_single(index: i64) -> Option<f32> {
    let size = f32::from_bits(index.unsigned_abs().min(f32::INFINITY.to_bits().into()) as u32);
    finite(if index < 0 { -size } else { size })
}

#[inline]
fn finite<F: FloatCore>(value: F) -> Option<F> {
    value.is_finite().then_some(value)
}
