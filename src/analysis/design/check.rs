//! Sweeping a candidate at every angle.

use core::f64::consts::TAU;
use std::{format, vec::Vec};

use super::candidate::Candidate;
use crate::analysis::sweep::{Sweep, SweepError};
use crate::fast::Number;
use crate::sine::{Constant, Function, Unit};

/// The range is swept in this many parts, so that a candidate that fails does so early.
const PARTS: u32 = 16;

/// The size below which floats need no visit, though most of them lie there.
///
/// A sine there is at most twice the angle in radians, so it errs by at most three times that angle,
/// which is less than the error that samples have shown. For a cosine, an angle below 1e-9 radians
/// vanishes beside a quarter cycle. So all have one result, and the largest of them is tried.
fn tiny<N: Number>(function: Function, unit: Unit, sampled_error: f64) -> f64 {
    let radians = if function == Function::Sin { sampled_error.min(1e-3) / 4.0 } else { 1e-9 };
    match unit {
        _ if N::FIXED_SCALE.is_some() || N::DIGITS.is_none_or(|digits| digits > 8) => 0.0,
        Unit::Radians => radians,
        Unit::Degrees => radians.to_degrees(),
        Unit::Turns => radians / TAU,
    }
}

/// Stops at the first part where the error passes `most`. A type that does not number its values only
/// gets more samples.
pub fn sweep<N: Number>(
    candidate: &mut Candidate<N>,
    (function, [from, to]): (Function, [Constant; 2]),
    most: f64,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<(), SweepError> {
    let tiny = tiny::<N>(function, candidate.sine.unit(), candidate.worst_error);
    let count = if N::default().word().is_some() || N::numbered(0).is_some() { PARTS } else { 1 };
    let sweeps;
    (sweeps, candidate.bounded_below) = parts(function, [from, to], count, tiny);
    let (total, mut is_estimate) = (sweeps.iter().map(|sweep| sweep.count::<N>()).sum(), false);
    for sweep in sweeps.iter().filter(|sweep| sweep.count::<N>() > 0) {
        let report = sweep.run_with_progress(&*candidate.sine, &|count| progress(count, total))?;
        is_estimate |= report.is_estimate();
        candidate.note(report, function, most);
        if !candidate.is_good {
            candidate.bounded_below = 0.0;
            return Ok(());
        }
    }
    candidate.is_estimate = is_estimate;
    Ok(())
}

/// Sweeps of about `count` parts of the range, and the size below which they leave the angles out.
fn parts(
    function: Function,
    [from, to]: [Constant; 2],
    count: u32,
    tiny: f64,
) -> (Vec<Sweep<Function>>, f64) {
    let (low, high) = (from.to_f64(), to.to_f64());
    let tiny = if tiny < low.abs().max(high.abs()) { tiny } else { 0.0 };
    let cuts = (1..count).map(|part| low + (high - low) * f64::from(part) / f64::from(count));
    let cuts =
        cuts.filter(|cut| cut.abs() > tiny).chain([-tiny, tiny].into_iter().filter(|_| tiny > 0.0));
    let cuts = cuts
        .filter(|&cut| low < cut && cut < high)
        .filter_map(|cut| format!("{cut:e}").parse().ok());
    let mut ends: Vec<Constant> = [from].into_iter().chain(cuts).chain([to]).collect();
    ends.sort_by(|a, b| a.to_f64().total_cmp(&b.to_f64()));
    let size = |ends: &[Constant]| ends[0].to_f64().abs().max(ends[1].to_f64().abs());
    let mut parts = Vec::from_iter(ends.windows(2).filter(|ends| size(ends) > tiny));
    let bounded_below = if parts.len() + 1 < ends.len() { tiny } else { 0.0 };
    // The largest angles have the largest errors, and among floats they are the fewest.
    parts.sort_by(|a, b| size(b).total_cmp(&size(a)));

    (parts.iter().map(|ends| Sweep::new(function, ends[0], ends[1])).collect(), bounded_below)
}
