//! Routine FIX of the compiler's library, in the listing that the [module](super) names.

use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{Integer, On220};
use crate::words::{Bcd10, Float220};

/// A float cut toward zero to an integer, for |x| < 10^10, by a shift. It is exact.
///
/// # Errors
/// [`OutOfRange`](RoutineError::OutOfRange) if the exponent is above 60.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::fix(Float220::lit("-2.5"))?.to_string(), "-2");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn fix(x: Float220) -> Result<Bcd10<0>, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Result<Integer, RoutineError> {
    let digits = Integer::from_parts(x.is_sign_negative(), 100 * u64::from(x.mantissa()));
    match u32::from(x.exponent()) {
        61.. => Err(RoutineError::OutOfRange(Name::Fix)),
        exponent @ 51.. => Ok(m.load(digits).shift_right(60 - exponent).store()),
        _ => Ok(Integer::ZERO),
    }
}
