//! Giving only the digits that an error bound leaves certain.

use std::format;

/// A step that passes this is given up on, and a value below its reciprocal counts as zero.
pub const LARGEST: f64 = 1e300;

/// The value of the ball `size` ± `radius`, if the ball is narrow enough for 13 digits and three to spare.
pub fn value(size: f64, radius: f64) -> Option<f64> {
    if size.abs() + radius < 1.0 / LARGEST {
        Some(0.0)
    } else {
        (size.is_finite() && radius < 1e-16 * size.abs()).then_some(size)
    }
}

/// The same for a result's error, which is also rounded to 13 digits.
pub fn error(size: f64, radius: f64) -> Option<f64> {
    format!("{:.12e}", value(size, radius)?).parse().ok().filter(|error: &f64| error.is_finite())
}
