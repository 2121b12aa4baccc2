//! The traits of conversion.

use core::any::type_name;
use core::num::Wrapping;

use num_traits::{FromPrimitive, NumCast, ToPrimitive};

use super::unrounded_casts::Slack;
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

        /// Truncates toward zero. The primitives, `Wrapping` of them and this crate's numbers give
        /// what `TryFrom` and `FromPrimitive` give.
        ///
        /// The trait shows any other type's fraction only as an `f64`. That is read as `TryFrom<f64>`
        /// reads it, by its shortest decimal, so digits past the 15th or 16th are the source's to round.
        /// There is one exception, for a source of over 8 bytes: `Decimal` can put a number of up to ten
        /// digits a binary place too low, and an `f64` that could arise so is read as that number.
        ///
        /// For exact results from a `Decimal`, use `TryFrom`, and from an `Unrounded`,
        /// [`round`](crate::Rounding::round). An `Unrounded` whose bound is wider than its `f64`'s last
        /// digit, and above about 1e-27, gives `None`.
        impl<$($generics)*> NumCast for $number {
            fn from<T: ToPrimitive>(number: T) -> Option<Self> {
                let is_known = Slack::shown_by(&number) != Slack::Unknown;
                Self::convert(value_of(number).filter(|_| is_known)?).ok()
            }
        }
    };
}
for_both_types!(casts);

fn value_of<T: ToPrimitive>(number: T) -> Option<Exact> {
    // An `f32` has its own shortest decimal, but through this trait it behaves just as an integer or
    // a binary fixed-point number of its size does. `TypeId` needs `'static`, so only the name is left.
    if [type_name::<f32>(), type_name::<Wrapping<f32>>()].contains(&type_name::<T>()) {
        return shortest_digits(number.to_f32()?).ok();
    }
    let (binary, is_wide) = (number.to_f64()?, size_of::<T>() > size_of::<f64>());
    let whole = number.to_u128().or(number.to_i128().map(i128::unsigned_abs));
    match whole {
        // Past 2^53 the integer says more than the `f64`, unless the source is that `f64`. Even then
        // the two agree up to 2^64, where every number of eight digits is exact in binary.
        Some(digits)
            if digits >> 53 != 0
                && (is_wide || digits >> 64 == 0 || digits != binary.abs() as u128) =>
        {
            Some(Wide { negative: binary < 0.0, digits, exponent: 0 }.leading().value)
        }
        _ if !is_wide => shortest_digits(binary).ok(),
        _ => {
            let held = shortest_digits(binary).ok()?;
            let short = held.rounded_at(held.order() - 10);
            let value = if decimal_could_give(short, binary.abs()) { short } else { held };
            // The `f64` may also have been rounded up to the next integer.
            match whole {
                Some(whole) if value.whole_magnitude() > Some(whole) => {
                    shortest_digits(binary * (1.0 - 4.0 * f64::EPSILON)).ok()
                }
                _ => Some(value),
            }
        }
    }
}

/// Whether `Decimal` gives this `f64` for the number, with any count of trailing zeros. It adds the
/// whole part and the fraction, and then rounds that sum to its scale, all in binary.
fn decimal_could_give(number: Exact, magnitude: f64) -> bool {
    let lands_here = |scale: i32| {
        let one = 10_u128.pow(scale as u32);
        let zeros = scale + number.exponent;
        let power = 10_u128.checked_pow(zeros.unsigned_abs())?;
        let digits = number.widened().digits;
        let units = if zeros < 0 {
            digits.is_multiple_of(power).then_some(digits / power)?
        } else {
            digits.checked_mul(power)?
        };
        let sum = (units / one) as f64 + (units % one) as f64 / one as f64;
        Some(units >> 96 == 0 && libm::round(sum * one as f64) / one as f64 == magnitude)
    };
    (1..=28).any(|scale| lands_here(scale) == Some(true))
}
