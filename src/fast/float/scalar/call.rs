//! From a word to a kernel and back.

use super::parts::{Parts, seldom};
use crate::fast::float::constants::LOWEST_FAST_EXPONENT;
use crate::fast::float::routine::Kernel;
use crate::fast::float::terms::Terms;
use crate::sine::method::evaluate_each;
use crate::sine::{Function, SineError, SliceError};
use crate::words::Float;
use crate::words::digits::SIGN_BIT;

pub trait ScalarKernel: Kernel {
    /// `None` if the reduction refuses the angle, or a check on a table that is not proved fails.
    fn scalar(terms: &Terms, function: Function, angle: Parts) -> Option<Parts>;
}

/// Whether the kernels leave an angle to the definition: it is unnormalized or near underflow,
/// where the machines' quirks show, and is not a plain zero.
#[inline(always)]
pub fn is_rare<K: Kernel>(function: Function, angle: Float<K::Machine>) -> bool {
    if !angle.is_normalized() {
        seldom();
        return angle.bits() & !SIGN_BIT != 0;
    }
    // A cosine first adds a constant, and aligning the angle for that sum drops all digits of a tiny
    // one.
    function == Function::Sin && i64::from(angle.exponent()) < LOWEST_FAST_EXPONENT
}

/// `K`'s `function` of one angle.
#[inline(always)]
pub fn evaluate<K: ScalarKernel>(
    function: Function,
    angle: Float<K::Machine>,
) -> Result<Float<K::Machine>, SineError> {
    if is_rare::<K>(function, angle) {
        return K::by_definition(function, angle);
    }
    let y =
        K::scalar(K::TERMS, function, Parts::of(angle)).ok_or(SineError::IllDefined(function))?;
    Ok(Float::from_bits(y.bits()))
}

#[inline(never)]
pub fn one_at_a_time<K: ScalarKernel>(
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    match function {
        Function::Sin => {
            evaluate_each(angles, results, |angle| evaluate::<K>(Function::Sin, angle))
        }
        Function::Cos => {
            evaluate_each(angles, results, |angle| evaluate::<K>(Function::Cos, angle))
        }
    }
}
