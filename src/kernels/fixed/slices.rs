//! The sine of a slice, at a chosen SIMD level.

use super::scalar;
#[cfg(feature = "std")]
use super::vector;
use crate::lanes::{Backend, Job, assert_same_length};
use crate::sine::{Function, Unit};
use crate::words::Bcd10;

#[doc(hidden)]
impl Backend {
    #[inline]
    #[track_caller]
    pub fn bcd10<const SCALE: u32>(
        self,
        function: Function,
        unit: Unit,
        angles: &[Bcd10<SCALE>],
        results: &mut [Bcd10<9>],
    ) {
        assert_same_length(angles.len(), results.len());
        self.run(Slices { function, unit, angles, results });
    }
}

struct Slices<'a, const SCALE: u32> {
    function: Function,
    unit: Unit,
    angles: &'a [Bcd10<SCALE>],
    results: &'a mut [Bcd10<9>],
}

impl<const SCALE: u32> Job for Slices<'_, SCALE> {
    type Output = ();

    #[inline(never)]
    fn portable(self) {
        for (&angle, result) in self.angles.iter().zip(self.results) {
            *result = scalar::evaluate(self.function, self.unit, angle);
        }
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) {
        let Self { function, unit, angles, results } = self;
        let done = vector::evaluate(simd, function, unit, angles, results);
        Slices { function, unit, angles: &angles[done..], results: &mut results[done..] }
            .portable();
    }
}
