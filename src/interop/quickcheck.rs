//! Generating and shrinking for `quickcheck`.

use std::boxed::Box;

use quickcheck::{Arbitrary, Gen};

use super::edges::{Draw, for_enums};
use super::shrink::Shrink;
use crate::words::Word;
use crate::words::both::for_both_types;
use crate::words::macros::table;

fn draw(source: &mut Gen) -> Draw {
    // `quickcheck`'s own integers favour their extremes, which are not a word's.
    let mut byte = || *source.choose(&BYTES).expect("there are bytes to choose from");
    Draw {
        negative: byte() % 2 == 1,
        shape: byte(),
        digits: u64::from_le_bytes(core::array::from_fn(|_| byte())),
        exponent_shape: byte(),
        exponent: byte() as i8,
    }
}

const BYTES: [u8; 256] = table!(256, index => index as u8);

macro_rules! generator {
    ([$($generics:tt)*] $number:ty) => {
        /// Favours zeros, nines and extreme exponents. Shrinks toward +0, and otherwise a float toward
        /// a normalized one near 1.
        impl<$($generics)*> Arbitrary for $number {
            fn arbitrary(source: &mut Gen) -> Self {
                draw(source).into()
            }

            fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
                // Several fields name one word, and a step to the same word would never end.
                let word = Word::from(*self);
                let simpler = self.to_fields().shrink().map(Self::from_fields);
                Box::new(simpler.filter(move |&other| Word::from(other) != word))
            }
        }
    };
}
for_both_types!(generator);
generator!([] Word);

macro_rules! choice {
    ($Enum:ty, $variants:expr) => {
        impl Arbitrary for $Enum {
            fn arbitrary(source: &mut Gen) -> Self {
                *source.choose($variants).expect("there are variants to choose from")
            }
        }
    };
}
for_enums!(choice);
