//! Routine TAN of the compiler's library, in the listing that the [module](super) names.

use super::sin;
use crate::registers::Registers;
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome};
use crate::sine::Function;
use crate::sine::observer::StepObserver;
use crate::words::Float220;

/// The tangent of an angle in radians, for |x| < 31415927: [`sin`](fn@super::sin) over
/// [`cos`](super::cos).
///
/// Over every word from 0.1 to 1.5 the worst error is 3.5e-6 relative, at 1.4998159: got 14.064673,
/// wanted 14.06472282.
///
/// From 10,000,000 to that limit it is exactly 1: adding π/4 changes nothing there, so COS equals SIN.
///
/// # Errors
/// [`IllDefined`](RoutineError::IllDefined) where the sine or the cosine is.
/// [`Undefined`](RoutineError::Undefined) where the cosine is zero, first at 742.98667.
/// [`EndlessLoop`](RoutineError::EndlessLoop) for some unnormalized words, such as `05800000000`.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::tan(Float220::lit("1.5707963"))?.to_string(), "6366197.8");
/// assert_eq!(balgol::tan(Float220::lit("20000000"))?.to_string(), "1.0000000");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn tan(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl StepObserver<Float220>>, x: Float220) -> Outcome<Float220> {
    let as_tan = |error: RoutineError| error.raised_by(Name::Tan);
    let c = sin::steps(m, Function::Cos, x).map_err(as_tan)?;
    if c.is_plain_zero() {
        return Err(match x.exponent() {
            ..=57 => RoutineError::Undefined(Name::Tan),
            _ => RoutineError::EndlessLoop(Name::Tan),
        });
    }
    let s = sin::steps(m, Function::Sin, x).map_err(as_tan)?;
    // SIN leaves a 5 in R after an odd count of half cycles, which is when it flips the sign.
    let odd = s.is_sign_negative() != x.is_sign_negative();
    Ok(m.load_r(u64::from(odd) * 5_000_000_000).load(s).fdiv(c)?.store())
}
