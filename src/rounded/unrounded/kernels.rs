//! The careful kernels on a ball. Each runs on the middle a, and bounds what the radius r can move.

use super::ball::{ARITHMETIC, Ball};
use super::radius::Radius;
use crate::rounded::careful;
use crate::rounded::long::Long;
use crate::rounded::turns::{QUARTER, phase_of};
use crate::words::ArithmeticError::{self, Domain, Overflow, Undecided};

/// The relative error that is allowed for a kernel, as a power of two. It is four times the true
/// limit of 2^-121.
const KERNEL: i32 = -119;

const HALF: Long = Long::ONE.shifted(-1);
pub const QUARTER_TURN: Ball = Ball::computed(careful::QUARTER_TURN, ARITHMETIC, Radius::ZERO);
const LOG2_E: Ball = Ball::computed(careful::LOG2_E, ARITHMETIC, Radius::ZERO);

impl Ball {
    /// At most 1/4 in size, where a series keeps the digits that a sum with 1 would lose.
    pub fn is_small(self) -> bool {
        self.size().is_within_power_of_two(-2)
    }

    /// √x - √a is (x - a) / (√x + √a), which is at most r / √a.
    pub fn sqrt(self) -> Result<Self, ArithmeticError> {
        if self.may_be_zero() {
            return Ok(Self::around_zero(Radius::of(self.size().to_long().sqrt()).shifted(1)));
        } else if self.middle.negative {
            return Err(Domain);
        }
        let root = self.middle.sqrt();
        Ok(Self::computed(root, KERNEL, self.radius.over(root)))
    }

    /// As a power of two. That is convex, so 2^r - 1 is at most r for an r up to 1. The product's
    /// allowance also covers the kernel's split into a whole part and a rest.
    pub fn exp(self) -> Result<Self, ArithmeticError> {
        /// An exponent far outside the range of values.
        const FAR: Long = Long::integer(2000);

        let twos = self.times(LOG2_E);
        if twos.radius.is_within_power_of_two(0) && FAR.exceeds(twos.middle) {
            let power = careful::power_of_two(twos.middle);
            return Ok(Self::computed(power, KERNEL, Radius::of(power).times(twos.radius)));
        }
        let [lowest, highest] = twos.ends();
        if FAR.is_less(highest) {
            return Err(if FAR.shifted(-1).is_less(lowest) { Overflow } else { Undecided });
        }
        let most = if highest.exceeds(FAR) { FAR.negated_if(true) } else { highest };
        Ok(Self::around_zero(Radius::of(careful::power_of_two(most)).shifted(1)))
    }

    /// For a small ball, where the slope is below 2.
    pub fn small_exp_m1(self) -> Self {
        Self::computed(careful::small_exp_m1(self.middle), KERNEL, self.radius.shifted(1))
    }

    /// The slope is at most 1 / (a - r). Next to 1 the kernel's a - 1 can lose a's last bit.
    pub fn ln(self) -> Result<Self, ArithmeticError> {
        if self.may_be_zero() {
            return Err(if self.size().is_zero() { Domain } else { Undecided });
        } else if self.middle.negative {
            return Err(Domain);
        }
        let moved = self.radius.over(self.clearance()).plus(Radius::power_of_two(ARITHMETIC));
        Ok(Self::computed(careful::ln(self.middle, Long::ONE), KERNEL, moved))
    }

    /// For a small ball, where the slope is below 2.
    pub fn small_ln_1p(self) -> Self {
        let ln = careful::ln_near_one(self.middle, self.middle.plus(Long::integer(2)));
        Self::computed(ln, KERNEL, self.radius.shifted(1))
    }

    /// The slope is at most 1. A phase is within 2^-124 radians, whatever the result's size, so a
    /// small angle goes without one.
    pub fn sine(self, is_cosine: bool) -> Self {
        if !is_cosine && !self.middle.exceeds(HALF) {
            return Self::computed(careful::small_sine(self.middle), KERNEL, self.radius);
        }
        let phase = phase_of(self.middle).filter(|_| self.radius.is_within_power_of_two(0));
        let Some(phase) = phase else { return Self::around_zero(Radius::power_of_two(0)) };
        let value = match is_cosine {
            true => careful::sine(phase.wrapping_add(QUARTER)),
            false => careful::sine(phase).negated_if(self.middle.negative),
        };
        Self::computed(value, KERNEL, self.radius.plus(Radius::power_of_two(ARITHMETIC)))
    }

    /// The angle of the point (`x`, `self`).
    ///
    /// Let m be the larger coordinate, and let the point move by under m / 2. Then it turns by under
    /// 30°, and so by under twice the sine. That sine is the cross product of the point with its
    /// move, over two lengths of at least m and m / 2.
    pub fn angle(self, x: Self) -> Self {
        let larger = if self.middle.exceeds(x.middle) { self.middle } else { x.middle };
        let is_near_origin = !larger.exceeds(self.radius.plus(x.radius).shifted(1).to_long());
        let is_on_axis = self.size().is_zero();
        // Across the negative axis the angle jumps from π to -π.
        if is_near_origin || x.middle.negative && self.may_be_zero() && !is_on_axis {
            return Self::around_zero(Radius::power_of_two(2));
        }
        let cross =
            Radius::of(x.middle).times(self.radius).plus(Radius::of(self.middle).times(x.radius));
        let angle = careful::angle(self.middle, x.middle).times(careful::QUARTER_TURN);
        Self::computed(angle, KERNEL, cross.shifted(2).over(larger).over(larger))
    }
}
