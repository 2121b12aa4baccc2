//! The number types: arithmetic, text, conversions and integrations.

#[path = "../common/named_checks.rs"]
#[cfg(feature = "proptest")]
mod named_checks;
#[path = "../common/oracle.rs"]
#[cfg(feature = "proptest")]
mod oracle;
#[path = "../common/text_checks.rs"]
mod text_checks;
#[path = "../common/wire_checks.rs"]
#[cfg(feature = "serde")]
mod wire_checks;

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
