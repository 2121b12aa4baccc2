//! The traits of arithmetic. Those that need a 1 leave out `Bcd10<10>`, which cannot hold it.

use num_traits::real::Real;
use num_traits::{
    Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub, ConstOne,
    ConstZero, Num, One, Signed, Zero,
};

use crate::words::both::for_both_types;
use crate::words::machine::Machine;
use crate::words::{Bcd10, Float, ParseError};

macro_rules! one {
    ($([$($generics:tt)*] $number:ty),*) => {$(
        /// `Bcd10<10>` cannot hold 1, so code that is generic over the scale needs the bound
        /// `where Bcd10<S>: One` for this trait, `Num`, `Signed` and `Real`.
        ///
        /// The floats break the law `x * 1 == x`, as the machines did. Overflow is judged before
        /// a product is normalized, so `1e48 * 1` overflows; and on the 220 an unnormalized `x`
        /// gives 0.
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
        /// The floats break the law `x + 0 == x`, as the machines did, where a zero has an
        /// exponent: adding `05800000000` cuts off the fraction. Adding `zero()` itself keeps the
        /// value, unless that is below 1e-51.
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
                Real::abs_sub(*self, *other)
            }

            fn signum(&self) -> Self {
                Self::signum(*self)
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
