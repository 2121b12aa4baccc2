//! Routine SQRT of the compiler's library, in the listing that the [module](super) names.
//!
//! A quadratic guesses the root of the mantissa, and two of Newton's steps follow. The second one's
//! halving is in the last factor: 0.5, or 0.15811388, which is 0.5 / √10, by the exponent's parity.

use super::shared::established;
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome, float};
use crate::words::Float220;

/// The square root, for x ≥ 0: a quadratic guess and two Newton steps.
///
/// Over every word from 1 to 100 the worst error is 9.5e-8 relative, at 11.263700: got 3.3561433,
/// wanted 3.356143620.
///
/// Exact squares can fall short: SQRT(16) is 3.9999998, which [`fix`](fn@super::fix) makes 3.
///
/// # Errors
/// [`Undefined`](RoutineError::Undefined) for a negative x.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::sqrt(Float220::lit("16"))?.to_string(), "3.9999998");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn sqrt(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    if established(x)?.is_plain_zero() {
        return Ok(x);
    } else if x.is_sign_negative() {
        return Err(RoutineError::Undefined(Name::Sqrt));
    }
    let a = Float220::from_parts(false, 51, x.mantissa().into());
    let b = m
        .load(a)
        .fmul(float!("-0.016450338"))?
        .fadd(float!("0.41117101"))?
        .fmul(a)?
        .fadd(float!("0.62697923"))?
        .store();
    let b = m.load(a).fdiv(b)?.fadd(b)?.fmul(float!("0.5"))?.store();
    let s = m.load(a).fdiv(b)?.fadd(b)?.store();

    let exponent = i32::from(s.exponent() + x.exponent() / 2) - 25;
    let factor = [float!("0.15811388"), float!("0.5")][usize::from(x.exponent() % 2)];
    Ok(m.load(Float220::from_parts(false, exponent, s.mantissa().into())).fmul(factor)?.store())
}
