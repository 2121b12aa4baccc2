//! Routine EXP of the compiler's library, in the listing that the [module](super) names.
//!
//! 4342944819 is log10 e with ten decimals, so the product is n + f decades. 10^f is then
//! (even + odd) / (even - odd), two polynomials in f whose coefficients have ten decimals.

use super::shared::{established, fixed_horner};
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On220, Outcome, float, integer};
use crate::words::Float220;

/// The power of e, for x ≤ 112.82665: a power of ten, times 10^f as a ratio of two polynomials in
/// fixed point. A negative x takes the reciprocal, and below -112.82665 gives 0.
///
/// Over every word from 0.1 to 10, with either sign, the worst error is 1.1e-7 relative, at
/// -4.6044995: got 0.010006708, wanted 0.01000670911.
///
/// EXP(+0) is 1, but EXP(-0) is 0.99999999.
///
/// # Errors
/// [`OutOfRange`](RoutineError::OutOfRange) for x > 112.82665.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::exp(Float220::lit("0"))?.to_string(), "1.0000000");
/// assert_eq!(balgol::exp(Float220::lit("-0"))?.to_string(), "0.99999999");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn exp(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    if established(x)?.digits_exceed(LIMIT) {
        return if x.is_sign_negative() {
            Ok(Float220::ZERO)
        } else {
            Err(RoutineError::OutOfRange(Name::Exp))
        };
    }
    // Nineteen places leave nothing of the product.
    let places = u32::from(58 - x.exponent()).min(19);
    let n = m
        .load(integer(x.mantissa().into()))
        .times(integer(4_342_944_819))
        .shift_right(places)
        .store();
    let f = integer(m.r());
    let u = m.load(f).times(f).store();

    let odd = fixed_horner(m, u, &[17_159, 4_893_282, 169_203_872, 995_711_477]);
    let odd = m.load(odd).times(f).store();
    // The low half of this one's last product stays in R, and joins the dividend.
    let even = fixed_horner(m, u, &[417_304, 35_418_755, 529_087_016, 864_864_000]);
    let divisor = m.load(even).minus(odd).store();
    let mantissa = m.load(even).plus(odd).shift_right(3).over(divisor)?.store();
    let y = Float220::from_parts(false, 51 + n.to_units() as i32, mantissa.to_word().digits());
    if x.is_sign_positive() {
        return Ok(y);
    }
    // The last four digits of this R are an address, which varied from program to program.
    Ok(m.load_r(9_999_414_821).load(float!("0.99999999")).fdiv(y)?.store())
}

/// The largest argument.
pub(super) const LIMIT: Float220 = Float220::lit("112.82665");
