//! For `#[serde(with = "datatron::serde_str")]`: reads a number's text, and nothing else (feature
//! `serde`).
//!
//! A format that guesses at types, such as CSV, hands the plain `Deserialize` an `f64`. That has the
//! value, but not a float's exact word, nor digits past the 15th. This module reads the cell itself,
//! and writes what `Serialize` does. It cannot be used under `#[serde(flatten)]`, where the guess is
//! made before any field is read.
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

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Visitor};
use serde::{Deserializer, Serializer};

use super::wire::{Wire, refusal};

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
    deserializer.deserialize_str(TextReader(PhantomData))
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
