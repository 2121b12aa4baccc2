//! Routine EXP of Knuth's program, in the listing that the [module](super) names.

use super::exp10;
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On205, Outcome, float};
use crate::words::Float205;

/// The power of e, for |x| ≤ 110.52408: [`exp10`](fn@super::exp10) of x times 0.43429448.
///
/// Over every word from 0.1 to 10, with either sign, the worst error is 1.1e-6 relative, at
/// 9.1579110: got 9489.2030, wanted 9489.213391.
///
/// It halts on a large negative x, where 0 would do.
///
/// # Errors
/// [`Halt`](RoutineError::Halt) for |x| ≥ 110.52409.
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::exp(Float205::lit("1"))?.to_string(), "2.7182814");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn exp(x: Float205) -> Result<Float205, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On205<impl Observer>, x: Float205) -> Outcome<Float205> {
    let power = m.load(x).fmul(float!("0.43429448"))?.store();
    exp10::steps(m, power).map_err(|error| error.raised_by(Name::Exp))
}
