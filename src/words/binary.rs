//! Correctly rounded conversion from decimal to binary. The standard parser is not `const`.

/// The x87 unit keeps extra bits, and so rounds twice. What needs exact `f64` arithmetic avoids it.
pub const IS_X87: bool = cfg!(all(target_arch = "x86", not(target_feature = "sse2")));

/// The powers of ten that an `f64` holds exactly.
pub const EXACT_POWERS: [f64; 23] = {
    let mut powers = [1.0; 23];
    let mut n = 1;
    while n < powers.len() {
        powers[n] = powers[n - 1] * 10.0;
        n += 1;
    }
    powers
};

/// The `f64` nearest to ±`digits` × 10^`exponent`, for exponents within ±140.
#[inline]
pub const fn nearest_f64(negative: bool, digits: u128, exponent: i32) -> f64 {
    let places = exponent.unsigned_abs() as usize;
    let magnitude = if digits == 0 {
        0.0
    } else if digits >= 1 << 53 || places >= EXACT_POWERS.len() || IS_X87 {
        let (leading, unit) = by_long_arithmetic(digits, exponent);
        leading as f64 * unit
    } else if exponent < 0 {
        // Both operands are exact, so there is one rounding.
        digits as u64 as f64 / EXACT_POWERS[places]
    } else {
        digits as u64 as f64 * EXACT_POWERS[places]
    };
    if negative { -magnitude } else { magnitude }
}

/// The `f32` nearest to the same number, whose nearest `f64` is `double`.
pub const fn nearest_f32(double: f64, digits: u128, exponent: i32) -> f32 {
    // A second rounding can only go wrong from a tie, and a tie has at most 25 bits.
    if digits == 0 || double.to_bits().trailing_zeros() < 28 {
        return double as f32;
    }
    let (leading, unit) = by_long_arithmetic(digits, exponent);
    let spare = 1 << (75 - leading.leading_zeros());
    let sticky = if leading.is_multiple_of(spare) { 0 } else { spare };
    (((leading / spare * spare) | sticky) as f64 * unit).copysign(double) as f32
}

/// The leading 65 to 128 bits, and the value of the last. 10^n is 5^n × 2^n, and only the fives need
/// arithmetic. 5^140 takes 326 bits.
const fn by_long_arithmetic(digits: u128, exponent: i32) -> (u128, f64) {
    const LIMBS: usize = 10;
    const FIVES_PER_LIMB: u32 = 27;
    debug_assert!(exponent.abs() <= 140);

    // Start at the end that leaves room: the bottom to multiply, the top to divide.
    let start = if exponent < 0 { LIMBS - 2 } else { 1 };
    let mut limbs = [0_u64; LIMBS];
    limbs[start] = digits as u64;
    limbs[start + 1] = (digits >> 64) as u64;

    let mut inexact = false;
    let mut fives = exponent.unsigned_abs();
    while fives > 0 {
        let step = if fives < FIVES_PER_LIMB { fives } else { FIVES_PER_LIMB };
        let factor = 5_u128.pow(step);
        let (mut carry, mut index) = (0, 0);
        while index < LIMBS {
            if exponent < 0 {
                let limb = &mut limbs[LIMBS - 1 - index];
                let dividend = carry << 64 | *limb as u128;
                (*limb, carry) = ((dividend / factor) as u64, dividend % factor);
            } else {
                let product = limbs[index] as u128 * factor + carry;
                (limbs[index], carry) = (product as u64, product >> 64);
            }
            index += 1;
        }
        inexact |= carry != 0;
        fives -= step;
    }

    let mut low = LIMBS - 2;
    while limbs[low + 1] == 0 {
        low -= 1;
    }
    let mut index = 0;
    while index < low {
        inexact |= limbs[index] != 0;
        index += 1;
    }
    // A sticky last bit makes the cast round as the whole number would.
    let leading = (limbs[low + 1] as u128) << 64 | limbs[low] as u128 | inexact as u128;
    let twos = exponent + 64 * (low as i32 - start as i32);
    (leading, f64::from_bits(((1023 + twos) as u64) << 52))
}
