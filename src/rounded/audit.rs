//! Holds the quick try to its error bound, in this crate's unit tests.

use crate::words::cut::Cut;
use crate::words::digits::{WORD_LIMIT, pow10};

/// How many places past the result's the careful try is cut for the audit.
pub const EXTRA_PLACES: u32 = 8;

/// Compares an estimate that fits with the careful try. It is `const`, as `powi` is.
#[track_caller]
pub const fn check(negative: bool, magnitude: f64, radius: f64, scale: u32, truth: Cut) {
    let one = pow10(scale) as f64;
    // An estimate stops a quarter of a unit short of a limit.
    let is_held = magnitude == 0.25 / one || magnitude == 1.0 - 0.25 / one;
    if magnitude * one < WORD_LIMIT as f64 && !is_held {
        let fine = one * pow10(EXTRA_PLACES) as f64;
        let sign = if truth.negative == negative { 1.0 } else { -1.0 };
        let wrong_by = (sign * truth.kept as f64 / fine - magnitude).abs();
        // The cut and this comparison have errors of their own.
        let allowed = radius * magnitude.max(1.0) + 1.0 / fine + magnitude * f64::EPSILON;
        assert!(wrong_by <= allowed, "a quick try is outside its bound");
    }
}
