//! Operators, their checked forms, signs and comparison: the same for both number types.

use core::cmp::Ordering;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::both::for_both_types;
use super::digits::SIGN_BIT;
use super::error::ArithmeticError;
use super::failure::{Cause, halt};

macro_rules! halting {
    ([$($generics:tt)*] $number:ty) => {
        impl<$($generics)*> $number {
            /// Takes the operands as they are, to keep the work of printing them out of the callers' loops.
            #[cold]
            #[inline(never)]
            #[track_caller]
            pub(super) fn halt(self, operand: Self, error: ArithmeticError, [name, symbol]: &[&str; 2]) -> ! {
                let cause = match error {
                    ArithmeticError::Overflow => Self::OVERFLOW,
                    ArithmeticError::DivisionByZero if !operand.is_zero() => Cause::Other(
                        "overflow: division by zero, as the 220 takes an unnormalized float for zero",
                    ),
                    other => Cause::Other(other.summary()),
                };
                halt(cause, name, &[self.to_exact(), operand.to_exact()], symbol)
            }
        }
    };
}
for_both_types!(halting);

macro_rules! operator {
    ([$($generics:tt)*] $number:ty, $Op:ident, $op:ident, $Assign:ident, $assign:ident, $try:ident, $name:literal, $symbol:literal) => {
        impl<$($generics)*> $Op for $number {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $op(self, operand: Self) -> Self {
                match self.$try(operand) {
                    Ok(result) => result,
                    Err(error) => self.halt(operand, error, &[concat!("the ", $name, " "), concat!(" ", $symbol, " ")]),
                }
            }
        }

        operator!(@forward [$($generics)*] $number, $Op, $op, $number, &$number);
        operator!(@forward [$($generics)*] $number, $Op, $op, &$number, $number);
        operator!(@forward [$($generics)*] $number, $Op, $op, &$number, &$number);
        operator!(@assign [$($generics)*] $number, $Assign, $assign, $Op, $op, $number);
        operator!(@assign [$($generics)*] $number, $Assign, $assign, $Op, $op, &$number);
    };
    (@forward [$($generics:tt)*] $number:ty, $Op:ident, $op:ident, $left:ty, $right:ty) => {
        impl<$($generics)*> $Op<$right> for $left {
            type Output = $number;

            #[inline]
            #[track_caller]
            fn $op(self, operand: $right) -> $number {
                $Op::$op(self.by_value(), operand.by_value())
            }
        }
    };
    (@assign [$($generics:tt)*] $number:ty, $Assign:ident, $assign:ident, $Op:ident, $op:ident, $right:ty) => {
        impl<$($generics)*> $Assign<$right> for $number {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, operand: $right) {
                *self = $Op::$op(*self, operand);
            }
        }
    };
}
for_both_types!(operator, Add, add, AddAssign, add_assign, try_add, "addition", '+');
for_both_types!(operator, Sub, sub, SubAssign, sub_assign, try_sub, "subtraction", '-');
for_both_types!(operator, Mul, mul, MulAssign, mul_assign, try_mul, "multiplication", '*');
for_both_types!(operator, Div, div, DivAssign, div_assign, try_div, "division", '/');
for_both_types!(operator, Rem, rem, RemAssign, rem_assign, try_rem, "remainder", '%');

macro_rules! checked_forms {
    ([$($generics:tt)*] $number:ty) => {
        impl<$($generics)*> $number {
            /// `self + operand`, or `None` on overflow.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::MAX.checked_add(Bcd10::ONE), None);
            /// assert_eq!(Float205::MAX.checked_add(Float205::ONE), Some(Float205::MAX));
            /// ```
            #[inline]
            pub fn checked_add(self, operand: Self) -> Option<Self> {
                self.try_add(operand).ok()
            }

            /// `self - operand`, or `None` on overflow.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::ONE.checked_sub(Bcd10::ONE), Some(Bcd10::ZERO));
            /// assert_eq!(Float205::MIN.checked_sub(Float205::MAX), None);
            /// ```
            #[inline]
            pub fn checked_sub(self, operand: Self) -> Option<Self> {
                self.try_sub(operand).ok()
            }

            /// `self * operand`, or `None` on overflow.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::lit("1.5").checked_mul(Bcd10::lit("0.25")), Some(Bcd10::lit("0.37")));
            /// assert_eq!(Float205::MAX.checked_mul(Float205::MAX), None);
            /// ```
            #[inline]
            pub fn checked_mul(self, operand: Self) -> Option<Self> {
                self.try_mul(operand).ok()
            }

            /// `self / operand`, or `None` where that panics.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::ONE.checked_div(Bcd10::lit("3")), Some(Bcd10::lit("0.33")));
            /// assert_eq!(Float205::ONE.checked_div(Float205::ZERO), None);
            /// ```
            #[inline]
            pub fn checked_div(self, operand: Self) -> Option<Self> {
                self.try_div(operand).ok()
            }

            /// `self % operand`: the exact remainder with the sign of `self`, or `None` if the
            /// operand is zero.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::ONE.checked_rem(Bcd10::ZERO), None);
            /// assert_eq!(Float205::lit("1e40").checked_rem(Float205::lit("360")), Some(Float205::lit("280")));
            /// ```
            #[inline]
            pub fn checked_rem(self, operand: Self) -> Option<Self> {
                self.try_rem(operand).ok()
            }

            #[inline]
            pub(crate) fn try_sub(self, operand: Self) -> Result<Self, ArithmeticError> {
                self.try_add(-operand)
            }

            /// Lets one body serve values and references.
            #[inline]
            const fn by_value(self) -> Self {
                self
            }
        }
    };
}
for_both_types!(checked_forms);

macro_rules! signs_and_order {
    ([$($generics:tt)*] $number:ty) => {
        impl<$($generics)*> $number {
            /// The same digits with a plus sign.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::MIN.abs(), Bcd10::MAX);
            /// assert_eq!(Float205::MIN.abs(), Float205::MAX);
            /// ```
            #[inline]
            pub const fn abs(self) -> Self {
                Self::from_bits(self.bits() & !SIGN_BIT)
            }

            /// The same digits with the sign of `sign`, which may be a zero's.
            ///
            /// ```
            /// # use datatron::Bcd10;
            /// assert_eq!(Bcd10::<2>::MAX.copysign(-Bcd10::ZERO), Bcd10::MIN);
            /// ```
            #[inline]
            #[must_use]
            pub const fn copysign(self, sign: Self) -> Self {
                Self::from_bits(self.abs().bits() | sign.bits() & SIGN_BIT)
            }

            /// Whether the sign is minus, as it is for -0.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert!(Bcd10::<2>::lit("-0").is_sign_negative());
            /// assert!(Float205::lit("-0").is_sign_negative());
            /// ```
            #[inline]
            pub const fn is_sign_negative(self) -> bool {
                self.bits() & SIGN_BIT != 0
            }

            /// Whether the sign is plus, as it is for +0.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert!(Bcd10::<2>::ZERO.is_sign_positive() && Float205::ZERO.is_sign_positive());
            /// ```
            #[inline]
            pub const fn is_sign_positive(self) -> bool {
                !self.is_sign_negative()
            }

            /// Whether the sign and all ten digits agree. `==` compares values.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert!(!Bcd10::<2>::ZERO.same_digits(-Bcd10::ZERO));
            /// assert!(Float205::ZERO == -Float205::ZERO);
            /// ```
            #[inline]
            pub const fn same_digits(self, other: Self) -> bool {
                self.bits() == other.bits()
            }
        }

        impl<$($generics)*> Neg for $number {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                Self::from_bits(self.bits() ^ SIGN_BIT)
            }
        }

        impl<$($generics)*> Neg for &$number {
            type Output = $number;

            #[inline]
            fn neg(self) -> $number {
                -*self
            }
        }

        impl<$($generics)*> PartialEq for $number {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl<$($generics)*> Eq for $number {}

        impl<$($generics)*> PartialOrd for $number {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$($generics)*> Default for $number {
            fn default() -> Self {
                Self::ZERO
            }
        }
    };
}
for_both_types!(signs_and_order);
