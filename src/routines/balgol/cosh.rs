//! Routine COSH of the compiler's library, in the listing that the [module](super) names.

use super::exp;
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome, float};
use crate::words::Float220;

/// The hyperbolic cosine, for |x| ≤ 112.82665: from [`exp`](fn@super::exp) and its reciprocal.
///
/// Over every word from 0.1 to 10 the worst error is 2.0e-7 relative, at 6.9081578: got 500.20170,
/// wanted 500.2018008.
///
/// # Errors
/// [`OutOfRange`](RoutineError::OutOfRange) for |x| > 112.82665.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::cosh(Float220::lit("2.3076782"))?.to_string(), "5.0752755");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn cosh(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    let y = exp::steps(m, x.abs()).map_err(|error| error.raised_by(Name::Cosh))?;
    Ok(m.load(Float220::ONE).fdiv(y)?.fadd(y)?.fmul(float!("0.5"))?.store())
}
