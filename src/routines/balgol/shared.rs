//! The steps that several of BALGOL's routines have.

use crate::registers::Observer;
use crate::routines::error::RoutineError;
use crate::routines::notation::{Integer, On220, integer};
use crate::words::Float220;
use crate::words::digits::digit_count;

/// An argument for which the original's result is known: a normalized word or a plain zero.
#[inline(always)]
pub fn established(x: Float220) -> Result<Float220, RoutineError> {
    if x.is_normalized() || x.is_plain_zero() { Ok(x) } else { Err(RoutineError::NotEstablished) }
}

/// The established word with the value of `x`, or a zero if that is too small to have one.
#[inline]
pub fn by_value(x: Float220) -> Float220 {
    established(x.normalize()).unwrap_or(Float220::ZERO)
}

/// The polynomial in `u` with these coefficients, highest power first, in fixed point.
#[inline(always)]
pub fn fixed_horner(m: &mut On220<impl Observer>, u: Integer, coefficients: &[u64]) -> Integer {
    let mut p = m.load(integer(coefficients[0]));
    for &coefficient in &coefficients[1..] {
        p = p.times(u).plus(integer(coefficient));
    }
    p.store()
}

/// The float with the first eight digits of `a`, which is not zero, and R. Its exponent is `base`
/// plus the count of `a`'s digits.
#[inline(always)]
pub fn first_eight(m: &mut On220<impl Observer>, a: Integer, base: i32) -> Float220 {
    let length = digit_count(a.to_word().digits());
    let mantissa = m.load(a).shift_left(10 - length).shift_right(2).store();
    Float220::from_parts(a.is_sign_negative(), base + length as i32, mantissa.to_word().digits())
}
