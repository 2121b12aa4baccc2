//! Routine TANH of the compiler's library, in the listing that the [module](super) names.

use super::shared::{by_value, established};
use super::{cosh, sinh};
use crate::registers::{Observer, Registers};
use crate::routines::notation::{On220, Outcome, float, infallible};
use crate::words::Float220;

/// The hyperbolic tangent, for any x: [`sinh`](fn@super::sinh) over [`cosh`](fn@super::cosh), and
/// ±1 beyond 50.
///
/// Over every word from 0.1 to 10, with either sign, the worst error is 3.5e-7 relative, at
/// -0.54615630: got -0.49763407, wanted -0.4976338981.
///
/// What the original did with an unnormalized word is not known. Here it is taken by its value.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::tanh(Float220::lit("-4.6051705")).to_string(), "-0.99980032");
/// ```
#[inline]
pub fn tanh(x: Float220) -> Float220 {
    infallible(steps(&mut Registers::new(&mut ()), by_value(x)))
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    if established(x)?.digits_exceed(float!("50")) {
        return Ok(Float220::ONE.with_sign(x.is_sign_negative()));
    }
    let c = cosh::steps(m, x)?;
    let s = sinh::steps(m, x)?;
    Ok(m.load(s).fdiv(c)?.store())
}
