//! Integers held exactly in `f64` lanes, several vectors at a time.
//!
//! A debug build does not force these operations inline: unoptimized, they would make a kernel's
//! stack frame most of a megabyte.

use core::ops::{Add, Mul, Sub};

use fearless_simd::prelude::*;

use super::instructions::{biased_floor_of_product, lookup};
use crate::words::digits::SIGN_BIT;

/// Added to a small integer, it leaves that integer in the low bits of the `f64`.
pub const TWO_TO_52: f64 = (1_u64 << 52) as f64;

/// How many vectors step together, so that one's latency hides behind the others' work. This count
/// and the tile's are the fastest measured.
pub const GROUP: usize = 4;

/// An array of `$value` for each vector of a group. A closure would not inherit the SIMD level.
macro_rules! each {
    ($index:ident => $value:expr) => {{
        let $index = 0;
        let mut values = [$value; GROUP];
        #[allow(clippy::needless_range_loop)]
        for $index in 1..GROUP {
            values[$index] = $value;
        }
        values
    }};
}
pub(super) use each;

#[derive(Clone, Copy)]
pub struct Lanes<S: Simd>(pub [S::f64s; GROUP]);

#[derive(Clone, Copy)]
pub struct Mask<S: Simd>([S::mask64s; GROUP]);

/// Lanes, or one value for all of them.
pub trait Broadcast<S: Simd>: Copy {
    fn vector(self, simd: S, index: usize) -> S::f64s;
}

impl<S: Simd> Broadcast<S> for Lanes<S> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn vector(self, _: S, index: usize) -> S::f64s {
        self.0[index]
    }
}

impl<S: Simd> Broadcast<S> for f64 {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn vector(self, simd: S, _: usize) -> S::f64s {
        S::f64s::splat(simd, self)
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident),*) => {$(
        impl<S: Simd, T: Broadcast<S>> $Op<T> for Lanes<S> {
            type Output = Self;

            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $op(self, other: T) -> Self {
                Self(each!(i => self.0[i].$op(other.vector(self.simd(), i))))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul);

impl<S: Simd> Lanes<S> {
    pub const LEN: usize = GROUP * S::f64s::LEN;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn splat(simd: S, value: f64) -> Self {
        Self([S::f64s::splat(simd, value); GROUP])
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn simd(self) -> S {
        self.0[0].token()
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn less(self, other: impl Broadcast<S>) -> Mask<S> {
        Mask(each!(i => self.0[i].simd_lt(other.vector(self.simd(), i))))
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_least(self, other: impl Broadcast<S>) -> Mask<S> {
        Mask(each!(i => self.0[i].simd_ge(other.vector(self.simd(), i))))
    }

    /// `other` where the mask is set, and `self` elsewhere.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn or_where(self, mask: Mask<S>, other: impl Broadcast<S>) -> Self {
        Self(each!(i => mask.0[i].select(other.vector(self.simd(), i), self.0[i])))
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn min(self, other: impl Broadcast<S>) -> Self {
        Self(each!(i => self.0[i].min(other.vector(self.simd(), i))))
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn max(self, other: impl Broadcast<S>) -> Self {
        Self(each!(i => self.0[i].max(other.vector(self.simd(), i))))
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn abs(self) -> Self {
        Self(each!(i => self.0[i].abs()))
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn neg(self) -> Self {
        Self(each!(i => -self.0[i]))
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn floor(self) -> Self {
        Self(each!(i => self.0[i].floor()))
    }

    /// `self × factor + addend`, rounded once.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mul_add(self, factor: impl Broadcast<S>, addend: impl Broadcast<S>) -> Self {
        let simd = self.simd();
        Self(each!(i => self.0[i].mul_add_precise(factor.vector(simd, i), addend.vector(simd, i))))
    }

    /// 2^52 + ⌊`self` × `factor`⌋, from the unrounded product, which is zero or a positive non-integer.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn biased_floor_of_product(self, factor: Self) -> Self {
        Self(each!(i => biased_floor_of_product::<S>(self.0[i], factor.0[i])))
    }

    /// Flips the top bit where that of `sign` is set.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn negated_by(self, sign: Self) -> Self {
        Self(each!(i => S::f64s::from_bits(self.0[i].to_bits() ^ (sign.0[i].to_bits() & SIGN_BIT))))
    }

    /// -0 where the integer is odd, and +0 where it is even.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sign_if_odd(self) -> Self {
        Self(each!(i => S::f64s::from_bits((self.0[i] + TWO_TO_52).to_bits() << 63)))
    }

    /// `table[n % 16]`, for lanes that hold 2^52 + n.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn index_into(self, table: &[f64; 16]) -> Self {
        Self(each!(i => lookup::<S>(table, self.0[i].to_bits())))
    }
}

impl<S: Simd> Mask<S> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn any(self) -> bool {
        let mut any = self.0[0];
        for mask in self.0 {
            any |= mask;
        }
        any.any_true()
    }
}
