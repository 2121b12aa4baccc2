//! One lane in an ordinary register: single calls, and the portable path for slices.

use core::hint::select_unpredictable;

use super::decimal::Decimal;
use super::lanes::Lanes;
use super::{Kernel, LOWEST_FAST_EXPONENT};
use crate::words::digits::{self, MANTISSA_LIMIT, SIGN_BIT, digit_count, mul_high, pow10};
use crate::{Float, Function, SineError};

/// `K`'s `function` of one angle.
#[inline(always)]
pub fn evaluate<K: Kernel>(
    function: Function,
    angle: Float<K::Machine>,
) -> Result<Float<K::Machine>, SineError> {
    let ordinary = angle.is_normalized() && angle.exponent() >= LOWEST_FAST_EXPONENT;
    if !ordinary && angle.bits() & !SIGN_BIT != 0 {
        return K::generic(function, angle);
    }
    let angle = Decimal {
        sign: angle.bits() as i64,
        exponent: angle.exponent().into(),
        mantissa: angle.mantissa().into(),
    };
    match K::evaluate::<i64>(function, angle) {
        (_, true) => Err(SineError::IllDefined(function)),
        (y, false) => Ok(Float::from_parts(y.sign < 0, y.exponent as i32, y.mantissa as u64)),
    }
}

/// `scaled` / 2^(64 + `shift`).
#[derive(Clone, Copy)]
pub struct Ratio {
    scaled: u64,
    shift: u32,
}

/// Bits to spare above a mantissa.
const HEADROOM: u32 = MANTISSA_LIMIT.leading_zeros();

/// 10^-9, 10^-10 … rounded up to 64 significant bits, each shifted to suit a mantissa's headroom.
const RECIPROCALS: [Ratio; 16] = {
    let mut reciprocals = [Ratio { scaled: 0, shift: 0 }; 16];
    let mut places = 0;
    while places <= super::lanes::MAX_RATIO_PLACES as usize {
        let power = pow10(9 + places as u32) as u128;
        let scaled = (1_u128 << (64 + power.ilog2())).div_ceil(power) as u64;
        reciprocals[places] = Ratio { scaled, shift: power.ilog2() + HEADROOM - 64 };
        places += 1;
    }
    reciprocals
};

impl Lanes for i64 {
    type Mask = bool;
    type Ratio = Ratio;

    #[inline(always)]
    fn splat(self, value: i64) -> Self {
        value
    }

    #[inline(always)]
    fn less(self, other: Self) -> bool {
        self < other
    }

    #[inline(always)]
    fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
        select_unpredictable(mask, if_true, if_false)
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Ord::min(self, other)
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        Ord::max(self, other)
    }

    #[inline(always)]
    fn abs(self) -> Self {
        i64::abs(self)
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    #[inline(always)]
    fn negated_by(self, sign: Self) -> Self {
        select_unpredictable(sign < 0, -self, self)
    }

    #[inline(always)]
    fn sign_product(self, other: Self) -> Self {
        self ^ other
    }

    #[inline(always)]
    fn sign_if_odd(self) -> Self {
        self << 63
    }

    #[inline(always)]
    fn power_of_ten(self) -> Self {
        pow10(self as u32) as i64
    }

    #[inline(always)]
    fn shift_right(self, places: Self) -> Self {
        digits::shift_right(self as u64, places as u32) as i64
    }

    #[inline(always)]
    fn drop_digits<const PLACES: u32>(self) -> Self {
        (self as u64 / pow10(PLACES)) as i64
    }

    #[inline(always)]
    fn fill_mantissa(self) -> (Self, Self) {
        let shift = 8_u32.saturating_sub(digit_count(self as u64));
        (self * pow10(shift) as i64, shift.into())
    }

    #[inline(always)]
    fn times_mantissa(self, mantissa: Self) -> Self {
        (self * mantissa).drop_digits::<8>()
    }

    #[inline(always)]
    fn times_constant(self, mantissa: u32) -> Self {
        // Rounding up adds under 10^8 / 2^64 where the gap to the next integer is at least 10^-8,
        // and each zero of `self` scales the two alike.
        let fraction = (u128::from(mantissa) << 64).div_ceil(MANTISSA_LIMIT.into());
        mul_high(self as u64, fraction as u64) as i64
    }

    #[inline(always)]
    fn ratio(self, places: Self) -> Ratio {
        // Never low, and high by under 2^-58 of itself. A product of two mantissas is below 2^54,
        // so that is too little to carry it past an integer.
        let reciprocal = RECIPROCALS[places as usize % RECIPROCALS.len()];
        Ratio { scaled: mul_high((self as u64) << HEADROOM, reciprocal.scaled) + 1, ..reciprocal }
    }

    #[inline(always)]
    fn times_ratio(self, ratio: Ratio) -> Self {
        (mul_high(self as u64, ratio.scaled) >> ratio.shift) as i64
    }
}
