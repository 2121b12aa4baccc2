//! SIN and COS. [`SINE`] defines their digits, and the kernels compute them.

use crate::fast::BALGOL_SINE as SINE;
use crate::fast::float::evaluate;
use crate::routines::error::RoutineError;
use crate::routines::notation::On220;
use crate::routines::sines;
use crate::simd::Backend;
use crate::sine::observer::StepObserver;
use crate::sine::{Function, SliceError};
use crate::words::Float220;

/// The sine of an angle in radians.
///
/// The worst error over ±1 turn is 1.2026e-7, at 2.9399341: got 0.20029467, wanted
/// 0.2002945497. Beyond one turn, each decade of the angle costs a digit.
///
/// # Errors
/// `RESULT ILL-DEFINED FOR   SIN`, from ten million half cycles up: |x| ≥ 31415927.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::sin(Float220::lit("0.78539816"))?.to_string(), "0.70710678");
/// assert!(balgol::sin(Float220::lit("31415927")).is_err());
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline(always)]
pub fn sin(radians: Float220) -> Result<Float220, RoutineError> {
    Ok(evaluate(Function::Sin, radians)?)
}

/// The cosine of an angle in radians: the sine after 0.78539816 is added twice.
///
/// The worst error over ±1 turn is 2.4654e-7, at 1.5295239: got 0.041260957, wanted
/// 0.0412607105. Beyond one turn, each decade of the angle costs a digit.
///
/// # Errors
/// `RESULT ILL-DEFINED FOR   COS`, from ten million half cycles up: |x| ≥ 31415927.
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::cos(Float220::lit("0.78539816"))?.to_string(), "0.70710689");
/// # Ok::<(), datatron::RoutineError>(())
/// ```
#[inline(always)]
pub fn cos(radians: Float220) -> Result<Float220, RoutineError> {
    Ok(evaluate(Function::Cos, radians)?)
}

/// [`sin`] of each angle, with SIMD chosen at run time and no allocation.
///
/// # Errors
/// Names the first ill-defined angle. Each such angle gets a zero; the rest are computed.
///
/// # Panics
/// If the slices differ in length.
///
/// ```
/// # use datatron::{Float220, balgol};
/// let mut sines = [Float220::ONE; 2];
/// let outcome = balgol::sin_slice(&["1e9", "0.78539816"].map(Float220::lit), &mut sines);
/// assert_eq!(outcome.unwrap_err().index, 0);
/// assert_eq!(sines, ["0", "0.70710678"].map(Float220::lit));
/// ```
#[track_caller]
#[inline]
pub fn sin_slice(radians: &[Float220], sines: &mut [Float220]) -> Result<(), SliceError> {
    Backend::best().routine(Function::Sin, radians, sines)
}

/// [`cos`] of each angle, with SIMD chosen at run time and no allocation.
///
/// # Errors
/// Names the first ill-defined angle. Each such angle gets a zero; the rest are computed.
///
/// # Panics
/// If the slices differ in length.
///
/// ```
/// # use datatron::{Float220, balgol};
/// let mut cosines = [Float220::ZERO];
/// balgol::cos_slice(&[Float220::ZERO], &mut cosines)?;
/// assert_eq!(cosines, [Float220::ONE]);
/// # Ok::<(), datatron::SliceError>(())
/// ```
#[track_caller]
#[inline]
pub fn cos_slice(radians: &[Float220], cosines: &mut [Float220]) -> Result<(), SliceError> {
    Backend::best().routine(Function::Cos, radians, cosines)
}

#[inline]
pub(super) fn steps(
    m: &mut On220<'_, impl StepObserver<Float220>>,
    function: Function,
    x: Float220,
) -> Result<Float220, RoutineError> {
    sines::steps(&SINE, m, function, x)
}
