//! The number types: arithmetic, text, conversions and integrations.

mod agreement;
mod conversions;
#[cfg(feature = "rust_decimal")]
mod decimal;
#[cfg(all(feature = "arbitrary", feature = "proptest", feature = "quickcheck"))]
mod generators;
mod generic;
#[cfg(feature = "serde")]
mod guessing_formats;
mod messages;
mod named;
mod operators;
#[cfg(feature = "proptest")]
mod properties;
#[cfg(feature = "quickcheck")]
mod round_trips;
mod text;
#[cfg(feature = "serde")]
mod wire;
