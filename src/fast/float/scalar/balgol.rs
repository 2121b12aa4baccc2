//! BALGOL's routine on one angle. `docs/routines.md` has its steps, and names h and c.

use core::hint::select_unpredictable;

use super::horner::polynomial;
use super::parts::{Parts, seldom};
use super::sum::{Alignment, Alignments, whole_shift};
use crate::fast::float::constants::{EIGHTH_CYCLE, FRACTION, HALF_CYCLES_PER_RADIAN};
use crate::fast::float::terms::Terms;
use crate::sine::Function;
use crate::sine::reduction::Balgol;
use crate::words::digits::{MANTISSA_LIMIT, MANTISSA_MIN, mul_high, pow10};
use crate::words::macros::table;

/// The least mantissa whose product with 1/π has 16 digits.
const LEAST: u64 = HALF_CYCLES_PER_RADIAN.least_with_long_product();

static EIGHTH: Alignments = table!(128, exponent => Alignment::single(EIGHTH_CYCLE.sum(exponent)));

static TWO_EIGHTHS: Alignments =
    table!(128, exponent => Alignment::double(EIGHTH_CYCLE.double_sum(exponent)));

/// `whole_shift` of each exponent. It stops at nine places, since so large an angle is refused.
static SHIFTS: [u32; 128] = table!(128, exponent => whole_shift(exponent));

#[inline(always)]
pub fn evaluate(terms: &Terms, function: Function, angle: Parts) -> Option<Parts> {
    if function == Function::Sin {
        return of_positioned(terms, positioned(angle));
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
        return of_positioned(terms, Parts { mantissa: digits * shift, exponent: FRACTION, ..sum });
    }
    seldom();
    of_positioned(
        terms,
        positioned(if sum.mantissa < LEAST {
            sum.shifted_far(8)
        } else {
            // The angle is positive, so nothing cancels.
            let once = Alignment::of(angle.sign, &EIGHTH).add_once(angle).carried();
            Alignment::of(once.bits(), &EIGHTH).add_once(once).carried()
        }),
    )
}

/// The sine of an angle that is [`positioned`].
#[inline(always)]
fn of_positioned(terms: &Terms, angle: Parts) -> Option<Parts> {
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
    let c = Parts { sign: angle.sign ^ flip, exponent, mantissa };
    let c = if (MANTISSA_MIN / 10..MANTISSA_LIMIT).contains(&mantissa) {
        c.shifted_left_if(mantissa < MANTISSA_MIN)
    } else {
        seldom();
        match mantissa {
            0 | MANTISSA_LIMIT if !terms.is_proved => return None,
            0 => return Some(Parts { sign: flip, exponent: 0, mantissa: 0 }),
            // A binary fraction cannot hold c = 1. The coefficients add up to zero there, so the result
            // is c.
            MANTISSA_LIMIT => return Some(c.carried()),
            _ => c.shifted_far(8),
        }
    };
    polynomial(terms, c)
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
fn positioned(angle: Parts) -> Parts {
    let short = angle.mantissa < LEAST;
    let factor =
        u64::from(SHIFTS[angle.exponent as usize % 128]).max(select_unpredictable(short, 10, 1));
    let exponent = (angle.exponent - i64::from(short)).min(FRACTION);
    Parts { mantissa: angle.mantissa * factor, exponent, ..angle }
}
