//! Reading decimal text, in one pass and in `const` context.

use super::digits::pow10;
use super::error::ParseError;
use super::exact::{Exact, Wide};
use super::macros::const_try;
use super::text::Message;

/// Far outside every type's range, and far inside `i32`'s.
const EXPONENT_LIMIT: i64 = 1_000_000;

/// Decimal text as a value.
#[derive(Clone, Copy, Debug)]
pub struct Scanned {
    /// The first 19 significant digits.
    pub head: Exact,
    /// What follows them.
    pub tail: Tail,
}

/// The digits after the first 19 significant ones.
#[derive(Clone, Copy, Debug)]
pub struct Tail {
    /// Up to 19 more.
    pub digits: u64,
    pub length: u32,
    /// Whether any at all is not zero.
    pub nonzero: bool,
    /// Whether any after those 19 is not zero.
    pub inexact: bool,
}

impl Scanned {
    /// The first 38 significant digits.
    pub const fn wide(self) -> Wide {
        let Self { head, tail } = self;
        Wide {
            negative: head.negative,
            digits: head.digits as u128 * pow10(tail.length) as u128 + tail.digits as u128,
            exponent: head.exponent - tail.length as i32,
        }
    }
}

struct Scanner<'a> {
    text: &'a str,
    offset: usize,
    head: u64,
    /// How many digits did not go into `head`.
    overflowed: i64,
    tail: Tail,
}

/// Reads `[sign] digits [. digits] [e [sign] digits]`, with `_` allowed between digits.
#[inline(always)]
pub const fn scan(text: &str) -> Result<Scanned, ParseError> {
    let tail = Tail { digits: 0, length: 0, nonzero: false, inexact: false };
    let mut scanner = Scanner { text, offset: 0, head: 0, overflowed: 0, tail };
    let negative = scanner.sign();
    let whole_digits = scanner.significand();
    let mut decimals = 0;
    if let Some(b'.') = scanner.peek() {
        scanner.offset += 1;
        decimals = scanner.significand();
    }
    if whole_digits + decimals == 0 {
        return Err(why_no_digits(text, scanner.offset));
    }

    let mut exponent = scanner.overflowed - decimals;
    if let Some(b'e' | b'E') = scanner.peek() {
        scanner.offset += 1;
        exponent = exponent.saturating_add(const_try!(scanner.exponent()));
    }
    if scanner.offset < text.len() {
        return Err(unexpected(text, scanner.offset));
    }
    if exponent.unsigned_abs() > EXPONENT_LIMIT as u64 {
        exponent = exponent.signum() * EXPONENT_LIMIT;
    }
    let head = Exact { negative, digits: scanner.head, exponent: exponent as i32 };
    Ok(Scanned { head, tail: scanner.tail })
}

impl Scanner<'_> {
    #[inline(always)]
    const fn byte_at(&self, offset: usize) -> Option<u8> {
        if offset < self.text.len() { Some(self.text.as_bytes()[offset]) } else { None }
    }

    #[inline(always)]
    const fn peek(&self) -> Option<u8> {
        self.byte_at(self.offset)
    }

    /// Takes a sign if there is one, and says whether it is a minus.
    #[inline(always)]
    const fn sign(&mut self) -> bool {
        let Some(byte) = self.peek() else { return false };
        self.offset += ((byte == b'-') | (byte == b'+')) as usize;
        byte == b'-'
    }

    /// Takes the next digit, and the `_` before it if a digit came before that.
    #[inline(always)]
    const fn digit(&mut self, follows_digit: bool) -> Option<u64> {
        let (digit, width) = match self.peek() {
            Some(digit @ b'0'..=b'9') => (digit, 1),
            Some(b'_') if follows_digit => match self.byte_at(self.offset + 1) {
                Some(digit @ b'0'..=b'9') => (digit, 2),
                _ => return None,
            },
            _ => return None,
        };
        self.offset += width;
        Some((digit - b'0') as u64)
    }

    /// Takes a run of digits, and returns its length.
    #[inline(always)]
    const fn significand(&mut self) -> i64 {
        let mut count = 0;
        while let Some(digit) = self.digit(count > 0) {
            count += 1;
            if self.head < pow10(18) {
                self.head = self.head * 10 + digit;
                continue;
            }
            self.overflowed += 1;
            self.tail.nonzero |= digit != 0;
            if self.tail.length < 19 {
                self.tail.digits = self.tail.digits * 10 + digit;
                self.tail.length += 1;
            } else {
                self.tail.inexact |= digit != 0;
            }
        }
        count
    }

    #[inline(always)]
    const fn exponent(&mut self) -> Result<i64, ParseError> {
        let negative = self.sign();
        let start = self.offset;
        let mut magnitude: i64 = 0;
        while let Some(digit) = self.digit(self.offset > start) {
            magnitude = magnitude.saturating_mul(10).saturating_add(digit as i64);
        }
        if start == self.text.len() {
            return Err(ParseError::EmptyExponent);
        }
        Ok(if negative { -magnitude } else { magnitude })
    }
}

#[cold]
const fn why_no_digits(text: &str, offset: usize) -> ParseError {
    let rest = text.as_bytes().split_at(offset).1;
    if text.is_empty() {
        ParseError::Empty
    } else if rest.is_empty() {
        ParseError::NoDigits
    } else if rest.eq_ignore_ascii_case(b"nan")
        || rest.eq_ignore_ascii_case(b"inf")
        || rest.eq_ignore_ascii_case(b"infinity")
    {
        ParseError::NotFinite
    } else {
        unexpected(text, offset)
    }
}

/// The error for the character that starts at `offset`.
#[cold]
pub const fn unexpected(text: &str, offset: usize) -> ParseError {
    // `str::chars` is not `const`. The leading ones of a UTF-8 sequence give its length.
    let bytes = text.as_bytes();
    let length = bytes[offset].leading_ones();
    let mut code = bytes[offset] as u32 & (0x7f >> length);
    let mut index = 1;
    while index < length as usize {
        code = code << 6 | (bytes[offset + index] & 0x3f) as u32;
        index += 1;
    }
    match char::from_u32(code) {
        Some(',') => ParseError::Comma,
        Some(character) => ParseError::InvalidCharacter { character, offset },
        None => unreachable!(),
    }
}

/// The value of a literal, or a panic that quotes it and names the cause: in `const` context, a
/// compile error.
#[track_caller]
pub const fn literal<T: Copy>(
    text: &str,
    parsed: Result<T, ParseError>,
    limit: Option<Exact>,
) -> T {
    const LONGEST_QUOTE: usize = 60;
    let error = match parsed {
        Ok(value) => return value,
        Err(error) => error,
    };
    let mut end = if text.len() < LONGEST_QUOTE { text.len() } else { LONGEST_QUOTE };
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    let close = if end < text.len() { "…\": " } else { "\": " };
    let mut message =
        Message::joined(&["cannot read \"", text.split_at(end).0, close, error.summary()]);
    if let (ParseError::OutOfRange, Some(limit)) = (error, limit) {
        message.push_str(", which ends at ");
        message.push_number(limit);
    }
    panic!("{}", message.as_str())
}
