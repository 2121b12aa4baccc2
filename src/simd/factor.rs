//! The exact floor of an integer times a decimal fraction, in two fused multiply-adds.
//!
//! The product has more digits than an `f64`. So the fraction is held as `high + low`, where `high`
//! is a multiple of a grid's step and `low` is about one step. The grid is the spacing of the
//! `f64`s from `bias` up to twice that.
//!
//! 1. `p × low + (bias - step / 2)` rounds to `bias` plus that product cut down to the grid.
//! 2. Adding `p × high`, which lies on the grid, is exact. Integers lie on it too, so the cut has
//!    not changed the floor.
//!
//! `low` is always a little too high, so a product that is an integer does not fall short, and by
//! too little to carry any other to the next integer.

use fearless_simd::Simd;

use super::vector::{Broadcast, Lanes};

/// A fraction in two parts: one for all lanes, or one for each.
#[derive(Clone, Copy)]
pub struct Factor<T> {
    high: T,
    low: T,
    grid: Grid,
}

#[derive(Clone, Copy)]
pub struct Grid {
    /// A power of two above every product.
    pub bias: f64,
}

impl Grid {
    pub const fn above(most: u64) -> Self {
        Self { bias: (most + 1).next_power_of_two() as f64 }
    }

    #[inline(always)]
    const fn step(self) -> f64 {
        self.bias * f64::EPSILON
    }

    #[inline(always)]
    const fn fraction_bits(self) -> u32 {
        (1023 + 52 - (self.bias.to_bits() >> 52)) as u32
    }

    /// The floor of a number less the bias, as the bits of an integer.
    #[inline(always)]
    pub fn integer_bits<S: Simd>(self, biased: Lanes<S>) -> Lanes<S> {
        biased.xor(self.bias).bits_shifted_right(self.fraction_bits())
    }

    /// `dividend / divisor`, for integers with a quotient of at most half the bias.
    ///
    /// `low` is at most 1.5 steps, and high by under 6 × 2^-53 of itself. With a bias up to 2^34,
    /// an integer below the bias times that is under 7e-11, so the divisor may be up to 10^10.
    #[inline(always)]
    pub fn quotient<S: Simd>(self, dividend: Lanes<S>, divisor: f64) -> Factor<Lanes<S>> {
        let reciprocal = (1.0 / divisor).next_up().next_up();
        let high = dividend.mul_add(reciprocal, 1.5 * self.bias) - (1.5 * self.bias + self.step());
        Factor { high, low: high.mul_add(-divisor, dividend) * reciprocal, grid: self }
    }
}

impl Factor<f64> {
    /// `dividend / divisor`, for multiplying integers up to `most`. `None` if two parts are too few.
    pub const fn constant(dividend: u64, divisor: u128, most: u64) -> Option<Self> {
        let largest_product = (most as u128 * dividend as u128 / divisor) as u64;
        if largest_product >= 1 << 52 {
            return None;
        }
        let grid = Grid::above(largest_product);
        let scaled = dividend as u128 * (1.0 / grid.step()) as u128;
        let high = ((scaled / divisor) as f64 - 1.0) * grid.step();
        // Four roundings, which the last factor outweighs.
        let steps =
            (scaled % divisor + divisor) as f64 / divisor as f64 * (1.0 + 3.0 * f64::EPSILON);
        let excess = most as f64 * steps * grid.step() * 5.0 * f64::EPSILON;
        // Exact products lie this far apart, or further.
        let twos = if dividend.trailing_zeros() < divisor.trailing_zeros() {
            dividend.trailing_zeros()
        } else {
            divisor.trailing_zeros()
        };
        let spacing = 1.0 / (divisor >> twos) as f64;
        if excess < spacing { Some(Self { high, low: steps * grid.step(), grid }) } else { None }
    }
}

impl<T> Factor<T> {
    /// Names its grid again, so that the compiler need not read that from memory.
    #[inline(always)]
    pub fn on(self, grid: Grid) -> Self {
        debug_assert!(self.grid.bias == grid.bias);
        Self { grid, ..self }
    }

    /// The bias plus a number whose floor is that of `p × self`, for `p` from 1 up.
    #[inline(always)]
    pub fn biased_product<S: Simd>(self, p: Lanes<S>) -> Lanes<S>
    where
        T: Broadcast<S>,
    {
        p.mul_add(self.high, p.mul_add(self.low, self.grid.bias - self.grid.step() / 2.0))
    }

    /// The bias plus ⌊`p` × `self`⌋, for `p` from 1 up.
    #[inline(always)]
    pub fn biased_floor_of<S: Simd>(self, p: Lanes<S>) -> Lanes<S>
    where
        T: Broadcast<S>,
    {
        self.biased_product(p).masked(u64::MAX << self.grid.fraction_bits())
    }

    /// ⌊`p` × `self`⌋, for `p` from 0 up.
    #[inline(always)]
    pub fn floor_of<S: Simd>(self, p: Lanes<S>) -> Lanes<S>
    where
        T: Broadcast<S>,
    {
        // A `p` of zero leaves minus half a step, which truncates to zero.
        (self.biased_product(p) - self.grid.bias).trunc()
    }
}
