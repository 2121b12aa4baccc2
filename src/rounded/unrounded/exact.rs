//! The order and the digits of values that have no error bound.
//!
//! Ball arithmetic settles nearly every question about such a value. Where it cannot, two numbers
//! are almost equal, and long integers say which is the greater.

use core::cmp::Ordering::{self, Greater, Less};
use core::iter::repeat_n;

use super::value::{State, Unrounded};
use crate::rounded::fraction::Fraction;
use crate::rounded::long::high_half;

/// An integer, with its lowest 128 bits first. The longest that is needed is a mantissa of 128 bits
/// times 5^410, for the digits of the least value in range.
type Limbs = [u128; 10];

/// (`whole` + `top` / `bottom`) × 2^`twos` × 5^`fives`.
#[derive(Clone, Copy)]
pub struct Magnitude {
    whole: u128,
    top: u128,
    bottom: u128,
    twos: i32,
    fives: i32,
}

impl Magnitude {
    const fn scaled(whole: u128, twos: i32, fives: i32) -> Self {
        Self { whole, top: 0, bottom: 1, twos, fives }
    }

    /// The two must be almost equal, so that their cross products fit.
    pub fn compare(self, other: Self) -> Ordering {
        let cross = |a: Self, b: Self| {
            let mut whole = Limbs::default();
            whole[0] = a.whole;
            let twos = repeat_n(2, (a.twos - b.twos).max(0) as usize);
            let fives = repeat_n(5, (a.fives - b.fives).max(0) as usize);
            let factors = twos.chain(fives).chain([b.bottom]);
            factors.fold(mul_add(whole, a.bottom, a.top), |product, x| mul_add(product, x, 0))
        };
        cross(self, other).iter().rev().cmp(cross(other, self).iter().rev())
    }
}

fn mul_add(integer: Limbs, factor: u128, addend: u128) -> Limbs {
    let mut carry = addend;
    let result = integer.map(|limb| {
        let (low, overflows) = limb.wrapping_mul(factor).overflowing_add(carry);
        carry = high_half(limb, factor) + u128::from(overflows);
        low
    });
    debug_assert!(carry == 0);
    result
}

impl Unrounded {
    /// `None` for a value that has an error bound, or has failed.
    pub(super) fn magnitude(self) -> Option<Magnitude> {
        let of_parts = |whole: i128, rest: Fraction| Magnitude {
            top: rest.top.unsigned_abs(),
            bottom: rest.bottom as u128,
            ..Magnitude::scaled(whole.unsigned_abs(), 0, 0)
        };
        match self.0 {
            State::Exact(fraction) => Some(of_parts(0, fraction)),
            State::Mixed(whole, rest) => Some(of_parts(whole, rest)),
            _ => self.as_point().map(|point| Magnitude::scaled(point.mantissa, point.exponent, 0)),
        }
    }

    /// How many whole halves of 10^-`places` the magnitude holds, and whether it holds more.
    ///
    /// It is `None` if the value has an error bound. The count must be below 2^110. The scaled ball
    /// is then narrower than one half, so that at most one multiple of a half lies within it.
    pub(super) fn halves(self, places: i32) -> Option<(u128, bool)> {
        let ends = self.ball().ok()?.times_power_of_ten(places).ends();
        self.count_between(ends.map(|end| end.in_units_of(-1)), -1 - places, -places)
    }

    /// The same for halves of 2^`place`.
    pub(super) fn binary_halves(self, place: i32) -> Option<(u128, bool)> {
        let ends = self.ball().ok()?.ends();
        self.count_between(ends.map(|end| end.in_units_of(place - 1)), place - 1, 0)
    }

    /// Settles a count of units of 2^`twos` × 5^`fives`, from the counts at the ball's two ends.
    fn count_between(self, [a, b]: [u128; 2], twos: i32, fives: i32) -> Option<(u128, bool)> {
        let magnitude = self.magnitude()?;
        if a == b {
            return Some((a, !self.is_nought()));
        }
        Some(match magnitude.compare(Magnitude::scaled(a.max(b), twos, fives)) {
            Less => (a.min(b), true),
            order => (a.max(b), order == Greater),
        })
    }

    /// The remainder from 0 up to `modulus`, if the value is exactly a whole number.
    pub(super) fn residue(self, modulus: u16) -> Option<u16> {
        let modulus = i128::from(modulus);
        let whole = match self.0 {
            State::Exact(Fraction { top, bottom }) => (top % bottom == 0).then(|| top / bottom)?,
            _ => {
                let point = self.as_point().filter(|point| point.exponent >= 0)?;
                let first = (point.mantissa % modulus as u128) as i128;
                let rest = (0..point.exponent).fold(first, |rest, _| 2 * rest % modulus);
                if point.negative { -rest } else { rest }
            }
        };
        Some(whole.rem_euclid(modulus) as u16)
    }
}
