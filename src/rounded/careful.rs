//! The kernels of the careful try: Taylor's series, each within 2^-121 of its value.

use super::long::{Long, high_half};
use crate::words::macros::table;

pub const QUARTER_TURN: Long = Long::new(false, 0xc90f_daa2_2168_c234_c4c6_628b_80dc_1cd1, -127);
pub const LN_2: Long = Long::new(false, 0xb172_17f7_d1cf_79ab_c9e3_b398_03f2_f6af, -128);
pub const LOG2_E: Long = Long::ONE.over(LN_2);

/// Coefficients are in fixed point, with 127 bits after the point.
const ONE: u128 = 1 << 127;

const fn over_factorial(n: u128) -> u128 {
    if n < 2 { ONE } else { over_factorial(n - 1) / n }
}

/// 1/k!. For |x| up to 0.35, the next term is below 2^-127.
const EXP: [u128; 26] = table!(26, k => over_factorial(k));
/// 1/(2k)! and 1/(2k + 1)!. For x up to π/4, the next terms are below 2^-128.
const COSINE: [u128; 16] = table!(16, k => over_factorial(2 * k));
const SINE: [u128; 16] = table!(16, k => over_factorial(2 * k + 1));
/// 1/(2k + 1). For x up to 0.42, the next term is below 2^-129.
const ARCTANGENT: [u128; 49] = table!(49, k => ONE / (2 * k + 1));
/// The same, for x up to 0.18.
const HYPERBOLIC_ARCTANGENT: &[u128] = ARCTANGENT.split_at(25).0;

/// The polynomial at |`x`| < 1, where the terms shrink and the sum is below 2.
const fn series(x: Long, mut coefficients: &[u128]) -> Long {
    let (fraction, mut sum) = (x.in_units_of(-128), 0);
    while let [lower @ .., highest] = coefficients {
        let product = high_half(sum, fraction);
        sum = if x.negative { *highest - product } else { *highest + product };
        coefficients = lower;
    }
    Long::new(false, sum, -127)
}

/// 2^`x`, with `x` held to ±64. Beyond that, every function here overflows or rounds alike.
pub const fn exp2(x: Long) -> Long {
    const LIMIT: Long = Long::integer(64);
    power_of_two(if x.exceeds(LIMIT) { LIMIT.negated_if(x.negative) } else { x })
}

/// 2^`x`, for an `x` whose integer part fits an exponent.
pub const fn power_of_two(x: Long) -> Long {
    let nearest = x.in_units_of(-1).div_ceil(2) as i32;
    let whole = if x.negative { -nearest } else { nearest };
    series(x.minus(Long::integer(whole as i64)).times(LN_2), &EXP).shifted(whole)
}

/// e^`x`. The product's error grows with |`x`|, to 2^-119 at the largest result that fits.
pub const fn exp(x: Long) -> Long {
    exp2(x.times(LOG2_E))
}

/// e^`x` - 1, for |`x`| up to 0.35.
pub const fn small_exp_m1(x: Long) -> Long {
    x.times(series(x, EXP.split_at(1).1))
}

/// ln(`a` / `b`), for positive values. They come apart so that `a - b` is exact for integers,
/// which keeps the significant digits of a logarithm near zero.
pub const fn ln(a: Long, b: Long) -> Long {
    // A power of two brings the ratio between 0.7 and 1/0.7.
    let (top, bottom) = (a.mantissa >> 64, b.mantissa >> 64);
    let adjustment = (7 * top > 10 * bottom) as i32 - (10 * top < 7 * bottom) as i32;
    let twos = a.exponent - b.exponent + adjustment;
    let b = b.shifted(twos);
    LN_2.times(Long::integer(twos as i64)).plus(ln_near_one(a.minus(b), a.plus(b)))
}

/// ln(a / b), which is 2 atanh(`difference` / `sum`), for a ratio from 0.7 to 1/0.7.
pub const fn ln_near_one(difference: Long, sum: Long) -> Long {
    let x = difference.over(sum);
    x.times(series(x.times(x), HYPERBOLIC_ARCTANGENT)).shifted(1)
}

/// The sine of up to π/4 radians.
pub const fn small_sine(x: Long) -> Long {
    x.times(series(x.times(x).negated_if(true), &SINE))
}

/// The sine of `phase` / 2^128 turns.
pub const fn sine(phase: u128) -> Long {
    let quarters = phase.wrapping_add(1 << 125) >> 126;
    let rest = phase.wrapping_sub(quarters << 126) as i128;
    let x = Long::new(rest < 0, rest.unsigned_abs(), -126).times(QUARTER_TURN);
    let value = match quarters % 2 {
        0 => small_sine(x),
        _ => series(x.times(x).negated_if(true), &COSINE),
    };
    value.negated_if(quarters >= 2)
}

/// The angle of the point (`x`, `y`) in quarter turns, from -2 to 2. A multiple of 45° is exact.
pub const fn angle(y: Long, x: Long) -> Long {
    let (rise, run) = (y.abs(), x.abs());
    let acute = if rise.exceeds(run) {
        Long::ONE.minus(first_octant(run, rise))
    } else {
        first_octant(rise, run)
    };
    let is_left = x.negative && x.mantissa != 0;
    if is_left { Long::integer(2).minus(acute) } else { acute }.negated_if(y.negative)
}

/// Past a slope of 5/12 it measures from 45°, which keeps the series short.
const fn first_octant(rise: Long, run: Long) -> Long {
    const PER_RADIAN: Long = Long::ONE.over(QUARTER_TURN);
    if rise.mantissa == 0 {
        return Long::ZERO;
    }
    let (start, x) = if rise.times(Long::integer(12)).exceeds(run.times(Long::integer(5))) {
        (Long::ONE.shifted(-1), rise.minus(run).over(rise.plus(run)))
    } else {
        (Long::ZERO, rise.over(run))
    };
    start.plus(x.times(series(x.times(x).negated_if(true), &ARCTANGENT)).times(PER_RADIAN))
}
