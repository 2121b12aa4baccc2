//! The sines and cosines of a slice. Lanes make the quick try, with a polynomial in place of a table.

use crate::simd::{Backend, Job};
use crate::words::slices::assert_same_length;
use crate::words::{Bcd10, Rounding};

impl Rounding {
    /// [`sin`](Self::sin) of each angle, with SIMD chosen at run time and no allocation.
    ///
    /// # Panics
    /// If the slices differ in length.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// let mut sines = [Bcd10::ZERO; 2];
    /// HalfEven.sin_slice(&["0", "1"].map(Bcd10::<2>::lit), &mut sines);
    /// assert_eq!(sines, ["0", "0.841470985"].map(Bcd10::lit));
    /// ```
    #[track_caller]
    pub fn sin_slice<const SCALE: u32>(self, radians: &[Bcd10<SCALE>], sines: &mut [Bcd10<9>]) {
        Backend::best().rounded::<SCALE, false>(self, radians, sines);
    }

    /// [`cos`](Self::cos) of each angle, with SIMD chosen at run time and no allocation.
    ///
    /// # Panics
    /// If the slices differ in length.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// let mut cosines = [Bcd10::ZERO; 2];
    /// HalfEven.cos_slice(&["0", "1"].map(Bcd10::<2>::lit), &mut cosines);
    /// assert_eq!(cosines, ["1", "0.540302306"].map(Bcd10::lit));
    /// ```
    #[track_caller]
    pub fn cos_slice<const SCALE: u32>(self, radians: &[Bcd10<SCALE>], cosines: &mut [Bcd10<9>]) {
        Backend::best().rounded::<SCALE, true>(self, radians, cosines);
    }
}

#[doc(hidden)]
impl Backend {
    #[inline]
    #[track_caller]
    pub fn rounded<const SCALE: u32, const COSINE: bool>(
        self,
        mode: Rounding,
        angles: &[Bcd10<SCALE>],
        results: &mut [Bcd10<9>],
    ) {
        assert_same_length(angles.len(), results.len());
        self.run(Sines::<SCALE, COSINE> { mode, angles, results });
    }
}

struct Sines<'a, const SCALE: u32, const COSINE: bool> {
    mode: Rounding,
    angles: &'a [Bcd10<SCALE>],
    results: &'a mut [Bcd10<9>],
}

impl<const SCALE: u32, const COSINE: bool> Job for Sines<'_, SCALE, COSINE> {
    type Output = ();

    #[inline(never)]
    fn portable(self) {
        for (&angle, result) in self.angles.iter().zip(self.results) {
            let value = if COSINE { self.mode.cos(angle) } else { self.mode.sin(angle) };
            *result = value.expect("scale 9 holds 1");
        }
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) {
        use crate::simd::Lanes;

        let Self { mode, angles, results } = self;
        let mut angles = angles.chunks_exact(Lanes::<S>::LEN);
        let mut results = results.chunks_exact_mut(Lanes::<S>::LEN);
        for (angles, results) in angles.by_ref().zip(results.by_ref()) {
            let words = Lanes::load(simd, angles, Bcd10::bits);
            match super::vector::sines::<S, SCALE, COSINE>(mode, words) {
                Some(words) => words.store(results, Bcd10::from_bits),
                None => Sines::<SCALE, COSINE> { mode, angles, results }.portable(),
            }
        }
        let (angles, results) = (angles.remainder(), results.into_remainder());
        Sines::<SCALE, COSINE> { mode, angles, results }.portable();
    }
}
