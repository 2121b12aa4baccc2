//! `any::<T>()` for `proptest`.

use core::marker::PhantomData;

use proptest::num::i64::BinarySearch;
use proptest::prelude::*;
use proptest::strategy::{NewTree, ValueTree};
use proptest::test_runner::TestRunner;
use proptest::tuple::TupleValueTree;

use super::edges::{Draw, SHAPES, for_enums};
use super::shrink::{Fields, Shrink};
use crate::words::both::for_both_types;
use crate::words::digits::WORD_LIMIT;

macro_rules! strategy {
    ([$($generics:tt)*] $number:ty) => {
        /// Favours zeros, nines and extreme exponents. Shrinks toward +0, and otherwise a float toward
        /// a normalized one near 1.
        impl<$($generics)*> Arbitrary for $number {
            type Parameters = ();
            type Strategy = BoxedStrategy<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                FieldsOf::<Self>(PhantomData).prop_map(Self::from_fields).boxed()
            }
        }
    };
}
for_both_types!(strategy);
strategy!([] crate::words::Word);

macro_rules! choice {
    ($Enum:ty, $variants:expr) => {
        impl Arbitrary for $Enum {
            type Parameters = ();
            type Strategy = proptest::sample::Select<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                proptest::sample::select($variants)
            }
        }
    };
}
for_enums!(choice);

/// Draws a number, and then shrinks the number itself in place of the choices behind it.
#[derive(Debug)]
struct FieldsOf<T>(PhantomData<T>);

impl<T: Shrink + From<Draw> + core::fmt::Debug> Strategy for FieldsOf<T> {
    type Tree = TupleValueTree<(BinarySearch, BinarySearch, BinarySearch, BinarySearch)>;
    type Value = Fields;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let fields = T::from(draws().new_tree(runner)?.current()).to_fields();
        Ok(TupleValueTree::new(<[i64; 4]>::from(fields).map(BinarySearch::new).into()))
    }
}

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
