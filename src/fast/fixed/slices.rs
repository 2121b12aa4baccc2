//! The sine of a slice, at a chosen SIMD level.

use super::scalar;
#[cfg(feature = "std")]
use super::{polynomial::Polynomial, vector, wave::Wave};
use crate::simd::{Backend, Job};
use crate::sine::{Function, Unit};
use crate::words::Bcd10;
use crate::words::slices::assert_same_length;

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

    /// `None` unless it computed every result.
    #[cfg(feature = "std")]
    pub(crate) fn fixed_tile(
        self,
        wave: Wave,
        polynomial: &Polynomial,
        words: &[Bcd10<9>],
        results: &mut [Bcd10<9>],
    ) -> Option<()> {
        let done = match polynomial.corners {
            None => self.run(Tile::<false>(wave, polynomial, words, results)),
            Some(_) => self.run(Tile::<true>(wave, polynomial, words, results)),
        };
        (done == Some(words.len())).then_some(())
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
        let known = crate::sine::reduction::Known::Quadrant(unit);
        let done = match Wave::of::<SCALE>(known, function) {
            Some(wave) => vector::evaluate::<S, SCALE, false>(
                simd,
                &wave,
                &Polynomial::READY_MADE,
                angles,
                results,
            ),
            None => None,
        }
        .unwrap_or(0);
        Slices { function, unit, angles: &angles[done..], results: &mut results[done..] }
            .portable();
    }
}

#[cfg(feature = "std")]
struct Tile<'a, const HAS_COSINE: bool>(Wave, &'a Polynomial, &'a [Bcd10<9>], &'a mut [Bcd10<9>]);

#[cfg(feature = "std")]
impl<const HAS_COSINE: bool> Job for Tile<'_, HAS_COSINE> {
    type Output = Option<usize>;

    fn portable(self) -> Option<usize> {
        None
    }

    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) -> Option<usize> {
        vector::evaluate::<S, 9, HAS_COSINE>(simd, &self.0, self.1, self.2, self.3)
    }
}
