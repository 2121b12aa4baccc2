//! Giving only the digits that an error bound leaves certain.

use std::format;

/// A step that passes this is given up on, and a value below its reciprocal counts as zero.
pub const LARGEST: f64 = 1e300;

/// A value that is within `doubt` of `size`, if that settles 13 digits with some to spare.
pub fn value(size: f64, doubt: f64) -> Option<f64> {
    if size.abs() + doubt < 1.0 / LARGEST {
        Some(0.0)
    } else {
        (doubt < 1e-16 * size.abs()).then_some(size)
    }
}

/// The same for an error, rounded to those 13.
pub fn error(size: f64, doubt: f64) -> Option<f64> {
    format!("{:.12e}", value(size, doubt)?).parse().ok()
}
