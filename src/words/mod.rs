//! The number types: their digits, arithmetic and text forms.

pub(crate) mod binary;
pub(crate) mod convert;
pub(crate) mod digits;
pub(crate) mod display;
mod double;
mod error;
pub(crate) mod exact;
mod fixed;
pub(crate) mod float;
mod operators;
mod parse;
pub(crate) mod scan;
mod word;

pub mod machine;

pub use double::DoubleWord;
pub use error::{ArithmeticError, ConversionError, ParseError};
pub use fixed::Bcd10;
pub use float::{Float, Float205, Float220};
pub use word::Word;

/// Expands `$items!([generics] Type)` for both number types.
macro_rules! for_both_types {
    ($items:ident $(, $argument:tt)*) => {
        $items!([const SCALE: u32] $crate::Bcd10<SCALE> $(, $argument)*);
        $items!([M: $crate::machine::Machine] $crate::Float<M> $(, $argument)*);
    };
}
pub(crate) use for_both_types;

/// `?` for `const fn`.
macro_rules! const_try {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
pub(crate) use const_try;
