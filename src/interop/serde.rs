//! The wire form: one string, in every format and with any features.
//!
//! A `Bcd10` is its `Display` text. A float is `0.mmmmmmmme±n`, which is both its value and its
//! exact digits. A `Word` is its 11 digits.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};

use crate::words::both::for_both_types;
use crate::words::digits::MANTISSA_LIMIT;
use crate::words::float::{BIAS, MAX_EXPONENT, UNITS_EXPONENT};
use crate::words::machine::Machine;
use crate::words::scan::scan;
use crate::words::sign_and_magnitude;
use crate::words::text::TextBuffer;
use crate::words::{Bcd10, Float, ParseError, Word};

impl<const SCALE: u32> Bcd10<SCALE> {
    fn to_wire(self) -> TextBuffer {
        TextBuffer::format(format_args!("{self}"))
    }

    fn from_wire(text: &str) -> Result<Self, ParseError> {
        Self::from_str_exact(text)
    }
}

impl<M: Machine> Float<M> {
    fn to_wire(self) -> TextBuffer {
        let sign = if self.is_sign_negative() { "-" } else { "" };
        let power = i32::from(self.exponent()) - BIAS;
        TextBuffer::format(format_args!("{sign}0.{:08}e{power}", self.mantissa()))
    }

    /// Text in just the form of `to_wire` keeps its digits. Any other is read by value.
    fn from_wire(text: &str) -> Result<Self, ParseError> {
        let written = scan(text)?.head;
        let exponent = written.exponent + UNITS_EXPONENT;
        if written.digits < MANTISSA_LIMIT && (0..=MAX_EXPONENT).contains(&exponent) {
            let float = Self::from_parts(written.negative, exponent, written.digits);
            if float.to_wire().as_str() == text {
                return Ok(float);
            }
        }
        Self::from_str_exact(text)
    }
}

struct Reader<T>(PhantomData<T>);

macro_rules! wire_form {
    ([$($generics:tt)*] $number:ty) => {
        /// A decimal string that keeps the word's exact digits.
        impl<$($generics)*> Serialize for $number {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.to_wire().as_str())
            }
        }

        /// A string must fit exactly. A readable format may give a number, which is truncated.
        impl<'de, $($generics)*> Deserialize<'de> for $number {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                if deserializer.is_human_readable() {
                    deserializer.deserialize_any(Reader::<Self>(PhantomData))
                } else {
                    deserializer.deserialize_str(Reader::<Self>(PhantomData))
                }
            }
        }

        impl<$($generics)*> Visitor<'_> for Reader<$number> {
            type Value = $number;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a decimal number, or a string that holds one")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<$number, E> {
                <$number>::from_wire(text).map_err(E::custom)
            }

            fn visit_f32<E: de::Error>(self, binary: f32) -> Result<$number, E> {
                binary.try_into().map_err(E::custom)
            }

            fn visit_f64<E: de::Error>(self, binary: f64) -> Result<$number, E> {
                binary.try_into().map_err(E::custom)
            }

            fn visit_i64<E: de::Error>(self, integer: i64) -> Result<$number, E> {
                self.visit_i128(integer.into())
            }

            fn visit_u64<E: de::Error>(self, integer: u64) -> Result<$number, E> {
                self.visit_i128(integer.into())
            }

            fn visit_i128<E: de::Error>(self, integer: i128) -> Result<$number, E> {
                let (negative, magnitude) = sign_and_magnitude(integer);
                Ok(<$number>::from_integer(negative, magnitude).map_err(E::custom)?.value)
            }
        }
    };
}
for_both_types!(wire_form);

/// A string of 11 digits.
impl Serialize for Word {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(TextBuffer::format(format_args!("{self}")).as_str())
    }
}

impl<'de> Deserialize<'de> for Word {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Reader::<Self>(PhantomData))
    }
}

impl Visitor<'_> for Reader<Word> {
    type Value = Word;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string of 11 digits")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Word, E> {
        text.parse().map_err(E::custom)
    }
}
