//! A table look-up in every lane: the one place that names an instruction.
//!
//! `fearless_simd` has no permute of 64-bit lanes. Its `kernel!` macro makes the intrinsic safe: it
//! needs only AVX-512, which the token proves, and it touches no memory.

use fearless_simd::prelude::*;

/// `table[index % 16]`.
#[inline(always)]
pub fn lookup<S: Simd>(table: &[f64; 16], indices: S::u64s) -> S::f64s {
    let simd = indices.token();
    #[cfg(target_arch = "x86_64")]
    if let Some(avx512) = simd.level().as_avx512() {
        use fearless_simd::{f64x8, u64x8};
        let (low, high) = table.split_at(8);
        let found = permute(
            avx512,
            f64x8::from_slice(avx512, low).into(),
            u64x8::from_slice(avx512, indices.as_slice()).into(),
            f64x8::from_slice(avx512, high).into(),
        );
        return S::f64s::from_slice(simd, f64x8::simd_from(avx512, found).as_slice());
    }
    let mut found = S::f64s::splat(simd, 0.0);
    for (value, &index) in found.as_mut_slice().iter_mut().zip(indices.as_slice()) {
        *value = table[index as usize % 16];
    }
    found
}

#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::{__m512d, __m512i, _mm512_permutex2var_pd};

#[cfg(target_arch = "x86_64")]
fearless_simd::kernel!(
    #[inline(always)]
    fn permute(_avx512: Avx512, low: __m512d, indices: __m512i, high: __m512d) -> __m512d {
        _mm512_permutex2var_pd(low, indices, high)
    }
);
