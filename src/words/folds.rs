//! Sums and products of many numbers.

use core::hint::select_unpredictable;
use core::iter::{Product, Sum};
use core::ops::{Add, Mul};

use super::both::for_both_types;
use super::digits::{SIGN_BIT, WORD_LIMIT};
use super::error::ArithmeticError;
use super::exact::Exact;
use super::fixed::Bcd10;
use super::float::Float;
use super::machine::Machine;

impl<const SCALE: u32> Bcd10<SCALE> {
    /// What `+` gives, term by term. The total stays an integer, and becomes a word only at the end.
    #[inline]
    fn sum_of(terms: impl Iterator<Item = Self>) -> Self {
        // Raised by the largest magnitude, the total needs one comparison for both ends.
        const MOST: u64 = WORD_LIMIT - 1;
        let (mut raised, mut last) = (MOST, Self::ZERO);
        for term in terms {
            let (bits, negated) = (term.bits(), SIGN_BIT.wrapping_sub(term.bits()));
            raised =
                raised.wrapping_add(select_unpredictable(term.is_sign_negative(), negated, bits));
            if raised > 2 * MOST {
                Self::halt_in_sum(raised.wrapping_sub(MOST) as i64, term);
            }
            last = term;
        }
        match raised as i64 - MOST as i64 {
            0 => last.with_digits(0),
            total => Self::from_signed(total),
        }
    }

    #[cold]
    #[inline(never)]
    fn halt_in_sum(total: i64, term: Self) -> ! {
        let before = Self::from_signed(total - term.to_units());
        before.halt(term, ArithmeticError::Overflow, &["the addition ", " + "])
    }
}

impl<M: Machine> Float<M> {
    #[inline]
    fn sum_of(terms: impl Iterator<Item = Self>) -> Self {
        terms.reduce(Add::add).unwrap_or(Self::ZERO)
    }
}

macro_rules! folds {
    ([$($generics:tt)*] $number:ty) => {
        /// Adds from left to right, and panics on overflow.
        impl<$($generics)*> Sum for $number {
            #[inline]
            fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
                Self::sum_of(terms)
            }
        }

        /// Multiplies from left to right, and panics on overflow. The empty product, 1, overflows
        /// `Bcd10<10>`.
        impl<$($generics)*> Product for $number {
            fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
                let one = Exact { negative: false, digits: 1, exponent: 0 };
                let product = factors.reduce(Mul::mul).or_else(|| Self::convert(one).ok());
                product.unwrap_or_else(|| panic!("{}, in the empty product", ArithmeticError::Overflow))
            }
        }

        impl<'a, $($generics)*> Sum<&'a Self> for $number {
            #[inline]
            fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
                terms.copied().sum()
            }
        }

        impl<'a, $($generics)*> Product<&'a Self> for $number {
            fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
                factors.copied().product()
            }
        }
    };
}
for_both_types!(folds);
