//! From a choice made at run time to a method of the chosen number type.

use anyhow::{Context, Result};
use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::trace::Traceable;
use datatron::{Bcd10, Bcd10Sine, Cordic, Float205, Float220, Reduction, Sine, balgol, clevite};
use rust_decimal::Decimal;

use super::choice::{Algorithm, Choice};
use super::names::{LibraryName, ReductionName};
use super::number::{Angle, NumberType};
use super::table::Coefficients;

pub type Dynamic<N> = Box<dyn Traceable<Angle = N> + Send + Sync>;

/// Work that can be done with a method of any number type.
pub trait Task {
    type Outcome;

    fn run<N: Angle>(self, method: Dynamic<N>) -> Result<Self::Outcome>;
}

/// Work that can be done in any number type.
pub trait NumberTask: Sized {
    type Outcome;

    fn run<N: Angle>(self) -> Result<Self::Outcome>;

    fn run_fixed<const SCALE: u32>(self) -> Result<Self::Outcome> {
        self.run::<Bcd10<SCALE>>()
    }
}

pub fn in_number_type<T: NumberTask>(number: NumberType, task: T) -> Result<T::Outcome> {
    macro_rules! at_scales {
        ($($scale:literal)*) => { [$(T::run_fixed::<$scale>),*] };
    }
    match number {
        NumberType::Float205 => task.run::<Float205>(),
        NumberType::Float220 => task.run::<Float220>(),
        NumberType::F32 => task.run::<f32>(),
        NumberType::F64 => task.run::<f64>(),
        NumberType::Decimal => task.run::<Decimal>(),
        NumberType::Bcd10(scale) => at_scales!(0 1 2 3 4 5 6 7 8 9 10)
            [scale.expect("the scale has been chosen") as usize](
            task
        ),
    }
}

impl<T: Task> NumberTask for (&Choice, T) {
    type Outcome = T::Outcome;

    fn run<N: Angle>(self) -> Result<T::Outcome> {
        self.1.run(self.0.polynomial::<N>()?)
    }

    fn run_fixed<const SCALE: u32>(self) -> Result<T::Outcome> {
        match self.0.algorithm {
            Algorithm::Cordic => self.1.run(Box::new(Cordic::<SCALE>(self.0.unit))),
            Algorithm::Bcd10 => self.1.run(Box::new(Bcd10Sine::<SCALE>(self.0.unit))),
            _ => self.run::<Bcd10<SCALE>>(),
        }
    }
}

impl Choice {
    pub fn run<T: Task>(&self, task: T) -> Result<T::Outcome> {
        match self.algorithm {
            Algorithm::Library(LibraryName::Balgol) => task.run(Box::new(balgol::SINE.clone())),
            Algorithm::Library(LibraryName::Clevite) => task.run(Box::new(clevite::SINE.clone())),
            _ => in_number_type(self.number.with_scale_for(self.unit), (self, task)),
        }
    }

    fn polynomial<N: Angle>(&self) -> Result<Dynamic<N>> {
        let Algorithm::Polynomial { reduction, table } = &self.algorithm else {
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
    reduction: impl Reduction + Send + Sync + 'static,
    table: &Coefficients,
) -> Result<Dynamic<N>> {
    Ok(Box::new(Sine::new(reduction, &table.table()?)?))
}
