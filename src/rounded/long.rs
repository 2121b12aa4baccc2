//! The working type of the careful try: binary floating point with 128 bits, in integers.
//!
//! Integers below 2^127, and their sums and products, are exact. Otherwise a sum is within 2^-126
//! of its larger term, a product or a quotient within 2^-126 of itself, and a root within 2^-124.

use crate::words::cut::Cut;
use crate::words::digits::pow10;
use crate::words::exact::Exact;

/// ±`mantissa` × 2^`exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Long {
    pub negative: bool,
    /// With its top bit set, unless the value is zero.
    pub mantissa: u128,
    pub exponent: i32,
}

impl Long {
    /// Its exponent is below that of every other value.
    pub const ZERO: Self = Self { negative: false, mantissa: 0, exponent: -100_000 };
    pub const ONE: Self = Self::integer(1);

    #[inline(always)]
    pub const fn new(negative: bool, bits: u128, exponent: i32) -> Self {
        match bits.leading_zeros() {
            128 => Self::ZERO,
            zeros => Self { negative, mantissa: bits << zeros, exponent: exponent - zeros as i32 },
        }
    }

    pub const fn integer(value: i64) -> Self {
        Self::new(value < 0, value.unsigned_abs() as u128, 0)
    }

    /// An operand's value.
    pub const fn decimal(value: Exact) -> Self {
        Self::integer(value.units()).over(Self::integer(value.one() as i64))
    }

    pub const fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    pub const fn negated_if(self, flip: bool) -> Self {
        Self { negative: self.negative != flip, ..self }
    }

    /// Times 2^`power`.
    pub const fn shifted(self, power: i32) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    /// Whether the magnitude is the larger.
    #[inline(always)]
    pub const fn exceeds(self, other: Self) -> bool {
        self.exponent > other.exponent
            || self.exponent == other.exponent && self.mantissa > other.mantissa
    }

    pub const fn is_less(self, other: Self) -> bool {
        match (self.negative, other.negative) {
            (false, false) => other.exceeds(self),
            (true, true) => self.exceeds(other),
            (is_negative, _) => is_negative && self.mantissa | other.mantissa != 0,
        }
    }

    /// The magnitude in units of 2^`place`, truncated. It must fit.
    #[inline(always)]
    pub const fn in_units_of(self, place: i32) -> u128 {
        self.mantissa.unbounded_shr((place - self.exponent) as u32)
    }

    /// How many whole halves of 2^`place` the magnitude holds, and whether it holds more.
    #[inline(always)]
    pub const fn halves_of(self, place: i32) -> (u128, bool) {
        let halves = self.in_units_of(place - 1);
        (halves, halves.unbounded_shl((place - 1 - self.exponent) as u32) != self.mantissa)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn plus(self, other: Self) -> Self {
        let (larger, smaller) = if self.exceeds(other) { (self, other) } else { (other, self) };
        // One place higher leaves room for a carry.
        let place = larger.exponent + 1;
        let (a, b) = (larger.mantissa >> 1, smaller.in_units_of(place));
        Self::new(
            larger.negative,
            if self.negative == other.negative { a + b } else { a - b },
            place,
        )
    }

    #[inline(always)]
    pub const fn minus(self, other: Self) -> Self {
        self.plus(other.negated_if(true))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn times(self, other: Self) -> Self {
        let product = high_half(self.mantissa, other.mantissa);
        if product == 0 {
            return Self::ZERO;
        }
        // Both top bits are set, so the product is at most one bit short.
        let is_short = product >> 127 == 0;
        Self {
            negative: self.negative != other.negative,
            mantissa: product + (product & (is_short as u128).wrapping_neg()),
            exponent: self.exponent + other.exponent + 128 - is_short as i32,
        }
    }

    /// For a divisor that is not zero. It is long division, in two digits of 64 bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn over(self, divisor: Self) -> Self {
        if self.mantissa == 0 {
            return Self::ZERO;
        }
        let is_long = self.mantissa >= divisor.mantissa;
        let rest = self.mantissa - (divisor.mantissa & (is_long as u128).wrapping_neg());
        let (high, rest) = quotient_digit(rest, divisor.mantissa);
        let digits = high << 64 | quotient_digit(rest, divisor.mantissa).0;
        Self {
            negative: self.negative != divisor.negative,
            mantissa: 1 << 127 | digits >> is_long as u32,
            exponent: self.exponent - divisor.exponent - 128 + is_long as i32,
        }
    }

    /// The same for integers of 64 bits that are not zero, whose digits need no correction.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn quotient(top: u64, bottom: u64) -> Self {
        let twos = bottom.leading_zeros() as i32 - top.leading_zeros() as i32;
        let (top, bottom) = (top << top.leading_zeros(), bottom << bottom.leading_zeros());
        let is_long = top >= bottom;
        let rest = top - (bottom & (is_long as u64).wrapping_neg());
        let high = ((rest as u128) << 64) / bottom as u128;
        let rest = (high as u64).wrapping_mul(bottom).wrapping_neg();
        let digits = high << 64 | (((rest as u128) << 64) / bottom as u128);
        let mantissa = 1 << 127 | digits >> is_long as u32;
        Self { negative: false, mantissa, exponent: twos - 128 + is_long as i32 }
    }

    /// Of the magnitude: 63 bits from the integer root, and one step of Newton's.
    pub const fn sqrt(self) -> Self {
        if self.mantissa == 0 {
            return self;
        }
        let place = self.exponent + (self.exponent & 1);
        let root = Self::new(false, self.in_units_of(place).isqrt(), place / 2);
        root.plus(self.abs().minus(root.times(root)).over(root.shifted(1)))
    }

    /// The nearest `f64`.
    pub const fn to_f64(self) -> f64 {
        if self.mantissa == 0 {
            return 0.0;
        }
        let power = f64::from_bits(((1023 + self.exponent) as u64) << 52);
        self.mantissa as f64 * if self.negative { -power } else { power }
    }

    /// Cut after `scale` decimals.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn cut(self, scale: u32) -> Cut {
        let units = self.times(Self::integer(pow10(scale) as i64));
        if units.exponent > -64 {
            return Cut::from_halves(units.negative, u128::MAX, true);
        }
        let (halves, inexact) = units.halves_of(0);
        Cut::from_halves(units.negative, halves, inexact)
    }
}

/// The low 64 bits.
const LOW: u128 = u64::MAX as u128;

/// `rest` × 2^64 over `divisor`, and the remainder. The divisor is the larger, and has its top bit set.
#[inline(always)]
const fn quotient_digit(rest: u128, divisor: u128) -> (u128, u128) {
    // A guess from the divisor's high half is at most 2 too high, and its low half says by how
    // much. This is Knuth's Algorithm D.
    let (high, low) = (divisor >> 64, divisor & LOW);
    let mut digit = if rest >> 64 == high { LOW } else { (rest / high) & LOW };
    let mut left = rest - digit * high;
    while left <= LOW && digit * low > left << 64 {
        (digit, left) = (digit - 1, left + high);
    }
    (digit, (left << 64).wrapping_sub(digit * low))
}

/// The high half of the 256-bit product.
#[inline]
pub const fn high_half(a: u128, b: u128) -> u128 {
    let first = (a >> 64) * (b & LOW) + (((a & LOW) * (b & LOW)) >> 64);
    let second = (a & LOW) * (b >> 64) + (first & LOW);
    (a >> 64) * (b >> 64) + (first >> 64) + (second >> 64)
}
