//! Between words in memory and lanes.

use fearless_simd::prelude::*;

use super::decimal::{Decimal, biased};
use super::lanes::{GROUP, Lanes, TWO_TO_52, each};
use crate::Float;
use crate::kernels::constants::LOWEST_FAST_EXPONENT;
use crate::machine::Machine;
use crate::words::digits::{MANTISSA_MIN, SIGN_BIT};

#[inline(always)]
pub fn load<S: Simd, M: Machine>(simd: S, angles: &[Float<M>]) -> Decimal<S> {
    let mut words = [S::u64s::splat(simd, 0); GROUP];
    for (vector, angles) in words.iter_mut().zip(angles.chunks_exact(S::f64s::LEN)) {
        for (lane, angle) in vector.as_mut_slice().iter_mut().zip(angles) {
            *lane = angle.bits();
        }
    }
    let (byte, low_half) = (u64::from(u8::MAX), u64::from(u32::MAX));
    Decimal {
        sign: Lanes(each!(i => S::f64s::from_bits(words[i]))),
        exponent: Lanes(
            each!(i => S::f64s::from_bits((words[i] >> 32) & byte | biased(0).to_bits())),
        ),
        mantissa: Lanes(each!(i => S::f64s::from_bits(words[i] & low_half | TWO_TO_52.to_bits())))
            - TWO_TO_52,
    }
}

#[inline(always)]
pub fn store<S: Simd, M: Machine>(y: Decimal<S>, results: &mut [Float<M>]) {
    let mantissa = y.mantissa + TWO_TO_52;
    for (index, results) in results.chunks_exact_mut(S::f64s::LEN).enumerate().take(GROUP) {
        let words = y.sign.0[index].to_bits() & SIGN_BIT
            | y.exponent.0[index].to_bits() << 32
            | mantissa.0[index].to_bits() & u64::from(u32::MAX);
        for (result, &bits) in results.iter_mut().zip(words.as_slice()) {
            *result = Float::from_bits(bits);
        }
    }
}

/// Watches for the angles that `scalar::is_rare` names, by the least fields of those not zero.
pub struct Rarity<S: Simd> {
    mantissa: S::f64s,
    exponent: S::f64s,
}

impl<S: Simd> Rarity<S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self { mantissa: S::f64s::splat(simd, f64::MAX), exponent: S::f64s::splat(simd, f64::MAX) }
    }

    #[inline(always)]
    pub fn note(&mut self, x: Decimal<S>) {
        for index in 0..GROUP {
            let counts = (x.sign.0[index].to_bits() & !SIGN_BIT).simd_ne(0);
            self.mantissa = counts.select(self.mantissa.min(x.mantissa.0[index]), self.mantissa);
            self.exponent = counts.select(self.exponent.min(x.exponent.0[index]), self.exponent);
        }
    }

    #[inline(always)]
    pub fn any(&self) -> bool {
        let unnormalized = self.mantissa.simd_lt(MANTISSA_MIN as f64);
        (unnormalized | self.exponent.simd_lt(biased(LOWEST_FAST_EXPONENT))).any_true()
    }
}
