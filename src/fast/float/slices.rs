//! A machine's own routine on a slice, at a chosen SIMD level.

use super::scalar::one_at_a_time;
use crate::simd::{Backend, Job};
use crate::sine::{Function, SliceError};
use crate::words::Float;
use crate::words::machine::Machine;
use crate::words::slices::assert_same_length;

#[doc(hidden)]
impl Backend {
    #[track_caller]
    pub fn routine<M: Machine>(
        self,
        function: Function,
        angles: &[Float<M>],
        results: &mut [Float<M>],
    ) -> Result<(), SliceError> {
        assert_same_length(angles.len(), results.len());
        // Each function gets a loop of its own.
        match function {
            Function::Sin => self.run(Slices::<M, false> { angles, results }),
            Function::Cos => self.run(Slices::<M, true> { angles, results }),
        }
    }
}

struct Slices<'a, M: Machine, const COSINE: bool> {
    angles: &'a [Float<M>],
    results: &'a mut [Float<M>],
}

impl<M: Machine, const COSINE: bool> Slices<'_, M, COSINE> {
    const FUNCTION: Function = if COSINE { Function::Cos } else { Function::Sin };
}

impl<M: Machine, const COSINE: bool> Job for Slices<'_, M, COSINE> {
    type Output = Result<(), SliceError>;

    fn portable(self) -> Self::Output {
        one_at_a_time(Self::FUNCTION, self.angles, self.results)
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) -> Self::Output {
        super::vector::ready_made(simd, Self::FUNCTION, self.angles, self.results)
    }
}
