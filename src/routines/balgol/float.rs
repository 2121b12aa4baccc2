//! Routine FLOAT of the compiler's library, in the listing that the [module](super) names.

use super::shared::first_eight;
use crate::registers::{Observer, Registers};
use crate::routines::notation::{Integer, On220, Outcome, infallible};
use crate::words::{Bcd10, Float220};

/// An integer as a float, by a shift. Either zero gives +0.
///
/// It is exact up to eight digits, and drops the ninth and tenth. So its worst error is 99: at
/// 9999999999 it got 9999999900.
///
/// ```
/// # use datatron::{Bcd10, balgol};
/// assert_eq!(balgol::float(Bcd10::lit("1234567899")).to_string(), "1234567800");
/// ```
#[inline]
pub fn float(n: Bcd10<0>) -> Float220 {
    infallible(steps(&mut Registers::new(&mut ()), n))
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, n: Integer) -> Outcome<Float220> {
    Ok(if n.is_zero() { Float220::ZERO } else { first_eight(m.clear_r(), n, 50) })
}
