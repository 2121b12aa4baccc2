//! Ten-digit decimal numbers that give the same digits on every platform. The crate builds a
//! [`Sine`] from a number type, a reduction and a table, and computes exactly as the Burroughs
//! Datatron 205 and 220 computers did around 1960. It can also round any result correctly.
//!
//! So there are two kinds of answer. Operators and the historical routines give the **machine's**,
//! with its dropped digits and its errors. The methods of [`Rounding`] give the **true** one,
//! rounded once, and [`Unrounded`] does that for a whole formula.
//!
//! ```
//! use datatron::{Bcd10, Float220, Rounding::HalfEven};
//!
//! // A sign and ten digits, four of them after the point.
//! let (two, three) = (Bcd10::<4>::lit("2"), Bcd10::<4>::lit("3"));
//! assert_eq!((two / three).to_string(), "0.6666");
//! assert_eq!(HalfEven.div::<4>(two, three)?.to_string(), "0.6667");
//!
//! // The 220's floating point, with its library of 1962.
//! assert_eq!(Float220::lit("16").sqrt().to_string(), "3.9999998");
//! assert_eq!(HalfEven.sqrt::<7>(16)?.to_string(), "4.0000000");
//! # Ok::<(), datatron::ArithmeticError>(())
//! ```
//!
//! The documentation often speaks of a *word*. That is what the machines kept one number in: a sign
//! and ten decimal digits. A `Bcd10` and a float are two ways to read a word. A `Bcd10`'s *scale* is
//! its count of digits after the point.
//!
//! # Where to look
//!
//! | to | use |
//! |---|---|
//! | compute in decimal fixed point | [`Bcd10`] |
//! | build a sine from a number type, a [`reduction`] of the angle and a [`Table`] of coefficients | [`Sine`] |
//! | enter a published sine as it was printed | [`Table::published`] |
//! | run that sine on a number type of your own | [`Arithmetic`] |
//! | round to the cent, or get a function right to its last digit | [`Rounding`] |
//! | compute a whole formula, and round it once | [`Unrounded`] |
//! | run generic code in a machine's floating point | [`Float205`] and [`Float220`], which implement [`Real`](num_traits::real::Real), as `Bcd10` does |
//! | call a routine of the 220's or the 205's library | [`balgol`], [`clevite`], [`library`] |
//! | get a sine and a cosine by shifts and additions | [`Cordic`] |
//! | follow a machine's single instructions | [`DoubleWord`] |
//! | read and write words as listings show them | [`Word`] |
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `std` (default) | SIMD for the slice functions. Without it the crate is `no_std` and needs no allocator. |
//! | `serde` | Serialization that keeps every word's digits, and module `serde_str` for CSV. |
//! | `rust_decimal` | Conversions, and `Decimal` as a [`Number`]. That crate needs an allocator. |
//! | `proptest`, `quickcheck`, `arbitrary` | Generators that favour edge cases. |
//! | `design` | Module `design`: the cheapest sine that meets an error. It brings `fit`, `sweep` and `trace`. |
//! | `fit` | Module `fit`: minimax and least-squares tables. |
//! | `formula` | Module `formula`: text computed in a machine's arithmetic. |
//! | `trace` | Module `trace`: a computation step by step. |
//! | `sweep` | Module `sweep`: the error at every input. |
//! | `cli` | The `datatron` tool. |
//!
//! The traits of `num-traits` are always there.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(
    not(any(target_arch = "x86_64", target_arch = "aarch64")),
    allow(dead_code, reason = "no SIMD level here calls the vector kernels")
)]

#[cfg(any(feature = "std", test))]
extern crate std;

mod analysis;
mod fast;
mod interop;
mod methods;
mod registers;
mod rounded;
mod routines;
mod simd;
mod sine;
mod words;

pub use fast::{Method, Number, Sine};
pub use rounded::{Operand, Unrounded};
pub use routines::{Bcd10Sine, RoutineError, balgol, clevite, library};
#[cfg(feature = "hooks")]
#[doc(hidden)]
pub use simd::Backend;
pub use sine::{
    Arithmetic, Calculator, Constant, Cordic, Function, Reduced, Reduction, SineError, SliceError,
    Table, TableError, Unit, reduction, span,
};
pub use words::{
    ArithmeticError, Bcd10, ConversionError, DoubleWord, Float, Float205, Float220, ParseError,
    Rounding, Word, machine,
};

#[cfg(feature = "serde")]
pub use interop::serde_str;

#[cfg(feature = "design")]
pub use analysis::design;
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
#[doc = include_str!("../docs/rounding.md")]
#[doc = include_str!("../docs/formulas.md")]
#[doc = include_str!("../docs/libraries.md")]
#[doc = include_str!("../docs/methods.md")]
struct Manual;
