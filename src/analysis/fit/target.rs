//! The function to be fitted, as a power series in u = t², and the error of a polynomial for it.

use core::f64::consts::FRAC_PI_2;
use std::{vec, vec::Vec};

use dashu_float::DBig;

use super::real::{BITS, Real, derivative, difference, evaluate, magnitude, product, real};

/// Terms of the series below this are left out.
const NEGLIGIBLE: f64 = 1e-130;
/// The error is flat at an extremum, so this in `t` gives the error to 60 digits.
const ROOT_TOLERANCE: f64 = 1e-30;

pub struct Target {
    /// sin(span × t) / t, less the fixed factors.
    pub series: Vec<Real>,
    relative: bool,
    /// The n of each factor 1 - n × u that a relative fit must share with the sine.
    fixed_factors: &'static [u8],
}

/// A place where the error turns, or an end of the interval.
#[derive(Clone)]
pub struct Extremum {
    pub t: Real,
    pub error: Real,
}

impl Target {
    pub fn new(degrees: u32, relative: bool) -> Self {
        let span = Real::pi(BITS) * real(f64::from(degrees) / 180.0);
        let mut series = vec![span.clone()];
        while let Some(last) = series.last().filter(|last| magnitude(last) > real(NEGLIGIBLE)) {
            let power = 2.0 * series.len() as f64;
            series.push(last * &span * &span / real(-power * (power + 1.0)));
        }
        let fixed_factors: &[u8] = match (relative, degrees) {
            (true, 180) => &[1],
            (true, 360) => &[1, 4],
            _ => &[],
        };
        for &n in fixed_factors {
            // Dividing from the top down keeps the small terms accurate.
            let mut carry = real(0.0);
            for term in series.iter_mut().rev() {
                let next = (&carry - &*term) / real(n.into());
                *term = core::mem::replace(&mut carry, next);
            }
        }
        Self { series, relative, fixed_factors }
    }

    pub fn is_relative(&self) -> bool {
        self.relative
    }

    pub fn fixed_factors(&self) -> usize {
        self.fixed_factors.len()
    }

    /// The coefficients times the fixed factors, exactly.
    pub fn with_fixed_factors(&self, coefficients: Vec<DBig>) -> Vec<DBig> {
        let unlimited = |value: DBig| value.with_precision(BITS).value();
        let mut coefficients: Vec<_> = coefficients.into_iter().map(unlimited).collect();
        for &n in self.fixed_factors {
            coefficients.push(unlimited(DBig::ZERO));
            for power in (1..coefficients.len()).rev() {
                coefficients[power] =
                    &coefficients[power] - &coefficients[power - 1] * DBig::from(n);
            }
        }
        coefficients
    }

    /// What the difference of a polynomial and the series is multiplied by to give the error.
    pub fn weight(&self, t: &Real) -> Real {
        if self.relative { real(1.0) / evaluate(&self.series, &(t * t)) } else { t.clone() }
    }

    pub fn worst_error(&self, coefficients: &[Real]) -> f64 {
        let errors =
            self.extrema(coefficients).into_iter().map(|extremum| magnitude(&extremum.error));
        errors.max().map_or(0.0, |worst| worst.to_f64().value())
    }

    /// All the extrema on [0, 1], in order.
    pub fn extrema(&self, coefficients: &[Real]) -> Vec<Extremum> {
        let gap = difference(coefficients, &self.series);
        // A polynomial in u with the sign of the error's slope.
        let slope = if self.relative {
            let falling = product(coefficients, &derivative(&self.series));
            difference(&product(&derivative(coefficients), &self.series), &falling)
        } else {
            gap.iter()
                .enumerate()
                .map(|(power, term)| term * real(2.0 * power as f64 + 1.0))
                .collect()
        };

        // Extrema crowd toward 1 as a Chebyshev polynomial's do; this grid has eight points to each.
        let count = 8 * (coefficients.len() + 3);
        let grid = (0..=count).map(|step| real((FRAC_PI_2 * step as f64 / count as f64).sin()));
        let signs: Vec<_> = grid.map(|t| (evaluate(&slope, &(&t * &t)) > Real::ZERO, t)).collect();
        let turns = signs.windows(2).filter(|pair| pair[0].0 != pair[1].0);
        let turns = turns.map(|pair| root(&slope, pair[0].1.clone(), pair[1].1.clone(), pair[0].0));

        let start = self.relative.then(|| real(0.0));
        let at = |t: Real| Extremum { error: evaluate(&gap, &(&t * &t)) * self.weight(&t), t };
        start.into_iter().chain(turns).chain([real(1.0)]).map(at).collect()
    }
}

/// The `t` between `low` and `high` where `slope`, a polynomial in t², changes sign: by Newton's
/// method, and by halving where that leaves the bracket.
fn root(slope: &[Real], mut low: Real, mut high: Real, positive_at_low: bool) -> Real {
    let curvature = derivative(slope);
    let mut t = (&low + &high) / real(2.0);
    for _ in 0..BITS {
        let u = &t * &t;
        let (value, rate) = (evaluate(slope, &u), evaluate(&curvature, &u) * &t * real(2.0));
        *(if (value > Real::ZERO) == positive_at_low { &mut low } else { &mut high }) = t.clone();
        let newton = (rate != Real::ZERO).then(|| &t - value / rate);
        let next = newton.filter(|next| low <= *next && *next <= high);
        let next = next.unwrap_or_else(|| (&low + &high) / real(2.0));
        let settled = magnitude(&(&next - &t)) < real(ROOT_TOLERANCE);
        t = next;
        if settled {
            break;
        }
    }
    t
}
