//! The floats' kernel as a `Sine` sees it.

use super::scalar::{self, Parts};
use super::terms::Terms;
use crate::fast::kernel::Kernel;
use crate::sine::instructions::Instructions;
use crate::sine::reduction::Known;
use crate::sine::{Definition, Function, Reduced, Reduction, Unit};
use crate::words::Float;
use crate::words::digits::sign_bit;
use crate::words::machine::Machine;

/// Whether this is the reduction of the machine's own routine, which has a shortcut.
#[inline(always)]
fn is_own<M: Machine>(reduction: &impl Reduction) -> bool {
    match reduction.known() {
        Some(Known::Balgol(Unit::Radians)) => M::HAS_BALGOL,
        Some(Known::Clevite(Unit::Degrees)) => !M::HAS_BALGOL,
        _ => false,
    }
}

impl<M: Machine> Kernel<Float<M>> for Terms {
    fn new<R: Reduction>(Definition { table, .. }: &Definition<Float<M>, R>) -> Option<Self> {
        table
            .cosine_coefficients()
            .is_empty()
            .then(|| Self::new(table.coefficients(), table.adds_argument()))?
    }

    #[inline(always)]
    fn one<R: Reduction>(
        &self,
        reduction: &R,
        function: Function,
        angle: Float<M>,
    ) -> Option<Float<M>> {
        if !is_own::<M>(reduction) {
            let Reduced { t, negate } =
                reduction.reduce(&mut Instructions::new(&mut ()), function, angle).ok()?;
            let t = Parts { sign: t.bits() ^ sign_bit(negate), ..Parts::of(t) };
            Some(Float::from_bits(scalar::polynomial(self, t)?.bits()))
        } else if scalar::is_rare(function, angle) {
            None
        } else if self.is_proved {
            // The table is the routine's own, and as a constant it unrolls the loop.
            scalar::with_table(Self::of::<M>(), function, angle)
        } else {
            scalar::with_table(self, function, angle)
        }
    }

    #[cfg(feature = "std")]
    fn tile<R: Reduction>(
        &self,
        backend: crate::simd::Backend,
        definition: &Definition<Float<M>, R>,
        function: Function,
        angles: &[Float<M>],
        results: &mut [Float<M>],
    ) -> Option<()> {
        use super::any_reduction::{self, GAP};
        use super::vector::Checked;
        use crate::fast::kernel::through_copies;

        if is_own::<M>(&definition.reduction) {
            return match self.is_proved {
                true => backend.routine(function, angles, results).ok(),
                false => through_copies(angles, results, Some, &|angles, results| {
                    backend.run(Checked::<M, false>(self, function, angles, results))
                }),
            };
        } else if !R::IS_BRANCHLESS {
            return None;
        }
        through_copies(angles, results, Some, &|words, results| {
            any_reduction::reduce(backend, &definition.reduction, function, words)?;
            backend.run(Checked::<M, true>(self, function, words, results))?;
            // Only the definition knows the sign of a zero.
            for ((&angle, word), result) in angles.iter().zip(words).zip(results) {
                if word.bits() == GAP || result.is_zero() {
                    *result = definition.observe(function, angle, &mut ()).ok()?;
                }
            }
            Some(())
        })
    }
}
