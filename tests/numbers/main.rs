//! The number types: arithmetic, text, conversions and integrations.

#[path = "../common/oracle.rs"]
#[cfg(feature = "proptest")]
mod oracle;
#[path = "../common/text_checks.rs"]
mod text_checks;

mod conversions;
#[cfg(feature = "rust_decimal")]
mod decimal;
#[cfg(all(feature = "arbitrary", feature = "proptest", feature = "quickcheck"))]
mod generators;
mod operators;
#[cfg(feature = "proptest")]
mod properties;
#[cfg(feature = "quickcheck")]
mod round_trips;
mod text;
#[cfg(feature = "serde")]
mod wire;
