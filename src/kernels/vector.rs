//! Integers held exactly in `f64` lanes, for any SIMD level with a fused multiply-add.

use core::ops::{Add, Mul, Sub};

use fearless_simd::prelude::*;

use super::lanes::Lanes;
use super::lookup::lookup;
use crate::words::binary::EXACT_POWERS;
use crate::words::digits::{MANTISSA_LIMIT, SIGN_BIT};

/// Added to a small integer, it leaves that integer in the low bits of the `f64`.
pub const TWO_TO_52: f64 = (1_u64 << 52) as f64;

/// `N` vectors that step together, so that one's latency hides behind the others' work.
#[derive(Clone, Copy)]
pub struct Vectors<S: Simd, const N: usize>(pub [S::f64s; N]);

/// An array of `N` values of an expression. A closure would not inherit the SIMD level.
macro_rules! each {
    ($index:ident => $value:expr) => {{
        let $index = 0;
        let mut values = [$value; N];
        #[allow(clippy::needless_range_loop)]
        for $index in 1..N {
            values[$index] = $value;
        }
        values
    }};
}
pub(super) use each;

/// A fraction as the sum of two `f64`s, good to 2^-79 of itself.
#[derive(Clone, Copy)]
pub struct Ratio<V> {
    high: V,
    low: V,
}

/// 10^first, 10^(first + 1) …, as far as they are exact.
const fn powers(first: usize) -> [f64; 16] {
    let mut powers = [f64::NAN; 16];
    let mut index = 0;
    while index < 16 && first + index < EXACT_POWERS.len() {
        powers[index] = EXACT_POWERS[first + index];
        index += 1;
    }
    powers
}

/// High by 2^-40: more than any rounding error, and less than one part in 10^9.
const fn reciprocal(power: f64) -> f64 {
    (1.0 + 1.0 / (1_u64 << 40) as f64) / power
}

const fn reciprocals(first: usize) -> [f64; 16] {
    let mut table = powers(first);
    let mut index = 0;
    while index < 16 {
        table[index] = reciprocal(table[index]);
        index += 1;
    }
    table
}

impl<S: Simd, const N: usize> Vectors<S, N> {
    #[inline(always)]
    fn all(self, value: f64) -> Self {
        Self([S::f64s::splat(self.0[0].token(), value); N])
    }

    #[inline(always)]
    fn floor(self) -> Self {
        Self(each!(i => self.0[i].floor()))
    }

    #[inline(always)]
    fn index_into(self, table: &[f64; 16]) -> Self {
        Self(each!(i => lookup::<S>(table, (self.0[i] + TWO_TO_52).to_bits())))
    }

    /// `self` / `power`. The fused remainder of a first estimate gives the second part.
    #[inline(always)]
    fn over(self, power: Self, reciprocal: Self) -> Ratio<Self> {
        let high = self * reciprocal;
        let remainder = Self(each!(i => (-high.0[i]).mul_add_precise(power.0[i], self.0[i])));
        Ratio { high, low: remainder * reciprocal }
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident),*) => {$(
        impl<S: Simd, const N: usize> $Op for Vectors<S, N> {
            type Output = Self;

            #[inline(always)]
            fn $op(self, other: Self) -> Self {
                Self(each!(i => self.0[i].$op(other.0[i])))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul);

impl<S: Simd, const N: usize> Lanes for Vectors<S, N> {
    type Mask = [S::mask64s; N];
    type Ratio = Ratio<Self>;

    #[inline(always)]
    fn splat(self, value: i64) -> Self {
        self.all(value as f64)
    }

    #[inline(always)]
    fn less(self, other: Self) -> Self::Mask {
        each!(i => self.0[i].simd_lt(other.0[i]))
    }

    #[inline(always)]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        Self(each!(i => mask[i].select(if_true.0[i], if_false.0[i])))
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Self(each!(i => self.0[i].min(other.0[i])))
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        Self(each!(i => self.0[i].max(other.0[i])))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(each!(i => self.0[i].abs()))
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(each!(i => self.0[i].mul_add_precise(factor.0[i], addend.0[i])))
    }

    #[inline(always)]
    fn negated_by(self, sign: Self) -> Self {
        Self(each!(i => S::f64s::from_bits(self.0[i].to_bits() ^ (sign.0[i].to_bits() & SIGN_BIT))))
    }

    #[inline(always)]
    fn sign_product(self, other: Self) -> Self {
        Self(each!(i => S::f64s::from_bits(self.0[i].to_bits() ^ other.0[i].to_bits())))
    }

    #[inline(always)]
    fn sign_if_odd(self) -> Self {
        Self(each!(i => S::f64s::from_bits((self.0[i] + TWO_TO_52).to_bits() << 63)))
    }

    #[inline(always)]
    fn power_of_ten(self) -> Self {
        self.index_into(const { &powers(0) })
    }

    #[inline(always)]
    fn shift_right(self, places: Self) -> Self {
        (self * places.index_into(const { &reciprocals(0) })).floor()
    }

    #[inline(always)]
    fn drop_digits<const PLACES: u32>(self) -> Self {
        // Half a unit keeps the quotient from both integers by more than 15 digits can round.
        let unit = 1.0 / EXACT_POWERS[PLACES as usize];
        self.mul_add(self.all(unit), self.all(unit / 2.0)).floor()
    }

    #[inline(always)]
    fn fill_mantissa(self) -> (Self, Self) {
        let (mut mantissa, mut shift) = (self, self.all(0.0));
        for places in [4, 2, 1] {
            let short = mantissa.less(self.all(EXACT_POWERS[8 - places]));
            mantissa = Self::select(short, mantissa * self.all(EXACT_POWERS[places]), mantissa);
            shift = Self::select(short, shift + self.all(places as f64), shift);
        }
        (mantissa, shift)
    }

    #[inline(always)]
    fn times_mantissa(self, mantissa: Self) -> Self {
        let limit = MANTISSA_LIMIT as f64;
        self.times_ratio(mantissa.over(self.all(limit), self.all(reciprocal(limit))))
    }

    #[inline(always)]
    fn times_constant(self, mantissa: u32) -> Self {
        self.times_mantissa(self.all(mantissa.into()))
    }

    #[inline(always)]
    fn ratio(self, places: Self) -> Self::Ratio {
        self.over(
            places.index_into(const { &powers(9) }),
            places.index_into(const { &reciprocals(9) }),
        )
    }

    #[inline(always)]
    fn times_ratio(self, ratio: Self::Ratio) -> Self {
        // In effect the exact quotient is rounded once. An integer stays itself, and anything else
        // is too far below the next integer to reach it: by 2^-53 of itself if the digits' product
        // is below 2^53, and by 10^-8, over half an ulp of 10^8, for a product of two mantissas.
        self.mul_add(ratio.high, self * ratio.low).floor()
    }
}
