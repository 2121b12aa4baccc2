//! The search over reductions, forms and counts of terms.

use core::num::NonZeroU64;
use std::{format, vec::Vec};

use rayon::prelude::*;

use super::candidate::Candidate;
use super::check;
use crate::analysis::fit::Form;
use crate::analysis::sweep::{Sweep, SweepError};
use crate::fast::Number;
use crate::sine::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use crate::sine::{Constant, Function, MAX_TERMS, Unit};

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

/// Each reduction, with each form that suits it.
const FAMILIES: [(ReductionKind, Form); 8] = [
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
        let first = |family| Ok(self.fewest_terms(family, None)?.map(|own| (own, family, false)));
        let found = FAMILIES.into_par_iter().map(first).collect::<Result<Vec<_>, SweepError>>()?;
        let mut found = Vec::from_iter(found.into_iter().flatten());
        loop {
            let rank = |own: &Candidate<N>| {
                let cost = if own.is_good {
                    (own.multiplications, own.additions)
                } else {
                    (usize::MAX, 0)
                };
                (cost, own.worst_error.to_bits())
            };
            found.sort_by_key(|(own, ..)| rank(own));
            let Some((best, family, was_swept @ false)) =
                found.first_mut().filter(|first| first.0.is_good)
            else {
                break;
            };
            check::sweep(best, (self.function, self.range), self.error, progress)?;
            *was_swept = best.is_good;
            if !best.is_good {
                let (family, failed) = (*family, found.remove(0).0);
                found.extend(
                    self.fewest_terms(family, Some(failed))?.map(|own| (own, family, false)),
                );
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
        family: (ReductionKind, Form),
        failed: Option<Candidate<N>>,
    ) -> Result<Option<Candidate<N>>, SweepError> {
        let [from, to] = self.range;
        let sweep = |samples| {
            Sweep::new(self.function, from, to)
                .samples(NonZeroU64::new(samples).expect("it is not 0"))
        };
        let (start, mut nearest) = (failed.as_ref().map_or(0, |own| own.request.terms) + 1, failed);
        for terms in start..=MAX_TERMS {
            let Some(mut candidate) = self.candidate::<N>(family, terms) else { continue };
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

    fn candidate<N: Number>(
        &self,
        (reduction, form): (ReductionKind, Form),
        terms: usize,
    ) -> Option<Candidate<N>> {
        let ([low, high], unit) = (self.range.map(|end| end.to_f64()), self.unit);
        let angle = |step: u32| {
            let value = low + (high - low) * (f64::from(step) + 0.5) / f64::from(COUNTED_ANGLES);
            N::from_decimal(format!("{value:e}").parse::<Constant>().ok()?.leading)
        };
        let angles = Vec::from_iter((0..COUNTED_ANGLES).filter_map(angle));
        let (table, at) = ((form, terms), (self.function, &angles[..]));
        match reduction {
            ReductionKind::Balgol => Candidate::new(("Balgol", Balgol(unit)), table, at),
            ReductionKind::Quadrant => Candidate::new(("Quadrant", Quadrant(unit)), table, at),
            ReductionKind::Folded => Candidate::new(("Folded", Folded(unit)), table, at),
            ReductionKind::HalfCycle => Candidate::new(("HalfCycle", HalfCycle(unit)), table, at),
            ReductionKind::Clevite => Candidate::new(("Clevite", Clevite(unit)), table, at),
        }
    }
}
