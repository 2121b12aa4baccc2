//! Routine LN of Knuth's program, in the listing that the [module](super) names.
//!
//! The mantissa is given the exponent 48, so 0.0031622777 stands for √0.1 and 0.0063245553 for twice
//! that. In the same way 0.00505 is an exponent of 50.5, and 23025.851 is 10^4 × ln 10.

use super::shared::odd_polynomial;
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On205, Outcome, float};
use crate::words::Float205;

/// The natural logarithm, for x > 0: seven odd terms in (m - √0.1) / (m + √0.1), for mantissa m.
///
/// Over every word from 0.1 to 10 the worst error is 2.0e-7, at 0.98837243: got -0.011695500,
/// wanted -0.01169569882.
///
/// Near 1 the error is absolute, not relative: from 0.99999993 to 0.99999999 the result is +1e-7,
/// and LN(1) is -0. The zero `05800000000` has the logarithm 13.201934.
///
/// The original does not clear R before it divides, so its last digit could depend on what ran
/// before. This takes R as clear.
///
/// # Errors
/// [`Halt`](RoutineError::Halt) if x is negative or all its digits are 0.
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::ln(Float205::lit("2"))?.to_string(), "0.69314720");
/// assert_eq!(clevite::ln(Float205::lit("0.99999999"))?.to_string(), "0.00000010000000");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn ln(x: Float205) -> Result<Float205, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On205<impl Observer>, x: Float205) -> Outcome<Float205> {
    if x.is_sign_negative() || x.is_plain_zero() {
        return Err(RoutineError::Halt(Name::Ln));
    }
    let s = m
        .load(Float205::from_parts(false, 48, x.mantissa().into()))
        .fadd(float!("0.0031622777"))?
        .store();
    let z = m.load(s).fsub(float!("0.0063245553"))?.fdiv(s)?.store();
    let w = odd_polynomial(m, z, &TERMS)?;
    let k = Float205::from_parts(false, 48, u64::from(x.exponent()) * 1_000_000);
    Ok(m.load(k).fsub(float!("0.00505"))?.fmul(float!("23025.851"))?.fadd(w)?.store())
}

/// From z^13 down.
const TERMS: [Float205; 7] = [
    float!("0.41059704"),
    float!("0.057228327"),
    float!("0.25034109"),
    float!("0.28243357"),
    float!("0.40019303"),
    float!("0.66666171"),
    float!("2.0000002"),
];
