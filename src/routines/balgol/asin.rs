//! Routine ARCSIN of the compiler's library, in the listing that the [module](super) names.

use super::{atan, romxx};
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome, float};
use crate::words::Float220;

/// The arcsine in radians, for |x| ≤ 1: the arctangent of x over [`romxx`](fn@super::romxx).
///
/// Over every word from 0.1 to 1 the worst error is 4.4e-6 relative, at 0.99999999: got 1.5706480,
/// wanted 1.570654905.
///
/// It has the faults of that root: ARCSIN(1e-10) is 2.2360681e-6.
///
/// # Errors
/// [`Undefined`](RoutineError::Undefined) for |x| > 1.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::asin(Float220::lit("1e-10"))?.to_string(), "0.0000022360681");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn asin(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    let r = romxx::steps(m, x).map_err(|error| error.raised_by(Name::Asin))?;
    if r.is_plain_zero() {
        return Ok(Float220::with_sign(float!("1.5707963"), x.is_sign_negative()));
    }
    let q = m.load(x).fdiv(r)?.store();
    atan::keeping_r(m, q)
}
