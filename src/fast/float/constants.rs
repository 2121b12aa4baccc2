//! The routines' constants, taken at compile time from the reductions that define them.

use crate::sine::reduction::{Balgol, Clevite};
use crate::sine::{Constant, Unit};
use crate::words::Float205;
use crate::words::digits::pow10;
use crate::words::float::BIAS;

/// The exponent of a pure fraction.
pub const FRACTION: i64 = BIAS as i64;

/// From this exponent up, no product that affects a result underflows.
pub const LOWEST_FAST_EXPONENT: i64 = 3;

/// With this many zeros after the point of `u`, every product in Horner's loop truncates to zero.
pub const MOST_ZEROS: i64 = 10;

/// The least mantissa whose square has 16 digits.
pub const LEAST_WITH_LONG_SQUARE: u64 = pow10(15).isqrt() + 1;

pub const HALF_CYCLES_PER_RADIAN: Magnitude =
    Magnitude::new(Balgol(Unit::Radians).half_cycles_per_unit());
pub const EIGHTH_CYCLE: Magnitude = Magnitude::new(Balgol(Unit::Radians).eighth_cycle());

pub const CYCLES_PER_DEGREE: Magnitude = Magnitude::new(Clevite(Unit::Degrees).cycles_per_unit());
pub const QUARTER_CYCLE: Magnitude = Magnitude::new(Clevite(Unit::Degrees).quarter_cycle());

// BALGOL's kernels take the product's exponent to be the angle's.
const _: () = assert!(HALF_CYCLES_PER_RADIAN.exponent == FRACTION);

/// The magnitude of a constant, rounded as the definition rounds it.
#[derive(Clone, Copy)]
pub struct Magnitude {
    pub exponent: i64,
    pub mantissa: u64,
}

impl Magnitude {
    const fn new(constant: &Constant) -> Self {
        let float = Float205::rounded_from(constant).expect("the constant fits a float");
        Self { exponent: float.exponent() as i64, mantissa: float.mantissa() as u64 }
    }

    /// The least mantissa whose product with this one has 16 digits.
    pub const fn least_with_long_product(self) -> u64 {
        pow10(15).div_ceil(self.mantissa)
    }

    /// What is left of the mantissa when it is aligned for a sum with a float of this exponent.
    const fn aligned_with(self, exponent: i64) -> u64 {
        match exponent - self.exponent {
            ..=0 => self.mantissa,
            gap @ 1..8 => self.mantissa / pow10(gap as u32),
            8.. => 0,
        }
    }

    /// How to add this constant to a float of the given exponent.
    pub const fn sum(self, exponent: i64) -> Sum {
        let (exponent, places) = match self.exponent - exponent {
            ..=0 => (exponent, 0),
            gap @ 1..8 => (self.exponent, gap),
            8.. => (self.exponent, 8),
        };
        Sum { exponent, places, addend: self.aligned_with(exponent) }
    }

    /// How to add this constant twice.
    pub const fn double_sum(self, exponent: i64) -> DoubleSum {
        let mut first = self.sum(exponent);
        if exponent > self.exponent {
            first = Sum { exponent: exponent - 1, places: -1, addend: 10 * first.addend };
        }
        DoubleSum {
            first,
            after_eight_digits: self.aligned_with(first.exponent),
            after_nine_digits: 10 * self.aligned_with(first.exponent + 1),
        }
    }
}

/// A floating sum as a fixed one: shift the mantissa right by `places`, and add `addend`.
#[derive(Clone, Copy)]
pub struct Sum {
    pub exponent: i64,
    pub places: i64,
    pub addend: u64,
}

/// Two floating sums with one constant, done as two integer sums. They keep a ninth digit, since the
/// first sum can cancel a digit and so bring in another.
///
/// The second addend is aligned by whether the first sum has eight digits or nine. Where the machine
/// would drop the first sum's ninth digit, that sum is positive and the second addend ends in 0. So
/// one truncation at the end does for both. A second sum of ten digits must be done the plain way.
#[derive(Clone, Copy)]
pub struct DoubleSum {
    pub first: Sum,
    pub after_eight_digits: u64,
    pub after_nine_digits: u64,
}
