//! The operations for which a level has an instruction that `fearless_simd` does not offer.
//!
//! Its `kernel!` macro makes the intrinsics safe: they touch no memory, and need only the level
//! that the token proves.

use fearless_simd::prelude::*;

#[cfg(target_arch = "x86_64")]
use crate::words::macros::table;

/// Added to a small integer, it leaves that integer in the low bits of the `f64`.
pub const TWO_TO_52: f64 = (1_u64 << 52) as f64;

/// Sixteen values for lanes to choose from.
pub struct Lookup {
    values: [f64; 16],
    /// The values' high and low 32 bits, since AVX2 chooses among eight of those at a time.
    #[cfg(target_arch = "x86_64")]
    halves: [Half; 2],
}

#[cfg(target_arch = "x86_64")]
struct Half {
    entries: [u32; 16],
    /// Whether all are equal, which saves choosing.
    uniform: bool,
}

#[cfg(target_arch = "x86_64")]
impl Half {
    const fn new(values: &[f64; 16], shift: u32) -> Self {
        let entries = table!(16, index => (values[index].to_bits() >> shift) as u32);
        let mut equal = 1;
        while equal < 16 && entries[equal] == entries[0] {
            equal += 1;
        }
        Self { entries, uniform: equal == 16 }
    }
}

impl Lookup {
    /// Values that differ only in their high 32 bits, or only in their low, are the quickest.
    pub const fn new(values: [f64; 16]) -> Self {
        Self {
            values,
            #[cfg(target_arch = "x86_64")]
            halves: [Half::new(&values, 32), Half::new(&values, 0)],
        }
    }

    /// `values[n % 16]`, for lanes with n in their low bits.
    #[inline(always)]
    pub fn find<S: Simd>(&self, indices: [S::f64s; 2]) -> [S::f64s; 2] {
        #[cfg(target_arch = "x86_64")]
        let simd = indices[0].token();
        #[cfg(target_arch = "x86_64")]
        if let Some(token) = simd.level().as_avx512() {
            let first = avx512::lookup(token, &self.values, indices[0].to_bits().as_slice());
            let second = avx512::lookup(token, &self.values, indices[1].to_bits().as_slice());
            return [S::f64s::from_slice(simd, &first), S::f64s::from_slice(simd, &second)];
        } else if let Some(token) = simd.level().as_avx2() {
            let (first, second) = (indices[0].as_slice(), indices[1].as_slice());
            let [first, second] = avx2::lookup(token, &self.halves, first, second);
            return [S::f64s::from_slice(simd, &first), S::f64s::from_slice(simd, &second)];
        }
        let mut found = indices;
        for vector in &mut found {
            for lane in vector.as_mut_slice() {
                *lane = self.values[lane.to_bits() as usize % 16];
            }
        }
        found
    }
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
mod avx2 {
    use core::arch::x86_64::*;

    use fearless_simd::{f64x4, kernel, prelude::*, u32x8};

    use super::Half;

    kernel!(
        /// Packs both vectors' indices into one, finds each half of the values, and unpacks.
        #[inline(always)]
        pub fn lookup(
            token: Avx2,
            halves: &[Half; 2],
            first: &[f64],
            second: &[f64],
        ) -> [[f64; 4]; 2] {
            let first = _mm256_castpd_ps(f64x4::from_slice(token, first).into());
            let second = _mm256_castpd_ps(f64x4::from_slice(token, second).into());
            let indices = _mm256_castps_si256(_mm256_shuffle_ps::<0b10_00_10_00>(first, second));
            let (high, low) = (find(token, &halves[0], indices), find(token, &halves[1], indices));
            let first = _mm256_castps_pd(_mm256_unpacklo_ps(low, high));
            let second = _mm256_castps_pd(_mm256_unpackhi_ps(low, high));
            [f64x4::simd_from(token, first).into(), f64x4::simd_from(token, second).into()]
        }
    );

    kernel!(
        #[inline(always)]
        fn find(token: Avx2, half: &Half, indices: __m256i) -> __m256 {
            let lower = _mm256_castsi256_ps(u32x8::from_slice(token, &half.entries[..8]).into());
            let upper = _mm256_castsi256_ps(u32x8::from_slice(token, &half.entries[8..]).into());
            if half.uniform {
                return lower;
            }
            let is_upper = _mm256_castsi256_ps(_mm256_slli_epi32::<28>(indices));
            _mm256_blendv_ps(
                _mm256_permutevar8x32_ps(lower, indices),
                _mm256_permutevar8x32_ps(upper, indices),
                is_upper,
            )
        }
    );
}

#[cfg(target_arch = "x86_64")]
mod avx512 {
    use core::arch::x86_64::*;

    use fearless_simd::{f64x8, kernel, prelude::*, u64x8};

    use super::TWO_TO_52;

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
            let sum = _mm512_fmadd_round_pd::<DOWN>(a.into(), b.into(), _mm512_set1_pd(TWO_TO_52));
            f64x8::simd_from(token, sum).into()
        }
    );
}
