//! Routine LOG of the compiler's library, in the listing that the [module](super) names.
//!
//! With nine decimals, 316227766 is √0.1 and 632455532 is twice that. For a mantissa m, the quotient v
//! is (m - √0.1) / (m + √0.1), and the polynomial, with nine decimals too, is 2 atanh v. Adding
//! 1151292547, which is half of ln 10, gives ln 10m. 2.3025851 is ln 10.

use core::cmp::Ordering;

use super::float::float as to_float;
use super::shared::{established, first_eight, fixed_horner};
use crate::registers::{Observer, Registers};
use crate::routines::error::RoutineError;
use crate::routines::name::Name;
use crate::routines::notation::{Integer, On220, Outcome, float, integer};
use crate::words::Float220;

/// The natural logarithm, for x > 0: an odd polynomial about √10 in fixed point, or four terms of
/// the series near a power of ten. The original's name is LOG.
///
/// Over every word from 0.1 to 10 the worst error is 7.5e-6 relative, at 0.98582996: got
/// -0.014271500, wanted -0.01427139361.
///
/// # Errors
/// [`Undefined`](RoutineError::Undefined) for x ≤ 0.
/// [`NotEstablished`](RoutineError::NotEstablished) for an unnormalized argument.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::ln(Float220::lit("0.98584800"))?.to_string(), "-0.014253200");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline]
pub fn ln(x: Float220) -> Result<Float220, RoutineError> {
    steps(&mut Registers::new(&mut ()), x)
}

#[inline]
pub(super) fn steps(m: &mut On220<impl Observer>, x: Float220) -> Outcome<Float220> {
    Ok(with_offset(m, x)?.0)
}

/// Also compares with zero the mantissa's offset from the centre of its polynomial, which FLFL
/// reads by mistake.
#[inline]
pub(super) fn with_offset(
    m: &mut On220<impl Observer>,
    x: Float220,
) -> Result<(Float220, Ordering), RoutineError> {
    if established(x)?.is_plain_zero() || x.is_sign_negative() {
        return Err(RoutineError::Undefined(Name::Ln));
    }
    let (mantissa, mut decades) = (i64::from(x.mantissa()), i64::from(x.exponent()) - 51);
    // The last two digits of the lower bound are an address, which varied from program to program.
    let (z, offset) = if (10_141_545..=98_584_800).contains(&mantissa) {
        let s = m.load(Integer::from_signed(10 * mantissa)).plus(integer(316_227_766)).store();
        let d = m.load(s).minus(integer(632_455_532)).store();
        let v = m.load_r(u64::from(x.exponent() / 10)).load(d.abs()).over(s)?.store();
        let u = m.load(v).times(v).store();
        let p = fixed_horner(
            m,
            u,
            &[
                410_597_044,
                57_228_327,
                250_341_093,
                282_433_571,
                400_193_033,
                666_661_710,
                2_000_000_037,
            ],
        );
        let p = m.load(p).times(v).store();
        let z = m.load(d.with_digits(p.to_word().digits())).plus(integer(1_151_292_547)).store();
        (first_eight(m.clear_r(), z, 41), d.to_units())
    } else {
        let large = mantissa > 98_584_800;
        decades += i64::from(large);
        let offset = if large { mantissa - 100_000_000 } else { 10 * mantissa - 100_000_000 };
        let v = Float220::from_parts(large, 50, offset.unsigned_abs()).normalize();
        let series = m
            .load(v)
            .fmul(float!("-0.25"))?
            .fadd(float!("0.33333333"))?
            .fmul(v)?
            .fsub(float!("0.5"))?;
        (series.fmul(v)?.fmul(v)?.fadd(v)?.store(), offset)
    };
    let k = to_float(Integer::from_signed(decades));
    Ok((m.load(k).fmul(float!("2.3025851"))?.fadd(z)?.store(), offset.cmp(&0)))
}
