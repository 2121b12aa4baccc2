//! The wire form: one string, in every format and with any features.
//!
//! A `Bcd10` is its text, with the sign of a zero. A float is `0.mmmmmmmme±n`, which is both its value and its
//! exact digits. A `Word` is its 11 digits.

use crate::words::digits::MANTISSA_LIMIT;
use crate::words::float::{MAX_EXPONENT, UNITS_EXPONENT};
use crate::words::machine::Machine;
use crate::words::scan::scan;
use crate::words::text::TextBuffer;
use crate::words::{Bcd10, Float, ParseError, Word};

/// A type with a wire form.
pub trait Wire: Copy {
    const EXPECTED: &str = "a string that holds a decimal number";

    fn to_wire(self) -> TextBuffer;
    fn from_wire(text: &str) -> Result<Self, ParseError>;
}

/// Whoever wrote the data has no say in the type or the call, so no advice on those is given.
pub fn refusal<E: serde::de::Error>(error: ParseError) -> E {
    match error {
        ParseError::OutOfRange | ParseError::Inexact => E::custom(error.summary()),
        _ => E::custom(error),
    }
}

impl<const SCALE: u32> Wire for Bcd10<SCALE> {
    fn to_wire(self) -> TextBuffer {
        let mut text = TextBuffer::new();
        text.push_number(self.to_exact());
        text
    }

    fn from_wire(text: &str) -> Result<Self, ParseError> {
        Self::from_str_exact(text)
    }
}

impl<M: Machine> Wire for Float<M> {
    fn to_wire(self) -> TextBuffer {
        self.word_text()
    }

    /// Text in just the form of `to_wire` keeps its digits. Any other is read by value.
    fn from_wire(text: &str) -> Result<Self, ParseError> {
        let written = scan(text)?.head;
        let exponent = written.exponent + UNITS_EXPONENT;
        if written.digits < MANTISSA_LIMIT && (0..=MAX_EXPONENT).contains(&exponent) {
            let float = Self::from_parts(written.negative, exponent, written.digits);
            if float.to_wire().as_str() == text {
                return Ok(float);
            }
        }
        Self::from_str_exact(text)
    }
}

impl Wire for Word {
    const EXPECTED: &str = "a string of 11 digits";

    fn to_wire(self) -> TextBuffer {
        TextBuffer::format(format_args!("{self}"))
    }

    fn from_wire(text: &str) -> Result<Self, ParseError> {
        text.parse()
    }
}
