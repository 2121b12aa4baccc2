//! Operators, sums and products.

use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Range, Rem, RemAssign, Sub, SubAssign,
};

use super::value::{State::Exact, Unrounded};
use crate::rounded::fraction::Fraction;
use crate::words::Bcd10;

macro_rules! operators {
    ($($Op:ident $op:ident $Assign:ident $assign:ident |$a:ident, $b:ident| $result:expr;)*) => {$(
        impl<T: Into<Self>> $Op<T> for Unrounded {
            type Output = Self;

            #[inline(always)]
            fn $op(self, operand: T) -> Self {
                let ($a, $b): (Self, Self) = (self, operand.into());
                $result
            }
        }

        impl<T: Into<Self>> $Assign<T> for Unrounded {
            #[inline(always)]
            fn $assign(&mut self, operand: T) {
                *self = $Op::$op(*self, operand);
            }
        }

        impl<T: Into<Unrounded>> $Op<T> for &Unrounded {
            type Output = Unrounded;

            #[inline(always)]
            fn $op(self, operand: T) -> Unrounded {
                $Op::$op(*self, operand)
            }
        }

        operators!(@left $Op $op [] i32);
        operators!(@left $Op $op [const SCALE: u32] Bcd10<SCALE>);
        operators!(@left $Op $op [const SCALE: u32] &Bcd10<SCALE>);
    )*};
    (@left $Op:ident $op:ident [$($generics:tt)*] $left:ty) => {
        operators!(@pair $Op $op [$($generics)*] $left, Unrounded);
        operators!(@pair $Op $op [$($generics)*] $left, &Unrounded);
    };
    (@pair $Op:ident $op:ident [$($generics:tt)*] $left:ty, $right:ty) => {
        impl<$($generics)*> $Op<$right> for $left {
            type Output = Unrounded;

            #[inline(always)]
            fn $op(self, operand: $right) -> Unrounded {
                $Op::$op(Unrounded::from(self), operand)
            }
        }
    };
}
operators! {
    Add add AddAssign add_assign |a, b| a.plus(b);
    Sub sub SubAssign sub_assign |a, b| a.plus(-b);
    Mul mul MulAssign mul_assign |a, b| a.times(b);
    Div div DivAssign div_assign |a, b| a.over(b);
    Rem rem RemAssign rem_assign |a, b| a.with_fractions(b, Fraction::remainder).unwrap_or_else(|| a - b * (a / b).trunc());
}

impl Neg for Unrounded {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.negated_if(true)
    }
}

impl Neg for &Unrounded {
    type Output = Unrounded;

    #[inline(always)]
    fn neg(self) -> Unrounded {
        -*self
    }
}

impl<T: Into<Self>> Sum<T> for Unrounded {
    #[inline]
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        /// A word's units leave this many bits of an `i64` spare.
        const SPARE: u32 = 28;
        const WORDS: Range<i128> = -(1 << (63 - SPARE))..1 << (63 - SPARE);

        let mut terms = terms.map(T::into);
        let Some(mut others) = terms.next() else { return Self::ZERO };
        let Exact(Fraction { bottom, .. }) = others.0 else {
            return terms.fold(others, Self::plus);
        };
        // Terms over the same bottom are added as integers.
        let mut top = 0;
        if size_of::<T>() <= 8 && terms.size_hint().1.is_some_and(|most| most < 1 << SPARE) {
            // So few words cannot overflow. The compiler sees that every `Bcd10` passes this test,
            // and makes vector code of the loop.
            let mut words = 0_i64;
            for term in terms {
                match term.0 {
                    Exact(own) if own.bottom == bottom && WORDS.contains(&own.top) => {
                        words += own.top as i64
                    }
                    _ => others += term,
                }
            }
            top = words.into();
        } else {
            for term in terms {
                let own = if let Exact(own) = term.0 {
                    Some(own).filter(|own| own.bottom == bottom)
                } else {
                    None
                };
                match own.and_then(|own| own.quick_plus(Fraction { top, bottom })) {
                    Some(sum) => top = sum.top,
                    None => others += term,
                }
            }
        }
        others + Self(Exact(Fraction { top, bottom }))
    }
}

impl<T: Into<Self>> Product<T> for Unrounded {
    #[inline]
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
