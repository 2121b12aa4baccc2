//! `any::<T>()` for `proptest`.

use proptest::prelude::*;

use super::edges::{Draw, SHAPES};
use crate::words::both::for_both_types;
use crate::words::digits::WORD_LIMIT;

macro_rules! strategy {
    ([$($generics:tt)*] $number:ty) => {
        /// Favours zeros, nines and extreme exponents. Shrinks toward small positive digits, and a
        /// float toward the exponent of 1.
        impl<$($generics)*> Arbitrary for $number {
            type Parameters = ();
            type Strategy = BoxedStrategy<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                draws().prop_map(Self::from).boxed()
            }
        }
    };
}
for_both_types!(strategy);
strategy!([] crate::words::Word);

fn draws() -> impl Strategy<Value = Draw> {
    (any::<bool>(), 0..SHAPES, 0..WORD_LIMIT, 0..SHAPES, any::<i8>()).prop_map(
        |(negative, shape, digits, exponent_shape, exponent)| Draw {
            negative,
            shape,
            digits,
            exponent_shape,
            exponent,
        },
    )
}
