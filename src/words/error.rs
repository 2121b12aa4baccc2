//! What can go wrong in reading, converting and computing with words.

use core::{error::Error, fmt};

/// Why text is not a number or a word.
///
/// ```
/// use datatron::{Float205, ParseError};
/// assert_eq!("1,5".parse::<Float205>(), Err(ParseError::Comma));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseError {
    /// The text is empty.
    Empty,
    /// There is a sign or a point, but no digit.
    NoDigits,
    /// The text spells NaN or an infinity.
    NotFinite,
    /// No digit follows the `e`.
    EmptyExponent,
    /// A comma, which could be a decimal point or a group separator.
    Comma,
    /// A character that does not belong where it stands.
    InvalidCharacter {
        /// The character.
        character: char,
        /// Its byte offset in the text.
        offset: usize,
    },
    /// The magnitude is outside the type's range.
    OutOfRange,
    /// The number has a nonzero digit that the type cannot keep.
    Inexact,
    /// A word has this sign digit, 2 to 9, which marks text or an instruction.
    SignDigit(u8),
    /// A word has this many digits, counting its sign, in place of 11.
    WordLength(usize),
    /// `Num::from_str_radix` was given this radix in place of 10.
    Radix(u32),
}

impl ParseError {
    /// The cause without its details, which a `const` panic cannot format.
    pub(crate) const fn summary(self) -> &'static str {
        match self {
            Self::Empty => "the text is empty",
            Self::NoDigits => "the number has no digits",
            Self::NotFinite => "a decimal word has no NaN or infinity",
            Self::EmptyExponent => "the exponent has no digits",
            Self::Comma => {
                "a comma is ambiguous: write a point for decimals, and `_` to group digits"
            }
            Self::InvalidCharacter { .. } => "invalid character",
            Self::OutOfRange => "the number is out of range for the type",
            Self::Inexact => "the number has more digits than the type can hold exactly",
            Self::SignDigit(_) => "a sign digit above 1 marks text or an instruction",
            Self::WordLength(_) => "a word is a sign and ten digits, 11 in all",
            Self::Radix(_) => "only radix 10 is supported",
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = self.summary();
        match *self {
            Self::InvalidCharacter { character, offset } => {
                write!(f, "{cause} {character:?} at byte {offset}")
            }
            Self::SignDigit(digit) => write!(
                f,
                "sign digit {digit} marks text or an instruction; a number has 0 (plus) or 1 (minus)"
            ),
            // The variant cannot know the type, so this names the commonest mistake.
            Self::OutOfRange => write!(
                f,
                "{cause}; in fixed point a lower scale holds more, as `Bcd10<9>` does past 0.9999999999"
            ),
            Self::Inexact => write!(
                f,
                "{cause}; `from_str_truncated` drops the rest, and `Rounding::parse` rounds"
            ),
            Self::WordLength(length) => write!(f, "{cause}, not {length}"),
            Self::Radix(radix) => write!(f, "{cause}, not {radix}"),
            _ => f.write_str(cause),
        }
    }
}

impl Error for ParseError {}

/// Why a value has no counterpart in another type.
///
/// ```
/// use datatron::{Bcd10, ConversionError};
/// assert_eq!(Bcd10::<9>::try_from(10), Err(ConversionError::OutOfRange));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConversionError {
    /// The value is NaN or infinite.
    NotFinite,
    /// The value is outside the target's range.
    OutOfRange,
    /// The value has a nonzero digit that the target cannot keep.
    Inexact,
    /// Packed BCD has a nibble above 9.
    InvalidNibble(u8),
    /// Packed BCD has this sign digit, 2 to 9, which marks text or an instruction.
    SignDigit(u8),
    /// Packed BCD has bits set above the 44 of a word.
    TooManyBits,
}

impl fmt::Display for ConversionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NotFinite => ParseError::NotFinite.fmt(f),
            Self::OutOfRange => f.write_str(ParseError::OutOfRange.summary()),
            Self::Inexact => f.write_str(ParseError::Inexact.summary()),
            Self::SignDigit(digit) => ParseError::SignDigit(digit).fmt(f),
            Self::InvalidNibble(nibble) => write!(f, "nibble {nibble:#x} is not a decimal digit"),
            Self::TooManyBits => f.write_str("packed BCD has bits set above the 44 of a word"),
        }
    }
}

impl Error for ConversionError {}

/// Why an operation has no result.
///
/// ```
/// use datatron::{ArithmeticError, Float220};
/// let product = Float220::MAX.widening_mul(Float220::MAX);
/// assert_eq!(product, Err(ArithmeticError::Overflow));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ArithmeticError {
    /// The machine signals overflow: the result does not fit.
    Overflow,
    /// The machine signals overflow: the divisor is zero, as the 220 takes any unnormalized float to be.
    DivisionByZero,
    /// What the 205 did in a floating division with an unnormalized operand is not known.
    NotEstablished,
    /// The function has no value there, as for the logarithm of 0 or the tangent of 90°.
    Domain,
    /// The error bound of an [`Unrounded`](crate::Unrounded) leaves the rounded digits in doubt, or
    /// whether a step is defined.
    Undecided,
}

impl ArithmeticError {
    pub(crate) const fn summary(self) -> &'static str {
        match self {
            Self::Overflow => "overflow: the result does not fit a word",
            Self::DivisionByZero => "overflow: division by zero",
            Self::NotEstablished => "the 205's quotient of unnormalized floats is not established",
            Self::Domain => "an operand is outside the function's domain",
            Self::Undecided => {
                "undecided: within its error bound the value may round either way, or a step may be \
                 undefined; try other decimals, a nearest mode in place of a directed one, or in a long \
                 iteration `assume_exact` after each step"
            }
        }
    }
}

impl fmt::Display for ArithmeticError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.summary())
    }
}

impl Error for ArithmeticError {}
