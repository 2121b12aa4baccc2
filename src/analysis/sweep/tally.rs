//! Running totals of a method's errors.

use core::ops::RangeInclusive;

/// Half a unit in the seventh decimal.
const GOOD_ERROR: f64 = 5e-8;

/// An error and the grid index of its angle.
#[derive(Clone, Copy)]
pub struct Extreme {
    pub error: f64,
    pub index: i64,
}

#[derive(Clone, Copy)]
pub struct Tally {
    pub computed: u64,
    pub ill_defined: u64,
    pub overflowed: u64,
    pub good: u64,
    pub above_one: u64,
    pub sum_of_squares: f64,
    pub lowest: Extreme,
    pub highest: Extreme,
}

impl Tally {
    pub const EMPTY: Self = Self {
        computed: 0,
        ill_defined: 0,
        overflowed: 0,
        good: 0,
        above_one: 0,
        sum_of_squares: 0.0,
        lowest: Extreme { error: f64::INFINITY, index: 0 },
        highest: Extreme { error: f64::NEG_INFINITY, index: 0 },
    };

    /// Notes an error that is known to be no extreme.
    #[inline(always)]
    pub fn add(&mut self, error: f64) {
        self.computed += 1;
        self.good += u64::from(error.abs() < GOOD_ERROR);
        self.sum_of_squares += error * error;
    }

    #[inline(always)]
    pub fn note(&mut self, index: i64, error: f64) {
        self.add(error);
        if error < self.lowest.error {
            self.lowest = Extreme { error, index };
        }
        if error > self.highest.error {
            self.highest = Extreme { error, index };
        }
    }

    /// The larger in magnitude.
    pub fn extreme(&self) -> Extreme {
        if -self.lowest.error > self.highest.error { self.lowest } else { self.highest }
    }

    pub fn errors(&self) -> Option<RangeInclusive<f64>> {
        (self.computed > 0).then_some(self.lowest.error..=self.highest.error)
    }

    pub fn rms_error(&self) -> Option<f64> {
        (self.computed > 0).then(|| (self.sum_of_squares / self.computed as f64).sqrt())
    }

    /// Of equal extremes, the earlier stays.
    pub fn then(self, later: Self) -> Self {
        Self {
            computed: self.computed + later.computed,
            ill_defined: self.ill_defined + later.ill_defined,
            overflowed: self.overflowed + later.overflowed,
            good: self.good + later.good,
            above_one: self.above_one + later.above_one,
            sum_of_squares: self.sum_of_squares + later.sum_of_squares,
            lowest: if later.lowest.error < self.lowest.error { later.lowest } else { self.lowest },
            highest: if later.highest.error > self.highest.error {
                later.highest
            } else {
                self.highest
            },
        }
    }
}
