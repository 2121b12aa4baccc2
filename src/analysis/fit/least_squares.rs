//! The continuous least-squares fit, by its normal equations.

use std::vec::Vec;

use super::real::{Real, real, solve};
use super::target::Target;

pub fn fit(target: &Target, terms: usize) -> Option<Vec<Real>> {
    // The integral of the product of terms i and j. The end is a power of two, so its powers are exact.
    let integral = |i: usize, j: usize| {
        let power = 2 * (i + j + target.power) + 1;
        real(target.end.powi(power as i32)) / real(power as f64)
    };
    let equation = |i| {
        let series = target.series.iter().enumerate();
        let with_sine = series.fold(real(0.0), |sum, (j, term)| sum + term * integral(i, j));
        (0..terms).map(|j| integral(i, j)).chain([with_sine]).collect()
    };
    solve::<Real>((0..terms).map(equation).collect())
}
