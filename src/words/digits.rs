//! Counting and shifting the decimal digits of binary integers.

/// One more than the largest ten-digit magnitude.
pub const WORD_LIMIT: u64 = pow10(10);
/// One more than the largest mantissa.
pub const MANTISSA_LIMIT: u64 = pow10(8);
/// The smallest normalized mantissa.
pub const MANTISSA_MIN: u64 = pow10(7);
/// Where a word keeps its sign.
pub const SIGN_BIT: u64 = 1 << 63;

/// 10^0 to 10^19, padded so that a masked index needs no bounds check.
const POWERS: [u64; 32] = {
    let mut powers = [u64::MAX; 32];
    let mut n = 0;
    while n < 20 {
        powers[n] = 10_u64.pow(n as u32);
        n += 1;
    }
    powers
};

/// 2^63 / 10^n, rounded up.
const RECIPROCALS: [u64; 16] = {
    let mut reciprocals = [0; 16];
    let mut n = 0;
    while n < 16 {
        reciprocals[n] = (1_u64 << 63).div_ceil(POWERS[n]);
        n += 1;
    }
    reciprocals
};

/// 10^n, for n up to 19.
#[inline(always)]
pub const fn pow10(n: u32) -> u64 {
    debug_assert!(n < 20);
    POWERS[n as usize % 32]
}

/// The number of digits in `value`; none in zero.
#[inline(always)]
pub const fn digit_count(value: u64) -> u32 {
    // 1233 / 4096 is just under log10(2), so the estimate is right or one short.
    let estimate = ((value | 1).ilog2() + 1) * 1233 / 4096;
    estimate + (value >= pow10(estimate)) as u32
}

/// The high half of the 128-bit product.
#[inline(always)]
pub const fn mul_high(a: u64, b: u64) -> u64 {
    ((a as u128 * b as u128) >> 64) as u64
}

/// Drops the last `places` digits of a number of at most nine, with no division.
#[inline(always)]
pub const fn shift_right(value: u64, places: u32) -> u64 {
    // The reciprocal adds under 10^9 / 2^63 to a quotient at least 10^-9 short of the next integer.
    let places = if places < 9 { places } else { 9 };
    mul_high(value << 1, RECIPROCALS[places as usize])
}

/// The sign bit for a sign.
#[inline(always)]
pub const fn sign_bit(negative: bool) -> u64 {
    (negative as u64) << 63
}

/// `magnitude`, negated if the top bit of `sign` is set.
#[inline(always)]
pub const fn signed(magnitude: u64, sign: u64) -> i64 {
    let mask = sign as i64 >> 63;
    (magnitude as i64 ^ mask) - mask
}

#[cfg(test)]
mod tests {
    use super::*;

    fn boundaries() -> impl Iterator<Item = u64> {
        let powers = (0..20).map(pow10).chain((0..64).map(|n| 1 << n));
        powers.flat_map(|p| [p - 1, p, p + 1]).chain([u64::MAX])
    }

    #[test]
    fn digits_are_counted_at_every_boundary() {
        for value in boundaries() {
            let wanted = value.checked_ilog10().map_or(0, |log| log + 1);
            assert_eq!(digit_count(value), wanted, "{value}");
        }
    }

    #[test]
    fn shifting_is_division() {
        for value in boundaries().filter(|&value| value < pow10(9)) {
            for places in 0..20 {
                assert_eq!(shift_right(value, places), value / pow10(places));
            }
        }
    }
}
