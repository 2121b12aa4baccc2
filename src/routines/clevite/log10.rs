//! Routine LOG10 of Knuth's program, in the listing that the [module](super) names.

use super::ln;
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On205, Outcome, float};
use crate::words::Float205;

/// The common logarithm, for x > 0: [`ln`](fn@super::ln), with its faults, times 0.43429448.
///
/// Over every word from 0.1 to 10 the worst error is 1.0e-7, at 0.10031352: got -0.99864043, wanted
/// -0.9986405299.
///
/// # Errors
/// [`Halt`](RoutineError::Halt) if x is negative or all its digits are 0.
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::log10(Float205::lit("10"))?.to_string(), "0.99999999");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn log10(x: Float205) -> Result<Float205, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On205<impl Observer>, x: Float205) -> Outcome<Float205> {
    let natural = ln::steps(m, x).map_err(|error| error.raised_by(Name::Log10))?;
    Ok(m.load(natural).fmul(float!("0.43429448"))?.store())
}
