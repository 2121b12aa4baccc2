//! Exact decimal constants, for tables and reductions.

use core::fmt;
use core::str::FromStr;

use crate::words::binary::nearest_f32;
use crate::words::exact::{Exact, Wide};
use crate::words::macros::const_try;
use crate::words::scan::{literal, scan};
use crate::words::{Float205, ParseError};

/// The most constants in a table.
pub const MAX_TERMS: usize = 20;

/// The largest power of ten, up or down, that a constant may reach.
const ORDER_LIMIT: i32 = 99;

/// An exact decimal of up to 38 significant digits. It is zero, or at least 1e-99 and below 1e99 in size.
///
/// Each of the crate's number types takes a constant *rounded* to its own length, as a programmer
/// would have written it down, and never by way of `f64`. Digits past the 38th are dropped.
///
/// ```
/// use datatron::Constant;
///
/// const FIRST: Constant = Constant::lit("1.57079631847");
/// assert_eq!("157079631847e-11".parse(), Ok(FIRST));
/// assert_eq!(FIRST.to_string(), "1.57079631847");
/// ```
#[derive(Clone, Copy)]
pub struct Constant {
    /// With no trailing zeros.
    pub(crate) exact: Wide,
    // Each type's form is made once, which for a literal is at compile time.
    pub(crate) leading: Exact,
    pub(crate) ten_digits: Exact,
    pub(crate) float: Option<Float205>,
    pub(crate) binary: f64,
    pub(crate) single: f32,
}

impl Constant {
    pub(crate) const ZERO: Self = Self::lit("0");

    /// A literal, in any form that the number types parse.
    ///
    /// # Panics
    /// If the text is not a number or is out of range. In `const` context that is a compile error.
    ///
    /// ```
    /// const HALF: datatron::Constant = datatron::Constant::lit("0.5");
    /// ```
    #[track_caller]
    pub const fn lit(text: &str) -> Self {
        literal(text, Self::parse(text), None)
    }

    /// The nearest `f64`. A type with more digits than that can parse the constant's text instead.
    ///
    /// ```
    /// assert_eq!(datatron::Constant::lit("-0.125").to_f64(), -0.125);
    /// ```
    #[inline]
    pub const fn to_f64(&self) -> f64 {
        self.binary
    }

    pub(crate) const fn parse(text: &str) -> Result<Self, ParseError> {
        let scanned = const_try!(scan(text));
        Self::new(scanned.head, scanned.wide())
    }

    pub(crate) const fn of(exact: Wide) -> Result<Self, ParseError> {
        Self::new(exact.trimmed().leading().value, exact)
    }

    /// `leading` is the first digits of `exact`.
    pub(crate) const fn new(mut leading: Exact, exact: Wide) -> Result<Self, ParseError> {
        let exact = exact.trimmed();
        if leading.digits == 0 {
            leading = Exact { negative: false, digits: 0, exponent: 0 };
        }
        if leading.order() > ORDER_LIMIT || leading.order() <= -ORDER_LIMIT {
            return Err(ParseError::OutOfRange);
        }
        let float = match Float205::convert(leading.rounded_to(8)) {
            Ok(float) if float.is_normalized() => Some(float),
            Ok(_) => Some(Float205::ZERO),
            Err(_) => None,
        };
        let binary = exact.to_f64();
        let single = nearest_f32(binary, exact.digits, exact.exponent);
        Ok(Self { exact, leading, ten_digits: leading.rounded_to(10), float, binary, single })
    }
}

#[track_caller]
pub const fn literals(texts: &[&str]) -> [Constant; MAX_TERMS] {
    let mut constants = [Constant::ZERO; MAX_TERMS];
    let mut index = 0;
    while index < texts.len() {
        constants[index] = Constant::lit(texts[index]);
        index += 1;
    }
    constants
}

impl FromStr for Constant {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text)
    }
}

impl PartialEq for Constant {
    fn eq(&self, other: &Self) -> bool {
        self.exact == other.exact
    }
}

impl Eq for Constant {}

/// Every digit, with an exponent only if the value is very large or very small. With a precision
/// there is no exponent, and the value is rounded, with a half away from zero.
impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.exact, f)
    }
}

impl fmt::Debug for Constant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
