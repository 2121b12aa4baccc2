//! Recognizing the powers and logarithms that are rational, and so may lie exactly on a boundary.

use crate::words::exact::Exact;

/// A number that is not negative, in lowest terms.
#[derive(Clone, Copy)]
pub struct Fraction {
    pub top: u64,
    pub bottom: u64,
}

impl Fraction {
    /// An operand's magnitude.
    pub const fn of(x: Exact) -> Self {
        let (mut top, mut bottom) = (x.digits, x.one());
        while (top | bottom) % 2 == 0 {
            (top, bottom) = (top / 2, bottom / 2);
        }
        while top % 5 == 0 && bottom % 5 == 0 {
            (top, bottom) = (top / 5, bottom / 5);
        }
        Self { top, bottom }
    }

    pub const fn inverted_if(self, invert: bool) -> Self {
        if invert { Self { top: self.bottom, bottom: self.top } } else { self }
    }

    /// The power, if it is rational with terms of 64 bits. A boundary's terms have at most 35.
    pub const fn power(self, exponent: Self) -> Option<Self> {
        match (whole_power(self.top, exponent), whole_power(self.bottom, exponent)) {
            (Some(top), Some(bottom)) => Some(Self { top, bottom }),
            _ => None,
        }
    }

    /// The logarithm if it is rational, for a number from 1 up and a base above 1. Both are then
    /// powers of one fraction, and this is Euclid's algorithm on their exponents.
    pub fn log(self, base: Self) -> Option<Self> {
        let divides =
            |a: Self, b: Self| b.top.is_multiple_of(a.top) && b.bottom.is_multiple_of(a.bottom);
        if self.top == self.bottom {
            Some(Self { top: 0, bottom: 1 })
        } else if divides(base, self) {
            let rest = Self { top: self.top / base.top, bottom: self.bottom / base.bottom };
            rest.log(base).map(|log| Self { top: log.top + log.bottom, ..log })
        } else if divides(self, base) {
            base.log(self).map(|log| log.inverted_if(true))
        } else {
            None
        }
    }
}

/// The power of an integer below 2^34, if it is an integer of 64 bits.
const fn whole_power(base: u64, Fraction { top: power, bottom: degree }: Fraction) -> Option<u64> {
    if base == 1 {
        return Some(1);
    } else if power >= 64 || degree >= 34 {
        return None;
    } else if degree == 1 {
        return base.checked_pow(power as u32);
    }
    // The root, a bit at a time.
    let (mut root, mut bit) = (0_u64, 1 << (34 / degree));
    while bit > 0 {
        match (root + bit).checked_pow(degree as u32) {
            Some(raised) if raised == base => return (root + bit).checked_pow(power as u32),
            Some(raised) if raised < base => root += bit,
            _ => {}
        }
        bit /= 2;
    }
    None
}
