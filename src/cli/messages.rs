//! The wording of messages.

use std::fmt::Display;
use std::io::{self, Write};

/// A count with its noun: `1 row`, `2 rows`.
pub fn counted<T: Display + PartialEq + From<u8>>(count: T, noun: &str) -> String {
    format!("{count} {noun}{}", if count == T::from(1) { "" } else { "s" })
}

/// A line on standard error. If that is closed, there is nobody to tell.
pub fn note(message: impl Display) {
    _ = writeln!(io::stderr(), "datatron: {message}");
}

/// Input quoted in a message, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}
