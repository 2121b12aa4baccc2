//! Text without allocation.

use core::fmt::{self, Write};

use super::exact::Exact;
use super::macros::table;

const PAIRS: [[u8; 2]; 100] = table!(100, n => [b'0' + n / 10, b'0' + n % 10]);

/// Short text on the stack. The default has room for the longest number: a sign, a zero, a
/// point and 58 decimals.
#[derive(Debug)]
pub struct TextBuffer<const CAPACITY: usize = 64> {
    bytes: [u8; CAPACITY],
    length: usize,
}

/// Room for the message of a `const` panic, which cannot be formatted.
pub type Message = TextBuffer<384>;

impl TextBuffer {
    pub fn format(arguments: fmt::Arguments<'_>) -> Self {
        Self::of(arguments)
    }
}

impl<const CAPACITY: usize> TextBuffer<CAPACITY> {
    #[inline]
    pub const fn new() -> Self {
        Self { bytes: [b'0'; CAPACITY], length: 0 }
    }

    pub fn of(arguments: fmt::Arguments<'_>) -> Self {
        let mut text = Self::new();
        text.write_fmt(arguments).expect("the text fits the buffer");
        text
    }

    pub const fn joined(parts: &[&str]) -> Self {
        let (mut text, mut index) = (Self::new(), 0);
        while index < parts.len() {
            text.push_str(parts[index]);
            index += 1;
        }
        text
    }

    pub const fn push_str(&mut self, text: &str) {
        let room = self.bytes.split_at_mut(self.length).1.split_at_mut(text.len()).0;
        room.copy_from_slice(text.as_bytes());
        self.length += text.len();
    }

    /// Every digit of a word's value, with a point and no exponent.
    #[inline(always)]
    pub const fn push_number(&mut self, value: Exact) {
        // No branch: without a sign, the first digit takes its place.
        self.bytes[self.length] = b'-';
        self.length += value.negative as usize;
        let decimals = if value.exponent < 0 { value.scale() as usize } else { 0 };
        let zeros = if value.exponent > 0 { value.exponent as usize } else { 0 };
        let point = self.length + if value.order() > 1 { value.order() as usize } else { 1 };
        // The buffer starts as zeros, so those between the digits and the point are there already.
        let whole = self.fill_digits(point + 1, point + 1 + decimals, value.digits);
        self.fill_digits(self.length, point - zeros, whole);
        self.length = point;
        if decimals > 0 {
            self.push(b'.');
            self.length += decimals;
        }
    }

    /// Stores the last digits of `value` from `start` up to `end`, and returns the others.
    #[inline(always)]
    const fn fill_digits(&mut self, start: usize, mut end: usize, mut value: u64) -> u64 {
        // Two at a time halves the chain of divisions.
        while end > start + 1 {
            end -= 2;
            [self.bytes[end], self.bytes[end + 1]] = PAIRS[(value % 100) as usize];
            value /= 100;
        }
        if end > start {
            end -= 1;
            self.bytes[end] = b'0' + (value % 10) as u8;
            value /= 10;
        }
        value
    }

    #[inline]
    pub const fn push(&mut self, byte: u8) {
        self.bytes[self.length] = byte;
        self.length += 1;
    }

    #[inline]
    pub const fn as_str(&self) -> &str {
        // Checking whole blocks is quicker than checking just the text, whose length varies.
        match core::str::from_utf8(self.bytes.split_at(self.length.next_multiple_of(16)).0) {
            Ok(text) => text.split_at(self.length).0,
            Err(_) => panic!("only whole characters are stored"),
        }
    }
}

impl<const CAPACITY: usize> Write for TextBuffer<CAPACITY> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        let room = self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?;
        room.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}
