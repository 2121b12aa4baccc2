//! The routines on a slice, at a chosen SIMD level.

use super::routine::{BalgolKernel, CleviteKernel};
use super::scalar::{ScalarKernel, one_at_a_time};
#[cfg(feature = "std")]
use super::{
    terms::Terms,
    vector::{VectorKernel as SliceKernel, in_tiles, ready_made},
};
use crate::simd::{Backend, Job};
use crate::sine::{Function, SliceError};
use crate::words::slices::assert_same_length;
use crate::words::{Float, Float205, Float220};

#[cfg(not(feature = "std"))]
use ScalarKernel as SliceKernel;

#[doc(hidden)]
impl Backend {
    // `inline` leaves the vector code to be compiled by a crate that calls it.
    #[inline]
    #[track_caller]
    pub fn balgol(
        self,
        function: Function,
        angles: &[Float220],
        results: &mut [Float220],
    ) -> Result<(), SliceError> {
        self.routine::<BalgolKernel>(function, angles, results)
    }

    #[inline]
    #[track_caller]
    pub fn clevite(
        self,
        function: Function,
        angles: &[Float205],
        results: &mut [Float205],
    ) -> Result<(), SliceError> {
        self.routine::<CleviteKernel>(function, angles, results)
    }

    /// `K`'s reduction with another table. Says whether it computed every result.
    #[cfg(feature = "std")]
    pub(crate) fn float_tile<K: SliceKernel>(
        self,
        terms: &Terms,
        function: Function,
        angles: &[Float<K::Machine>],
        results: &mut [Float<K::Machine>],
    ) -> bool {
        self.run(Tile::<K>(terms, function, angles, results))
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
        ready_made::<K, S>(simd, Self::FUNCTION, self.angles, self.results)
    }
}

#[cfg(feature = "std")]
struct Tile<'a, K: SliceKernel>(
    &'a Terms,
    Function,
    &'a [Float<K::Machine>],
    &'a mut [Float<K::Machine>],
);

#[cfg(feature = "std")]
impl<K: SliceKernel> Job for Tile<'_, K> {
    type Output = bool;

    fn portable(self) -> bool {
        false
    }

    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) -> bool {
        let mut is_whole = true;
        in_tiles::<K, S>(simd, self.0, self.1, self.2, self.3, |_, _, _, _| is_whole = false);
        is_whole
    }
}
