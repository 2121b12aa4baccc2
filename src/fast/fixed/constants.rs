//! The constants, taken at compile time from the reduction and the table that define them.

use crate::sine::reduction::Quadrant;
use crate::sine::{Constant, Unit};
use crate::words::digits::pow10;

/// 1 in the units of the reduced angle, the coefficients and the result.
pub const ONE: u64 = pow10(9);

/// What turns the digits of an angle into quarter cycles with nine decimals: `digits / 10^places`.
#[derive(Clone, Copy)]
pub struct Ratio {
    pub digits: u64,
    pub places: u32,
}

impl Ratio {
    pub const ZERO: Self = Self { digits: 0, places: 0 };

    /// The reduction's factor and its excess, for angles of this scale.
    pub const fn per_unit(unit: Unit, scale: u32) -> [Self; 2] {
        let [high, excess] = Quadrant(unit).per_unit();
        [Self::new(high, scale), Self::new(excess, scale)]
    }

    pub const fn new(constant: &Constant, scale: u32) -> Self {
        let rounded = constant.ten_digits;
        Self { digits: rounded.digits, places: rounded.exponent.unsigned_abs() + scale - 9 }
    }

    pub const fn divisor(self) -> u128 {
        10_u128.pow(self.places)
    }

    /// Whether its product with everything up to `most` truncates to zero.
    pub const fn vanishes_up_to(self, most: u64) -> bool {
        most as u128 * (self.digits as u128) < self.divisor()
    }

    /// The integer part, and the fraction.
    pub const fn split(self) -> (u64, Self) {
        let digits = self.digits as u128;
        (
            (digits / self.divisor()) as u64,
            Self { digits: (digits % self.divisor()) as u64, ..self },
        )
    }
}

/// 90°, in units of the last place.
#[inline(always)]
pub const fn right_angle(scale: u32) -> u64 {
    90 * pow10(scale)
}

// The kernels leave out the excess for degrees.
const _: () = assert!(Ratio::per_unit(Unit::Degrees, 0)[1].vanishes_up_to(right_angle(0)));
