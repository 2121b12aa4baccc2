//! The fixed-point kernel as a `Sine` sees it.

use super::polynomial::Polynomial;
use super::scalar::reduce;
use crate::fast::kernel::Kernel;
use crate::sine::number::Scaled;
use crate::sine::{Definition, Function, Reduction};
use crate::words::Bcd10;

impl<const SCALE: u32> Kernel<Bcd10<SCALE>, Bcd10<9>> for Polynomial {
    fn new<R: Reduction>(definition: &Definition<Scaled, R>) -> Option<Self> {
        Some(Self::of(definition))
    }

    #[inline(always)]
    fn one<R: Reduction>(
        &self,
        reduction: &R,
        function: Function,
        angle: Bcd10<SCALE>,
    ) -> Option<Bcd10<9>> {
        let (t, sign) = reduce(reduction, function, angle)?;
        self.at(t, sign, u64::MAX)
    }

    #[cfg(feature = "std")]
    fn tile<R: Reduction>(
        &self,
        backend: crate::simd::Backend,
        Definition { reduction, .. }: &Definition<Scaled, R>,
        function: Function,
        angles: &[Bcd10<SCALE>],
        results: &mut [Bcd10<9>],
    ) -> Option<()> {
        use super::{any_reduction, wave::Wave};
        use crate::fast::kernel::through_copies;
        use crate::sine::reduction::Known;
        use crate::words::digits::SIGN_BIT;

        let wave = reduction.known().and_then(|known| Wave::of::<SCALE>(known, function));
        let in_lanes = |words: &mut [_], results: &mut _| {
            if wave.is_none() {
                any_reduction::reduce(backend, reduction, function, SCALE, words)?;
            }
            backend.fixed_tile(wave.unwrap_or(Wave::Reduced), self, words, results)
        };
        let digits = |angle: Bcd10<SCALE>| Some(Bcd10::from_bits(angle.bits()));
        // Without a wave, `Quadrant` is in degrees, where it has branches.
        let has_lanes = wave.is_some()
            || R::IS_BRANCHLESS && !matches!(reduction.known(), Some(Known::Quadrant(_)));
        if has_lanes && through_copies(angles, results, digits, &in_lanes).is_some() {
            return Some(());
        }
        // Integers reduce the angles that the lanes cannot.
        let reduced = |angle| {
            reduce(reduction, function, angle)
                .map(|(t, sign)| Bcd10::from_bits(sign & SIGN_BIT | t))
        };
        through_copies(angles, results, reduced, &|words, results| {
            backend.fixed_tile(Wave::Reduced, self, words, results)
        })
    }
}
