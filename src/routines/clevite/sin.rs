//! SIN and COS. [`SINE`] defines their digits, and the kernels compute them.

use crate::fast::CLEVITE_SINE as SINE;
use crate::fast::float::evaluate;
use crate::routines::error::RoutineError;
use crate::routines::notation::On205;
use crate::routines::notation::infallible;
use crate::routines::sines;
use crate::simd::Backend;
use crate::sine::Function;
use crate::sine::observer::StepObserver;
use crate::words::Float205;

/// The sine of an angle in degrees.
///
/// The worst error over ±1 turn is 2.5319e-6, at 359.12179: got -0.015324524, wanted
/// -0.0153270559. Beyond one turn, each decade of the angle costs a digit. There is no error exit: a
/// huge angle silently gives a meaningless result, as it did then.
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::sin(Float205::lit("180")).to_string(), "-0.000000050000000");
/// ```
#[inline(always)]
pub fn sin(degrees: Float205) -> Float205 {
    infallible(evaluate(Function::Sin, degrees))
}

/// The cosine of an angle in degrees: the sine after 90 is added.
///
/// The worst error over ±1 turn is 2.5319e-6, at 269.12179: got -0.015324524, wanted
/// -0.0153270559. Beyond one turn, each decade of the angle costs a digit.
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::cos(Float205::lit("-45")).to_string(), "0.70710677");
/// ```
#[inline(always)]
pub fn cos(degrees: Float205) -> Float205 {
    infallible(evaluate(Function::Cos, degrees))
}

/// [`sin`] of each angle, with SIMD chosen at run time and no allocation.
///
/// # Panics
/// If the slices differ in length.
///
/// ```
/// # use datatron::{Float205, clevite};
/// let mut sines = [Float205::ZERO; 2];
/// clevite::sin_slice(&["45", "269.96027"].map(Float205::lit), &mut sines);
/// assert_eq!(sines, ["0.70710677", "-1.0000001"].map(Float205::lit));
/// ```
#[track_caller]
#[inline]
pub fn sin_slice(degrees: &[Float205], sines: &mut [Float205]) {
    infallible(Backend::best().routine(Function::Sin, degrees, sines));
}

/// [`cos`] of each angle, with SIMD chosen at run time and no allocation.
///
/// # Panics
/// If the slices differ in length.
///
/// ```
/// # use datatron::{Float205, clevite};
/// let mut cosines = [Float205::ZERO];
/// clevite::cos_slice(&[Float205::ZERO], &mut cosines);
/// assert_eq!(cosines, [Float205::ONE]);
/// ```
#[track_caller]
#[inline]
pub fn cos_slice(degrees: &[Float205], cosines: &mut [Float205]) {
    infallible(Backend::best().routine(Function::Cos, degrees, cosines));
}

#[inline]
pub(super) fn steps(
    m: &mut On205<'_, impl StepObserver<Float205>>,
    function: Function,
    x: Float205,
) -> Result<Float205, RoutineError> {
    sines::steps(&SINE, m, function, x)
}
