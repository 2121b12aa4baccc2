//! `Serialize` and `Deserialize` for the number types, which also read a format's own numbers.

use core::fmt;
use core::iter::successors;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Visitor};
use serde::{Serialize, Serializer};

use super::serde_str;
use super::wire::{Wire, refusal};
use crate::words::binary::EXACT_POWERS;
use crate::words::both::for_both_types;
use crate::words::exact::Exact;
use crate::words::shortest::shortest_digits;
use crate::words::{ConversionError, sign_and_magnitude};

struct Reader<T>(PhantomData<T>);

macro_rules! wire_form {
    ([$($generics:tt)*] $number:ty) => {
        /// A decimal string that keeps the word's exact digits.
        impl<$($generics)*> Serialize for $number {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serde_str::serialize(self, serializer)
            }
        }

        /// A string must fit exactly. A readable format may give a number, which is truncated.
        /// CSV gives one for every cell that looks like one, so use [`serde_str`] there.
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
                <$number>::from_wire(text).map_err(refusal)
            }

            fn visit_f32<E: de::Error>(self, binary: f32) -> Result<$number, E> {
                binary.try_into().map_err(E::custom)
            }

            fn visit_f64<E: de::Error>(self, binary: f64) -> Result<$number, E> {
                as_written(binary).and_then(<$number>::convert).map_err(E::custom)
            }

            fn visit_i64<E: de::Error>(self, integer: i64) -> Result<$number, E> {
                self.visit_i128(integer.into())
            }

            fn visit_u64<E: de::Error>(self, integer: u64) -> Result<$number, E> {
                self.visit_i128(integer.into())
            }

            fn visit_u128<E: de::Error>(self, integer: u128) -> Result<$number, E> {
                Ok(<$number>::from_integer(false, integer).map_err(E::custom)?.value)
            }

            fn visit_i128<E: de::Error>(self, integer: i128) -> Result<$number, E> {
                let (negative, magnitude) = sign_and_magnitude(integer);
                Ok(<$number>::from_integer(negative, magnitude).map_err(E::custom)?.value)
            }
        }
    };
}
for_both_types!(wire_form);

/// The decimal that a format's `f64` was read from.
///
/// A quick parser, such as `serde_json`'s, rounds the digits and the power of ten before it
/// multiplies, so it can land just below a short decimal, which truncation would then cut down.
/// Where it cannot, an `f64` just below one was written so, and stays.
fn as_written(binary: f64) -> Result<Exact, ConversionError> {
    let held = shortest_digits(binary)?;
    if !(1e-60..1e60).contains(&binary.abs()) {
        return Ok(held);
    }
    let short = held.rounded_at(held.order() - 10);
    let places_below = short.to_f64().abs().to_bits().wrapping_sub(binary.abs().to_bits());
    let least = successors(Some((short.digits, short.exponent)), |&(digits, exponent)| {
        digits.is_multiple_of(10).then_some((digits / 10, exponent + 1))
    });
    let mut spellings = successors(least.last(), |&(digits, exponent)| {
        Some((digits.checked_mul(10)?, exponent - 1))
    });
    let is_far = spellings
        .clone()
        .take(1)
        .any(|(_, exponent)| exponent.unsigned_abs() as usize >= EXACT_POWERS.len());
    let lands_here = |(digits, exponent): (u64, i32)| {
        let power = Exact { negative: false, digits: 1, exponent: exponent.abs() }.to_f64();
        binary.abs() == if exponent < 0 { digits as f64 / power } else { digits as f64 * power }
    };
    Ok(if (1..=3).contains(&places_below) && (is_far || spellings.any(lands_here)) {
        short
    } else {
        held
    })
}
