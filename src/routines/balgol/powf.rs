//! Routine FLFL of the compiler's library, in the listing that the [module](super) names.

use super::shared::established;
use super::{exp, ln};
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome};
use crate::words::Float220;

/// x to the floating power y: [`exp`](fn@super::exp) of y times [`ln`](fn@super::ln). A negative x
/// needs a whole y. The original's name is FLFL.
///
/// The error grows with y. The worst seen in a sample is 7.7e-4 relative, at 0.98584770 to the
/// power -7629.8253: got 1.6992901e47, wanted 1.6979868e47. Even 2 to the power 2 is 3.9999997.
///
/// When y × ln x overflows, the routine means to test the size of x, but LOG has overwritten that cell
/// of memory. So 2e10 to the power 9e48 is 0, and to the power -9e48 is out of range.
///
/// # Errors
/// [`Undefined`](RoutineError::Undefined) for x = 0 with y ≤ 0, and for x < 0 unless y is whole.
/// [`OutOfRange`](RoutineError::OutOfRange) if the result is too large.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// let two = Float220::lit("2");
/// assert_eq!(balgol::powf(two, two)?.to_string(), "3.9999997");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn powf(x: Float220, y: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x, y)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220, y: Float220) -> Outcome<Float220> {
    let (x, y) = (established(x)?, established(y)?);
    if x.is_plain_zero() {
        return if y > Float220::ZERO { Ok(x) } else { Err(RoutineError::Undefined(Name::Powf)) };
    } else if x.is_sign_negative() && !y.fract().is_zero() {
        return Err(RoutineError::Undefined(Name::Powf));
    }
    let odd = x.is_sign_negative() && !(y % TWO).is_zero();

    let (log, offset) = ln::with_offset(m, x.abs())?;
    let Ok(p) = m.load(log).fmul(y) else {
        let negative = if offset.is_eq() { x.is_sign_negative() } else { offset.is_lt() };
        return if negative == y.is_sign_negative() {
            Err(RoutineError::OutOfRange(Name::Powf))
        } else {
            Ok(Float220::ZERO)
        };
    };
    let p = p.store();
    Ok(exp::steps(m, p).map_err(|error| error.raised_by(Name::Powf))?.with_sign(odd))
}

const TWO: Float220 = Float220::lit("2");
