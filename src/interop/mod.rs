//! One file for each outside crate.

mod num_traits;

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(any(feature = "arbitrary", feature = "proptest", feature = "quickcheck"))]
mod edges;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "quickcheck")]
mod quickcheck;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "serde")]
mod serde;
#[cfg(any(feature = "proptest", feature = "quickcheck"))]
mod shrink;

#[cfg(feature = "serde")]
pub use self::serde::serde_str;
