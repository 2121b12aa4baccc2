//! From a choice made at run time to a method of the chosen number type.

use anyhow::{Context, Result};
use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::trace::Traceable;
use datatron::{Bcd10, Bcd10Sine, Cordic, Float205, Float220, Reduction, Sine, balgol, clevite};
use rust_decimal::Decimal;

use super::choice::{Choice, Kind};
use super::names::{LibraryName, ReductionName};
use super::number::{Angle, NumberType};
use super::table::Coefficients;

pub type Dynamic<N> = Box<dyn Traceable<Angle = N> + Sync>;

/// Work that can be done with a method of any number type.
pub trait Task {
    type Outcome;

    fn run<N: Angle>(self, method: Dynamic<N>) -> Result<Self::Outcome>;
}

impl Choice {
    pub fn run<T: Task>(&self, task: T) -> Result<T::Outcome> {
        match (&self.kind, self.number.with_scale_for(self.unit)) {
            (Kind::Library(LibraryName::Balgol), _) => task.run(Box::new(balgol::SINE.clone())),
            (Kind::Library(LibraryName::Clevite), _) => task.run(Box::new(clevite::SINE.clone())),
            (_, NumberType::Float205) => self.run_polynomial::<Float205, T>(task),
            (_, NumberType::Float220) => self.run_polynomial::<Float220, T>(task),
            (_, NumberType::F64) => self.run_polynomial::<f64, T>(task),
            (_, NumberType::Decimal) => self.run_polynomial::<Decimal, T>(task),
            (_, NumberType::Bcd10(scale)) => {
                let by_scale = [
                    Self::run_fixed::<0, T>,
                    Self::run_fixed::<1, T>,
                    Self::run_fixed::<2, T>,
                    Self::run_fixed::<3, T>,
                    Self::run_fixed::<4, T>,
                    Self::run_fixed::<5, T>,
                    Self::run_fixed::<6, T>,
                    Self::run_fixed::<7, T>,
                    Self::run_fixed::<8, T>,
                    Self::run_fixed::<9, T>,
                    Self::run_fixed::<10, T>,
                ];
                by_scale[scale.expect("a choice has its scale") as usize](self, task)
            }
        }
    }

    fn run_fixed<const SCALE: u32, T: Task>(&self, task: T) -> Result<T::Outcome> {
        match self.kind {
            Kind::Cordic => task.run(Box::new(Cordic::<SCALE>(self.unit))),
            Kind::Bcd10 => task.run(Box::new(Bcd10Sine::<SCALE>(self.unit))),
            _ => self.run_polynomial::<Bcd10<SCALE>, T>(task),
        }
    }

    fn run_polynomial<N: Angle, T: Task>(&self, task: T) -> Result<T::Outcome> {
        task.run(self.polynomial::<N>()?)
    }

    fn polynomial<N: Angle>(&self) -> Result<Dynamic<N>> {
        let Kind::Polynomial { reduction, table } = &self.kind else {
            unreachable!("the routines and CORDIC have their own number types")
        };
        let method = match reduction {
            ReductionName::Balgol => sine::<N>(Balgol(self.unit), table),
            ReductionName::Clevite => sine::<N>(Clevite(self.unit), table),
            ReductionName::HalfCycle => sine::<N>(HalfCycle(self.unit), table),
            ReductionName::Quadrant => sine::<N>(Quadrant(self.unit), table),
            ReductionName::Folded => sine::<N>(Folded(self.unit), table),
        };
        method.with_context(|| format!("cannot use table {table} in {}", self.number))
    }
}

fn sine<N: Angle>(
    reduction: impl Reduction + Sync + 'static,
    table: &Coefficients,
) -> Result<Dynamic<N>> {
    Ok(Box::new(Sine::new(reduction, &table.table()?)?))
}
