//! Payne and Hanek's range reduction. An angle is multiplied by enough bits of 1/2π to give its
//! *phase*, which is a binary fraction of a turn. The whole turns drop out by integer overflow.

use super::long::{Long, high_half};
use crate::words::digits::{mul_high, pow10};
use crate::words::exact::Exact;
use crate::words::macros::table;

/// A quarter turn as a [`Turns::phase`].
pub const QUARTER: u128 = 1 << 126;

/// The turns in one unit of an angle's last place, for each scale: 192 bits, the highest first.
pub struct Turns([[u64; 3]; 11]);

/// 1/2π: 384 bits after the point, the highest first.
const PER_RADIAN: [u128; 3] = [
    0x28be_60db_9391_054a_7f09_d5f4_7d4d_3770,
    0x36d8_a566_4f10_e410_7f94_58ea_f7ae_f158,
    0x6dc9_1b8e_9093_74b8_0192_4bba_8274_6487,
];

pub const RADIANS: Turns =
    Turns::new([bits_up_to(64) as u64, bits_up_to(128) as u64, bits_up_to(192) as u64]);
pub const DEGREES: Turns = Turns::new(divided([u64::MAX; 3], 360));

/// The 128 bits of 1/2π that end at this place after the point.
const fn bits_up_to(place: i32) -> u128 {
    let (index, shift) = (place.div_euclid(128) as usize, place.rem_euclid(128) as u32);
    let high = if index.wrapping_sub(1) < 3 { PER_RADIAN[index - 1] << shift } else { 0 };
    high | if index < 3 { PER_RADIAN[index].unbounded_shr(128 - shift) } else { 0 }
}

/// As [`Turns::phase`], for radians in binary, and low by under two units. `None` from 2^256 up.
pub const fn phase_of(radians: Long) -> Option<u128> {
    let Long { mantissa, exponent, .. } = radians;
    if exponent > 128 {
        return None;
    }
    // Earlier bits of 1/2π give only whole turns, and later ones less than a unit.
    let lower = high_half(mantissa, bits_up_to(exponent + 256));
    Some(mantissa.wrapping_mul(bits_up_to(exponent + 128)).wrapping_add(lower))
}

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
        let [high, middle, _] = self.0[scale as usize];
        let all = Long::new(false, (high as u128) << 64 | middle as u128, -127);
        let leading = Long { mantissa: all.mantissa >> 75 << 75, ..all };
        [leading.to_f64(), all.minus(leading).to_f64()]
    }
}
