//! Integers held exactly in `f64` lanes, several vectors at a time.

use core::ops::{Add, Mul, Sub};

use fearless_simd::prelude::*;

use super::instructions::{Lookup, TWO_TO_52, biased_floor_of_product};
use crate::words::digits::SIGN_BIT;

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
pub(crate) use each;

/// Forces these functions inline, so that they are compiled for the caller's SIMD level. A debug
/// build does not force them: unoptimized, they would make a kernel's stack frame most of a megabyte.
macro_rules! inlined {
    ($($function:item)*) => {$(
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        $function
    )*};
}

#[derive(Clone, Copy)]
pub struct Lanes<S: Simd>(pub [S::f64s; GROUP]);

#[derive(Clone, Copy)]
pub struct Mask<S: Simd>([S::mask64s; GROUP]);

/// Lanes, or one value for all of them.
pub trait Broadcast<S: Simd>: Copy {
    fn vector(self, simd: S, index: usize) -> S::f64s;
}

impl<S: Simd> Broadcast<S> for Lanes<S> {
    inlined! {
        fn vector(self, _: S, index: usize) -> S::f64s {
            self.0[index]
        }
    }
}

impl<S: Simd> Broadcast<S> for f64 {
    inlined! {
        fn vector(self, simd: S, _: usize) -> S::f64s {
            S::f64s::splat(simd, self)
        }
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident),*) => {$(
        impl<S: Simd, T: Broadcast<S>> $Op<T> for Lanes<S> {
            type Output = Self;

            inlined! {
                fn $op(self, other: T) -> Self {
                    Self(each!(i => self.0[i].$op(other.vector(self.simd(), i))))
                }
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul);

impl<S: Simd> Lanes<S> {
    pub const LEN: usize = GROUP * S::f64s::LEN;

    /// Lanes with the bits of `LEN` numbers.
    #[inline(always)]
    pub fn load<T: Copy>(simd: S, numbers: &[T], bits: impl Fn(T) -> u64) -> Self {
        let mut words = [S::u64s::splat(simd, 0); GROUP];
        for (vector, numbers) in
            words.iter_mut().zip(numbers[..Self::LEN].chunks_exact(S::f64s::LEN))
        {
            for (lane, &number) in vector.as_mut_slice().iter_mut().zip(numbers) {
                *lane = bits(number);
            }
        }
        Self(each!(i => S::f64s::from_bits(words[i])))
    }

    /// The inverse of `load`.
    #[inline(always)]
    pub fn store<T>(self, numbers: &mut [T], from_bits: impl Fn(u64) -> T) {
        for (vector, numbers) in
            self.0.iter().zip(numbers[..Self::LEN].chunks_exact_mut(S::f64s::LEN))
        {
            for (number, &bits) in numbers.iter_mut().zip(vector.to_bits().as_slice()) {
                *number = from_bits(bits);
            }
        }
    }

    inlined! {
        pub fn splat(simd: S, value: f64) -> Self {
            Self([S::f64s::splat(simd, value); GROUP])
        }

        pub fn simd(self) -> S {
            self.0[0].token()
        }

        pub fn less(self, other: impl Broadcast<S>) -> Mask<S> {
            Mask(each!(i => self.0[i].simd_lt(other.vector(self.simd(), i))))
        }

        pub fn at_least(self, other: impl Broadcast<S>) -> Mask<S> {
            Mask(each!(i => self.0[i].simd_ge(other.vector(self.simd(), i))))
        }

        /// `other` where the mask is set, and `self` elsewhere.
        pub fn or_where(self, mask: Mask<S>, other: impl Broadcast<S>) -> Self {
            Self(each!(i => mask.0[i].select(other.vector(self.simd(), i), self.0[i])))
        }

        pub fn min(self, other: impl Broadcast<S>) -> Self {
            Self(each!(i => self.0[i].min(other.vector(self.simd(), i))))
        }

        pub fn max(self, other: impl Broadcast<S>) -> Self {
            Self(each!(i => self.0[i].max(other.vector(self.simd(), i))))
        }

        pub fn abs(self) -> Self {
            Self(each!(i => self.0[i].abs()))
        }

        pub fn neg(self) -> Self {
            Self(each!(i => -self.0[i]))
        }

        pub fn floor(self) -> Self {
            Self(each!(i => self.0[i].floor()))
        }

        pub fn ceil(self) -> Self {
            Self(each!(i => self.0[i].ceil()))
        }

        pub fn trunc(self) -> Self {
            Self(each!(i => self.0[i].trunc()))
        }

        /// `self × factor + addend`, rounded once.
        pub fn mul_add(self, factor: impl Broadcast<S>, addend: impl Broadcast<S>) -> Self {
            let simd = self.simd();
            Self(each!(i => self.0[i].mul_add_precise(factor.vector(simd, i), addend.vector(simd, i))))
        }

        /// 2^52 + ⌊`self` × `factor`⌋, from the unrounded product, which is zero or a positive non-integer.
        pub fn biased_floor_of_product(self, factor: Self) -> Self {
            Self(each!(i => biased_floor_of_product::<S>(self.0[i], factor.0[i])))
        }

        /// Adds `step` where the mask is set, to lanes that hold 2^52 + n.
        pub fn stepped(self, mask: Mask<S>, step: i64) -> Self {
            Self(each!(i => {
                let (bits, ones) = (self.0[i].to_bits(), mask.0[i].to_vector().cast_unsigned());
                S::f64s::from_bits(if step == 1 { bits - ones } else { bits + (ones & step as u64) })
            }))
        }

        /// Where none of these bits is set.
        pub fn is_clear_of(self, bits: u64) -> Mask<S> {
            Mask(each!(i => (self.0[i].to_bits() & bits).simd_eq(0)))
        }

        /// Keeps only these bits.
        pub fn masked(self, bits: u64) -> Self {
            Self(each!(i => S::f64s::from_bits(self.0[i].to_bits() & bits)))
        }

        pub fn bits_shifted_right(self, count: u32) -> Self {
            Self(each!(i => S::f64s::from_bits(self.0[i].to_bits() >> count)))
        }

        /// Flips the top bit where that of `sign` is set.
        pub fn negated_by(self, sign: Self) -> Self {
            Self(each!(i => S::f64s::from_bits(self.0[i].to_bits() ^ (sign.0[i].to_bits() & SIGN_BIT))))
        }

        /// -0 where the lowest bit is set, and +0 elsewhere.
        pub fn lowest_bit_as_sign(self) -> Self {
            Self(each!(i => S::f64s::from_bits(self.0[i].to_bits() << 63)))
        }

        /// The exclusive or of the bits, for lanes of which only the signs count.
        pub fn xor(self, other: impl Broadcast<S>) -> Self {
            Self(
                each!(i => S::f64s::from_bits(self.0[i].to_bits() ^ other.vector(self.simd(), i).to_bits())),
            )
        }

        /// `table[n % 16]`, for lanes that hold 2^52 + n.
        pub fn index_into(self, table: &Lookup) -> Self {
            let mut found = self.0;
            for pair in found.as_chunks_mut().0 {
                *pair = table.find::<S>(*pair);
            }
            Self(found)
        }

        /// The distance of an integer below 2^50 from the nearest multiple of `half_cycle`, and in the
        /// top bit the sign of a sine that is zero at those multiples.
        pub fn folded(self, half_cycle: f64) -> (Self, Self) {
            /// Rounds what is added to it to an integer, in the low bits.
            const ROUNDER: f64 = 1.5 * TWO_TO_52;
            let half_cycles = self.mul_add(1.0 / half_cycle, ROUNDER);
            let rest = (half_cycles - ROUNDER).mul_add(-half_cycle, self);
            (rest.abs(), half_cycles.lowest_bit_as_sign().xor(rest))
        }

        /// The ten digits, for lanes with the bits of fixed-point words.
        pub fn digits(self) -> Self {
            self.abs().xor(TWO_TO_52) - TWO_TO_52
        }

        /// The bits of fixed-point words, from lanes with the bits of their digits. Zero is +0.
        pub fn signed_unless_zero(self, sign: Self) -> Self {
            Self(each!(i => {
                let digits = self.0[i].to_bits();
                // Negating the digits sets the top bit unless they are zero.
                let negated = S::u64s::splat(self.simd(), 0) - digits;
                S::f64s::from_bits(digits | negated & sign.0[i].to_bits() & SIGN_BIT)
            }))
        }

        /// The bits of fixed-point words with these values. Zero is +0.
        pub fn to_words(self) -> Self {
            (self.abs() + TWO_TO_52).xor(TWO_TO_52).negated_by(self + 0.0)
        }
    }
}

impl<S: Simd> Mask<S> {
    inlined! {
        pub fn any(self) -> bool {
            let mut any = self.0[0];
            for mask in self.0 {
                any |= mask;
            }
            any.any_true()
        }
    }
}
