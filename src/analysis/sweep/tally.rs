//! Running totals of a method's errors.

use core::ops::RangeInclusive;

use crate::sine::number::Storage;
use crate::sine::{Function, Method, Number, SineError};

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

    /// Runs the slice path over `angles`. `expected` gives the grid index and the true value of the
    /// angle at a position; `results` is scratch space.
    #[inline]
    pub fn of<M: Method + ?Sized>(
        method: &M,
        function: Function,
        angles: &[M::Angle],
        results: &mut [<M::Angle as Number>::Output],
        expected: impl Fn(usize) -> (i64, f64),
    ) -> Self {
        let results = &mut results[..angles.len()];
        let any_failed = method.evaluate_slice(function, angles, results).is_err();
        let mut tally = Self::EMPTY;
        for (position, result) in results.iter().enumerate() {
            let got = result.approximate();
            // The slice path names only its first failure. Each leaves a zero.
            if any_failed
                && got == 0.0
                && let Err(cause) = method.evaluate(function, angles[position])
            {
                match cause {
                    SineError::IllDefined(_) => tally.ill_defined += 1,
                    _ => tally.overflowed += 1,
                }
                continue;
            }
            let (index, wanted) = expected(position);
            tally.note(index, got - wanted);
            tally.above_one += u64::from(got.abs() > 1.0);
        }
        tally
    }

    #[inline(always)]
    pub fn note(&mut self, index: i64, error: f64) {
        self.computed += 1;
        self.good += u64::from(error.abs() < GOOD_ERROR);
        self.sum_of_squares += error * error;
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
