//! The error of one sine, with every digit right.

use dashu_float::DBig;
use num_traits::float::FloatCore;

use crate::analysis::truth::{certain, decimals};
use crate::fast::Number;
use crate::rounded::Unrounded;
use crate::sine::number::{Storage, Value};
use crate::sine::{Function, Unit};

/// `result` less the true value of `angle` as it is held, to 13 digits. It is `None` if 60 digits of
/// the true value are too few for that, or a number is not finite.
///
/// ```
/// use datatron::{Float205, Function::Sin, Unit::Degrees, sweep::true_error};
/// assert_eq!(true_error(Sin, Degrees, Float205::lit("30"), Float205::lit("0.49999998")), Some(-2e-8));
/// ```
pub fn true_error<N: Number>(
    function: Function,
    unit: Unit,
    angle: N,
    result: N::Output,
) -> Option<f64> {
    let (error, radius) = by_unrounded(function, unit, angle, result)?;
    certain::error(error, radius).or_else(|| {
        let angle = decimals::of_value(angle.load()?);
        let truth = decimals::sine(function, unit, &angle);
        // Whole degrees give 0, ±1/2, ±1, or digits without end.
        let degrees = if unit == Unit::Turns { angle * DBig::from(360) } else { angle };
        let is_exact = unit != Unit::Radians && degrees.repr().is_int() && truth.digits() <= 1;
        let radius = if is_exact { 0.0 } else { 1e-59 * decimals::to_f64(&truth).abs() };
        let error: DBig = decimals::of_value(result.load()?) - truth;
        certain::error(decimals::to_f64(&error), radius)
    })
}

/// The error from about 33 digits of the true value, and the radius of that error's ball.
pub fn by_unrounded<N: Number>(
    function: Function,
    unit: Unit,
    angle: N,
    result: N::Output,
) -> Option<(f64, f64)> {
    let x = exactly(angle)?;
    let truth = match (function, unit) {
        (Function::Sin, Unit::Radians) => x.sin(),
        (Function::Cos, Unit::Radians) => x.cos(),
        (Function::Sin, Unit::Degrees) => x.sin_degrees(),
        (Function::Cos, Unit::Degrees) => x.cos_degrees(),
        (Function::Sin, Unit::Turns) => (x * 360).sin_degrees(),
        (Function::Cos, Unit::Turns) => (x * 360).cos_degrees(),
    };
    let error = exactly(result)? - truth;
    // An angle that is too large to be multiplied leaves any error possible.
    Some(error.radius().map_or((0.0, f64::INFINITY), |radius| (error.to_f64(), radius)))
}

fn exactly<N: Number>(number: N) -> Option<Unrounded> {
    let Some(binary) = number.load()?.binary() else {
        return Some(Unrounded::decimal(number.to_decimal()?));
    };
    let (mantissa, twos, sign) = binary.integer_decode();
    Some(Unrounded::from(twos).exp2() * mantissa * sign)
}
