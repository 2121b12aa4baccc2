//! The traits of conversion.

use core::any::type_name;

use num_traits::{FromPrimitive, NumCast, ToPrimitive};

use crate::words::both::for_both_types;
use crate::words::exact::{Exact, Wide};
use crate::words::shortest::shortest_digits;
use crate::words::sign_and_magnitude;
use crate::words::text::TextBuffer;

macro_rules! casts {
    ([$($generics:tt)*] $number:ty) => {
        /// Truncates toward zero, a long integer's last digits included.
        impl<$($generics)*> FromPrimitive for $number {
            fn from_i64(integer: i64) -> Option<Self> {
                Self::from_i128(integer.into())
            }

            fn from_u64(integer: u64) -> Option<Self> {
                Self::from_u128(integer.into())
            }

            fn from_i128(integer: i128) -> Option<Self> {
                let (negative, magnitude) = sign_and_magnitude(integer);
                Some(Self::from_integer(negative, magnitude).ok()?.value)
            }

            fn from_u128(integer: u128) -> Option<Self> {
                Some(Self::from_integer(false, integer).ok()?.value)
            }

            fn from_f32(binary: f32) -> Option<Self> {
                binary.try_into().ok()
            }

            fn from_f64(binary: f64) -> Option<Self> {
                binary.try_into().ok()
            }
        }

        impl<$($generics)*> ToPrimitive for $number {
            fn to_i64(&self) -> Option<i64> {
                (*self).try_into().ok()
            }

            fn to_u64(&self) -> Option<u64> {
                (*self).try_into().ok()
            }

            fn to_i128(&self) -> Option<i128> {
                (*self).try_into().ok()
            }

            fn to_u128(&self) -> Option<u128> {
                (*self).try_into().ok()
            }

            /// Correctly rounded, or `None` beyond the range of `f32`.
            fn to_f32(&self) -> Option<f32> {
                let text = TextBuffer::format(format_args!("{self:e}"));
                text.as_str().parse().ok().filter(|binary: &f32| binary.is_finite())
            }

            fn to_f64(&self) -> Option<f64> {
                Some(Self::to_f64(*self))
            }
        }

        /// Truncates toward zero, and agrees with `TryFrom` and `FromPrimitive`. The trait shows
        /// a fraction only as an `f64`, so of a longer type's digits the first 15 count.
        impl<$($generics)*> NumCast for $number {
            fn from<T: ToPrimitive>(number: T) -> Option<Self> {
                Self::convert(value_of(number)?).ok()
            }
        }
    };
}
for_both_types!(casts);

/// `NumCast` passes no type that could be tested, so the primitives are told by name.
fn value_of<T: ToPrimitive>(number: T) -> Option<Exact> {
    let is = |names: &[&str]| names.contains(&type_name::<T>());
    if is(&[type_name::<f32>()]) {
        return shortest_digits(number.to_f32()?).ok();
    }
    let binary = number.to_f64()?;
    let is_wide = size_of::<T>() > size_of::<f64>();
    let whole = number.to_u128().or(number.to_i128().map(i128::unsigned_abs));
    // Past 2^53 an integer must be taken as it is, unless it is only an `f64`'s binary value.
    let is_exact = is_wide
        || is(&[
            type_name::<i64>(),
            type_name::<u64>(),
            type_name::<isize>(),
            type_name::<usize>(),
        ]);
    match whole {
        Some(digits) if digits >> 53 != 0 && (is_exact || digits != binary.abs() as u128) => {
            Some(Wide { negative: binary < 0.0, digits, exponent: 0 }.leading().value)
        }
        _ if !is_wide => shortest_digits(binary).ok(),
        // Its conversion may be a few binary places off, but not by a whole number.
        _ => {
            let value = shortest_digits(binary).ok()?;
            let value = value.rounded_at(value.order() - 15);
            match whole {
                Some(whole) if value.whole_magnitude() > Some(whole) => {
                    shortest_digits(value.to_f64() * (1.0 - 2.0 * f64::EPSILON)).ok()
                }
                _ => Some(value),
            }
        }
    }
}
