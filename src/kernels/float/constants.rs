//! The routines' constants, taken at compile time from the `Sine` values that define them.

use super::routine::{BALGOL_SINE, CLEVITE_SINE};
use crate::sine::Constant;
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

pub const HALF_CYCLES_PER_RADIAN: Operand =
    Operand::new(BALGOL_SINE.reduction.half_cycles_per_unit());
pub const EIGHTH_CYCLE: Operand = Operand::new(BALGOL_SINE.reduction.eighth_cycle());
pub const BALGOL_TERMS: Terms<5> = Terms::new(BALGOL_SINE.table.coefficients());

pub const CYCLES_PER_DEGREE: Operand = Operand::new(CLEVITE_SINE.reduction.cycles_per_unit());
pub const QUARTER_CYCLE: Operand = Operand::new(CLEVITE_SINE.reduction.quarter_cycle());
pub const CLEVITE_TERMS: Terms<9> = Terms::new(CLEVITE_SINE.table.coefficients());

// BALGOL's kernels take the product's exponent to be the angle's, and the polynomial to be below 1.
const _: () =
    assert!(HALF_CYCLES_PER_RADIAN.exponent == FRACTION && BALGOL_TERMS.exponent == FRACTION);

/// The magnitude of a constant, rounded as the generic path rounds it.
#[derive(Clone, Copy)]
pub struct Operand {
    pub exponent: i64,
    pub mantissa: u64,
}

impl Operand {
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

    /// How to add it twice.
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

/// Two floating sums as fixed ones, with a ninth digit to hold the one that the first can cancel.
///
/// The length of the first sum says how the second addend is aligned. A first sum that should lose
/// its ninth digit is positive and gets an addend that ends in 0, so one truncation at the end
/// serves for both. A second sum of ten digits needs the plain way.
#[derive(Clone, Copy)]
pub struct DoubleSum {
    pub first: Sum,
    pub after_eight_digits: u64,
    pub after_nine_digits: u64,
}

/// A table of floats of alternating sign, laid out for Horner's loop in fixed point.
///
/// In each step the product `p × u` is no larger in exponent than the coefficient, and opposite in
/// sign. So truncating it to eight digits and then aligning it is one truncation at the
/// coefficient's last place, and normalizing the difference only appends zeros.
pub struct Terms<const COUNT: usize> {
    pub mantissas: [u64; COUNT],
    /// Each running value's last place, in tenths of the next lower coefficient's: 1, 10 or 100.
    pub scales: [u64; COUNT],
    /// The exponent of the lowest coefficient, and so of the value.
    pub exponent: i64,
}

impl<const COUNT: usize> Terms<COUNT> {
    const fn new(coefficients: &[Constant]) -> Self {
        assert!(coefficients.len() == COUNT);
        let (mut mantissas, mut scales) = ([0; COUNT], [1; COUNT]);
        let mut index = 0;
        while index < COUNT {
            assert!(coefficients[index].exact.negative == (index % 2 == 1));
            let coefficient = Operand::new(&coefficients[index]);
            mantissas[index] = coefficient.mantissa;
            // So a running value times a mantissa is below 2^53.
            assert!(coefficient.mantissa < 90_000_000);
            if index > 0 {
                let zeros =
                    coefficient.exponent + 1 - Operand::new(&coefficients[index - 1]).exponent;
                assert!(0 <= zeros && zeros <= 2);
                scales[index] = pow10(zeros as u32);
            }
            index += 1;
        }
        Self { mantissas, scales, exponent: Operand::new(&coefficients[0]).exponent }
    }
}
