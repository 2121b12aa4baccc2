//! Numbers from fuzzer input.

use arbitrary::{Arbitrary, Result, Unstructured};

use super::edges::{Draw, for_enums};
use crate::words::both::for_both_types;

type Choices = (bool, u8, u64, u8, i8);

macro_rules! from_bytes {
    ([$($generics:tt)*] $number:ty) => {
        /// Reaches every word, and favours zeros, nines and extreme exponents. No input gives +0.
        impl<'a, $($generics)*> Arbitrary<'a> for $number {
            fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
                let (negative, shape, digits, exponent_shape, exponent): Choices = input.arbitrary()?;
                Ok(Draw { negative, shape, digits, exponent_shape, exponent }.into())
            }

            fn size_hint(depth: usize) -> (usize, Option<usize>) {
                Choices::size_hint(depth)
            }
        }
    };
}
for_both_types!(from_bytes);
from_bytes!([] crate::words::Word);

macro_rules! choice {
    ($Enum:ty, $variants:expr) => {
        impl<'a> Arbitrary<'a> for $Enum {
            fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
                input.choose($variants).copied()
            }
        }
    };
}
for_enums!(choice);
