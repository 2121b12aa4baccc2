//! BALGOL's routine on one angle.

use core::hint::select_unpredictable;

use super::decimal::{Decimal, seldom, times_constant};
use super::sum::{Alignment, Alignments, raised_to};
use super::{ScalarKernel, horner};
use crate::Function;
use crate::kernels::constants::{
    BALGOL_TERMS, EIGHTH_CYCLE, FRACTION, HALF_CYCLES_PER_RADIAN, table,
};
use crate::reduction::Balgol;
use crate::words::digits::{MANTISSA_LIMIT, pow10};

const LEAST: u64 = HALF_CYCLES_PER_RADIAN.least_with_long_product();

static EIGHTH: Alignments = table!(128, exponent => Alignment::single(EIGHTH_CYCLE.sum(exponent)));

static TWO_EIGHTHS: Alignments =
    table!(128, exponent => Alignment::double(EIGHTH_CYCLE.double_sum(exponent)));

impl ScalarKernel for crate::balgol::Routine {
    #[inline(always)]
    fn scalar(function: Function, angle: Decimal) -> Option<Decimal> {
        let angle = match function {
            Function::Sin => positioned(angle),
            Function::Cos => plus_two_eighths(angle),
        };
        let shifted = times_constant(angle.mantissa, HALF_CYCLES_PER_RADIAN);
        let (whole, h) = (shifted / MANTISSA_LIMIT, shifted % MANTISSA_LIMIT);
        if whole >= Balgol::REFUSED_HALF_CYCLES {
            return None;
        }
        let flip = whole << 63;
        if h == 0 {
            return Some(Decimal { sign: flip, exponent: 0, mantissa: 0 });
        }

        // c = h + h, less its last digit if it has nine, and reflected if it reaches 1. Exactly 1
        // comes out as 10^8 with exponent 50, which the last carry puts right.
        let exponent = angle.exponent;
        let carried = shifted / 5 - whole * (MANTISSA_LIMIT / 5);
        let reflected = 2 * MANTISSA_LIMIT - 10 * carried;
        let long = select_unpredictable(
            exponent == FRACTION,
            (exponent, reflected),
            (exponent + 1, carried),
        );
        let (exponent, mantissa) =
            select_unpredictable(h >= MANTISSA_LIMIT / 2, long, (exponent, h + h));
        let c = Decimal { sign: angle.sign ^ flip, exponent, mantissa }.normalized();

        // 0 ≤ p < 1, so the product p × c is truncated once, at c's last place, and adds to it.
        let p = horner::evaluate(&BALGOL_TERMS, c) as u64;
        Some(Decimal { mantissa: c.mantissa + p * c.mantissa / MANTISSA_LIMIT, ..c }.carried())
    }
}

/// The angle with its digits shifted left so that their product, less its last eight digits, ends
/// in h. Shifting first keeps the digits that the machine takes from R. The exponent is h's.
#[inline(always)]
fn positioned(angle: Decimal) -> Decimal {
    let short = angle.mantissa < LEAST;
    let factor = whole_shift(angle.exponent).max(select_unpredictable(short, 10, 1));
    let exponent = (angle.exponent - i64::from(short)).min(FRACTION);
    Decimal { mantissa: angle.mantissa * factor, exponent, ..angle }
}

/// Nine places are enough to be refused.
#[inline(always)]
fn whole_shift(exponent: i64) -> u64 {
    static SHIFTS: [u32; 128] = table!(128, exponent => match exponent - FRACTION {
        ..0 => 1,
        places @ 0..9 => pow10(places as u32) as u32,
        9.. => pow10(9) as u32,
    });
    SHIFTS[exponent as usize % 128].into()
}

/// The sum, [`positioned`].
#[inline(always)]
fn plus_two_eighths(angle: Decimal) -> Decimal {
    let alignment = Alignment::of(angle, &TWO_EIGHTHS);
    let sum = alignment.add_twice(angle);
    if sum.mantissa >= pow10(9) {
        // The angle is positive, so nothing cancels.
        seldom();
        let once = Alignment::of(angle, &EIGHTH).add_once(angle).carried();
        return positioned(Alignment::of(once, &EIGHTH).add_once(once).carried());
    }
    // Only a sum below 1 is short enough to be shifted here.
    let sum = raised_to(sum, LEAST);
    let mantissa = sum.mantissa * whole_shift(alignment.exponent.into());
    Decimal { mantissa, exponent: sum.exponent.min(FRACTION), ..sum }
}
