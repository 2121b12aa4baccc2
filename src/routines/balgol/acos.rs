//! Routine ARCCOS of the compiler's library, in the listing that the [module](super) names.

use super::{atan, romxx};
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome, float};
use crate::words::Float220;

/// The arccosine in radians, for |x| ≤ 1: the arctangent of [`romxx`](fn@super::romxx) over x.
///
/// Over every word from 0.1 to 1 the worst error is 4.9e-2 relative, at 0.99999999: got
/// 0.00014832397, wanted 0.0001414213564.
///
/// It has the faults of that root. Also ARCCOS(-1) is 0, not π: 0 ÷ -1 is +0, which loses the sign
/// that would add π.
///
/// # Errors
/// [`Undefined`](RoutineError::Undefined) for |x| > 1.
/// [`Overflow`](RoutineError::Overflow) for 0 < |x| ≤ 1e-49.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::acos(Float220::lit("-0.99999999"))?.to_string(), "3.1414444");
/// assert_eq!(balgol::acos(Float220::lit("-1"))?.to_string(), "0.00000000");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn acos(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    if x.is_plain_zero() {
        return Ok(float!("1.5707963"));
    }
    let r = romxx::steps(m, x).map_err(|error| error.raised_by(Name::Acos))?;
    let q = m.load(r).fdiv(x)?.store();
    let angle = atan::steps(m, q)?;
    Ok(if q.is_sign_negative() { m.load(angle).fadd(float!("3.1415927"))?.store() } else { angle })
}
