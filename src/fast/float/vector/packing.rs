//! Taking words in memory apart into lanes, and putting them together again.

use fearless_simd::prelude::*;

use super::parts::{Parts, biased};
use crate::fast::float::constants::LOWEST_FAST_EXPONENT;
use crate::simd::{GROUP, Lanes, TWO_TO_52, each};
use crate::words::Float;
use crate::words::digits::{MANTISSA_MIN, SIGN_BIT};
use crate::words::machine::Machine;

#[inline(always)]
pub fn load<S: Simd, M: Machine>(simd: S, angles: &[Float<M>]) -> Parts<S> {
    let sign = Lanes::load(simd, angles, Float::bits);
    let words = each!(i => sign.0[i].to_bits());
    let (byte, low_half) = (u64::from(u8::MAX), u64::from(u32::MAX));
    Parts {
        sign,
        exponent: Lanes(
            each!(i => S::f64s::from_bits((words[i] >> 32) & byte | biased(0).to_bits())),
        ),
        mantissa: Lanes(each!(i => S::f64s::from_bits(words[i] & low_half | TWO_TO_52.to_bits())))
            - TWO_TO_52,
    }
}

#[inline(always)]
pub fn store<S: Simd, M: Machine>(y: Parts<S>, results: &mut [Float<M>]) {
    let mantissa = y.mantissa + TWO_TO_52;
    let words = each!(i => S::f64s::from_bits(
        y.sign.0[i].to_bits() & SIGN_BIT
            | y.exponent.0[i].to_bits() << 32
            | mantissa.0[i].to_bits() & u64::from(u32::MAX)
    ));
    Lanes::<S>(words).store(results, Float::from_bits);
}

/// Watches for the angles that `scalar::is_rare` names, which are unnormalized or tiny. It keeps the
/// least mantissa and the least exponent of all angles that are not zero.
pub struct Rarity<S: Simd> {
    /// The even lanes hold mantissas, and the odd lanes exponents.
    least: S::u32s,
}

impl<S: Simd> Rarity<S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self { least: S::u32s::splat(simd, u32::MAX) }
    }

    #[inline(always)]
    pub fn note(&mut self, x: Parts<S>) {
        for words in x.sign.0 {
            let fields = words.to_bits() & !SIGN_BIT;
            let counted = fields | fields.simd_eq(0).to_vector().cast_unsigned();
            self.least = self.least.min(counted.bitcast::<S::u32s>());
        }
    }

    #[inline(always)]
    pub fn any(&self) -> bool {
        let bounds =
            S::u64s::splat(self.least.token(), (LOWEST_FAST_EXPONENT as u64) << 32 | MANTISSA_MIN);
        self.least.simd_lt(bounds.bitcast::<S::u32s>()).any_true()
    }
}
