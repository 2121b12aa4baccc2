//! The methods that `Real` shares with `Ord`, `Bounded` and `Signed`.
//!
//! An inherent method comes before them all, so a call is not ambiguous, and keeps its meaning,
//! whichever are in scope.

use core::borrow::Borrow;

use crate::words::both::for_both_types;

macro_rules! extremes {
    ([$($generics:tt)*] $number:ty) => {
        impl<$($generics)*> $number {
            /// The greater by value, as `Ord::max` gives it.
            ///
            /// ```
            /// # use datatron::Bcd10;
            /// assert_eq!(Bcd10::<2>::ONE.max(Bcd10::ZERO), Bcd10::ONE);
            /// ```
            #[inline]
            #[must_use]
            pub fn max(self, other: Self) -> Self {
                Ord::max(self, other)
            }

            /// The lesser by value, as `Ord::min` gives it.
            ///
            /// ```
            /// # use datatron::Bcd10;
            /// assert_eq!(Bcd10::<2>::ONE.min(Bcd10::ZERO), Bcd10::ZERO);
            /// ```
            #[inline]
            #[must_use]
            pub fn min(self, other: Self) -> Self {
                Ord::min(self, other)
            }

            /// [`MAX`](Self::MAX).
            ///
            /// ```
            /// # use datatron::Bcd10;
            /// assert_eq!(Bcd10::<2>::max_value(), Bcd10::MAX);
            /// ```
            #[inline]
            #[must_use]
            pub const fn max_value() -> Self {
                Self::MAX
            }

            /// [`MIN`](Self::MIN).
            ///
            /// ```
            /// # use datatron::Bcd10;
            /// assert_eq!(Bcd10::<2>::min_value(), Bcd10::MIN);
            /// ```
            #[inline]
            #[must_use]
            pub const fn min_value() -> Self {
                Self::MIN
            }

            /// The difference if it is positive, and otherwise zero.
            ///
            /// # Panics
            /// On overflow.
            ///
            /// ```
            /// # use datatron::Bcd10;
            /// assert_eq!(Bcd10::<2>::ZERO.abs_sub(Bcd10::ONE), Bcd10::ZERO);
            /// ```
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn abs_sub(self, other: impl Borrow<Self>) -> Self {
                if self <= *other.borrow() { Self::ZERO } else { self - other.borrow() }
            }
        }
    };
}
for_both_types!(extremes);
