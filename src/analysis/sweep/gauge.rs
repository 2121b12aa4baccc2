//! Measuring each error as closely as the report needs, and no more closely.
//!
//! An `f64` true value is quick, and is enough wherever its noise cannot reach the first five digits
//! of the lowest, the highest or the RMS error. Elsewhere the error is measured with more digits.

use super::tally::Tally;
use super::true_error::{by_unrounded, true_error};
use crate::fast::Number;
use crate::sine::number::Storage;
use crate::sine::{Function, Unit};
use crate::words::exact::Wide;

/// Bounds the noise in an `f64` error, as a share of the true value. The true value has up to six
/// roundings of 2^-53, and the result up to four.
pub const NOISE: f64 = 1.2e-15;

/// The share of a reported error by which the bound on its noise may move it.
const TOLERANCE: f64 = 1e-5;

/// The function of an angle, in `f64`.
#[derive(Clone, Copy)]
pub struct Truth {
    pub value: f64,
    /// The derivative in radians. The squares of the two add up to 1.
    pub slope: f64,
    /// The size of any terms that cancelled in these two. Their noise stays behind.
    pub cancelled: f64,
}

impl Truth {
    #[inline]
    pub fn new(function: Function, (sin, cos): (f64, f64)) -> Self {
        let (value, slope) = if function == Function::Sin { (sin, cos) } else { (cos, -sin) };
        Self { value, slope, cancelled: 0.0 }
    }

    /// The truth further on by an angle with this sine and cosine.
    #[inline]
    pub fn turned(self, (sin, cos): (f64, f64)) -> Self {
        Self {
            value: self.value * cos + self.slope * sin,
            slope: self.slope * cos - self.value * sin,
            cancelled: sin.abs(),
        }
    }
}

/// What an error is divided by. Where the true value is zero, a relative error is the absolute one.
#[inline(always)]
pub fn divisor(is_relative: bool, true_value: f64) -> f64 {
    if is_relative && true_value != 0.0 { true_value } else { 1.0 }
}

/// What is known so far of a sweep's errors.
#[derive(Clone, Copy)]
pub struct Gauge {
    function: Function,
    unit: Unit,
    is_relative: bool,
    lowest: f64,
    highest: f64,
    /// The noise that the RMS error can bear.
    harmless: f64,
}

impl Gauge {
    /// `pilot` is the tally of some of the sweep's angles, or of none.
    pub fn new(function: Function, unit: Unit, is_relative: bool, pilot: &Tally) -> Self {
        let harmless = TOLERANCE * pilot.rms_error().unwrap_or(0.0);
        Self {
            function,
            unit,
            is_relative,
            lowest: pilot.lowest.error,
            highest: pilot.highest.error,
            harmless,
        }
    }

    /// The size of the largest error so far.
    pub fn largest(&self) -> f64 {
        self.highest.max(-self.lowest).max(0.0)
    }

    /// The errors that no figure of the report would show to be off by `noise`. They are no
    /// extremes, and the RMS error hides their noise.
    #[inline(always)]
    pub fn hidden(&self, noise: f64) -> impl Fn(f64) -> bool + use<> {
        let low = if noise <= self.harmless { self.lowest + noise } else { f64::INFINITY };
        let high = self.highest - noise;
        move |error| low < error && error < high
    }

    /// The error of `result`. `got` is the result as an `f64`.
    #[inline(always)]
    pub fn error<N: Number>(&mut self, angle: N, result: N::Output, got: f64, truth: Truth) -> f64 {
        let divisor = divisor(self.is_relative, truth.value);
        let mut error = (got - truth.value) / divisor;
        let noise = NOISE * (truth.value.abs() + truth.cancelled) / divisor.abs();
        if noise > TOLERANCE * error.abs() && !self.hidden(noise)(error) {
            let difference = self.without_cancellation(angle, result, got, truth);
            error = difference.unwrap_or_else(|| self.with_more_digits(angle, result, divisor))
                / divisor;
        }
        if error < self.lowest {
            self.lowest = error;
        }
        if error > self.highest {
            self.highest = error;
        }
        error
    }

    /// The error of a result that is exactly the first term of the function's series: ±1 at a peak,
    /// or the angle next to zero. Such an error can be too small for any fixed count of digits.
    #[inline(always)]
    fn without_cancellation<N: Number>(
        &self,
        angle: N,
        result: N::Output,
        got: f64,
        Truth { value, slope, cancelled }: Truth,
    ) -> Option<f64> {
        // Distinct values of a longer type may share an `f64`.
        let is_short = N::DIGITS.is_none_or(|digits| digits <= 16);
        let exact = |value: Option<Wide>| value.map(Wide::trimmed);
        if got.abs() == 1.0 && NOISE * cancelled <= TOLERANCE * slope.abs() {
            // 1 - |value| = slope² / (1 + |value|).
            let is_one = is_short || exact(result.to_decimal())?.digits == 1;
            return is_one.then(|| got * slope * slope / (1.0 + value.abs()));
        }
        let x = angle.approximate();
        let is_small_sine =
            (self.function, self.unit) == (Function::Sin, Unit::Radians) && x.abs() < 1e-3;
        let is_angle = is_small_sine
            && got == x
            && (is_short || exact(result.to_decimal()) == exact(angle.to_decimal()));
        // The next term of the series is below 2e-15 of the first.
        is_angle.then(|| x * x * x / 6.0 * (1.0 - x * x / 20.0))
    }

    #[inline(never)]
    fn with_more_digits<N: Number>(&self, angle: N, result: N::Output, divisor: f64) -> f64 {
        // Only a result that is not finite has no error here.
        let Some((error, noise)) = by_unrounded(self.function, self.unit, angle, result) else {
            return result.approximate();
        };
        if noise <= TOLERANCE * error.abs() || self.hidden(noise / divisor.abs())(error / divisor) {
            return error;
        }
        true_error(self.function, self.unit, angle, result).unwrap_or(error)
    }
}
