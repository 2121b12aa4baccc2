//! Running totals of a method's errors.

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
    pub ill_defined: u64,
    pub overflowed: u64,
    pub above_one: u64,
    pub lowest: Extreme,
    pub highest: Extreme,
    /// The weight of all results, and that of the good ones.
    weight: f64,
    good_weight: f64,
    /// The weighted sum of the squares of the errors, each times `scale` first.
    sum_of_squares: f64,
    /// It keeps every error at most 1, and the largest near that, so that squares stay in range.
    scale: f64,
}

impl Tally {
    pub const EMPTY: Self = Self {
        ill_defined: 0,
        overflowed: 0,
        above_one: 0,
        lowest: Extreme { error: f64::INFINITY, index: 0 },
        highest: Extreme { error: f64::NEG_INFINITY, index: 0 },
        weight: 0.0,
        good_weight: 0.0,
        sum_of_squares: 0.0,
        scale: 1e300,
    };

    /// An empty tally, to which errors up to this size can be added.
    pub fn ready_for(size: f64) -> Self {
        Self { scale: Self::EMPTY.scale.min(0.25 / size), ..Self::EMPTY }
    }

    /// Notes an error that is known to be no extreme, and for which the tally is ready.
    #[inline(always)]
    pub fn add(&mut self, error: f64, weight: f64) {
        self.weight += weight;
        self.good_weight += weight * f64::from(error.abs() < GOOD_ERROR);
        self.sum_of_squares += weight * (error * self.scale).powi(2);
    }

    #[inline(always)]
    pub fn note(&mut self, index: i64, error: f64, weight: f64) {
        if error.abs() * self.scale > 1.0 {
            *self = self.rescaled(0.25 / error.abs());
        }
        self.add(error, weight);
        if error < self.lowest.error {
            self.lowest = Extreme { error, index };
        }
        if error > self.highest.error {
            self.highest = Extreme { error, index };
        }
    }

    #[inline(always)]
    fn rescaled(self, scale: f64) -> Self {
        Self { sum_of_squares: self.sum_of_squares * (scale / self.scale).powi(2), scale, ..self }
    }

    /// With every weight multiplied by `factor`.
    pub fn weighted(self, factor: f64) -> Self {
        let [weight, good_weight, sum_of_squares] =
            [self.weight, self.good_weight, self.sum_of_squares].map(|sum| sum * factor);
        Self { weight, good_weight, sum_of_squares, ..self }
    }

    pub fn has_results(&self) -> bool {
        self.weight > 0.0
    }

    pub fn good_share(&self) -> Option<f64> {
        self.has_results().then(|| self.good_weight / self.weight)
    }

    pub fn rms_error(&self) -> Option<f64> {
        // Only an infinite error leaves a scale of zero, and a sum that is NaN, which `min` drops.
        let root = (self.sum_of_squares / self.weight).sqrt().min(1.0);
        self.has_results().then(|| root / self.scale)
    }

    /// Of equal extremes, the earlier stays.
    pub fn then(self, later: Self) -> Self {
        let scale = self.scale.min(later.scale);
        Self {
            ill_defined: self.ill_defined + later.ill_defined,
            overflowed: self.overflowed + later.overflowed,
            above_one: self.above_one + later.above_one,
            lowest: if later.lowest.error < self.lowest.error { later.lowest } else { self.lowest },
            highest: if later.highest.error > self.highest.error {
                later.highest
            } else {
                self.highest
            },
            weight: self.weight + later.weight,
            good_weight: self.good_weight + later.good_weight,
            sum_of_squares: self.rescaled(scale).sum_of_squares
                + later.rescaled(scale).sum_of_squares,
            scale,
        }
    }
}
