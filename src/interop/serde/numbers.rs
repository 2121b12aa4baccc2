//! `Serialize` and `Deserialize` for the number types, which also read a format's own numbers.

use core::fmt;

use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};

use super::serde_str;
use super::wire::{Wire, refusal};
use crate::words::Word;
use crate::words::both::for_both_types;
use crate::words::shortest::shortest_digits;
use crate::words::text::TextBuffer;

struct Reader<T>(PhantomData<T>);

/// A binary format cannot say what it holds, and only ever holds the string.
fn read<'de, D: Deserializer<'de>, V: Visitor<'de>>(
    from: D,
    reader: V,
) -> Result<V::Value, D::Error> {
    if from.is_human_readable() {
        from.deserialize_any(reader)
    } else {
        from.deserialize_str(reader)
    }
}

macro_rules! wire_form {
    ([$($generics:tt)*] $number:ty) => {
        /// A decimal string that keeps the word's exact digits.
        impl<$($generics)*> Serialize for $number {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serde_str::serialize(self, serializer)
            }
        }

        /// A string or a number, which must fit exactly. An `f64` is first rounded to 15 significant
        /// digits. A digit that the format has already lost cannot be seen, but [`serde_str`] reads
        /// the text itself.
        impl<'de, $($generics)*> Deserialize<'de> for $number {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                read(deserializer, Reader::<Self>(PhantomData))
            }
        }

        impl<$($generics)*> Visitor<'_> for Reader<$number> {
            type Value = $number;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a decimal number, or a string that holds one")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<$number, E> {
                <$number>::from_wire(text).map_err(refusal)
            }

            fn visit_f32<E: de::Error>(self, binary: f32) -> Result<$number, E> {
                shortest_digits(binary).and_then(<$number>::exactly).map_err(E::custom)
            }

            /// Rounding undoes the last bits that a quick parser, or the writer's arithmetic, got wrong.
            fn visit_f64<E: de::Error>(self, binary: f64) -> Result<$number, E> {
                let written = shortest_digits(binary).map(|value| value.rounded_to(f64::DIGITS as i32));
                written.and_then(<$number>::exactly).map_err(E::custom)
            }

            wire_form!($number: visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);
        }
    };
    ($number:ty: $($method:ident $integer:ty),*) => {$(
        fn $method<E: de::Error>(self, integer: $integer) -> Result<$number, E> {
            integer.try_into().map_err(E::custom)
        }
    )*};
}
for_both_types!(wire_form);

/// A string of 11 digits.
impl Serialize for Word {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_str::serialize(self, serializer)
    }
}

/// Its string, or the integer that a format such as CSV has made of that.
impl<'de> Deserialize<'de> for Word {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(deserializer, Reader::<Self>(PhantomData))
    }
}

impl Visitor<'_> for Reader<Word> {
    type Value = Word;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Word::EXPECTED)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Word, E> {
        Word::from_wire(text).map_err(refusal)
    }

    /// A positive word has lost its sign digit with its leading zeros.
    fn visit_u64<E: de::Error>(self, integer: u64) -> Result<Word, E> {
        self.visit_str(TextBuffer::format(format_args!("{integer:011}")).as_str())
    }

    fn visit_i64<E: de::Error>(self, integer: i64) -> Result<Word, E> {
        if integer == 0 {
            return Err(E::custom(
                "the format has read a zero as an integer, and may have lost its sign",
            ));
        }
        self.visit_str(TextBuffer::format(format_args!("{integer:011}")).as_str())
    }
}
