//! Routine SQRT of Knuth's program, in the listing that the [module](super) names.
//!
//! The first guess halves the whole word as a fraction (5000000000 is 0.5), exponent and all.
//! 2550000000 then gives back the half of the exponent's bias that this lost.

use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On205, Outcome, digits_of, float, integer};
use crate::words::Float205;

/// The square root, for x ≥ 0: the whole word halved for a guess, and five Newton steps.
///
/// Over every word from 1 to 100 the worst error is 1.0e-7 relative, at 1.0000002: got 1.0000000,
/// wanted 1.000000100.
///
/// It tests digits, not the value, so the zero `05800000000` has the root 156.25.
///
/// # Errors
/// [`Halt`](RoutineError::Halt) for a negative x.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized x that is not zero.
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::sqrt(Float205::lit("2"))?.to_string(), "1.4142135");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn sqrt(x: Float205) -> Result<Float205, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On205<impl Observer>, x: Float205) -> Outcome<Float205> {
    if x.is_plain_zero() {
        return Ok(Float205::ZERO);
    } else if x.is_sign_negative() {
        return Err(RoutineError::Halt(Name::Sqrt));
    } else if !x.is_normalized() && !x.is_zero() {
        return Err(RoutineError::NotEstablished);
    }
    let guess =
        m.load(digits_of(x)).times(integer(5_000_000_000)).plus(integer(2_550_000_000)).store();
    // An odd third digit keeps the guess normalized.
    let even = (guess.to_word().digits() / 10_000_000).is_multiple_of(2);
    let mut y = Float205::from_fixed_word(
        m.load(guess).plus(integer(u64::from(even) * 10_000_000)).store(),
    );
    for _ in 0..5 {
        y = m.clear_r().load(x).fdiv(y)?.fadd(y)?.fmul(float!("0.5"))?.store();
    }
    Ok(y)
}
