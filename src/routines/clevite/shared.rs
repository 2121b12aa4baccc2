//! The polynomials of Clevite's routines. Coefficients go from the highest power down.

use crate::registers::Observer;
use crate::routines::error::RoutineError;
use crate::routines::notation::On205;
use crate::words::Float205;

#[inline(always)]
pub fn horner(
    m: &mut On205<impl Observer>,
    u: Float205,
    coefficients: &[Float205],
) -> Result<Float205, RoutineError> {
    let mut p = m.load(coefficients[0]);
    for &coefficient in &coefficients[1..] {
        p = p.fmul(u)?.fadd(coefficient)?;
    }
    Ok(p.store())
}

#[inline(always)]
pub fn odd_polynomial(
    m: &mut On205<impl Observer>,
    t: Float205,
    coefficients: &[Float205],
) -> Result<Float205, RoutineError> {
    let u = m.load(t).fmul(t)?.store();
    let p = horner(m, u, coefficients)?;
    Ok(m.load(p).fmul(t)?.store())
}
