//! Choosing the instructions for a slice at run time.

use super::Kernel;
use crate::sine::method::assert_same_length;
use crate::{Float, Float205, Float220, Function, SliceError, balgol, clevite};

/// A SIMD level that this processor has. Public only so that tests, benchmarks and fuzz targets
/// can force each one; it is not part of the supported interface.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum Backend {
    /// Integer arithmetic, one angle at a time. The vector kernel needs a fused multiply-add.
    Portable,
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    Avx2(fearless_simd::Avx2),
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    Avx512(fearless_simd::Avx512),
    #[cfg(all(feature = "std", target_arch = "aarch64"))]
    Neon(fearless_simd::Neon),
}

#[doc(hidden)]
impl Backend {
    /// Every level that this processor can run, the best first.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        [
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            fearless_simd::Level::new().as_avx512().map(Self::Avx512),
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            fearless_simd::Level::new().as_avx2().map(Self::Avx2),
            #[cfg(all(feature = "std", target_arch = "aarch64"))]
            fearless_simd::Level::new().as_neon().map(Self::Neon),
            Some(Self::Portable),
        ]
        .into_iter()
        .flatten()
    }

    #[inline]
    pub fn best() -> Self {
        Self::available().next().unwrap_or(Self::Portable)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            Self::Avx2(_) => "avx2",
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            Self::Avx512(_) => "avx512",
            #[cfg(all(feature = "std", target_arch = "aarch64"))]
            Self::Neon(_) => "neon",
        }
    }

    #[track_caller]
    pub fn balgol(
        self,
        function: Function,
        angles: &[Float220],
        results: &mut [Float220],
    ) -> Result<(), SliceError> {
        self.evaluate::<balgol::Routine>(function, angles, results)
    }

    #[track_caller]
    pub fn clevite(
        self,
        function: Function,
        angles: &[Float205],
        results: &mut [Float205],
    ) -> Result<(), SliceError> {
        self.evaluate::<clevite::Routine>(function, angles, results)
    }

    #[track_caller]
    fn evaluate<K: Kernel>(
        self,
        function: Function,
        angles: &[Float<K::Machine>],
        results: &mut [Float<K::Machine>],
    ) -> Result<(), SliceError> {
        assert_same_length(angles.len(), results.len());
        match self {
            Self::Portable => super::one_at_a_time::<K>(function, angles, results),
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            Self::Avx2(simd) => super::vector::evaluate::<K, _>(simd, function, angles, results),
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            Self::Avx512(simd) => super::vector::evaluate::<K, _>(simd, function, angles, results),
            #[cfg(all(feature = "std", target_arch = "aarch64"))]
            Self::Neon(simd) => super::vector::evaluate::<K, _>(simd, function, angles, results),
        }
    }
}
