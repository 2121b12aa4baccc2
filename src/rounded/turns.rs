//! Angles as binary fractions of a turn, where whole turns drop out by overflow.

use crate::words::digits::{mul_high, pow10};
use crate::words::exact::Exact;
use crate::words::macros::table;

/// A quarter turn as a [`Turns::phase`].
pub const QUARTER: u128 = 1 << 126;

/// The turns in one unit of an angle's last place, for each scale: 192 bits, the highest first.
pub struct Turns([[u64; 3]; 11]);

/// 1/2π.
pub const RADIANS: Turns =
    Turns::new([0x28be_60db_9391_054a, 0x7f09_d5f4_7d4d_3770, 0x36d8_a566_4f10_e410]);
pub const DEGREES: Turns = Turns::new(divided([u64::MAX; 3], 360));

const fn divided(mut limbs: [u64; 3], divisor: u64) -> [u64; 3] {
    let (mut index, mut carry) = (0, 0);
    while index < 3 {
        let dividend = carry << 64 | limbs[index] as u128;
        (limbs[index], carry) = ((dividend / divisor as u128) as u64, dividend % divisor as u128);
        index += 1;
    }
    limbs
}

impl Turns {
    const fn new(per_whole_unit: [u64; 3]) -> Self {
        Self(table!(11, scale => divided(per_whole_unit, pow10(scale))))
    }

    /// The angle's magnitude, less whole turns, in units of 2^-128 turns. It is low by at most
    /// just over one unit, since ten digits take only 34 of the 64 extra bits.
    pub const fn phase(&self, angle: Exact) -> u128 {
        let [high, middle, low] = self.0[angle.scale() as usize];
        let upper = (high as u128) << 64 | middle as u128;
        upper.wrapping_mul(angle.digits as u128).wrapping_add(mul_high(low, angle.digits) as u128)
    }

    /// The same in units of 2^-64 turns.
    #[inline(always)]
    pub const fn short_phase(&self, angle: Exact) -> u64 {
        let [high, middle, _] = self.0[angle.scale() as usize];
        high.wrapping_mul(angle.digits).wrapping_add(mul_high(middle, angle.digits))
    }

    /// The half turns in one unit of the last place, as a sum of two `f64`s.
    #[cfg(feature = "std")]
    pub const fn half_turns(&self, scale: u32) -> [f64; 2] {
        use super::long::Long;

        let [high, middle, _] = self.0[scale as usize];
        let all = Long::new(false, (high as u128) << 64 | middle as u128, -127);
        let leading = Long { mantissa: all.mantissa >> 75 << 75, ..all };
        [leading.to_f64(), all.minus(leading).to_f64()]
    }
}
