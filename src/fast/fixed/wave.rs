//! The reductions in lanes. Each is a triangle wave, and so needs no branch.

use fearless_simd::Simd;

use super::constants::{ONE, Ratio, right_angle};
use crate::simd::{Factor, Lanes, TWO_TO_52};
use crate::sine::reduction::{Balgol, Known};
use crate::sine::{Function, Unit};
use crate::words::binary::EXACT_POWERS;
use crate::words::digits::WORD_LIMIT;

/// A reduction for angles of one scale.
#[derive(Clone, Copy)]
pub enum Wave {
    /// `Quadrant` in radians. The count of quarter cycles is the angle times `whole + high - excess`.
    Radians { function: Function, whole: f64, high: Factor<f64>, excess: Option<Factor<f64>> },
    /// `Quadrant` in degrees, which folds the angle before it multiplies.
    Degrees { function: Function, right_angle: f64, per_degree: Factor<f64> },
    /// `Balgol`. The count of half cycles is `(angle × shift + offset) × dividend / divisor`.
    HalfCycles { shift: f64, offset: f64, dividend: f64, divisor: f64 },
    /// `Balgol`'s sine, at a scale where one `Factor` gives the count of every angle.
    FewHalfCycles(Factor<f64>),
    /// The words are reduced angles already.
    Reduced,
}

const fn factor(ratio: Ratio, most: u64) -> Option<Factor<f64>> {
    Factor::constant(ratio.digits, ratio.divisor(), most)
}

impl Wave {
    #[inline(always)]
    pub fn of<const SCALE: u32>(known: Known, function: Function) -> Option<Self> {
        match known {
            Known::Quadrant(Unit::Radians) => {
                let (whole, high, excess) = const { Self::per_radian(SCALE) };
                Some(Self::Radians { function, whole, high, excess })
            }
            Known::Quadrant(Unit::Degrees) => {
                // At scale 10 a folded angle has twelve digits, which is too many for a `Factor`.
                let per_degree =
                    const { factor(Ratio::per_unit(Unit::Degrees, SCALE)[0], right_angle(SCALE)) }?;
                Some(Self::Degrees { function, right_angle: right_angle(SCALE) as f64, per_degree })
            }
            Known::Balgol(unit) => {
                let few = match (function, unit) {
                    (Function::Sin, Unit::Radians) => const { Self::few_half_cycles(SCALE) },
                    _ => None,
                };
                few.or_else(|| Some(Self::half_cycles(Balgol(unit), function, SCALE as i32)))
            }
            Known::Clevite(_) | Known::Quadrant(Unit::Turns) => None,
        }
    }

    const fn per_radian(scale: u32) -> (f64, Factor<f64>, Option<Factor<f64>>) {
        let [high, excess] = Ratio::per_unit(Unit::Radians, scale);
        let excess = match excess.vanishes_up_to(WORD_LIMIT) {
            true => None,
            false => Some(factor(excess, WORD_LIMIT).unwrap()),
        };
        match (factor(high, WORD_LIMIT), high.split()) {
            (Some(high), _) => (0.0, high, excess),
            (None, (whole, high)) => (whole as f64, factor(high, WORD_LIMIT).unwrap(), excess),
        }
    }

    /// From scale 4 the count is below 2^50, which can be folded, and no angle is refused.
    const fn few_half_cycles(scale: u32) -> Option<Self> {
        match factor(Ratio::new(Balgol(Unit::Radians).half_cycles_per_unit(), scale), WORD_LIMIT) {
            Some(per_radian) if scale >= 4 => Some(Self::FewHalfCycles(per_radian)),
            _ => None,
        }
    }

    fn half_cycles(reduction: Balgol, function: Function, scale: i32) -> Self {
        let power = |count: i32| EXACT_POWERS[count as usize];
        let eighth = reduction.eighth_cycle().ten_digits;
        let per_unit = reduction.half_cycles_per_unit().ten_digits;
        let (eighths, exponent) = match function {
            Function::Sin => (0.0, 0),
            Function::Cos => (2.0, eighth.exponent),
        };
        let sum_scale = scale.max(-exponent);
        Self::HalfCycles {
            shift: power(sum_scale - scale),
            offset: eighths * eighth.digits as f64 * power(sum_scale + exponent),
            dividend: per_unit.digits as f64,
            divisor: power(sum_scale - per_unit.exponent - 9),
        }
    }

    /// The reduced angles, with the signs of the results. `None` if an angle is too large.
    #[inline(always)]
    pub fn reduce<S: Simd>(&self, words: Lanes<S>) -> Option<Lanes<S>> {
        let digits = words.digits();
        let (t, sign) = match *self {
            Self::Radians { function, whole, high, excess } => {
                let mut count = high.floor_of(digits);
                if whole != 0.0 {
                    // The count passes 2^52. A cycle has 21 significant bits, so taking some
                    // cycles off is exact.
                    const CYCLE: f64 = 4.0 * ONE as f64;
                    let cycles = (digits * (whole / CYCLE)).floor();
                    count = digits.mul_add(whole, cycles * -CYCLE) + count;
                }
                if let Some(excess) = excess {
                    count = count - excess.floor_of(digits);
                }
                fold(function, count, ONE as f64, words)
            }
            Self::Degrees { function, right_angle, per_degree } => {
                let (rest, sign) = fold(function, digits, right_angle, words);
                (per_degree.floor_of(rest).abs(), sign)
            }
            Self::HalfCycles { shift, offset, dividend, divisor } => {
                let sum = digits.negated_by(words).mul_add(shift, offset);
                let size = sum.abs();
                // Below this limit the sum is exact, and the count of half cycles has at most 15
                // digits.
                if size.at_least(TWO_TO_52.min(1e15 * divisor / dividend)).any() {
                    return None;
                }
                // The estimate is the floor or one more. The remainder, which is exact, says which.
                let estimate = size.mul_add(dividend / divisor, TWO_TO_52) - TWO_TO_52;
                let rounded = estimate * -divisor;
                let remainder =
                    size.mul_add(dividend, rounded) - estimate.mul_add(divisor, rounded);
                let count = estimate + (remainder * (0.5 / divisor)).floor();
                let (rest, sign) = count.folded(ONE as f64);
                (rest + rest, sign.xor(sum))
            }
            Self::FewHalfCycles(per_radian) => {
                let (rest, sign) = per_radian.floor_of(digits).folded(ONE as f64);
                (rest + rest, sign.xor(words))
            }
            Self::Reduced => (digits, words),
        };
        // Adding zero clears the sign of a zero.
        Some(t.negated_by(sign) + 0.0)
    }
}

/// The distance to the nearest zero of `function`, and its sign there for the angles in `words`.
#[inline(always)]
fn fold<S: Simd>(
    function: Function,
    size: Lanes<S>,
    quarter_cycle: f64,
    words: Lanes<S>,
) -> (Lanes<S>, Lanes<S>) {
    if function == Function::Cos {
        return (size + quarter_cycle).folded(2.0 * quarter_cycle);
    }
    let (rest, sign) = size.folded(2.0 * quarter_cycle);
    (rest, sign.xor(words))
}
