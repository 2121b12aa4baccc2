//! From a word to its machine's own routine, and back.

use super::parts::{Parts, seldom};
use super::{balgol, clevite};
use crate::fast::float::constants::LOWEST_FAST_EXPONENT;
use crate::fast::float::terms::Terms;
use crate::sine::slices::evaluate_each;
use crate::sine::{Definition, Function, SineError, SliceError};
use crate::words::Float;
use crate::words::digits::SIGN_BIT;
use crate::words::machine::Machine;

/// Whether the kernels leave an angle to the definition: it is unnormalized or near underflow,
/// where the machines' quirks show, and is not a plain zero.
#[inline(always)]
pub fn is_rare<M: Machine>(function: Function, angle: Float<M>) -> bool {
    if !angle.is_normalized() {
        seldom();
        return angle.bits() & !SIGN_BIT != 0;
    }
    // A cosine first adds a constant, and aligning the angle for that sum drops all digits of a tiny
    // one.
    function == Function::Sin && i64::from(angle.exponent()) < LOWEST_FAST_EXPONENT
}

/// The machine's own reduction with any table, for an angle that is not rare. `None` if the reduction
/// refuses the angle, or a check on a table that is not proved fails.
#[inline(always)]
pub fn with_table<M: Machine>(
    terms: &Terms,
    function: Function,
    angle: Float<M>,
) -> Option<Float<M>> {
    let y = if M::HAS_BALGOL {
        balgol::evaluate(terms, function, Parts::of(angle))
    } else {
        clevite::evaluate(terms, function, Parts::of(angle))
    };
    Some(Float::from_bits(y?.bits()))
}

/// The machine's own routine.
#[inline(always)]
pub fn evaluate<M: Machine>(function: Function, angle: Float<M>) -> Result<Float<M>, SineError> {
    if is_rare(function, angle) {
        return by_definition(function, angle);
    }
    with_table(Terms::of::<M>(), function, angle).ok_or(SineError::IllDefined(function))
}

#[cold]
fn by_definition<M: Machine>(function: Function, angle: Float<M>) -> Result<Float<M>, SineError> {
    if M::HAS_BALGOL {
        const { &Definition::BALGOL }.observe(function, angle, &mut ())
    } else {
        const { &Definition::CLEVITE }.observe(function, angle, &mut ())
    }
}

#[inline(never)]
pub fn one_at_a_time<M: Machine>(
    function: Function,
    angles: &[Float<M>],
    results: &mut [Float<M>],
) -> Result<(), SliceError> {
    match function {
        Function::Sin => evaluate_each(angles, results, |angle| evaluate(Function::Sin, angle)),
        Function::Cos => evaluate_each(angles, results, |angle| evaluate(Function::Cos, angle)),
    }
}
