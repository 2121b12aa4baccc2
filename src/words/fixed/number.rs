//! What a fixed-point number is.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use crate::words::digits::{WORD_LIMIT, pow10, sign_bit, signed};
use crate::words::error::ConversionError;
use crate::words::exact::{Exact, Truncated};
use crate::words::failure::Cause;
use crate::words::text::TextBuffer;
use crate::words::word::{Word, debug};

/// A sign and ten decimal digits, `SCALE` of them (0 to 10) after the point.
///
/// Operators truncate toward zero and follow the 205. They take two numbers of one scale, and `*`
/// and `/` also take any primitive integer on the right.
///
/// An operator can give -0, as the machine did. That equals +0, and prints and converts as +0 does.
/// Its sign shows only in the word: see [`same_digits`](Self::same_digits), `{:?}` and the serde form.
///
/// # Panics
/// Operators panic on overflow and on division by zero in every build profile, as the 205 halted.
/// Each has a `checked_` form. With an integer, [`Rounding`](crate::Rounding) returns the error.
///
/// ```
/// use datatron::Bcd10;
///
/// let two: Bcd10<4> = "2".parse()?;
/// let three = Bcd10::<4>::try_from(3)?;
/// assert_eq!((two / three).to_string(), "0.6666");
/// assert_eq!((two * 3 / 4_usize).to_string(), "1.5000");
/// assert_eq!(Bcd10::<4>::MAX.checked_add(two), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A scale above 10 does not compile:
///
/// ```compile_fail
/// let _ = datatron::Bcd10::<11>::lit("0");
/// ```
#[derive(Clone, Copy)]
pub struct Bcd10<const SCALE: u32 = 10> {
    word: Word,
}

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The digits after the point.
    pub const SCALE: u32 = SCALE;
    /// +0.
    pub const ZERO: Self = Self::from_parts(false, 0);
    /// One. Using it at scale 10, which cannot hold it, is a compile error.
    pub const ONE: Self = {
        assert!(SCALE < 10, "Bcd10<10> cannot hold 1");
        Self::from_parts(false, pow10(SCALE))
    };
    /// One unit in the last place: the smallest positive value.
    pub const MIN_POSITIVE: Self = Self::from_parts(false, 1);
    /// Ten nines.
    pub const MAX: Self = Self::from_parts(false, WORD_LIMIT - 1);
    /// Ten nines, negative.
    pub const MIN: Self = Self::from_parts(true, WORD_LIMIT - 1);
    /// π, rounded. Like `ONE` and the next three, it is a compile error at scale 10.
    pub const PI: Self = Self::rounded(314_159_265_359);
    /// 2π, rounded.
    pub const TAU: Self = Self::rounded(628_318_530_718);
    /// π/2, rounded.
    pub const FRAC_PI_2: Self = Self::rounded(157_079_632_679);
    /// e, rounded.
    pub const E: Self = Self::rounded(271_828_182_846);

    pub(crate) const OVERFLOW: Cause<'static> = Cause::Overflow(Self::MAX.to_exact());

    /// A constant given with eleven decimals.
    const fn rounded(digits: u64) -> Self {
        assert!(SCALE < 10, "Bcd10<10> holds only fractions");
        let value = Exact { negative: false, digits, exponent: -11 };
        Self::from_parts(false, value.rounded_at(-(SCALE as i32)).digits)
    }

    /// Reads a word with the point `SCALE` digits from its right end.
    ///
    /// ```
    /// # use datatron::{Bcd10, Word};
    /// assert_eq!(Bcd10::<2>::from_word(Word::lit("10000001234")).to_string(), "-12.34");
    /// ```
    #[inline]
    pub const fn from_word(word: Word) -> Self {
        const { assert!(SCALE <= 10, "a word has only ten digits to put after the point") };
        Self { word }
    }

    /// The sign and the ten digits.
    ///
    /// ```
    /// assert_eq!(datatron::Bcd10::<2>::lit("-12.34").to_word().to_string(), "10000001234");
    /// ```
    #[inline]
    pub const fn to_word(self) -> Word {
        self.word
    }

    /// The same value at another scale, truncated toward zero.
    ///
    /// # Errors
    /// If the integer part does not fit.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let x = Bcd10::<4>::lit("12.3456");
    /// assert_eq!(x.rescale::<2>(), Ok(Bcd10::lit("12.34")));
    /// assert!(x.rescale::<9>().is_err());
    /// ```
    #[inline]
    pub const fn rescale<const TO: u32>(self) -> Result<Bcd10<TO>, ConversionError> {
        Bcd10::convert(self.to_exact())
    }

    /// The value in units of the last place: cents, at scale 2.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-12.34").to_units(), -1234);
    /// ```
    #[inline]
    pub const fn to_units(self) -> i64 {
        signed(self.word.digits(), self.word.bits)
    }

    /// The same value, with -0 turned into +0.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let five = Bcd10::<2>::lit("5");
    /// assert!((five - five).is_sign_negative());
    /// assert!((five - five).normalize().is_sign_positive());
    /// ```
    #[inline]
    #[must_use]
    pub const fn normalize(self) -> Self {
        if self.is_zero() { Self::ZERO } else { self }
    }

    /// Whether the value is +0 or -0.
    ///
    /// ```
    /// assert!(datatron::Bcd10::<2>::lit("-0").is_zero());
    /// ```
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.word.digits() == 0
    }

    /// The integer part, with the sign kept.
    ///
    /// ```
    /// assert_eq!(datatron::Bcd10::<2>::lit("-12.34").trunc().to_string(), "-12.00");
    /// ```
    #[inline]
    pub const fn trunc(self) -> Self {
        let digits = self.word.digits();
        self.with_digits(digits - digits % pow10(SCALE))
    }

    /// What follows the point, with the sign kept.
    ///
    /// ```
    /// assert_eq!(datatron::Bcd10::<2>::lit("-12.34").fract().to_string(), "-0.34");
    /// ```
    #[inline]
    pub const fn fract(self) -> Self {
        self.with_digits(self.word.digits() % pow10(SCALE))
    }

    #[inline]
    pub(crate) const fn from_parts(negative: bool, digits: u64) -> Self {
        Self::from_word(Word::from_parts(negative, digits))
    }

    #[inline(always)]
    pub(crate) const fn signed_unless_zero(negative: bool, digits: u64) -> Self {
        debug_assert!(digits < WORD_LIMIT);
        // Negating the digits sets the top bit unless they are zero. A test would become a branch.
        Self::from_bits(sign_bit(negative) & digits.wrapping_neg() | digits)
    }

    /// The result of a named operation, which is never -0.
    #[inline(always)]
    pub(crate) const fn fitting(negative: bool, digits: u128) -> Option<Self> {
        if digits < WORD_LIMIT as u128 {
            Some(Self::signed_unless_zero(negative, digits as u64))
        } else {
            None
        }
    }

    /// The same sign with other digits.
    #[inline]
    pub(crate) const fn with_digits(self, digits: u64) -> Self {
        Self::from_parts(self.is_sign_negative(), digits)
    }

    /// For at most ten digits. Zero is +0.
    #[inline]
    pub(crate) const fn from_signed(units: i64) -> Self {
        Self::from_parts(units < 0, units.unsigned_abs())
    }

    #[inline]
    pub(crate) const fn from_bits(bits: u64) -> Self {
        Self::from_word(Word { bits })
    }

    #[inline]
    pub(crate) const fn bits(self) -> u64 {
        self.word.bits
    }

    #[inline]
    pub(crate) const fn to_exact(self) -> Exact {
        Exact {
            negative: self.is_sign_negative(),
            digits: self.word.digits(),
            exponent: -(SCALE as i32),
        }
    }

    /// A value as this type's text and `f64` show it: a zero has no sign.
    #[inline(always)]
    pub(crate) const fn shown(value: Exact) -> Exact {
        value.with_plain_zero()
    }

    /// `None` if the integer part does not fit.
    #[inline]
    pub(crate) const fn from_exact(value: Exact) -> Option<Truncated<Self>> {
        match value.in_units_of(-(SCALE as i32)) {
            Some(units) if units.value < WORD_LIMIT => Some(Truncated {
                value: Self::from_parts(value.negative, units.value),
                inexact: units.inexact,
            }),
            _ => None,
        }
    }
}

impl<const SCALE: u32> Ord for Bcd10<SCALE> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.to_units().cmp(&other.to_units())
    }
}

impl<const SCALE: u32> Hash for Bcd10<SCALE> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_units().hash(state);
    }
}

/// `{:?}` shows the value with every digit, and the sign of a zero too. `{:#?}`, and so `dbg!`, adds
/// the word: a sign digit, then ten digits.
impl<const SCALE: u32> fmt::Debug for Bcd10<SCALE> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text: TextBuffer = TextBuffer::new();
        text.push_number(self.to_exact());
        debug(text.as_str(), self.word, f)
    }
}
