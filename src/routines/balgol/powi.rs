//! Routine FLFX of the compiler's library, in the listing that the [module](super) names.

use super::shared::established;
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{Integer, On220, Outcome};
use crate::words::{Bcd10, Float220};

/// x to the integer power n, by squaring and multiplying. A negative n takes the reciprocal last.
/// The original's name is FLFX.
///
/// The error grows with n. The worst seen in a sample is 4.5e-2 relative, at 1.0000557 to the power
/// -1989085: got 8.0162839e-49, wanted 7.6730984e-49.
///
/// The product starts from 1, so even the first power of 1e48 is out of range.
///
/// # Errors
/// [`Undefined`](RoutineError::Undefined) for x = 0 with n ≤ 0.
/// [`OutOfRange`](RoutineError::OutOfRange) if a product overflows and n is positive; a negative n gives 0.
/// [`Overflow`](RoutineError::Overflow) if the reciprocal does.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, Bcd10, balgol};
/// assert_eq!(balgol::powi(Float220::lit("2"), Bcd10::lit("-3"))?.to_string(), "0.12500000");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn powi(x: Float220, n: Bcd10<0>) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x, n)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220, n: Integer) -> Outcome<Float220> {
    if established(x)?.is_plain_zero() {
        return if n > Integer::ZERO { Ok(x) } else { Err(RoutineError::Undefined(Name::Powi)) };
    }
    match (power(m, x, n.to_word().digits()), n.is_sign_negative()) {
        (Ok(c), false) => Ok(c),
        (Ok(c), true) => Ok(m.clear_r().load(Float220::ONE).fdiv(c)?.store()),
        (Err(_), false) => Err(RoutineError::OutOfRange(Name::Powi)),
        (Err(_), true) => Ok(Float220::ZERO),
    }
}

#[inline]
fn power(
    m: &mut On220<impl Observer>,
    mut x: Float220,
    mut count: u64,
) -> Result<Float220, RoutineError> {
    let mut c = Float220::ONE;
    while count != 0 {
        if count % 2 == 1 {
            c = m.load(c).fmul(x)?.store();
        }
        count /= 2;
        if count != 0 {
            x = m.load(x).fmul(x)?.store();
        }
    }
    Ok(c)
}
