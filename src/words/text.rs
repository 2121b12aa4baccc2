//! Text without allocation.

use core::fmt::{self, Write};

/// Short text on the stack. The default has room for the longest number: a point, 58 decimals and
/// a zero before them.
#[derive(Debug)]
pub struct TextBuffer<const CAPACITY: usize = 64> {
    pub(super) bytes: [u8; CAPACITY],
    pub(super) length: usize,
}

/// Room for the message of a `const` panic, which cannot be formatted.
pub type Message = TextBuffer<384>;

impl TextBuffer {
    pub fn format(arguments: fmt::Arguments<'_>) -> Self {
        let mut text = Self::new();
        text.write_fmt(arguments).expect("a number fits the buffer");
        text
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
}

impl<const CAPACITY: usize> TextBuffer<CAPACITY> {
    #[inline]
    pub const fn new() -> Self {
        Self { bytes: [b'0'; CAPACITY], length: 0 }
    }

    pub const fn joined(parts: &[&str]) -> Self {
        let (mut text, mut index) = (Self::new(), 0);
        while index < parts.len() {
            let part = parts[index].as_bytes();
            text.bytes.split_at_mut(text.length).1.split_at_mut(part.len()).0.copy_from_slice(part);
            text.length += part.len();
            index += 1;
        }
        text
    }

    #[inline]
    pub fn push(&mut self, byte: u8) {
        self.bytes[self.length] = byte;
        self.length += 1;
    }

    #[inline]
    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => panic!("only whole characters are stored"),
        }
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
