//! What a floating-point number is.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use crate::words::digits::{
    MANTISSA_LIMIT, MANTISSA_MIN, SIGN_BIT, digit_count, pow10, sign_bit, signed,
};
use crate::words::exact::{Exact, Truncated};
use crate::words::failure::Cause;
use crate::words::machine::{B205, B220, Machine};
use crate::words::text::TextBuffer;
use crate::words::word::{Word, debug};

/// A word read as two digits of exponent `e` and eight of mantissa: ±0.mmmmmmmm × 10^(e-50).
///
/// Operators are the floating instructions of machine `M`: they truncate, addition has no guard
/// digit, and underflow gives +0. A float keeps its exact digits, -0 and unnormalized ones included.
/// `Eq`, `Ord` and `Hash` go by value; [`same_digits`](Self::same_digits) compares digits.
///
/// # Panics
/// Operators panic on overflow and on division by zero in every build profile. So does `/` on the
/// 205 with a nonzero unnormalized operand, whose result is not established. Each has a
/// `checked_` form.
///
/// ```
/// use datatron::Float205;
///
/// let third = Float205::ONE / "3".parse::<Float205>()?;
/// assert_eq!((third + third + third).to_string(), "0.99999999");
/// assert_eq!(third.to_word().to_string(), "05033333333");
/// # Ok::<(), datatron::ParseError>(())
/// ```
///
/// # Historical and true methods
/// A method that the machine's library had is *historical*: it gives that routine's digits, faults
/// included, and panics with the machine's message where the routine failed.
///
/// Any other function gives the *true* value, rounded to eight digits, with a half away from zero.
/// A result below 1e-51 is zero.
#[derive(Clone, Copy)]
pub struct Float<M: Machine> {
    /// The sign in bit 63, the exponent from bit 32 and the mantissa from bit 0, both binary.
    bits: u64,
    machine: PhantomData<M>,
}

/// The floating point of the Datatron 205.
///
/// ```
/// assert_eq!(datatron::Float205::lit("6.2831849").to_word().to_string(), "05162831849");
/// ```
pub type Float205 = Float<B205>;

/// The floating point of the Burroughs 220.
///
/// ```
/// assert_eq!(datatron::Float220::lit("-0.5").to_word().to_string(), "15050000000");
/// ```
pub type Float220 = Float<B220>;

/// The exponent of the values from 0.1 up to 1.
pub(crate) const BIAS: i32 = 50;
/// The exponent at which the mantissa's last digit counts ones.
pub(crate) const UNITS_EXPONENT: i32 = BIAS + 8;
pub(crate) const MAX_EXPONENT: i32 = 99;

impl<M: Machine> Float<M> {
    /// +0, the word `00000000000`.
    pub const ZERO: Self = Self::from_bits(0);
    /// One.
    pub const ONE: Self = Self::from_parts(false, BIAS + 1, MANTISSA_MIN);
    /// The step from 1 to the next float, 10^-7.
    pub const EPSILON: Self = Self::from_parts(false, BIAS - 6, MANTISSA_MIN);
    /// The smallest positive normalized value, 10^-51.
    pub const MIN_POSITIVE: Self = Self::from_parts(false, 0, MANTISSA_MIN);
    /// The largest value, 0.99999999 × 10^49.
    pub const MAX: Self = Self::from_parts(false, MAX_EXPONENT, MANTISSA_LIMIT - 1);
    /// The most negative value.
    pub const MIN: Self = Self::from_parts(true, MAX_EXPONENT, MANTISSA_LIMIT - 1);

    pub(crate) const OVERFLOW: Cause<'static> = Cause::Overflow(Self::MAX.to_exact());

    /// Reads a word as exponent and mantissa. Every word is a float.
    ///
    /// ```
    /// # use datatron::{Float205, Word};
    /// assert_eq!(Float205::from_word(Word::lit("05162831849")).to_string(), "6.2831849");
    /// ```
    #[inline]
    pub const fn from_word(word: Word) -> Self {
        let (exponent, mantissa) = (word.digits() / MANTISSA_LIMIT, word.digits() % MANTISSA_LIMIT);
        Self::from_parts(word.is_sign_negative(), exponent as i32, mantissa)
    }

    /// The sign and the ten digits.
    ///
    /// ```
    /// assert_eq!(datatron::Float205::ONE.to_word().to_string(), "05110000000");
    /// ```
    #[inline]
    pub const fn to_word(self) -> Word {
        let digits = self.exponent() as u64 * MANTISSA_LIMIT + self.mantissa() as u64;
        Word::from_parts(self.is_sign_negative(), digits)
    }

    /// The two exponent digits, 0 to 99.
    ///
    /// ```
    /// assert_eq!(datatron::Float205::lit("6.2831849").exponent(), 51);
    /// ```
    #[inline]
    pub const fn exponent(self) -> u8 {
        (self.bits >> 32) as u8
    }

    /// The eight mantissa digits, as an integer.
    ///
    /// ```
    /// assert_eq!(datatron::Float205::lit("6.2831849").mantissa(), 62831849);
    /// ```
    #[inline]
    pub const fn mantissa(self) -> u32 {
        self.bits as u32
    }

    /// Whether the mantissa is zero, whatever the sign and the exponent.
    ///
    /// ```
    /// # use datatron::{Float205, Word};
    /// assert!(Float205::from_word(Word::lit("05800000000")).is_zero());
    /// ```
    #[inline]
    pub const fn is_zero(self) -> bool {
        self.mantissa() == 0
    }

    /// Whether the mantissa's first digit is not 0.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert!(Float205::ONE.is_normalized() && !Float205::ZERO.is_normalized());
    /// ```
    #[inline]
    pub const fn is_normalized(self) -> bool {
        self.mantissa() as u64 >= MANTISSA_MIN
    }

    /// The same value and sign with the mantissa shifted left as far as the exponent allows.
    ///
    /// ```
    /// # use datatron::{Float220, Word};
    /// let one = Float220::from_word(Word::lit("05800000001"));
    /// assert!(one.normalize().same_digits(Float220::ONE));
    /// ```
    #[inline]
    pub const fn normalize(self) -> Self {
        if self.is_normalized() { self } else { Self::holding(self.to_exact()) }
    }

    /// The integer part, normalized, with the sign kept.
    ///
    /// ```
    /// assert_eq!(datatron::Float205::lit("-12.34").trunc().to_string(), "-12.000000");
    /// ```
    pub const fn trunc(self) -> Self {
        let value = self.to_exact();
        Self::holding(Exact { digits: value.digits - self.fraction_digits(), ..value })
    }

    /// What follows the point, normalized, with the sign kept.
    ///
    /// ```
    /// assert_eq!(datatron::Float205::lit("-12.34").fract().to_string(), "-0.34000000");
    /// ```
    pub const fn fract(self) -> Self {
        Self::holding(Exact { digits: self.fraction_digits(), ..self.to_exact() })
    }

    const fn fraction_digits(self) -> u64 {
        match UNITS_EXPONENT - self.exponent() as i32 {
            ..=0 => 0,
            places @ 1..8 => self.mantissa() as u64 % pow10(places as u32),
            8.. => self.mantissa() as u64,
        }
    }

    #[inline]
    pub(crate) const fn from_bits(bits: u64) -> Self {
        Self { bits, machine: PhantomData }
    }

    #[inline]
    pub(crate) const fn bits(self) -> u64 {
        self.bits
    }

    #[inline]
    pub(crate) const fn from_parts(negative: bool, exponent: i32, mantissa: u64) -> Self {
        debug_assert!(0 <= exponent && exponent <= MAX_EXPONENT && mantissa < MANTISSA_LIMIT);
        Self::from_bits(sign_bit(negative) | (exponent as u64) << 32 | mantissa)
    }

    /// The same digits with a minus sign if `negative`, and otherwise a plus.
    #[inline]
    pub(crate) const fn with_sign(self, negative: bool) -> Self {
        Self::from_bits(sign_bit(negative) | self.bits & !SIGN_BIT)
    }

    /// Whether the ten digits, read as an integer, exceed those of `other`.
    #[inline]
    pub(crate) const fn digits_exceed(self, other: Self) -> bool {
        self.bits & !SIGN_BIT > other.bits & !SIGN_BIT
    }

    /// Whether all ten digits are 0.
    #[inline]
    pub(crate) const fn is_plain_zero(self) -> bool {
        !self.digits_exceed(Self::ZERO)
    }

    /// Every zero has eight decimals here, whatever its exponent.
    #[inline]
    pub(crate) const fn to_exact(self) -> Exact {
        let exponent = if self.is_zero() { BIAS } else { self.exponent() as i32 };
        Exact {
            negative: self.is_sign_negative(),
            digits: self.mantissa() as u64,
            exponent: exponent - UNITS_EXPONENT,
        }
    }

    /// A value as this type's text and `f64` show it: a zero keeps its sign.
    #[inline(always)]
    pub(crate) const fn shown(value: Exact) -> Exact {
        value
    }

    /// `None` if the value is too large. Below 10^-51 the exponent stays 0 and the mantissa loses
    /// digits, so that the value of every word comes back.
    #[inline(always)]
    pub(crate) const fn from_exact(value: Exact) -> Option<Truncated<Self>> {
        let length = digit_count(value.digits);
        let exponent = length as i32 + value.exponent + BIAS;
        // Most values fit as they are, which spares parsing the general case.
        if let (1..=8, 0..=MAX_EXPONENT) = (length, exponent) {
            let mantissa = value.digits * pow10(8 - length);
            let value = Self::from_parts(value.negative, exponent, mantissa);
            return Some(Truncated { value, inexact: false });
        }
        let exponent = if exponent < 0 || value.digits == 0 { 0 } else { exponent };
        match value.in_units_of(exponent - UNITS_EXPONENT) {
            Some(mantissa) if exponent <= MAX_EXPONENT => Some(Truncated {
                value: Self::from_parts(value.negative, exponent, mantissa.value),
                inexact: mantissa.inexact,
            }),
            _ => None,
        }
    }

    /// `0.mmmmmmmme±n`, which is both the value and the exact digits.
    pub(crate) fn word_text(self) -> TextBuffer {
        let sign = if self.is_sign_negative() { "-" } else { "" };
        let power = i32::from(self.exponent()) - BIAS;
        TextBuffer::format(format_args!("{sign}0.{:08}e{power}", self.mantissa()))
    }

    /// The float for a value no larger than some float's.
    pub(crate) const fn holding(value: Exact) -> Self {
        Self::from_exact(value).expect("the value is in range").value
    }

    /// An integer that orders floats by value.
    #[inline]
    const fn rank(self) -> i64 {
        signed(self.normalize().bits & !SIGN_BIT, self.bits)
    }
}

impl<M: Machine> Ord for Float<M> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.rank().cmp(&other.rank())
    }
}

impl<M: Machine> Hash for Float<M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.rank().hash(state);
    }
}

/// `{:?}` shows the value with every digit, and the sign of a zero too. A float that is unnormalized, or
/// very large or small, shows its mantissa and exponent, as in `0.00001234e5`. `{:#?}`, and so `dbg!`,
/// adds the word: a sign digit, then ten digits.
impl<M: Machine> fmt::Debug for Float<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text: TextBuffer = TextBuffer::new();
        match (self.exponent(), self.mantissa()) {
            (0, 0) => text.push_str(if self.is_sign_negative() { "-0" } else { "0" }),
            (46..=66, 10_000_000..) => text.push_number(self.to_exact()),
            _ => text = self.word_text(),
        }
        debug(text.as_str(), self.to_word(), f)
    }
}
