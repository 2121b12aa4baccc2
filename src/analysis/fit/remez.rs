//! The minimax fit, by Remez exchange.

use core::f64::consts::PI;
use core::iter::successors;
use std::vec::Vec;

use super::real::{Real, evaluate, magnitude, real, solve};
use super::target::{Extremum, Target};

/// The exchange converges quadratically, and needs under a dozen.
const MOST_ROUNDS: usize = 40;
/// How nearly equal the extrema must be, relative to their size.
const TOLERANCE: f64 = 1e-48;

/// `None` if the exchange does not converge.
pub fn fit(target: &Target, terms: usize) -> Option<Vec<Real>> {
    // Start from the extrema of the Chebyshev polynomial of the error's degree.
    let degree = 2 * terms + target.power;
    let chebyshev =
        |index: usize| real(target.end * (PI * index as f64 / degree as f64).cos().max(0.0));
    let mut reference: Vec<_> = (0..=terms).rev().map(chebyshev).collect();

    for _ in 0..MOST_ROUNDS {
        let coefficients = level(target, &reference)?;
        let extrema = alternating(target.extrema(&coefficients), terms + 1)?;
        let sizes = || extrema.iter().map(|extremum| magnitude(&extremum.error));
        let (least, most) = (sizes().min()?, sizes().max()?);
        if &most - least < most * real(TOLERANCE) {
            return Some(coefficients);
        }
        reference = extrema.into_iter().map(|extremum| extremum.t).collect();
    }
    None
}

/// The polynomial whose errors at the reference points are equal, with alternating signs.
fn level(target: &Target, reference: &[Real]) -> Option<Vec<Real>> {
    let equation = |(index, t): (usize, &Real)| {
        let u = t * t;
        let powers =
            successors(Some(real(1.0)), |power| Some(power * &u)).take(reference.len() - 1);
        let sign = real(if index % 2 == 0 { 1.0 } else { -1.0 });
        powers.chain([sign / target.weight(t), evaluate(&target.series, &u)]).collect()
    };
    let mut unknowns = solve::<Real>(reference.iter().enumerate().map(equation).collect())?;
    unknowns.pop();
    Some(unknowns)
}

/// `count` extrema of alternating sign, the largest among them.
fn alternating(extrema: Vec<Extremum>, count: usize) -> Option<Vec<Extremum>> {
    let size = |extremum: &Extremum| magnitude(&extremum.error);
    let runs = extrema.chunk_by(|a, b| (a.error > Real::ZERO) == (b.error > Real::ZERO));
    let mut peaks: Vec<_> =
        runs.filter_map(|run| run.iter().max_by_key(|e| size(e)).cloned()).collect();
    while peaks.len() > count {
        let last = peaks.len() - 1;
        peaks.remove(if size(&peaks[0]) < size(&peaks[last]) { 0 } else { last });
    }
    (peaks.len() == count).then_some(peaks)
}
