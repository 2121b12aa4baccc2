//! The result of a quick try, and Ziv's rounding test, which says whether it settles the digits.

use crate::words::binary::IS_X87;
use crate::words::cut::Cut;
use crate::words::digits::{WORD_LIMIT, pow10};
use crate::words::{ArithmeticError, Bcd10, Rounding};

/// The unit roundoff u = 2^-53: the largest relative error of one operation in `f64`.
pub const UNIT_ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// The test works in fixed point. Its *step* is the result's last place over 2^`STEP_BITS`.
pub const STEP_BITS: u32 = 16;
pub const STEPS_PER_UNIT: u64 = 1 << STEP_BITS;
/// Adding this to a count of last places leaves the count of steps in the low bits of the `f64`.
pub const TO_STEPS: f64 = (1_u64 << (52 - STEP_BITS)) as f64;

/// An `f64` near the true value.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub negative: bool,
    pub magnitude: f64,
    /// The true value is within `radius` × u × max(1, `magnitude`) of the estimate.
    pub radius: f64,
}

impl Estimate {
    /// For a true value that is not below zero.
    #[inline(always)]
    pub const fn positive(magnitude: f64, radius: f64) -> Self {
        Self { negative: false, magnitude, radius }
    }

    #[inline(always)]
    pub const fn signed(value: f64, radius: f64) -> Self {
        Self { negative: value.is_sign_negative(), magnitude: value.abs(), radius }
    }

    #[inline(always)]
    pub const fn negated_if(self, flip: bool) -> Self {
        Self { negative: self.negative != flip, ..self }
    }

    #[cfg(test)]
    #[track_caller]
    pub const fn audit(self, scale: u32, truth: Cut) {
        super::audit::check(
            self.negative,
            self.magnitude,
            self.radius * UNIT_ROUNDOFF,
            scale,
            truth,
        );
    }

    /// The rounded value, unless it does not fit or a boundary of the mode is within the radius.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn settle<const TO: u32>(self, mode: Rounding) -> Option<Bcd10<TO>> {
        // `slack` is the radius in steps. For a value that fits, max(1, magnitude) is at most 10^10
        // last places. One extra step rounds the product up, and one covers the roundings in `biased`.
        let per_rounding = UNIT_ROUNDOFF * (WORD_LIMIT * STEPS_PER_UNIT) as f64;
        let slack = (self.radius * per_rounding) as u32 as u64 + 2;
        // Half a unit more puts the boundaries of every mode at whole units.
        let lead = if mode.is_to_nearest() { STEPS_PER_UNIT / 2 } else { 0 };
        let biased = self.magnitude * pow10(TO) as f64 + TO_STEPS;
        let highest = biased.to_bits().wrapping_sub(TO_STEPS.to_bits() - lead - slack);
        let kept = highest >> STEP_BITS;
        // NaN and the infinities have large bits, and so fail the second test.
        if highest % STEPS_PER_UNIT <= 2 * slack || kept >= WORD_LIMIT - 1 || IS_X87 {
            return None;
        }
        let digits = mode.digits(Cut::from_halves(self.negative, 2 * kept as u128, true));
        Some(Bcd10::signed_unless_zero(self.negative, digits))
    }
}

/// A quarter of the last place. All values that are nearer to zero than this, but not zero, round
/// alike, so a function that only approaches a limit may stop this far short of it.
#[inline(always)]
pub const fn quarter_unit(scale: u32) -> f64 {
    0.25 / pow10(scale) as f64
}

/// `f64::max` is slower, for its care of NaN.
#[inline(always)]
pub const fn at_least(value: f64, least: f64) -> f64 {
    if value > least { value } else { least }
}

impl Rounding {
    /// Rounds by the quick try if it can, and otherwise by the careful one, which is given the
    /// scale at which to cut.
    #[inline(always)]
    pub(super) fn by_two_tries<const TO: u32>(
        self,
        quick: Estimate,
        careful: impl Fn(u32) -> Cut,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        #[cfg(test)]
        quick.audit(TO, careful(TO + super::audit::EXTRA_PLACES));
        match quick.settle(self) {
            Some(result) => Ok(result),
            None => self.by_careful_try(careful),
        }
    }

    #[cold]
    #[inline(never)]
    fn by_careful_try<const TO: u32>(
        self,
        careful: impl Fn(u32) -> Cut,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.fit(careful(TO))
    }
}
