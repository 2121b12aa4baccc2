//! Cancelling the greatest common divisor of two integers.

/// `a` and `b`, each over their greatest common divisor. They are not both zero. If that divisor is
/// below `wanted`, they may come back as they are, which saves the rest of the search.
///
/// One step of Euclid's algorithm makes the two alike in size, and the binary algorithm does the rest.
#[inline]
pub const fn cancelled(a: u128, b: u128, wanted: u128) -> (u128, u128) {
    let (least, most) = if a < b { (a, b) } else { (b, a) };
    let (least, most) = if least == 0 {
        (0, 1)
    } else {
        let quotient = divided(most, least);
        match most - quotient * least {
            0 => (1, quotient),
            rest => match binary_gcd(least, rest, wanted) {
                1 => (least, most),
                factor => (divided(least, factor), divided(most, factor)),
            },
        }
    };
    if a < b { (least, most) } else { (most, least) }
}

/// A division of 128 bits is a call, where one of 64 is an instruction.
#[inline(always)]
const fn divided(a: u128, b: u128) -> u128 {
    if (a | b) >> 64 == 0 { (a as u64 / b as u64) as u128 } else { a / b }
}

/// Stein's algorithm, for numbers that are not zero. It may give 1 for a divisor below `wanted`.
const fn binary_gcd(a: u128, b: u128, wanted: u128) -> u128 {
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    // Both numbers stay odd. The same steps are much quicker once they fit one register.
    while a != b && (a | b) >> 64 != 0 {
        if a < wanted >> twos {
            return 1;
        }
        let zeros = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (if b < a { b } else { a }, a.abs_diff(b) >> zeros);
    }
    if a == b {
        return a << twos;
    } else if wanted >> twos >> 64 != 0 {
        return 1;
    }
    let (mut a, mut b, wanted) = (a as u64, b as u64, (wanted >> twos) as u64);
    while a != b && a >= wanted {
        let zeros = a.wrapping_sub(b).trailing_zeros();
        (a, b) = (if b < a { b } else { a }, a.abs_diff(b) >> zeros);
    }
    if a == b { (a as u128) << twos } else { 1 }
}
