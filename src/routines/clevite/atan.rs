//! Routine ATAN of Knuth's program, in the listing that the [module](super) names.
//!
//! 0.41421356 is tan(π/8). The argument is turned back by π/8 (0.39269908) or 3π/8 (1.1780972), and
//! 57.295779 is the degrees in a radian.

use super::shared::odd_polynomial;
use crate::registers::{Observer, Registers};
use crate::routines::notation::{On205, Outcome, float, infallible};
use crate::words::Float205;

/// The arctangent in degrees, for any x: five odd terms, around 22.5° or 67.5°.
///
/// Over every word from 1 to 100 the worst error is 1.1e-5 degrees, at 9.6842123: got 84.104473,
/// wanted 84.10448406.
///
/// The error is absolute, so a small x has few correct digits or none: ATAN(0) is 0.0000022918311.
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::atan(Float205::lit("1")).to_string(), "45.000000");
/// assert_eq!(clevite::atan(Float205::lit("0")).to_string(), "0.0000022918311");
/// ```
#[inline]
pub fn atan(x: Float205) -> Float205 {
    infallible(steps(&mut Registers::new(&mut ()), x))
}

#[inline]
pub(super) fn steps(m: &mut On205<impl Observer>, x: Float205) -> Outcome<Float205> {
    let d = m.load(x.abs()).fsub(Float205::ONE)?.store();
    // Either way, the division reads the R of the multiplication.
    let (b, t, centre) = if d.is_sign_negative() {
        let b = m.load(d).fmul(float!("0.41421356"))?.fadd(float!("1.4142136"))?.store();
        (b, m.load(x.abs()).fsub(float!("0.41421356"))?.store(), float!("0.39269908"))
    } else {
        let b = m.load(d).fadd(float!("1.4142136"))?.store();
        (
            b,
            m.load(b).fsub(float!("2.8284271"))?.fmul(float!("0.41421356"))?.store(),
            float!("1.1780972"),
        )
    };
    let z = m.load(t).fdiv(b)?.store();
    let y = odd_polynomial(m, z, &TERMS)?;
    let y = m.load(y).fadd(centre)?.store().with_sign(x.is_sign_negative());
    Ok(m.load(y).fmul(float!("57.295779"))?.store())
}

/// From z^9 down.
const TERMS: [Float205; 5] = [
    float!("0.077264202"),
    float!("-0.13751650"),
    float!("0.19961557"),
    float!("-0.33332185"),
    float!("0.99999990"),
];
