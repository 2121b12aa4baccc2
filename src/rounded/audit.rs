//! Holds the quick try to its error bound, in this crate's unit tests.

use crate::words::cut::Cut;
use crate::words::digits::{WORD_LIMIT, pow10};

/// Compares an estimate that fits with the careful try, cut eight places further on.
pub fn check(negative: bool, magnitude: f64, error: f64, scale: u32, careful: impl Fn(u32) -> Cut) {
    let one = pow10(scale) as f64;
    // An estimate stops a quarter of a unit short of a limit.
    let is_held = [0.25 / one, 1.0 - 0.25 / one].contains(&magnitude);
    if magnitude * one < WORD_LIMIT as f64 && !is_held {
        let (truth, fine) = (careful(scale + 8), one * 1e8);
        let sign = |negative| if negative { -1.0 } else { 1.0 };
        let estimate = sign(negative) * magnitude;
        let wrong_by = (sign(truth.negative) * truth.kept as f64 / fine - estimate).abs();
        // The cut and this comparison have errors of their own.
        let allowed = error * magnitude.max(1.0) + 1.0 / fine + magnitude * f64::EPSILON;
        assert!(wrong_by <= allowed, "{estimate} is off by {wrong_by:e}, not {allowed:e}");
    }
}
