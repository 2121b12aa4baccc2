//! Cutting a formula into numbers, names and symbols.

use std::format;

use super::error::{FormulaError, fault};
use super::program::Operator;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Token<'a> {
    Number(&'a str),
    Name(&'a str),
    Operator(Operator),
    Open,
    Close,
    Comma,
    End,
}

/// The first token from `offset` on, where it starts, and where it ends.
pub fn next(text: &str, offset: usize) -> Result<(Token<'_>, usize, usize), FormulaError> {
    let rest = text[offset..].trim_start();
    let start = text.len() - rest.len();
    let Some(first) = rest.chars().next() else { return Ok((Token::End, start, start)) };
    let symbol = |token| (token, first.len_utf8());
    let (token, length) = match first {
        '0'..='9' | '.' => {
            let length = number_length(rest.as_bytes());
            (Token::Number(&rest[..length]), length)
        }
        _ if first.is_alphabetic() => {
            let length =
                rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
            (Token::Name(&rest[..length]), length)
        }
        '*' if rest.starts_with("**") => (Token::Operator(Operator::Power), 2),
        '^' => symbol(Token::Operator(Operator::Power)),
        '*' | '×' => symbol(Token::Operator(Operator::Multiply)),
        '/' | '÷' => symbol(Token::Operator(Operator::Divide)),
        '+' => symbol(Token::Operator(Operator::Add)),
        '-' | '−' => symbol(Token::Operator(Operator::Subtract)),
        '(' => symbol(Token::Open),
        ')' => symbol(Token::Close),
        ',' => symbol(Token::Comma),
        _ => return fault(start, format!("{first:?} has no meaning in a formula")),
    };
    Ok((token, start, start + length))
}

/// All that could belong to a number. Its own parser says whether it does.
fn number_length(bytes: &[u8]) -> usize {
    let belongs = |at: usize| match bytes[at] {
        b'0'..=b'9' | b'.' | b'_' => true,
        b'e' | b'E' => !bytes.get(at + 1).is_some_and(u8::is_ascii_alphabetic),
        b'+' | b'-' => matches!(bytes[at - 1], b'e' | b'E'),
        _ => false,
    };
    (1..bytes.len()).find(|&at| !belongs(at)).unwrap_or(bytes.len())
}
