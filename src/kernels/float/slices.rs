//! The routines on a slice, at a chosen SIMD level.

use super::routine::{BalgolKernel, CleviteKernel};
use super::scalar::{ScalarKernel, one_at_a_time};
#[cfg(feature = "std")]
use super::vector::{VectorKernel as SliceKernel, in_tiles};
use crate::lanes::{Backend, Job, assert_same_length};
use crate::sine::{Function, SliceError};
use crate::words::{Float, Float205, Float220};

#[cfg(not(feature = "std"))]
use ScalarKernel as SliceKernel;

#[doc(hidden)]
impl Backend {
    #[track_caller]
    pub fn balgol(
        self,
        function: Function,
        angles: &[Float220],
        results: &mut [Float220],
    ) -> Result<(), SliceError> {
        self.routine::<BalgolKernel>(function, angles, results)
    }

    #[track_caller]
    pub fn clevite(
        self,
        function: Function,
        angles: &[Float205],
        results: &mut [Float205],
    ) -> Result<(), SliceError> {
        self.routine::<CleviteKernel>(function, angles, results)
    }

    #[track_caller]
    fn routine<K: SliceKernel>(
        self,
        function: Function,
        angles: &[Float<K::Machine>],
        results: &mut [Float<K::Machine>],
    ) -> Result<(), SliceError> {
        assert_same_length(angles.len(), results.len());
        // Each function gets a loop of its own.
        match function {
            Function::Sin => self.run(Slices::<K, false> { angles, results }),
            Function::Cos => self.run(Slices::<K, true> { angles, results }),
        }
    }
}

struct Slices<'a, K: ScalarKernel, const COSINE: bool> {
    angles: &'a [Float<K::Machine>],
    results: &'a mut [Float<K::Machine>],
}

impl<K: ScalarKernel, const COSINE: bool> Slices<'_, K, COSINE> {
    const FUNCTION: Function = if COSINE { Function::Cos } else { Function::Sin };
}

impl<K: SliceKernel, const COSINE: bool> Job for Slices<'_, K, COSINE> {
    type Output = Result<(), SliceError>;

    fn portable(self) -> Self::Output {
        one_at_a_time::<K>(Self::FUNCTION, self.angles, self.results)
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) -> Self::Output {
        in_tiles::<K, S>(simd, Self::FUNCTION, self.angles, self.results)
    }
}
