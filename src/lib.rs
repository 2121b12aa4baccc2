//! The decimal arithmetic of the Burroughs Datatron 205 and 220 as Rust number types, and their
//! sine routines, digit for digit.
//!
//! ```
//! use datatron::{Float205, balgol, clevite};
//!
//! // Knuth's routine of 1960 takes degrees.
//! assert_eq!(clevite::sin("7245".parse()?).to_string(), "0.70710677");
//! // The BALGOL library's takes radians, and refuses a huge angle.
//! assert_eq!(balgol::sin("126.44910".parse()?)?.to_string(), "0.70710480");
//!
//! // Nothing rounds.
//! assert_eq!((Float205::lit("2") / Float205::lit("3")).to_string(), "0.66666666");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! "Digit for digit" means against the original machine code running on Paul Kimpel's emulators,
//! retro-205 and retro-220. No result comes from surviving hardware.
//!
//! # Where to look
//!
//! | to | use |
//! |---|---|
//! | repeat a historical sine or cosine | [`balgol`], [`clevite`] |
//! | compute as the machines did | [`Bcd10`], [`Float205`], [`Float220`], [`DoubleWord`] |
//! | read and write listings and packed BCD | [`Word`] |
//! | combine a number type, a [`reduction`] and a [`Table`] | [`Sine`] |
//! | get a sine and a cosine by shifts and additions | [`Cordic`] |
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `std` (default) | SIMD for the slice functions. Without it the crate is `no_std` and needs no allocator. |
//! | `serde` | One wire form that keeps every word's digits. |
//! | `rust_decimal` | Conversions, and `Decimal` as a [`Number`]. That crate needs an allocator. |
//! | `proptest`, `quickcheck`, `arbitrary` | Generators that favour edge cases. |
//! | `fit` | Module `fit`: minimax and least-squares tables. |
//! | `trace` | Module `trace`: a computation step by step. |
//! | `sweep` | Module `sweep`: the error at every input. |
//! | `cli` | The `datatron` tool. |
//!
//! The traits of `num-traits` are always there.

#![no_std]
#![cfg_attr(
    not(any(target_arch = "x86_64", target_arch = "aarch64")),
    allow(dead_code, reason = "no SIMD level here calls the vector kernels")
)]

#[cfg(any(feature = "std", test))]
extern crate std;

mod analysis;
mod interop;
mod kernels;
mod lanes;
mod math;
mod registers;
mod routines;
mod sine;
mod words;

#[doc(hidden)]
pub use lanes::Backend;
pub use routines::{Bcd10Sine, RoutineError, balgol, clevite, library};
pub use sine::{
    Calculator, Constant, Cordic, Function, Method, Number, Reduced, Reduction, Sine, SineError,
    SliceError, Table, TableError, Unit, reduction, span,
};
pub use words::{
    ArithmeticError, Bcd10, ConversionError, DoubleWord, Float, Float205, Float220, ParseError,
    Word, machine,
};

#[cfg(feature = "serde")]
pub use interop::serde_str;

#[cfg(feature = "fit")]
pub use analysis::fit;
#[cfg(feature = "formula")]
pub use analysis::formula;
#[cfg(feature = "sweep")]
pub use analysis::sweep;
#[cfg(feature = "trace")]
pub use analysis::trace;

/// The manual's examples run as tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/numbers.md")]
#[doc = include_str!("../docs/methods.md")]
struct Manual;
