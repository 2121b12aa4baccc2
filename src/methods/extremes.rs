//! `min` and `max`, which `Real` shares with `Ord`. An inherent method comes before both, so a call
//! is not ambiguous where `Real` is in scope.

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
        }
    };
}
for_both_types!(extremes);
