//! Choosing the instructions for a slice at run time.

/// How many angles of a slice go to a `Sine`'s kernel at once.
pub const TILE_LENGTH: usize = 256;

/// Work on a slice that can be done with lanes or without.
pub trait Job {
    type Output;

    fn portable(self) -> Self::Output;

    /// Must be `#[inline(always)]`, as must all that it calls, to be compiled for the level.
    #[cfg(feature = "std")]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) -> Self::Output;
}

/// A closure is work for the compiler to vectorize, and gives `None` without lanes. It must be
/// `#[inline(always)]` too. A call through `FnOnce` would pass a shim that is not.
impl<T, F: FnMut() -> Option<T>> Job for F {
    type Output = Option<T>;

    fn portable(self) -> Option<T> {
        None
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(mut self, _: S) -> Option<T> {
        self()
    }
}

/// A SIMD level that this processor has. The feature `hooks` exports it, so that tests can force each one.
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

    #[cfg(feature = "hooks")]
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

    #[inline]
    pub(crate) fn run<J: Job>(self, job: J) -> J::Output {
        match self {
            Self::Portable => job.portable(),
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            Self::Avx2(simd) => compiled_for(simd, job),
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            Self::Avx512(simd) => compiled_for(simd, job),
            #[cfg(all(feature = "std", target_arch = "aarch64"))]
            Self::Neon(simd) => compiled_for(simd, job),
        }
    }
}

#[cfg(feature = "std")]
#[inline(never)]
fn compiled_for<S: fearless_simd::Simd, J: Job>(simd: S, job: J) -> J::Output {
    simd.vectorize(
        #[inline(always)]
        || job.in_lanes(simd),
    )
}
