//! Text without allocation.

use core::fmt::{self, Write};

/// Room for the longest number: a point, 58 decimals and a zero before them.
const CAPACITY: usize = 64;

/// Short ASCII text on the stack.
pub struct TextBuffer {
    pub(super) bytes: [u8; CAPACITY],
    pub(super) length: usize,
}

impl TextBuffer {
    #[inline]
    pub const fn new() -> Self {
        Self { bytes: [b'0'; CAPACITY], length: 0 }
    }

    pub fn format(arguments: fmt::Arguments<'_>) -> Self {
        let mut text = Self::new();
        text.write_fmt(arguments).expect("a number fits the buffer");
        text
    }

    #[inline]
    pub fn push(&mut self, byte: u8) {
        self.bytes[self.length] = byte;
        self.length += 1;
    }

    /// Stores the last `width` digits of `value` just before `end`, and returns the rest.
    #[inline]
    pub(super) fn fill_digits(&mut self, end: usize, width: usize, mut value: u64) -> u64 {
        for byte in self.bytes[end - width..end].iter_mut().rev() {
            *byte = b'0' + (value % 10) as u8;
            value /= 10;
        }
        value
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.length]).expect("only whole characters are stored")
    }
}

impl Write for TextBuffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        let room = self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?;
        room.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}
