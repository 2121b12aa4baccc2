//! The sine and cosine of an angle, however large, to the precision of an `f64`.

use core::f64::consts::TAU;

use crate::fast::Number;
use crate::sine::number::Value;
use crate::sine::{Function, Unit};
use crate::words::digits::pow10;
use crate::words::exact::Wide;

/// The decimals of 1/2π, enough for the largest `f64`. A test recomputes them.
const CYCLES_PER_RADIAN: &[u8] = b"\
    15915494309189533576888376337251436203445964574045644874766734405889679763422653\
    50901138027662530859560728427267579580368929118461145786528779674107316998392292\
    39966937409077573077746396925307688717392896217397661693362390241723629011832380\
    11422269975571594046189008690267395612048941093693784408552872309994644340024867\
    23477394596108983230967830749061669864628046994486521878815747865669642410389958";

/// The decimals that determine a 128-bit fraction.
const WINDOW: i32 = 40;
const EXPONENTS: usize = CYCLES_PER_RADIAN.len();

/// The fraction of a cycle in 10^k radians, times 2^128, from k = -`WINDOW` up.
static FRACTIONS: [u128; EXPONENTS] = {
    let mut fractions = [0; EXPONENTS];
    // Each fraction is its digit and the next fraction, over ten.
    let (mut fraction, mut index) = (0_u128, EXPONENTS + WINDOW as usize);
    while index > 0 {
        index -= 1;
        let digit = match index.checked_sub(WINDOW as usize) {
            Some(place) => (CYCLES_PER_RADIAN[place] - b'0') as u128,
            None => 0,
        };
        let high = digit << 64 | fraction >> 64;
        fraction = ((high / 10) << 64) | (((high % 10) << 64 | fraction as u64 as u128) / 10);
        if index < EXPONENTS {
            fractions[index] = fraction;
        }
    }
    fractions
};

/// The one of a sine and a cosine that `function` names.
pub fn chosen(function: Function, (sin, cos): (f64, f64)) -> f64 {
    if function == Function::Sin { sin } else { cos }
}

/// The sine and cosine of a number's exact value, whether binary or decimal. NaN if it is not finite.
#[inline]
pub fn as_held<N: Number>(unit: Unit, angle: N) -> (f64, f64) {
    match angle.load().and_then(Value::binary) {
        Some(binary) => of_binary(unit, binary),
        None => angle.to_decimal().map_or((f64::NAN, f64::NAN), |angle| of_decimal(unit, angle)),
    }
}

pub fn of_binary(unit: Unit, angle: f64) -> (f64, f64) {
    let (sin, cos) = match unit {
        Unit::Radians => angle.sin_cos(),
        Unit::Turns => {
            let quadrant = (angle % 1.0 * 4.0).round();
            turned((quadrant + 4.0) as u128, ((angle % 1.0 - quadrant / 4.0) * TAU).sin_cos())
        }
        Unit::Degrees => {
            // The remainder and the difference are exact.
            let quadrant = (angle % 360.0 / 90.0).round();
            let rest = angle % 360.0 - 90.0 * quadrant;
            let (sin, cos) = rest.to_radians().sin_cos();
            turned(
                (quadrant + 4.0) as u128,
                (if rest.abs() == 30.0 { 0.5_f64.copysign(rest) } else { sin }, cos),
            )
        }
    };
    (sin + 0.0, cos + 0.0)
}

fn turned(quadrant: u128, (sin, cos): (f64, f64)) -> (f64, f64) {
    match quadrant % 4 {
        0 => (sin, cos),
        1 => (cos, -sin),
        2 => (-sin, -cos),
        _ => (-cos, sin),
    }
}

pub fn of_decimal(unit: Unit, angle: Wide) -> (f64, f64) {
    // Reducing to within 45° of an axis in integers keeps a result near zero accurate.
    let order = angle.digits.checked_ilog10().map(|log| log as i32 + 1 + angle.exponent);
    let (quadrant, (sin, cos)) = match (unit, order) {
        (_, None) => (0, (0.0, 1.0)),
        (Unit::Turns, _) => {
            let degrees = Wide { digits: 36 * angle.digits, exponent: angle.exponent + 1, ..angle };
            return of_decimal(Unit::Degrees, degrees);
        }
        (Unit::Radians, Some(..=0)) => (0, small(angle).sin_cos()),
        (Unit::Degrees, Some(..=1)) => (0, small(angle).to_radians().sin_cos()),
        (Unit::Radians, _) => of_radians(angle),
        (Unit::Degrees, _) => of_degrees(angle),
    };
    let (sin, cos) = turned(quadrant, (sin, cos));
    // Adding zero clears the sign of a zero.
    ((if angle.negative { -sin } else { sin }) + 0.0, cos + 0.0)
}

fn small(angle: Wide) -> f64 {
    // Only an `f64` angle can be below 1e-100, and two steps keep each exponent in range.
    let exponent = angle.exponent.max(-100);
    Wide { negative: false, exponent, ..angle }.to_f64() * 10_f64.powi(angle.exponent - exponent)
}

fn of_radians(angle: Wide) -> (u128, (f64, f64)) {
    const SPLIT: i32 = 15;
    let part =
        |digits: u128, exponent: i32| digits.wrapping_mul(FRACTIONS[(exponent + WINDOW) as usize]);
    let split = u128::from(pow10(SPLIT as u32));
    let cycles = part(angle.digits % split, angle.exponent)
        .wrapping_add(part(angle.digits / split, angle.exponent + SPLIT));
    let quadrant = cycles.wrapping_add(1 << 125) >> 126;
    let rest = cycles.wrapping_sub(quadrant << 126) as i128;
    (quadrant, (rest as f64 * (TAU / 2_f64.powi(128))).sin_cos())
}

fn of_degrees(angle: Wide) -> (u128, (f64, f64)) {
    let (units, degree) = match u32::try_from(angle.exponent) {
        // From 1000 up, every power of ten leaves the same remainder.
        Ok(zeros) => (angle.digits % 360 * u128::from(pow10(zeros.min(3))), 1),
        Err(_) => (angle.digits, 10_u128.pow(angle.exponent.unsigned_abs())),
    };
    let quadrant = (units + 45 * degree) / (90 * degree);
    let rest = units as i128 - (quadrant * 90 * degree) as i128;
    let (sin, cos) = (rest as f64 / degree as f64).to_radians().sin_cos();
    // The one rational value off the axes should be exact, as they are.
    let sin = if rest.unsigned_abs() == 30 * degree { 0.5_f64.copysign(sin) } else { sin };
    (quadrant, (sin, cos))
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use dashu_float::DBig;

    #[test]
    fn the_decimals_are_recomputed() {
        let wanted = (DBig::ONE / (DBig::pi(420) * DBig::from(2))).to_string();
        assert_eq!(super::CYCLES_PER_RADIAN, &wanted.as_bytes()[2..402]);
    }
}
