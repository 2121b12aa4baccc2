//! The continuous least-squares fit, by its normal equations.

use std::vec::Vec;

use super::real::{Real, real, solve};
use super::target::Target;

pub fn fit(target: &Target, terms: usize) -> Option<Vec<Real>> {
    // The integral of t^(2i + 1) × t^(2j + 1) from 0 to 1.
    let integral = |i: usize, j: usize| real(1.0) / real((2 * (i + j) + 3) as f64);
    let equation = |i| {
        let series = target.series.iter().enumerate();
        let with_sine = series.fold(real(0.0), |sum, (j, term)| sum + term * integral(i, j));
        (0..terms).map(|j| integral(i, j)).chain([with_sine]).collect()
    };
    solve((0..terms).map(equation).collect())
}
