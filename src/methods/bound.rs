//! Holding a composed method to its error bound.
//!
//! Eight digits are too few to compose a function well everywhere: a logarithm cancels near 1, and a
//! power multiplies its logarithm's error. So each result is checked against `Unrounded`. One that
//! keeps the bound keeps its digits, and any other gives way to the true value.

use super::recipes::Outcome;
use crate::rounded::Unrounded;
use crate::routines::RoutineError;
use crate::words::exact::Exact;
use crate::words::machine::Machine;
use crate::words::{ArithmeticError, Float, Rounding::HalfAwayFromZero};

const RELATIVE_ERROR: f64 = 1e-5;
/// However sensitive the function is, a result must have two digits right.
const WIDEST_ERROR: f64 = 1e-2;
/// Below this a float is not normalized, and the machines' arithmetic gives zero.
const LEAST: f64 = 1e-51;

/// `composed` of the arguments where that is near `exact`, and otherwise `exact`, rounded. That is a
/// closure of the methods of `Real`, written once for both `f64` and `Unrounded`.
macro_rules! within_bound {
    ($arguments:expr, $composed:expr, $exact:expr $(,)?) => {{
        #[allow(unused_imports, reason = "with `std`, `f64` has the methods itself")]
        use num_traits::real::Real;
        $crate::methods::bound::screened($arguments, $composed, $exact, $exact)
    }};
}
pub(super) use within_bound;

/// Most results are well within the bound, and `f64` shows that sooner. Its own error is largest in
/// a long power, and below 1e-6 there, so it passes only what `Unrounded` would.
#[inline]
pub fn screened<M: Machine, const N: usize>(
    arguments: [Float<M>; N],
    composed: impl FnOnce([Float<M>; N]) -> Outcome<M>,
    rough: impl FnOnce([f64; N]) -> f64,
    exact: impl Fn([Unrounded; N]) -> Unrounded,
) -> Outcome<M> {
    let arguments = arguments.map(Float::normalize);
    let (result, estimate) =
        (composed(arguments.map(flushed)), rough(arguments.map(Float::to_f64)));
    let is_near = |y: f64| y.abs() < 9e48 && (y - estimate).abs() < RELATIVE_ERROR / 2.0 * y.abs();
    if result.is_ok_and(|y| is_near(y.to_f64())) {
        result
    } else {
        checked(arguments, result, &exact)
    }
}

fn checked<M: Machine, const N: usize>(
    arguments: [Float<M>; N],
    result: Outcome<M>,
    exact: &dyn Fn([Unrounded; N]) -> Unrounded,
) -> Outcome<M> {
    let values = arguments.map(Unrounded::from);
    let truth = exact(values);
    let wanted = truth.to_f64();

    // What a change of one in an argument's last digit does to the true value.
    let sensitivity = |index: usize| {
        let change = |step: Float<M>| {
            let mut moved = values;
            moved[index] += step;
            (exact(moved).to_f64() - wanted).abs()
        };
        change(last_digit(arguments[index])).min(change(-last_digit(arguments[index])))
    };
    let keeps_bound = |got: f64| {
        let (error, size) = ((got - wanted).abs(), wanted.abs());
        error <= RELATIVE_ERROR * size
            || got == 0.0 && size < LEAST
            || error <= WIDEST_ERROR * size && (0..N).any(|index| error <= sensitivity(index))
    };

    let fits = Float::<M>::from_f64_rounded(wanted).is_ok();
    match result {
        Ok(y) if fits && keeps_bound(y.to_f64()) => Ok(y),
        _ if fits => nearest(truth).ok_or(RoutineError::Overflow),
        Err(error) => Err(error),
        // The machine's own words for an argument outside a domain.
        Ok(_) if HalfAwayFromZero.round::<0>(truth) == Err(ArithmeticError::Domain) => {
            (-Float::ONE).library_sqrt()
        }
        Ok(_) => Err(RoutineError::Overflow),
    }
}

/// The true value to eight digits. It is undecided only next to a tie, and is then taken for one.
fn nearest<M: Machine>(truth: Unrounded) -> Option<Float<M>> {
    let unit = last_digit(Float::<M>::try_from(truth.to_f64()).ok()?);
    let rounded = match HalfAwayFromZero.round::<0>(truth / unit) {
        Ok(count) => {
            Float::convert(Exact { exponent: unit.to_exact().exponent, ..count.to_exact() })
        }
        Err(_) => Float::from_f64_rounded(truth.to_f64()),
    };
    rounded.ok().map(|y| if y.is_normalized() { y } else { Float::ZERO })
}

/// One in the last digit of `x`.
fn last_digit<M: Machine>(x: Float<M>) -> Float<M> {
    Float::from_parts(false, x.exponent().into(), 1)
}

/// A plain zero in place of what is too small to be normalized, and so cannot be divided.
fn flushed<M: Machine>(x: Float<M>) -> Float<M> {
    if x.is_normalized() { x } else { Float::ZERO.with_sign(x.is_sign_negative()) }
}
