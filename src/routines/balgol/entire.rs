//! Routine ENTIRE of the compiler's library, in the listing that the [module](super) names.

use crate::registers::{Observer, Registers};
use crate::routines::notation::{On220, Outcome, float, infallible};
use crate::words::Float220;

/// The floor, as a float, for any word: it adds ten million and takes that off again.
///
/// It is exact but for two faults. From 90,000,000 to 99,999,999 it loses the last digit, so that its
/// worst error is 9: at 99999999 it got 99999990. And a negative x of size below 1e-8 gives -0, not
/// -1. [`Float::floor`](crate::Float::floor) has neither.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::entire(Float220::lit("-2.5")).to_string(), "-3.0000000");
/// assert_eq!(balgol::entire(Float220::lit("99999999")).to_string(), "99999990");
/// ```
#[inline]
pub fn entire(x: Float220) -> Float220 {
    infallible(steps(&mut Registers::new(&mut ()), x))
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    if x.exponent() > 58 {
        return Ok(x);
    }
    let mut a = m.load(x.abs());
    if x.is_sign_negative() {
        a = a.fadd(float!("0.99999999"))?;
    }
    Ok(a.fadd(float!("10000000"))?
        .fsub(float!("10000000"))?
        .store()
        .with_sign(x.is_sign_negative()))
}
