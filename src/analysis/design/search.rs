//! The search over reductions, forms and counts of terms.

use core::num::NonZeroU64;
use std::{format, sync::OnceLock, vec::Vec};

use rayon::prelude::*;

use super::candidate::Candidate;
use super::check;
use crate::analysis::fit::Form;
use crate::analysis::sweep::{Sweep, SweepError};
use crate::fast::Number;
use crate::sine::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use crate::sine::{Constant, Function, MAX_TERMS, Unit};
use crate::words::exact::Exact;

/// The samples by which a candidate is chosen, after a hundredth of them has not ruled it out.
const SAMPLES: [u64; 2] = [1_000, 100_000];

/// The angles at which operations are counted.
const COUNTED_ANGLES: u32 = 97;

#[derive(Clone, Copy)]
enum ReductionKind {
    Balgol,
    Quadrant,
    Folded,
    HalfCycle,
    Clevite,
}

type Family = (ReductionKind, Form);

/// Each reduction, with each form that suits it.
const FAMILIES: [Family; 8] = [
    (ReductionKind::Balgol, Form::Sine),
    (ReductionKind::Quadrant, Form::Sine),
    (ReductionKind::Folded, Form::Sine),
    (ReductionKind::HalfCycle, Form::Sine),
    (ReductionKind::Clevite, Form::Sine),
    (ReductionKind::Balgol, Form::Pair),
    (ReductionKind::Quadrant, Form::Pair),
    (ReductionKind::Folded, Form::Pair),
];

/// What a sine must do. The [module](super) has an example.
#[derive(Clone, Debug)]
pub struct Design {
    unit: Unit,
    error: f64,
    function: Function,
    range: [Constant; 2],
}

impl Design {
    /// Asks for the sine of angles from 0 to one turn, in this unit, with an absolute error of at most
    /// `error`.
    ///
    /// ```
    /// let _ = datatron::design::Design::new(datatron::Unit::Turns, 1e-6);
    /// ```
    pub fn new(unit: Unit, error: f64) -> Self {
        let turn = match unit {
            Unit::Radians => "6.283185307179586476925286766559",
            Unit::Degrees => "360",
            Unit::Turns => "1",
        };
        Self { unit, error, function: Function::Sin, range: ["0", turn].map(Constant::lit) }
    }

    /// Asks for the angles `from` ≤ x < `to`.
    ///
    /// ```
    /// # use datatron::{Constant, Unit, design::Design};
    /// let _ = Design::new(Unit::Degrees, 1e-6).range(Constant::lit("-180"), Constant::lit("180"));
    /// ```
    #[must_use]
    pub fn range(self, from: Constant, to: Constant) -> Self {
        Self { range: [from, to], ..self }
    }

    /// Asks for this function. By default it is the sine.
    ///
    /// ```
    /// # use datatron::{Function, Unit, design::Design};
    /// let _ = Design::new(Unit::Degrees, 1e-6).function(Function::Cos);
    /// ```
    #[must_use]
    pub fn function(self, function: Function) -> Self {
        Self { function, ..self }
    }

    /// Finds a candidate for each reduction and form of table that can meet the error in type `N`. Each
    /// has the fewest terms that do.
    ///
    /// The best comes first: the fewest multiplications, then additions, then error. It has been tried at
    /// every angle, if the type [numbers its values](Sweep). If none meets the error, each comes as near as
    /// it can, the nearest is first, and none [is good](Candidate::is_good).
    ///
    /// While a candidate is swept, `progress` is called from any thread with a count of angles done, and
    /// the count of all.
    ///
    /// # Errors
    /// If the range holds no angle, or reaches past the number type.
    pub fn run<N: Number>(
        &self,
        progress: &(dyn Fn(u64, u64) + Sync),
    ) -> Result<Vec<Candidate<N>>, SweepError> {
        let first = FAMILIES.map(|_| OnceLock::new());
        in_parallel(&|index| _ = first[index].set(self.fewest_terms(FAMILIES[index], None)));
        let mut found = Vec::new();
        for (own, family) in first.into_iter().zip(FAMILIES) {
            insert(&mut found, own.into_inner().transpose()?.flatten(), family, false);
        }
        while found.first().is_some_and(|(best, _, was_swept)| best.is_good && !was_swept) {
            let (mut best, family, _) = found.remove(0);
            check::sweep(&mut best, (self.function, self.range), self.error, progress)?;
            match best.is_good {
                true => insert(&mut found, Some(best), family, true),
                false => insert(&mut found, self.fewest_terms(family, Some(best))?, family, false),
            }
        }
        let any_is_good = found.first().is_some_and(|first| first.0.is_good);
        Ok(found
            .into_iter()
            .map(|(own, ..)| own)
            .filter(|own| own.is_good == any_is_good)
            .collect())
    }

    /// The first candidate that samples find good, with more terms than one that has failed. If there is
    /// none, it is the nearest.
    fn fewest_terms<N: Number>(
        &self,
        family: Family,
        failed: Option<Candidate<N>>,
    ) -> Result<Option<Candidate<N>>, SweepError> {
        let [from, to] = self.range;
        let sweep = |samples| {
            Sweep::new(self.function, from, to)
                .samples(NonZeroU64::new(samples).expect("it is not 0"))
        };
        let (start, mut nearest) = (failed.as_ref().map_or(0, |own| own.request.terms) + 1, failed);
        let angles = self.counted_angles();
        for terms in start..=MAX_TERMS {
            let Some(mut candidate) = self.candidate::<N>(family, terms, &angles) else { continue };
            // More terms cannot help once the table's own error is lost among the others.
            let is_last = |own: &Candidate<N>| own.table_error < 0.01 * own.worst_error;
            for samples in SAMPLES {
                if candidate.is_good || is_last(&candidate) {
                    candidate.note(
                        sweep(samples).run(&*candidate.sine)?,
                        self.function,
                        self.error,
                    );
                }
            }
            if candidate.is_good {
                return Ok(Some(candidate));
            }
            let is_last = is_last(&candidate);
            nearest = nearest
                .filter(|own| 0.95 * own.worst_error <= candidate.worst_error)
                .or(Some(candidate));
            if is_last {
                break;
            }
        }
        Ok(nearest)
    }

    /// Decimals that are spread over the range.
    fn counted_angles(&self) -> Vec<Exact> {
        let [low, high] = self.range.map(|end| end.to_f64());
        let angle = |step: u32| {
            let value = low + (high - low) * (f64::from(step) + 0.5) / f64::from(COUNTED_ANGLES);
            Some(format!("{value:e}").parse::<Constant>().ok()?.leading)
        };
        (0..COUNTED_ANGLES).filter_map(angle).collect()
    }

    fn candidate<N: Number>(
        &self,
        (reduction, form): Family,
        terms: usize,
        angles: &[Exact],
    ) -> Option<Candidate<N>> {
        let (unit, table, at) = (self.unit, (form, terms), (self.function, angles));
        match reduction {
            ReductionKind::Balgol => Candidate::new(("Balgol", Balgol(unit)), table, at),
            ReductionKind::Quadrant => Candidate::new(("Quadrant", Quadrant(unit)), table, at),
            ReductionKind::Folded => Candidate::new(("Folded", Folded(unit)), table, at),
            ReductionKind::HalfCycle => Candidate::new(("HalfCycle", HalfCycle(unit)), table, at),
            ReductionKind::Clevite => Candidate::new(("Clevite", Clevite(unit)), table, at),
        }
    }
}

/// Keeps the list in order of rank. Among equals a swept candidate is first, so that no other need be swept.
fn insert<N: Number>(
    found: &mut Vec<(Candidate<N>, Family, bool)>,
    candidate: Option<Candidate<N>>,
    family: Family,
    was_swept: bool,
) {
    let Some(own) = candidate else { return };
    let place =
        found.partition_point(|other| (other.0.rank(), !other.2) <= (own.rank(), !was_swept));
    found.insert(place, (own, family, was_swept));
}

/// Runs `work` on the index of each family. It is not generic, so that all number types share rayon's code.
fn in_parallel(work: &(dyn Fn(usize) + Sync)) {
    (0..FAMILIES.len()).into_par_iter().for_each(work);
}
