//! Ball arithmetic: a value is a middle, and a radius within which the true value lies.
//!
//! In the comments, a and b are the operands' middles, and r and s their radii.

use super::radius::Radius;
use crate::rounded::fraction::Fraction;
use crate::rounded::long::Long;
use crate::words::ArithmeticError::{self, Undecided};

/// The relative error that is allowed for one operation on `Long`s, as a power of two. It is four
/// times the true limit of 2^-126.
pub const ARITHMETIC: i32 = -124;

/// The true value is at most `radius` from `middle`.
#[derive(Clone, Copy)]
pub struct Ball {
    pub middle: Long,
    pub radius: Radius,
}

/// A ball as it lies in memory. A `Ball` has padding, and copying that stalls the processor.
#[derive(Clone, Copy)]
pub struct PackedBall {
    mantissa: u128,
    exponent: i32,
    sign: u32,
    radius: Radius,
}

impl PackedBall {
    #[inline(always)]
    pub const fn ball(self) -> Ball {
        let Self { mantissa, exponent, sign, radius } = self;
        Ball { middle: Long { negative: sign != 0, mantissa, exponent }, radius }
    }

    #[cold]
    pub const fn of_mixed(whole: i128, rest: Fraction) -> Self {
        Ball::of(Fraction::whole(whole)).plus(Ball::of(rest)).packed()
    }
}

impl Ball {
    #[inline(always)]
    pub const fn point(middle: Long) -> Self {
        Self { middle, radius: Radius::ZERO }
    }

    pub const fn around_zero(radius: Radius) -> Self {
        Self { middle: Long::ZERO, radius }
    }

    /// A result with a relative rounding error of 2^`roundoff`. `moved` is the most by which its
    /// operands' radii can move it.
    #[inline(always)]
    pub const fn computed(middle: Long, roundoff: i32, moved: Radius) -> Self {
        Self { middle, radius: moved.plus(Radius::of(middle).shifted(roundoff)) }
    }

    #[inline(always)]
    pub const fn of(fraction: Fraction) -> Self {
        let middle = fraction.to_long();
        let is_exact = fraction.bottom < 2;
        Self {
            middle,
            radius: if is_exact { Radius::ZERO } else { Radius::of(middle).shifted(ARITHMETIC) },
        }
    }

    #[inline(always)]
    pub const fn packed(self) -> PackedBall {
        let Long { negative, mantissa, exponent } = self.middle;
        PackedBall { mantissa, exponent, sign: negative as u32, radius: self.radius }
    }

    /// A quick sign that the size is between 2^-900 and 2^901.
    #[inline(always)]
    pub const fn is_moderate(self) -> bool {
        (self.middle.exponent + 128).abs() < 900 && self.radius.is_within_power_of_two(900)
    }

    #[inline(always)]
    pub const fn negated_if(self, flip: bool) -> Self {
        Self { middle: self.middle.negated_if(flip), ..self }
    }

    /// The largest magnitude in the ball, or more.
    #[inline(always)]
    pub const fn size(self) -> Radius {
        Radius::of(self.middle).plus(self.radius)
    }

    #[inline(always)]
    pub const fn may_be_zero(self) -> bool {
        !self.middle.exceeds(self.radius.to_long())
    }

    /// The least magnitude, for a ball that is clear of zero.
    #[inline(always)]
    pub const fn clearance(self) -> Long {
        self.middle.abs().minus(self.radius.to_long())
    }

    /// The lowest and highest values, moved outward by enough to cover these sums and one product.
    #[inline(always)]
    pub const fn ends(self) -> [Long; 2] {
        let reach = self.radius.plus(self.size().shifted(ARITHMETIC)).to_long();
        [self.middle.minus(reach), self.middle.plus(reach)]
    }

    /// The radii add. The rounding error is relative to the larger term, since the terms may cancel.
    #[inline(always)]
    pub const fn plus(self, other: Self) -> Self {
        let larger = if self.middle.exceeds(other.middle) { self.middle } else { other.middle };
        let radius = self.radius.plus(other.radius).plus(Radius::of(larger).shifted(ARITHMETIC));
        Self { middle: self.middle.plus(other.middle), radius }
    }

    /// (a ± r)(b ± s) is within |a|s + r(|b| + s) of ab.
    #[inline(always)]
    pub const fn times(self, other: Self) -> Self {
        let moved =
            Radius::of(self.middle).times(other.radius).plus(self.radius.times(other.size()));
        Self::computed(self.middle.times(other.middle), ARITHMETIC, moved)
    }

    /// As `times`, in half the steps. Let b be the fraction's quotient. That and the product are
    /// each rounded once, so the result is within (r + 2|a| × 2^`ARITHMETIC`) × |b| of ab. The
    /// radius is rounded up by more than the fraction can exceed b.
    #[inline(always)]
    pub const fn times_fraction(self, factor: Fraction) -> Self {
        let factor = factor.to_long();
        let radius = self.radius.plus(Radius::of(self.middle).shifted(ARITHMETIC + 1));
        Self { middle: self.middle.times(factor), radius: radius.times(Radius::of(factor)) }
    }

    /// With q = a / b, (a ± r) / (b ± s) - q is (±r ∓ qs) / (b ± s).
    #[inline(always)]
    pub const fn over(self, divisor: Self) -> Result<Self, ArithmeticError> {
        if divisor.may_be_zero() {
            return Err(Undecided);
        }
        let quotient = self.middle.over(divisor.middle);
        let moved = self.radius.plus(Radius::of(quotient).times(divisor.radius));
        Ok(Self::computed(quotient, ARITHMETIC, moved.over(divisor.clearance())))
    }

    /// The count is held to 500 places, which take any value out of range.
    pub const fn times_power_of_ten(self, places: i32) -> Self {
        let count = if places.abs() < 500 { places.unsigned_abs() as u16 } else { 500 };
        let base = Self::of(Fraction::whole(10).inverted_if(places < 0));
        if count == 0 { self } else { self.times(base.powi(count).expect("the base is narrow")) }
    }

    /// By squaring, for a count from 1 up. `None` if the count is too large for the radius.
    ///
    /// Each of the n factors is off by r / |a| of itself, and by one rounding. With e as n times
    /// that, the power is off by exp(e) - 1 of itself, and up to 1/2 that is less than e + e².
    #[inline(always)]
    pub const fn powi(self, count: u16) -> Option<Self> {
        if self.may_be_zero() {
            return None;
        }
        let each = self.radius.over(self.middle).plus(Radius::power_of_two(ARITHMETIC));
        let all = each.times(Radius::of(Long::integer(count as i64)));
        if !all.is_within_power_of_two(-1) {
            return None;
        }
        let (mut power, mut bit) = (self.middle, count.ilog2());
        while bit > 0 {
            bit -= 1;
            power = power.times(power);
            if count >> bit & 1 == 1 {
                power = power.times(self.middle);
            }
        }
        Some(Self { middle: power, radius: Radius::of(power).times(all.plus(all.times(all))) })
    }
}
