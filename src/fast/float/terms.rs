//! A table of floats, laid out for Horner's loop in fixed point.

use super::constants::{FRACTION, MOST_ZEROS};
use crate::sine::{Constant, MAX_TERMS, Table};
use crate::words::digits::pow10;
use crate::words::machine::Machine;
use crate::words::macros::table;

/// A reduced angle with a lower exponent takes the definition, unless the table is proved. With
/// the limits on a table's exponents, no product that affects a result can then underflow.
pub const LEAST_CHECKED_EXPONENT: i64 = 30;

/// A coefficient, and how the running value that it starts meets the next lower one.
#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub mantissa: u64,
    /// This coefficient's last place is `scale / divisor` tenths of the next lower coefficient's last
    /// place. Either `scale` or `divisor` is 1.
    pub scale: u64,
    pub divisor: u32,
}

#[derive(Clone, Debug)]
pub struct Terms {
    /// Lowest power first.
    terms: [Term; MAX_TERMS],
    count: usize,
    /// The exponent of the lowest coefficient, and so of the value.
    pub exponent: i64,
    pub adds_argument: bool,
    /// For each count of zeros after u's point, the 64-bit fraction by which u's mantissa is multiplied
    /// to give the loop's first product. Each fraction is rounded up.
    pub first_factors: [u64; MOST_ZEROS as usize + 1],
    /// Whether `.ci/prove` tries this table on every word, with its own reduction, so that no step
    /// needs a check.
    pub is_proved: bool,
}

impl Terms {
    pub const BALGOL: Self = Self::proved(Table::BALGOL.coefficients(), true);
    pub const CLEVITE: Self = Self::proved(Table::CLEVITE.coefficients(), false);

    /// The table of the machine's own routine.
    pub const fn of<M: Machine>() -> &'static Self {
        if M::HAS_BALGOL { &Self::BALGOL } else { &Self::CLEVITE }
    }

    const fn proved(coefficients: &[Constant], adds_argument: bool) -> Self {
        Self { is_proved: true, ..Self::new(coefficients, adds_argument).unwrap() }
    }

    /// `None` unless the table has these properties:
    ///
    /// - Two or more terms alternate in sign, from a positive one, and none is below 1e-41.
    /// - Each exponent is at most 1 above the one before, and at most 9 below. The last is not above.
    /// - The first term is from 0.1 to 100, and its digits do not start with 9, so that the last
    ///   product fits an `f64`. If the table adds its argument, that term is below 1.
    pub const fn new(coefficients: &[Constant], adds_argument: bool) -> Option<Self> {
        let count = coefficients.len();
        let mut terms = [Term { mantissa: 0, scale: 1, divisor: 1 }; MAX_TERMS];
        let (mut index, mut exponents) = (0, [0; MAX_TERMS]);
        while index < count {
            let Some(float) = coefficients[index].float else { return None };
            exponents[index] = float.exponent() as i64;
            let rise = exponents[index] - exponents[index.saturating_sub(1)];
            if float.is_sign_negative() != (index % 2 == 1) || exponents[index] < 10 {
                return None;
            }
            terms[index].mantissa = float.mantissa() as u64;
            match rise {
                -1..=1 => terms[index].scale = pow10((rise + 1) as u32),
                -9..-1 => terms[index].divisor = pow10((-rise - 1) as u32) as u32,
                _ => return None,
            }
            index += 1;
        }
        let (exponent, highest) = (exponents[0], terms[count - 1]);
        let most = if adds_argument { FRACTION } else { FRACTION + 2 };
        let first_suits =
            FRACTION <= exponent && exponent <= most && terms[0].mantissa < 90_000_000;
        if count < 2 || highest.scale > 10 || !first_suits {
            return None;
        }
        let first = ((highest.mantissa * highest.scale) as u128) << 64;
        let first_factors = table!(MOST_ZEROS as usize + 1, zeros => {
            first.div_ceil(pow10(9 + zeros as u32) as u128) as u64
        });
        Some(Self { terms, count, exponent, adds_argument, first_factors, is_proved: false })
    }

    /// Lowest power first.
    #[inline(always)]
    pub fn terms(&self) -> &[Term] {
        &self.terms[..self.count]
    }
}
