//! Routine SINH of the compiler's library, in the listing that the [module](super) names.

use super::exp;
use super::shared::established;
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome, float};
use crate::words::Float220;

/// The hyperbolic sine, for |x| ≤ 112.82665: from [`exp`](fn@super::exp) and its reciprocal, or
/// four terms of the series below 0.5.
///
/// Over every word from 0.1 to 10, with either sign, the worst error is 2.6e-7 relative, at
/// -0.54511087: got -0.57251120, wanted -0.5725110502.
///
/// # Errors
/// [`OutOfRange`](RoutineError::OutOfRange) for |x| > 112.82665.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::sinh(Float220::lit("-0.59"))?.to_string(), "-0.62483070");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn sinh(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    if established(x)?.digits_exceed(exp::LIMIT) {
        return Err(RoutineError::OutOfRange(Name::Sinh));
    } else if Float220::digits_exceed(float!("0.5"), x) {
        let u = m.load(x).fmul(x)?.store();
        let series = m
            .load(u)
            .fmul(float!("0.00019841270"))?
            .fadd(float!("0.0083333333"))?
            .fmul(u)?
            .fadd(float!("0.16666667"))?;
        return Ok(series.fmul(u)?.fmul(x)?.fadd(x)?.store());
    }
    let y = exp::steps(m, x)?;
    Ok(m.load(-Float220::ONE).fdiv(y)?.fadd(y)?.fmul(float!("0.5"))?.store())
}
