//! The traits of `num-traits`. Those that need a 1 leave out `Bcd10<10>`, which cannot hold it.

use num_traits::{
    Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub, ConstOne,
    ConstZero, FromPrimitive, Num, NumCast, One, Signed, ToPrimitive, Zero,
};

use crate::words::both::for_both_types;
use crate::words::machine::Machine;
use crate::words::sign_and_magnitude;
use crate::words::{Bcd10, Float, ParseError};

macro_rules! one {
    ($([$($generics:tt)*] $number:ty),*) => {$(
        impl<$($generics)*> One for $number {
            fn one() -> Self {
                Self::ONE
            }
        }

        impl<$($generics)*> ConstOne for $number {
            const ONE: Self = Self::ONE;
        }
    )*};
}
one!([M: Machine] Float<M>, [] Bcd10<0>, [] Bcd10<1>, [] Bcd10<2>, [] Bcd10<3>, [] Bcd10<4>);
one!([] Bcd10<5>, [] Bcd10<6>, [] Bcd10<7>, [] Bcd10<8>, [] Bcd10<9>);

macro_rules! checked {
    ([$($generics:tt)*] $number:ty, $Checked:ident, $checked:ident) => {
        impl<$($generics)*> $Checked for $number {
            #[inline]
            fn $checked(&self, operand: &Self) -> Option<Self> {
                Self::$checked(*self, *operand)
            }
        }
    };
}
for_both_types!(checked, CheckedAdd, checked_add);
for_both_types!(checked, CheckedSub, checked_sub);
for_both_types!(checked, CheckedMul, checked_mul);
for_both_types!(checked, CheckedDiv, checked_div);
for_both_types!(checked, CheckedRem, checked_rem);

macro_rules! algebra {
    ([$($generics:tt)*] $number:ty) => {
        impl<$($generics)*> Zero for $number {
            fn zero() -> Self {
                Self::ZERO
            }

            fn is_zero(&self) -> bool {
                Self::is_zero(*self)
            }
        }

        impl<$($generics)*> ConstZero for $number {
            const ZERO: Self = Self::ZERO;
        }

        impl<$($generics)*> Bounded for $number {
            fn min_value() -> Self {
                Self::MIN
            }

            fn max_value() -> Self {
                Self::MAX
            }
        }

        impl<$($generics)*> CheckedNeg for $number {
            fn checked_neg(&self) -> Option<Self> {
                Some(-*self)
            }
        }

        impl<$($generics)*> Num for $number where Self: One {
            type FromStrRadixErr = ParseError;

            fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> {
                if radix == 10 { text.parse() } else { Err(ParseError::Radix(radix)) }
            }
        }

        /// By value: either zero is neither positive nor negative.
        impl<$($generics)*> Signed for $number where Self: One {
            fn abs(&self) -> Self {
                Self::abs(*self)
            }

            fn abs_sub(&self, other: &Self) -> Self {
                if self <= other { Self::ZERO } else { *self - *other }
            }

            fn signum(&self) -> Self {
                match self.cmp(&Self::ZERO) {
                    core::cmp::Ordering::Less => -Self::one(),
                    core::cmp::Ordering::Equal => Self::ZERO,
                    core::cmp::Ordering::Greater => Self::one(),
                }
            }

            fn is_positive(&self) -> bool {
                *self > Self::ZERO
            }

            fn is_negative(&self) -> bool {
                *self < Self::ZERO
            }
        }
    };
}
for_both_types!(algebra);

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
                let text = crate::words::text::TextBuffer::format(format_args!("{self:e}"));
                text.as_str().parse().ok().filter(|binary: &f32| binary.is_finite())
            }

            fn to_f64(&self) -> Option<f64> {
                Some(Self::to_f64(*self))
            }
        }

        /// Truncates toward zero. The trait shows a fraction only as an `f64`, so an `f32` comes
        /// with the digits of its widening; `TryFrom<f32>` keeps its own.
        impl<$($generics)*> NumCast for $number {
            fn from<T: ToPrimitive>(number: T) -> Option<Self> {
                let binary = number.to_f64()?;
                // Past 2^53 an integer that no `f64` equals must be taken as it is.
                match (number.to_i128(), number.to_u128()) {
                    _ if binary.abs() < (1_u64 << 53) as f64 => Self::from_f64(binary),
                    (_, Some(whole)) if whole != binary as u128 => Self::from_u128(whole),
                    (Some(whole), _) if whole != binary as i128 => Self::from_i128(whole),
                    _ => Self::from_f64(binary),
                }

            }
        }
    };
}
for_both_types!(casts);
