//! The two operations for which AVX-512 has an instruction that `fearless_simd` does not offer.
//!
//! Its `kernel!` macro makes the intrinsics safe: they touch no memory, and need only AVX-512,
//! which the token proves.

use fearless_simd::prelude::*;

use super::lanes::TWO_TO_52;

/// `table[index % 16]`.
#[inline(always)]
pub fn lookup<S: Simd>(table: &[f64; 16], indices: S::u64s) -> S::f64s {
    let simd = indices.token();
    #[cfg(target_arch = "x86_64")]
    if let Some(token) = simd.level().as_avx512() {
        return S::f64s::from_slice(simd, &avx512::lookup(token, table, indices.as_slice()));
    }
    let mut found = S::f64s::splat(simd, 0.0);
    for (value, &index) in found.as_mut_slice().iter_mut().zip(indices.as_slice()) {
        *value = table[index as usize % 16];
    }
    found
}

/// 2^52 + ⌊`a` × `b`⌋, from the unrounded product, which is zero or a positive non-integer.
#[inline(always)]
pub fn biased_floor_of_product<S: Simd>(a: S::f64s, b: S::f64s) -> S::f64s {
    #[cfg(target_arch = "x86_64")]
    if let Some(token) = a.token().level().as_avx512() {
        return S::f64s::from_slice(
            a.token(),
            &avx512::biased_floor_of_product(token, a.as_slice(), b.as_slice()),
        );
    }
    // From 2^52 up the sum rounds to an integer. Below, it can keep a half, which `max` removes.
    a.mul_add_precise(b, TWO_TO_52 - 0.5).max(TWO_TO_52)
}

#[cfg(target_arch = "x86_64")]
mod avx512 {
    use core::arch::x86_64::*;

    use fearless_simd::{f64x8, kernel, prelude::*, u64x8};

    kernel!(
        #[inline(always)]
        pub fn lookup(token: Avx512, table: &[f64; 16], indices: &[u64]) -> [f64; 8] {
            let (low, high) =
                (f64x8::from_slice(token, &table[..8]), f64x8::from_slice(token, &table[8..]));
            let found = _mm512_permutex2var_pd(
                low.into(),
                u64x8::from_slice(token, indices).into(),
                high.into(),
            );
            f64x8::simd_from(token, found).into()
        }
    );

    kernel!(
        #[inline(always)]
        pub fn biased_floor_of_product(token: Avx512, a: &[f64], b: &[f64]) -> [f64; 8] {
            const DOWN: i32 = _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC;
            let (a, b) = (f64x8::from_slice(token, a), f64x8::from_slice(token, b));
            let sum =
                _mm512_fmadd_round_pd::<DOWN>(a.into(), b.into(), _mm512_set1_pd(super::TWO_TO_52));
            f64x8::simd_from(token, sum).into()
        }
    );
}
