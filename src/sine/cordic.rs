//! Decimal CORDIC: sine and cosine by turning a vector through known angles.

use core::hint::select_unpredictable;

use super::angle::Unit;
use super::number::Scaled;
use super::observer::{Operation, StepObserver};
#[cfg(feature = "trace")]
use super::{
    angle::Function, error::SineError, instructions::Instructions, number::Storage, number::Value,
    reduction::Quadrant, reduction::Reduced, reduction::Reduction,
};
use crate::words::Bcd10;
use crate::words::digits::pow10;

/// Each decade turns through the angles whose tangents are these digits times its power of ten.
/// Each digit is a doubling or two, and no angle exceeds all that follow it, so the turns converge.
const WEIGHTS: [i64; 4] = [4, 2, 2, 1];

/// atan(weight × 10^-decade) in quarter cycles × 10^10, for decades 1 to 8.
const ARCTANGENTS: [[i64; 4]; 8] = [
    [2422378832, 1256659164, 1256659164, 634510349],
    [254512227, 127306982, 127306982, 63659855],
    [25464655, 12732378, 12732378, 6366196],
    [2546479, 1273240, 1273240, 636620],
    [254648, 127324, 127324, 63662],
    [25465, 12732, 12732, 6366],
    [2546, 1273, 1273, 637],
    [255, 127, 127, 64],
];

/// After this many decades the vector has under 10^-4 radians left to turn. Its path is then
/// straight to 5e-9, so later turns shift the vector as it stood there, and do not lengthen it.
const CURVED_DECADES: u32 = 4;

/// Both coordinates of the starting vector × 10^9: √½, over the gain of the curved turns.
const START: i64 = 627_355_838;

/// The starting vector's angle, 45°, in the units of `ARCTANGENTS`.
const START_ANGLE: i64 = 5_000_000_000;

/// Decimal CORDIC on `Bcd10<SCALE>`: within 1e-7 at every angle.
///
/// The [`Quadrant`](crate::reduction::Quadrant) reduction folds the angle. Then 32 turns, each made of
/// doublings, decimal shifts and additions on ten-digit words, give the sine and the cosine together.
///
/// ```
/// use datatron::{Bcd10, Cordic, Unit};
///
/// let (sin, cos) = Cordic(Unit::Degrees).sin_cos(Bcd10::<0>::lit("30"));
/// assert!((sin.to_f64() - 0.5).abs() < 1e-7);
/// assert!((cos.to_f64() - 0.75_f64.sqrt()).abs() < 1e-7);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cordic<const SCALE: u32>(pub Unit);

/// A finished rotation.
#[cfg_attr(not(feature = "trace"), allow(dead_code, reason = "only a trace reads all of it"))]
pub struct Rotation {
    pub sin: Bcd10<9>,
    pub cos: Bcd10<9>,
    pub quadrant: Position,
    pub vector: Vector,
}

/// Where an angle lies, which says how its sine and cosine follow from a first-quadrant vector.
pub struct Position {
    /// The folded angle, in quarter cycles with nine decimals.
    pub fraction: i64,
    pub negate_sin: bool,
    pub negate_cos: bool,
}

/// The words of the rotation loop.
#[derive(Clone, Copy)]
pub struct Vector {
    x: i64,
    y: i64,
    /// The angle still to turn, in the units of `ARCTANGENTS`.
    pub remaining: i64,
}

impl<const SCALE: u32> Cordic<SCALE> {
    /// The definition, with each step shown to an observer.
    #[cfg(feature = "trace")]
    pub(crate) fn observe(
        &self,
        angle: Bcd10<SCALE>,
        observer: &mut impl StepObserver<Scaled>,
    ) -> Rotation {
        let quadrant = fold(Quadrant(self.0), Scaled::new(angle.to_units(), SCALE), observer);
        observer.reduced(Reduced { t: Scaled::new(quadrant.fraction, 9), negate: false });
        Rotation::to(quadrant, observer)
    }
}

impl Rotation {
    #[inline(always)]
    pub fn to(quadrant: Position, observer: &mut impl StepObserver<Scaled>) -> Self {
        let vector = rotate(10 * quadrant.fraction, observer);

        let output =
            |units: i64, negate| Bcd10::from_signed(select_unpredictable(negate, -units, units));
        Rotation {
            sin: output(vector.y, quadrant.negate_sin),
            cos: output(vector.x, quadrant.negate_cos),
            quadrant,
            vector,
        }
    }
}

/// The reduction folds the angle for its sine, and again for the sign of its cosine.
#[cfg(feature = "trace")]
fn fold(reduction: Quadrant, angle: Scaled, observer: &mut impl StepObserver<Scaled>) -> Position {
    let signed = |reduced: Result<Reduced<Scaled>, SineError>| {
        let Reduced { t, negate } = reduced.expect("no `Bcd10` is refused");
        Bcd10::<9>::store(t.negated_if(negate), &mut ()).expect("t is at most 1")
    };
    let sin = signed(reduction.reduce(&mut Instructions::new(observer), Function::Sin, angle));
    let cos = signed(reduction.reduce(&mut Instructions::new(&mut ()), Function::Cos, angle));
    Position {
        fraction: sin.abs().to_units(),
        negate_sin: sin.is_sign_negative(),
        negate_cos: cos.is_sign_negative(),
    }
}

/// Turns the starting vector to `target`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn rotate(target: i64, observer: &mut impl StepObserver<Scaled>) -> Vector {
    let remaining = add(target, START_ANGLE, true, 10, observer);
    let mut vector = Vector { x: START, y: START, remaining };
    let mut source = vector;
    // Spelled out so that each decade's shift is by a constant.
    turn_decade::<1>(&mut vector, &mut source, observer);
    turn_decade::<2>(&mut vector, &mut source, observer);
    turn_decade::<3>(&mut vector, &mut source, observer);
    turn_decade::<4>(&mut vector, &mut source, observer);
    turn_decade::<5>(&mut vector, &mut source, observer);
    turn_decade::<6>(&mut vector, &mut source, observer);
    turn_decade::<7>(&mut vector, &mut source, observer);
    turn_decade::<8>(&mut vector, &mut source, observer);
    vector
}

#[inline(always)]
fn turn_decade<const DECADE: u32>(
    vector: &mut Vector,
    source: &mut Vector,
    observer: &mut impl StepObserver<Scaled>,
) {
    for (weight, arctangent) in WEIGHTS.into_iter().zip(ARCTANGENTS[DECADE as usize - 1]) {
        let clockwise = vector.remaining < 0;
        let x_step = shift::<DECADE>(source.y, weight, observer);
        let y_step = shift::<DECADE>(source.x, weight, observer);
        *vector = Vector {
            x: add(vector.x, x_step, !clockwise, 9, observer),
            y: add(vector.y, y_step, clockwise, 9, observer),
            remaining: add(vector.remaining, arctangent, !clockwise, 10, observer),
        };
        if DECADE <= CURVED_DECADES {
            *source = *vector;
        }
    }
}

/// Doubles a word up to `weight` times itself, and drops its last `DECADE` digits.
#[inline(always)]
fn shift<const DECADE: u32>(
    word: i64,
    weight: i64,
    observer: &mut impl StepObserver<Scaled>,
) -> i64 {
    let shifted = (word << weight.ilog2()) / pow10(DECADE) as i64;
    let operands = [Scaled::new(word, 9), Scaled::new(weight, DECADE)];
    observer.step(Operation::Shift, &operands, Scaled::new(shifted, 9));
    shifted
}

#[inline(always)]
fn add(
    a: i64,
    d: i64,
    subtract: bool,
    scale: u32,
    observer: &mut impl StepObserver<Scaled>,
) -> i64 {
    let result = select_unpredictable(subtract, a - d, a + d);
    let operation = if subtract { Operation::Subtract } else { Operation::Add };
    let operands = [Scaled::new(a, scale), Scaled::new(d, scale)];
    observer.step(operation, &operands, Scaled::new(result, scale));
    result
}

#[cfg(test)]
mod tests {
    use core::f64::consts::FRAC_PI_2;

    use super::*;

    fn tangent(decade: u32, weight: i64) -> f64 {
        weight as f64 / pow10(decade) as f64
    }

    #[test]
    fn the_arctangents_are_recomputed() {
        for (decade, row) in (1..).zip(ARCTANGENTS) {
            let wanted = WEIGHTS.map(|weight| tangent(decade, weight).atan() / FRAC_PI_2 * 1e10);
            assert_eq!(row, wanted.map(|angle| angle.round() as i64), "decade {decade}");
        }
    }

    #[test]
    fn the_gain_is_recomputed() {
        let gain: f64 = (1..=CURVED_DECADES)
            .flat_map(|decade| WEIGHTS.map(|weight| tangent(decade, weight).hypot(1.0)))
            .product();
        assert_eq!(START, (0.5_f64.sqrt() / gain * 1e9).round() as i64);
    }
}
