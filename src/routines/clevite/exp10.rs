//! Routine EXP10 of Knuth's program, in the listing that the [module](super) names.
//!
//! 20110051 has no decimals, so adding it cuts off a fraction, and its last two digits are the exponent
//! of 1. 10^f is (even + odd) / (even - odd), two polynomials in f.

use super::shared::{horner, odd_polynomial};
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{On205, Outcome, float};
use crate::words::Float205;

/// The power of ten, for |x| < 48: a whole power, times the 7/7 Padé approximant of 10^f. It is
/// exact for whole numbers.
///
/// Over every word from 0.1 to 10, with either sign, the worst error is 8.6e-7 relative, at
/// 0.99458589: got 9.8761009, wanted 9.876109353.
///
/// It halts on a large negative x, where 0 would do, and on 48, whose power fits. It tests digits,
/// not the value, so it also halts on `05300100000`, which is 1.
///
/// # Errors
/// [`Halt`](RoutineError::Halt) if the ten digits exceed 5247999999.
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::exp10(Float205::lit("0.5"))?.to_string(), "3.1622774");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn exp10(x: Float205) -> Result<Float205, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On205<impl Observer>, x: Float205) -> Outcome<Float205> {
    if x.digits_exceed(float!("47.999999")) {
        return Err(RoutineError::Halt(Name::Exp10));
    }
    // This cuts off the fraction, and leaves the exponent of the whole power in the last two digits.
    let k = m.load(-x).fsub(float!("20110051"))?.store();
    let s = Float205::from_parts(true, (k.mantissa() % 100) as i32, 10_000_000);
    let f = m.load(k).fadd(float!("20110051"))?.fadd(x)?.store();

    let p = odd_polynomial(m, f, &ODD_TERMS)?;
    let u = m.load(f).fmul(f)?.store();
    // The division reads the R of this one's last product.
    let q = horner(m, u, &EVEN_TERMS)?;
    let divisor = m.load(q).fsub(p)?.store();
    Ok(m.load(-p).fsub(q)?.fdiv(divisor)?.fmul(s)?.store())
}

/// From f^7 down, and from f^6 down.
const ODD_TERMS: [Float205; 4] =
    [float!("0.000017158520"), float!("0.0048932819"), float!("0.16920387"), float!("0.99571148")];
const EVEN_TERMS: [Float205; 4] =
    [float!("0.00041730363"), float!("0.035418756"), float!("0.52908702"), float!("0.86486400")];
