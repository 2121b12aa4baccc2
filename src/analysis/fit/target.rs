//! The function to be fitted, as a power series in u = t², and the error of a polynomial for it.

use core::f64::consts::FRAC_PI_2;
use std::{vec, vec::Vec};

use dashu_float::DBig;

use super::real::{BITS, Real, derivative, difference, evaluate, magnitude, product, real};

/// Terms of the series below this are left out.
const NEGLIGIBLE: f64 = 1e-130;
/// The error is flat at an extremum, so this in `t` gives the error to 60 digits.
const ROOT_TOLERANCE: f64 = 1e-30;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// The sine is t × P(u).
    Odd,
    /// The cosine is P(u).
    Even,
    /// The cosine is 1 + u × P(u).
    EvenFromOne,
}

/// The error of a polynomial P is t^`power` × (P(u) - `series`(u)) / `divisor`(u), for t up to `end`.
pub struct Target {
    /// What P stands for, less the fixed factors.
    pub series: Vec<Real>,
    pub power: usize,
    /// It is 1 for absolute error.
    divisor: Vec<Real>,
    pub end: f64,
    /// The n of each factor 1 - n × u that a relative fit must share with the function.
    fixed_factors: Vec<u32>,
}

/// A place where the error turns, or an end of the interval.
#[derive(Clone)]
pub struct Extremum {
    pub t: Real,
    pub error: Real,
}

impl Target {
    /// For a span of so many degrees. It is `None` if a zero of the function needs a factor that no
    /// decimals can hold.
    pub fn new(shape: Shape, span: u32, up_to: u32, relative: bool) -> Option<Self> {
        let (radians, is_odd) =
            (Real::pi(BITS) * real(f64::from(span) / 180.0), shape == Shape::Odd);
        let mut series = vec![if is_odd { radians.clone() } else { real(1.0) }];
        while let Some(last) = series.last().filter(|last| magnitude(last) > real(NEGLIGIBLE)) {
            let power = (2 * series.len() + usize::from(is_odd)) as f64;
            series.push(last * &radians * &radians / real(-power * (power - 1.0)));
        }
        let zeros = (if is_odd { 180 } else { 90 }..=up_to).step_by(180).filter(|_| relative);
        let factor = |zero: u32| span.is_multiple_of(zero).then(|| (span / zero).pow(2));
        let fixed_factors: Vec<_> = zeros.map(factor).collect::<Option<_>>()?;
        for &n in &fixed_factors {
            // Dividing from the top down keeps the small terms accurate.
            let mut carry = real(0.0);
            for term in series.iter_mut().rev() {
                let next = (&carry - &*term) / real(n.into());
                *term = core::mem::replace(&mut carry, next);
            }
        }
        let divisor = if relative { series.clone() } else { vec![real(1.0)] };
        let power = match shape {
            Shape::EvenFromOne => {
                series.remove(0);
                2
            }
            _ => usize::from(is_odd && !relative),
        };
        Some(Self {
            series,
            power,
            divisor,
            end: f64::from(up_to) / f64::from(span),
            fixed_factors,
        })
    }

    pub fn fixed_factors(&self) -> usize {
        self.fixed_factors.len()
    }

    /// The whole polynomial's coefficients, exactly: with a leading 1, or times the fixed factors.
    pub fn expanded(&self, coefficients: Vec<DBig>) -> Vec<DBig> {
        let unlimited = |value: DBig| value.with_precision(BITS).value();
        let one = (self.power == 2).then_some(DBig::ONE);
        let mut coefficients: Vec<_> = one.into_iter().chain(coefficients).map(unlimited).collect();
        for &n in &self.fixed_factors {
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
        (0..self.power).fold(real(1.0) / evaluate(&self.divisor, &(t * t)), |weight, _| weight * t)
    }

    pub fn worst_error(&self, coefficients: &[Real]) -> f64 {
        let errors =
            self.extrema(coefficients).into_iter().map(|extremum| magnitude(&extremum.error));
        errors.max().map_or(0.0, |worst| worst.to_f64().value())
    }

    /// `count` steps from 0 to `end`. They crowd toward the end, as the extrema of an error do.
    pub fn grid(&self, count: usize) -> impl Iterator<Item = f64> {
        (0..=count).map(move |step| self.end * (FRAC_PI_2 * step as f64 / count as f64).sin())
    }

    /// All the extrema from 0 to `end`, in order.
    pub fn extrema(&self, coefficients: &[Real]) -> Vec<Extremum> {
        let gap = difference(coefficients, &self.series);
        // A polynomial in u with the sign of the error's slope.
        let mut slope = if self.power != 1 {
            let dividend = [&vec![real(0.0); self.power / 2][..], &gap].concat();
            let falling = product(&dividend, &derivative(&self.divisor));
            difference(&product(&derivative(&dividend), &self.divisor), &falling)
        } else {
            gap.iter()
                .enumerate()
                .map(|(power, term)| term * real(2.0 * power as f64 + 1.0))
                .collect()
        };
        // The slope swings by at least 4^-20 of the first term that the polynomial lacks. So the
        // terms below 1e-45 of that one move no extremum by `ROOT_TOLERANCE`.
        let least = magnitude(&slope[coefficients.len()]) * real(1e-45);
        while slope.pop_if(|term| magnitude(term) < least).is_some() {}

        let grid = self.grid(8 * (coefficients.len() + 3)).map(real);
        let signs: Vec<_> = grid.map(|t| (evaluate(&slope, &(&t * &t)) > Real::ZERO, t)).collect();
        let turns = signs.windows(2).filter(|pair| pair[0].0 != pair[1].0);
        let turns = turns.map(|pair| root(&slope, pair[0].1.clone(), pair[1].1.clone(), pair[0].0));

        let start = (self.power == 0).then(|| real(0.0));
        let at = |t: Real| Extremum { error: evaluate(&gap, &(&t * &t)) * self.weight(&t), t };
        start.into_iter().chain(turns).chain([real(self.end)]).map(at).collect()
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
