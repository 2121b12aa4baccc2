//! A sign and ten digits with no meaning attached: the 11-digit form and packed BCD.

use core::{fmt, str::FromStr};

use super::digits::{SIGN_BIT, WORD_LIMIT, sign_bit};
use super::error::{ConversionError, ParseError};

use super::scan::{literal, unexpected};
use super::text::TextBuffer;

/// A machine word as a listing shows it: a sign and ten digits, not yet read as a number.
///
/// Words compare by digits, so -0 differs from +0. `Display` gives the 11 digits, sign first;
/// `{:#}` spaces them as listings do.
///
/// ```
/// use datatron::{Bcd10, Float205, Word};
///
/// let word: Word = "0 5162 83 1849".parse()?;
/// assert_eq!(word.to_string(), "05162831849");
/// assert_eq!(format!("{word:#}"), "0 5162 83 1849");
/// assert_eq!(Float205::from_word(word).to_string(), "6.2831849");
/// assert_eq!(Bcd10::<10>::from_word(word).to_string(), "0.5162831849");
/// # Ok::<(), datatron::ParseError>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Word {
    /// The sign in the top bit, the ten digits below as a binary integer.
    pub(crate) bits: u64,
}

impl Word {
    /// The word with this sign and these digits, or `None` if there are more than ten.
    ///
    /// ```
    /// # use datatron::Word;
    /// assert_eq!(Word::new(true, 42), Some(Word::lit("10000000042")));
    /// assert_eq!(Word::new(false, 10_000_000_000), None);
    /// ```
    #[inline]
    pub const fn new(negative: bool, digits: u64) -> Option<Self> {
        if digits < WORD_LIMIT { Some(Self::from_parts(negative, digits)) } else { None }
    }

    #[inline]
    pub(crate) const fn from_parts(negative: bool, digits: u64) -> Self {
        debug_assert!(digits < WORD_LIMIT);
        Self { bits: sign_bit(negative) | digits }
    }

    /// A word literal, in any form that `FromStr` takes.
    ///
    /// # Panics
    /// If the text is not a word. In `const` context that is a compile error.
    ///
    /// ```
    /// # use datatron::Word;
    /// const TWO_PI: Word = Word::lit("+5162831849");
    /// assert_eq!(TWO_PI.to_string(), "05162831849");
    /// ```
    #[track_caller]
    pub const fn lit(text: &str) -> Self {
        literal(text, Self::parse(text), None)
    }

    /// Whether the sign digit is 1.
    ///
    /// ```
    /// assert!(datatron::Word::lit("10000000000").is_sign_negative());
    /// ```
    #[inline]
    pub const fn is_sign_negative(self) -> bool {
        self.bits & SIGN_BIT != 0
    }

    /// The ten digits as an integer.
    ///
    /// ```
    /// assert_eq!(datatron::Word::lit("10000000042").digits(), 42);
    /// ```
    #[inline]
    pub const fn digits(self) -> u64 {
        self.bits & !SIGN_BIT
    }

    /// Packed BCD: 11 nibbles in the low 44 bits, sign first.
    ///
    /// ```
    /// assert_eq!(datatron::Word::lit("15162831849").to_bcd(), 0x1_5162_83_1849);
    /// ```
    pub const fn to_bcd(self) -> u64 {
        let mut packed = (self.is_sign_negative() as u64) << 40;
        let (mut rest, mut shift) = (self.digits(), 0);
        while rest != 0 {
            packed |= (rest % 10) << shift;
            rest /= 10;
            shift += 4;
        }
        packed
    }

    /// The inverse of [`to_bcd`](Self::to_bcd).
    ///
    /// # Errors
    /// If a nibble is above 9, the sign digit is above 1, or a bit above the 44 is set.
    ///
    /// ```
    /// # use datatron::{ConversionError, Word};
    /// assert_eq!(Word::from_bcd(0x42), Ok(Word::lit("00000000042")));
    /// assert_eq!(Word::from_bcd(0x4a), Err(ConversionError::InvalidNibble(10)));
    /// ```
    pub const fn from_bcd(packed: u64) -> Result<Self, ConversionError> {
        if packed >> 44 != 0 {
            return Err(ConversionError::TooManyBits);
        }
        let (mut all_digits, mut shift) = (0, 44);
        while shift != 0 {
            shift -= 4;
            let nibble = (packed >> shift) & 0xf;
            if nibble > 9 {
                return Err(ConversionError::InvalidNibble(nibble as u8));
            }
            all_digits = all_digits * 10 + nibble;
        }
        match all_digits / WORD_LIMIT {
            sign @ 0..=1 => Ok(Self::from_parts(sign == 1, all_digits % WORD_LIMIT)),
            sign => Err(ConversionError::SignDigit(sign as u8)),
        }
    }

    const fn parse(text: &str) -> Result<Self, ParseError> {
        let bytes = text.as_bytes();
        let (mut all_digits, mut length, mut offset) = (0, 0, 0);
        while offset < bytes.len() {
            let digit = match bytes[offset] {
                b' ' => None,
                b'+' if length == 0 => Some(0),
                b'-' if length == 0 => Some(1),
                digit @ b'0'..=b'9' => Some((digit - b'0') as u64),
                b',' => return Err(ParseError::InvalidCharacter { character: ',', offset }),
                _ => return Err(unexpected(text, offset)),
            };
            if let Some(digit) = digit {
                length += 1;
                if length <= 11 {
                    all_digits = all_digits * 10 + digit;
                }
            }
            offset += 1;
        }
        match (length, all_digits / WORD_LIMIT) {
            (0, _) => Err(ParseError::Empty),
            (11, sign @ 0..=1) => Ok(Self::from_parts(sign == 1, all_digits % WORD_LIMIT)),
            (11, sign) => Err(ParseError::SignDigit(sign as u8)),
            _ => Err(ParseError::WordLength(length)),
        }
    }
}

/// Takes a sign (`0`, `1`, `+` or `-`) and ten digits, with spaces anywhere.
impl FromStr for Word {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text)
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let packed = self.to_bcd();
        let mut text: TextBuffer = TextBuffer::new();
        for place in (0..11).rev() {
            text.push(b'0' + (packed >> (4 * place) & 0xf) as u8);
            if f.alternate() && matches!(place, 10 | 6 | 4) {
                text.push(b' ');
            }
        }
        f.pad(text.as_str())
    }
}

impl fmt::Debug for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Word({self})")
    }
}

/// The `Debug` form of a number, around the text of its value.
pub(super) fn debug(text: &str, word: Word, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if f.alternate() {
        return write!(f, "{text} ({word})");
    }
    f.pad_integral(!word.is_sign_negative(), "", text.trim_start_matches('-'))
}
