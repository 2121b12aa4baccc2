//! What the sines of the two libraries have in common.

use super::error::RoutineError;
use crate::fast::Sine;
use crate::registers::Registers;
use crate::sine::observer::StepObserver;
use crate::sine::{Function, Reduction};
use crate::words::Float;
use crate::words::machine::Machine;

/// The definition for an observer, and otherwise the kernel. R is left as it was.
#[inline(always)]
pub(super) fn steps<M: Machine, O: StepObserver<Float<M>>>(
    sine: &Sine<Float<M>, impl Reduction>,
    m: &mut Registers<'_, M, O>,
    function: Function,
    x: Float<M>,
) -> Result<Float<M>, RoutineError> {
    Ok(if O::WATCHES { sine.observe(function, x, m.observer) } else { sine.compute(function, x) }?)
}
