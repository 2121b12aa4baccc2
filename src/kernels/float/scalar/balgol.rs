//! BALGOL's routine on one angle.

use core::hint::select_unpredictable;

use super::call::ScalarKernel;
use super::decimal::{Decimal, seldom};
use super::horner::{self, Factors};
use super::sum::{Alignment, Alignments, whole_shift};
use crate::kernels::float::constants::{
    BALGOL_TERMS, EIGHTH_CYCLE, FRACTION, HALF_CYCLES_PER_RADIAN,
};
use crate::kernels::float::routine::BalgolKernel;
use crate::sine::Function;
use crate::sine::reduction::Balgol;
use crate::words::digits::{MANTISSA_LIMIT, MANTISSA_MIN, mul_high, pow10};
use crate::words::macros::table;

const LEAST: u64 = HALF_CYCLES_PER_RADIAN.least_with_long_product();

static EIGHTH: Alignments = table!(128, exponent => Alignment::single(EIGHTH_CYCLE.sum(exponent)));

static TWO_EIGHTHS: Alignments =
    table!(128, exponent => Alignment::double(EIGHTH_CYCLE.double_sum(exponent)));

/// Nine places are enough to be refused.
static SHIFTS: [u32; 128] = table!(128, exponent => whole_shift(exponent));

static HORNER: Factors = Factors::new(&BALGOL_TERMS);

impl ScalarKernel for BalgolKernel {
    #[inline(always)]
    fn scalar(function: Function, angle: Decimal) -> Option<Decimal> {
        if function == Function::Sin {
            return of_positioned(positioned(angle));
        }
        let alignment = Alignment::of(angle.sign, &TWO_EIGHTHS);
        let sum = alignment.add_twice(angle);
        if (LEAST..pow10(9)).contains(&sum.mantissa) {
            // The count of half cycles is at least 0.1, so h has eight decimals and nothing needs
            // normalizing. A ninth digit is dropped and its place kept.
            let shift = u64::from(alignment.whole_shift);
            let (digits, shift) = select_unpredictable(
                sum.mantissa >= MANTISSA_LIMIT,
                (u64::from(sum.mantissa as u32 / 10), 10 * shift),
                (sum.mantissa, shift),
            );
            return of_positioned(Decimal { mantissa: digits * shift, exponent: FRACTION, ..sum });
        }
        seldom();
        of_positioned(positioned(if sum.mantissa < LEAST {
            sum.shifted_far(8)
        } else {
            // The angle is positive, so nothing cancels.
            let once = Alignment::of(angle.sign, &EIGHTH).add_once(angle).carried();
            Alignment::of(once.bits(), &EIGHTH).add_once(once).carried()
        }))
    }
}

/// The sine of an angle that is [`positioned`].
#[inline(always)]
fn of_positioned(angle: Decimal) -> Option<Decimal> {
    let (whole, fraction) = half_cycles(angle.mantissa);
    let h = mul_high(fraction, MANTISSA_LIMIT);
    if whole >= Balgol::REFUSED_HALF_CYCLES {
        return None;
    }
    let flip = whole << 63;

    // c = h + h, less its last digit if it has nine, and reflected if it reaches 1.
    let exponent = angle.exponent;
    let carried = mul_high(fraction, MANTISSA_LIMIT / 5);
    let reflected = 2 * MANTISSA_LIMIT - 10 * carried;
    let long =
        select_unpredictable(exponent == FRACTION, (exponent, reflected), (exponent + 1, carried));
    let (exponent, mantissa) =
        select_unpredictable(h >= MANTISSA_LIMIT / 2, long, (exponent, h + h));
    let c = Decimal { sign: angle.sign ^ flip, exponent, mantissa };
    let c = if (MANTISSA_MIN / 10..MANTISSA_LIMIT).contains(&mantissa) {
        c.widened(mantissa < MANTISSA_MIN)
    } else {
        seldom();
        match mantissa {
            0 => return Some(Decimal { sign: flip, exponent: 0, mantissa: 0 }),
            // No fraction holds 1. The terms cancel there, which leaves c.
            MANTISSA_LIMIT => return Some(c.carried()),
            _ => c.shifted_far(8),
        }
    };

    // 0 ≤ p < 1, so the product p × c is truncated once, at c's last place, and adds to it.
    let p = horner::evaluate(&BALGOL_TERMS, &HORNER, c) as u64;
    // Off the chain of steps, c becomes a fraction that is high by under 4 in its last place.
    const RECIPROCAL: u64 = (1_u128 << 90).div_ceil(MANTISSA_LIMIT as u128) as u64;
    let fraction = 2 * mul_high(c.mantissa << 37, RECIPROCAL) + 2;
    Some(Decimal { mantissa: c.mantissa + mul_high(p, fraction), ..c }.carried())
}

/// `digits` times the constant's mantissa, over 10^16: the integer part, and the rest as a 64-bit
/// fraction. That is high by under 2 in its last place, and exact products lie 1e-16 apart.
#[inline(always)]
fn half_cycles(digits: u64) -> (u64, u64) {
    const FACTOR: u128 = {
        let (scaled, divisor) =
            ((HALF_CYCLES_PER_RADIAN.mantissa as u128) << 64, pow10(16) as u128);
        ((scaled / divisor) << 64) + ((scaled % divisor) << 64).div_ceil(divisor)
    };
    let product =
        u128::from(digits) * (FACTOR >> 64) + u128::from(mul_high(digits, FACTOR as u64) + 1);
    ((product >> 64) as u64, product as u64)
}

/// The angle with its digits shifted left so that their product, less its last eight digits, ends
/// in h. Shifting first keeps the digits that the machine takes from R. The exponent is h's.
#[inline(always)]
fn positioned(angle: Decimal) -> Decimal {
    let short = angle.mantissa < LEAST;
    let factor =
        u64::from(SHIFTS[angle.exponent as usize % 128]).max(select_unpredictable(short, 10, 1));
    let exponent = (angle.exponent - i64::from(short)).min(FRACTION);
    Decimal { mantissa: angle.mantissa * factor, exponent, ..angle }
}
