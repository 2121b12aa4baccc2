//! Routine ARCTAN of the compiler's library, in the listing that the [module](super) names.
//!
//! From 0.1 to 1 it is f × n / d, two polynomials in f² whose coefficients have nine decimals. f is
//! the mantissa with ten decimals, and half of its last digit added. 1.5707963 is π/2.

use super::shared::{by_value, established, fixed_horner};
use crate::registers::{Observer, Registers};
use crate::routines::notation::{On220, Outcome, float, infallible, integer};
use crate::words::Float220;

/// The arctangent in radians, for any x: a rational function in fixed point, or four terms of the
/// series near 0. From 1 up it works on the reciprocal.
///
/// Over every word from 0.1 to 10 the worst error is 1.0e-7 relative, at 1.0028606: got 0.78682650,
/// wanted 0.7868264196.
///
/// What the original did with an unnormalized word is not known. Here it is taken by its value.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::atan(Float220::lit("1")).to_string(), "0.78539820");
/// ```
#[inline]
pub fn atan(x: Float220) -> Float220 {
    infallible(steps(&mut Registers::new(&mut ()), by_value(x)))
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    keeping_r(m.clear_r(), established(x)?)
}

/// ARCSIN enters here, and the division reads the R that it left.
#[inline]
pub(super) fn keeping_r(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    let large = x.digits_exceed(float!("0.99999999"));
    let t = if large { m.load(float!("0.99999999")).fdiv(x)?.store() } else { x };

    // The last four digits of this bound are an address, which varied from program to program.
    let z = if Float220::digits_exceed(float!("0.10104554"), t) {
        let u = m.load(t).fmul(t)?.store();
        let series = m
            .load(u)
            .fmul(float!("-0.14281428"))?
            .fadd(float!("0.2"))?
            .fmul(u)?
            .fsub(float!("0.33333333"))?;
        series.fmul(u)?.fmul(t)?.fadd(t)?.store()
    } else {
        let f = integer(u64::from(t.mantissa()) * 100 + 50);
        let u = m.load(f).times(f).store();
        let n = fixed_horner(m, u, &[8_561_189, 280_504_541, 1_120_234_014, 1_000_000_000]);
        let d = fixed_horner(m, u, &[49_017_591, 565_030_980, 1_453_567_135, 1_000_000_000]);
        let mantissa = m.load(n).times(f).over(d)?.shift_right(2).store();
        Float220::from_parts(t.is_sign_negative(), 50, mantissa.to_word().digits())
    };
    if !large {
        return Ok(z);
    }
    Ok(m.load(Float220::with_sign(float!("1.5707963"), x.is_sign_negative())).fsub(z)?.store())
}
