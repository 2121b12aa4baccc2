//! Holding a composed method to its error bound.
//!
//! Eight digits are too few to compose a function well everywhere: a logarithm cancels near 1, and a
//! power multiplies its logarithm's error. So each result is checked in `f64`. One that keeps the
//! bound keeps its digits, and any other gives way to the true value. `libm` computes that, since
//! it gives the same bits on every platform.

use super::composition::Outcome;
use crate::routines::RoutineError;
use crate::words::Float;
use crate::words::machine::Machine;

const RELATIVE_ERROR: f64 = 1e-5;
/// However sensitive the function is, a result must have two digits right.
const WIDEST_ERROR: f64 = 1e-2;
/// Below this a float is not normalized, and the machines' arithmetic gives zero.
const LEAST: f64 = 1e-51;

/// `composed` of the arguments where that is near `exact`, and otherwise `exact`, rounded.
pub fn within_bound<M: Machine, const N: usize>(
    arguments: [Float<M>; N],
    composed: impl FnOnce([Float<M>; N]) -> Outcome<M>,
    exact: impl Fn([f64; N]) -> f64,
) -> Outcome<M> {
    let arguments = arguments.map(Float::normalize);
    let values = arguments.map(Float::to_f64);
    let (truth, result) = (exact(values), composed(arguments.map(flushed)));

    // What a change of one in an argument's last digit does to the true value.
    let sensitivity = |index: usize| {
        let last_digit =
            Float::<M>::from_parts(false, arguments[index].exponent().into(), 1).to_f64();
        let change = |step: f64| {
            let mut moved = values;
            moved[index] += step;
            (exact(moved) - truth).abs()
        };
        change(last_digit).min(change(-last_digit))
    };
    let keeps_bound = |got: f64| {
        let (error, size) = ((got - truth).abs(), truth.abs());
        error <= RELATIVE_ERROR * size
            || got == 0.0 && size < LEAST
            || error <= WIDEST_ERROR * size && (0..N).any(|index| error <= sensitivity(index))
    };

    match (result, Float::from_f64_rounded(truth)) {
        (Ok(y), Ok(_)) if keeps_bound(y.to_f64()) => Ok(y),
        (_, Ok(y)) => Ok(if y.is_normalized() { y } else { Float::ZERO }),
        (Err(error), Err(_)) => Err(error),
        // The machine's own words for an argument outside a domain.
        (Ok(_), Err(_)) if truth.is_nan() => (-Float::ONE).library_sqrt(),
        (Ok(_), Err(_)) => Err(RoutineError::Overflow),
    }
}

/// A plain zero in place of what is too small to be normalized, and so cannot be divided.
fn flushed<M: Machine>(x: Float<M>) -> Float<M> {
    if x.is_normalized() { x } else { Float::ZERO.with_sign(x.is_sign_negative()) }
}
