//! Ten-digit decimal numbers with fast, exactly repeatable trigonometry, and the arithmetic and
//! maths libraries of the Burroughs Datatron 205 and 220, digit for digit.
//!
//! ```
//! use datatron::{Bcd10, Float220};
//!
//! // A sign and ten digits, nine of them after the point. Operators truncate.
//! let x = Bcd10::<9>::lit("2") / Bcd10::lit("3");
//! assert_eq!(x.to_string(), "0.666666666");
//! assert_eq!(x.sin().round_dp(6).to_string(), "0.618370000");
//!
//! // The 220's floating point, with the library of 1962 and its errors.
//! assert_eq!(Float220::lit("16").sqrt().to_string(), "3.9999998");
//! ```
//!
//! # Where to look
//!
//! | to | use |
//! |---|---|
//! | compute in decimal fixed point | [`Bcd10`] |
//! | run numeric code in a machine's floating point | [`Float205`], [`Float220`], which are [`Real`](num_traits::real::Real) |
//! | call a historical routine, and get its error | [`balgol`], [`clevite`], [`library`] |
//! | follow single instructions | [`DoubleWord`] |
//! | read and write listings and packed BCD | [`Word`] |
//! | combine a number type, a [`reduction`] and a [`Table`] | [`Sine`] |
//! | get a sine and a cosine by shifts and additions | [`Cordic`] |
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `std` (default) | SIMD for the slice functions. Without it the crate is `no_std` and needs no allocator. |
//! | `serde` | One wire form that keeps every word's digits, and module `serde_str` for CSV. |
//! | `rust_decimal` | Conversions, and `Decimal` as a [`Number`]. That crate needs an allocator. |
//! | `proptest`, `quickcheck`, `arbitrary` | Generators that favour edge cases. |
//! | `fit` | Module `fit`: minimax and least-squares tables. |
//! | `formula` | Module `formula`: text computed in a machine's arithmetic. |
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
mod rounded;
mod routines;
mod sine;
mod words;

#[doc(hidden)]
pub use lanes::Backend;
pub use rounded::Operand;
pub use routines::{Bcd10Sine, RoutineError, balgol, clevite, library};
pub use sine::{
    Calculator, Constant, Cordic, Function, Method, Number, Reduced, Reduction, Sine, SineError,
    SliceError, Table, TableError, Unit, reduction, span,
};
pub use words::{
    ArithmeticError, Bcd10, ConversionError, DoubleWord, Float, Float205, Float220, ParseError,
    Rounding, Word, machine,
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
#[doc = include_str!("../docs/fixed-point.md")]
#[doc = include_str!("../docs/libraries.md")]
#[doc = include_str!("../docs/methods.md")]
struct Manual;
