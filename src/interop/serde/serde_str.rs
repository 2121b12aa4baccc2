//! For `#[serde(with = "datatron::serde_str")]`: reads a number's text, and nothing else (feature
//! `serde`).
//!
//! Use it with a format that guesses at types, such as CSV. There the plain `Deserialize` is handed
//! an `f64`, which has lost long digits and a float's exact word. It writes what `Serialize` does.
//!
//! Under `#[serde(flatten)]` the guess is made before any field is read. An integer is then still
//! exact, and anything with a point is refused.
//!
//! ```
//! use datatron::{Bcd10, Float220};
//!
//! #[derive(serde::Deserialize)]
//! struct Row {
//!     #[serde(with = "datatron::serde_str")]
//!     x: Float220,
//!     #[serde(with = "datatron::serde_str::option")]
//!     price: Option<Bcd10<2>>,
//! }
//!
//! let mut reader = csv::Reader::from_reader("x,price\n0.00000000e8,\n".as_bytes());
//! let row: Row = reader.deserialize().next().unwrap()?;
//! assert_eq!((row.x.to_word().to_string(), row.price), ("05800000000".into(), None));
//! # Ok::<(), csv::Error>(())
//! ```

use core::any::type_name;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::wire::{Wire, refusal};
use crate::words::Word;

/// Writes a `Bcd10`, a float or a `Word` as its string. The [module](self) has an example.
///
/// # Errors
/// If the serializer fails.
pub fn serialize<T: Wire, S: Serializer>(number: &T, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(number.to_wire().as_str())
}

/// Reads a `Bcd10`, a float or a `Word` from its string. The [module](self) has an example.
///
/// # Errors
/// Unless there is text that the type holds exactly.
pub fn deserialize<'de, T: Wire, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    if is_serdes_buffer::<D>() {
        deserializer.deserialize_any(TextReader(PhantomData))
    } else {
        deserializer.deserialize_str(TextReader(PhantomData))
    }
}

/// Whether `D` is the buffer that serde reads from under `flatten`, which refuses to give an integer
/// as text. Every other deserializer must be asked for text, and no method of the trait tells them
/// apart, so only the name is left. Its generic arguments are a user's, and do not count. If the
/// name changes, such an integer is refused, and never misread.
fn is_serdes_buffer<D>() -> bool {
    let path = type_name::<D>().split('<').next().unwrap_or_default();
    let name = path.strip_prefix("serde::").and_then(|path| path.split_once("::de::content::"));
    matches!(name, Some((_, "ContentDeserializer" | "ContentRefDeserializer")))
}

struct TextReader<T>(PhantomData<T>);

impl<T: Wire> Visitor<'_> for TextReader<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(T::EXPECTED)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        T::from_wire(text).map_err(refusal)
    }

    fn visit_u64<E: de::Error>(self, integer: u64) -> Result<T, E> {
        T::from_wire_integer(integer).map_err(refusal)
    }

    fn visit_i64<E: de::Error>(self, integer: i64) -> Result<T, E> {
        if integer == 0 {
            return Err(E::custom(
                "the format has read a zero as an integer, and may have lost its sign",
            ));
        }
        T::from_wire_integer(integer).map_err(refusal)
    }
}

/// A string of 11 digits.
impl Serialize for Word {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize(self, serializer)
    }
}

/// Always from its text, as [`serde_str`](self) reads it.
impl<'de> Deserialize<'de> for Word {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize(deserializer)
    }
}

/// The same for an `Option`. An empty CSV cell is `None`. The [module](self) above has an example.
pub mod option {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use super::Wire;

    struct Text<T>(T);

    impl<T: Wire> Serialize for Text<T> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            super::serialize(&self.0, serializer)
        }
    }

    impl<'de, T: Wire> Deserialize<'de> for Text<T> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            super::deserialize(deserializer).map(Self)
        }
    }

    /// Writes a number's string, or none.
    ///
    /// # Errors
    /// If the serializer fails.
    pub fn serialize<T: Wire, S: Serializer>(
        number: &Option<T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        number.map(Text).serialize(serializer)
    }

    /// Reads a number's string, or none.
    ///
    /// # Errors
    /// If there is a value, and it is not text that the type holds exactly.
    pub fn deserialize<'de, T: Wire, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Option<T>, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|Text(number)| number))
    }
}
