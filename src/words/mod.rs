//! The number types: their digits, arithmetic and text forms.

mod convert;
mod display;
mod double;
mod double_value;
mod error;
mod folds;
mod operators;
mod parse;
mod rounding;
mod word;

pub(crate) mod binary;
pub(crate) mod both;
pub(crate) mod cut;
pub(crate) mod digits;
pub(crate) mod exact;
pub(crate) mod failure;
pub(crate) mod fixed;
pub(crate) mod float;
pub(crate) mod integer;
pub(crate) mod macros;
pub(crate) mod scan;
pub(crate) mod shortest;
pub(crate) mod slices;
pub(crate) mod text;

pub mod machine;

pub use double::DoubleWord;
pub use error::{ArithmeticError, ConversionError, ParseError};
pub use fixed::Bcd10;
pub use float::{Float, Float205, Float220};
pub use rounding::Rounding;
pub use word::Word;
