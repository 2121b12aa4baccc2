//! Routine ROMXX of the compiler's library, in the listing that the [module](super) names.
//!
//! It takes the square from 1 in fixed point over two words. 1000000000 is 1 with nine decimals.

use super::shared::{established, first_eight};
use super::sqrt;
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome, digits_of, integer};
use crate::words::Float220;
use crate::words::digits::WORD_LIMIT;

/// The root of 1 - x², for |x| ≤ 1: [`sqrt`](fn@super::sqrt) of a difference taken in 20 digits.
///
/// Over every word from 0.1 to 1 the worst error is 4.9e-2 relative, at 0.99999999: got
/// 0.00014832397, wanted 0.0001414213559.
///
/// It has two faults. It adds its borrow, so 1 - x² is 2e-9 too large, which shows near ±1. And the
/// machine counts shifts modulo 20, so a tiny square comes round as a large one: that spoils |x| from
/// about 1e-13 to 3.2e-10, and from about 1e-23 to 3.2e-20.
///
/// # Errors
/// [`Undefined`](RoutineError::Undefined) for |x| > 1.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::romxx(Float220::lit("3e-10"))?.to_string(), "2.8284271");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn romxx(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    if established(x)?.digits_exceed(Float220::ONE) {
        return Err(RoutineError::Undefined(Name::Romxx));
    } else if x.is_plain_zero() || x.abs().same_digits(Float220::ONE) {
        let difference = m.load(Float220::ONE).fsub(x.abs())?.store();
        return sqrt::steps(m, difference);
    }
    // The rotation puts the square's exponent digits behind R.
    let s = m.load(x).fmul(x)?.store();
    let high = m.load(digits_of(s)).shift_left(2).shift_right(51 - u32::from(s.exponent())).store();

    let (mut high, mut low) =
        (m.load(high).minus(integer(1_000_000_000)).store().abs(), integer(m.r()));
    if !low.is_zero() {
        low = m.load(integer(WORD_LIMIT - 1)).minus(low).plus(integer(1)).store();
        high = m.load(high).plus(integer(1)).store();
    }
    let difference = first_eight(m.load_r(low.to_word().digits()), high, 41);
    sqrt::steps(m, difference)
}
