//! A value cut at a decimal place: all that rounding needs to know of it.

/// How the part that was cut off compares with zero and with half a unit of the last place.
#[derive(Clone, Copy, Debug)]
pub struct Rest {
    pub nonzero: bool,
    pub at_least_half: bool,
    pub above_half: bool,
}

impl Rest {
    /// The fraction `remainder / divisor`, which is below 1.
    #[inline(always)]
    const fn of(remainder: u128, divisor: u128) -> Self {
        Self {
            nonzero: remainder != 0,
            at_least_half: remainder >= divisor - divisor / 2,
            above_half: remainder > divisor / 2,
        }
    }
}

/// A sign, the digits that are kept, and the rest.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub negative: bool,
    /// Exact up to 2^62, which stands for all that is larger.
    pub kept: u64,
    pub rest: Rest,
}

impl Cut {
    const TOO_MANY: u64 = 1 << 62;

    /// `dividend / divisor` × 10^`places`, cut to an integer. The divisor is not zero.
    ///
    /// A power that is negative must fit 128 bits together with the divisor. One that is positive
    /// need not, if the divisor fits 64 bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn ratio(negative: bool, dividend: u128, divisor: u128, places: i32) -> Self {
        let power = 10_u128.pow(places.unsigned_abs());
        let (dividend, divisor) = if places < 0 {
            (dividend, divisor * power)
        } else {
            (dividend.saturating_mul(power), divisor)
        };
        // A short division is several times quicker, and by a constant it becomes a product.
        if (dividend | divisor) >> 64 == 0 {
            let (dividend, divisor) = (dividend as u64, divisor as u64);
            let rest = Rest::of((dividend % divisor) as u128, divisor as u128);
            return Self::new(negative, (dividend / divisor) as u128, rest);
        }
        Self::new(negative, dividend / divisor, Rest::of(dividend % divisor, divisor))
    }

    /// From the whole halves of a unit that a magnitude holds, and whether it holds more.
    #[inline(always)]
    pub const fn from_halves(negative: bool, halves: u128, inexact: bool) -> Self {
        let at_least_half = halves % 2 == 1;
        let rest = Rest {
            nonzero: at_least_half | inexact,
            at_least_half,
            above_half: at_least_half & inexact,
        };
        Self::new(negative, halves / 2, rest)
    }

    #[inline(always)]
    const fn new(negative: bool, kept: u128, rest: Rest) -> Self {
        let kept = if kept < Self::TOO_MANY as u128 { kept as u64 } else { Self::TOO_MANY };
        Self { negative, kept, rest }
    }
}
