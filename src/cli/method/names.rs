//! The names of routines, units, spans, reductions, tables and libraries.

use anyhow::{Context, Result};
use clap::ValueEnum;
use datatron::library::{Entry, Library};
use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle, Quadrant};
use datatron::span::Basis;
use datatron::{Reduction, Unit, balgol, clevite};

use super::number::NumberType;
use crate::messages::quoted;
use crate::output::name_of;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Routine {
    /// Burroughs 220, 1962: radians, float220, reduction balgol, table balgol
    Balgol,
    /// Datatron 205, 1960: degrees, float205, reduction clevite, table clevite
    Clevite,
    /// This crate's own, within 5e-9: radians, bcd10, reduction quadrant, table bcd10
    Bcd10,
}

#[derive(Clone, Copy)]
pub struct Parts {
    pub unit: Unit,
    pub number: NumberType,
    pub reduction: ReductionName,
    pub table: TableName,
}

impl Routine {
    pub fn parts(self) -> Parts {
        let (unit, number, reduction) = match self {
            Self::Balgol => (Unit::Radians, NumberType::Float220, ReductionName::Balgol),
            Self::Clevite => (Unit::Degrees, NumberType::Float205, ReductionName::Clevite),
            Self::Bcd10 => (Unit::Radians, NumberType::Bcd10(None), ReductionName::Quadrant),
        };
        Parts { unit, number, reduction, table: reduction.usual_table() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum ReductionName {
    /// Quarter cycle: counts half cycles at double length, and reflects into ±90°
    Balgol,
    /// Full cycle: keeps the fraction of the count of cycles
    Clevite,
    /// Half cycle: Clevite's, folded to ±180°
    HalfCycle,
    /// Full cycle: Clevite's, folded to ±90°
    Folded,
    /// Quarter cycle: folds into the first quadrant, with 2/π in two words
    Quadrant,
}

impl ReductionName {
    pub fn span(self) -> SpanName {
        match self {
            Self::Balgol | Self::Quadrant => SpanName::Quarter,
            Self::HalfCycle => SpanName::Half,
            Self::Clevite | Self::Folded => SpanName::Full,
        }
    }

    /// In degrees.
    pub fn reach(self) -> u32 {
        match self {
            Self::Balgol => Balgol::REACH,
            Self::Clevite => Clevite::REACH,
            Self::HalfCycle => HalfCycle::REACH,
            Self::Folded => Folded::REACH,
            Self::Quadrant => Quadrant::REACH,
        }
    }

    pub fn usual_table(self) -> TableName {
        match self {
            Self::Balgol => TableName::Balgol,
            Self::Clevite => TableName::Clevite,
            Self::HalfCycle => TableName::HalfCycle,
            Self::Quadrant => TableName::Bcd10,
            Self::Folded => TableName::CleviteCut,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum SpanName {
    /// ±90°
    Quarter,
    /// ±180°
    Half,
    /// ±360°
    Full,
}

impl From<SpanName> for Basis {
    fn from(name: SpanName) -> Self {
        match name {
            SpanName::Quarter => Self::Quarter,
            SpanName::Half => Self::Half,
            SpanName::Full => Self::Full,
        }
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum UnitName {
    /// 2π to the cycle
    Radians,
    /// 360 to the cycle
    Degrees,
    /// 1 to the cycle
    Turns,
}

pub fn one_turn(unit: Unit) -> f64 {
    match unit {
        Unit::Radians => std::f64::consts::TAU,
        Unit::Degrees => 360.0,
        Unit::Turns => 1.0,
    }
}

impl From<UnitName> for Unit {
    fn from(name: UnitName) -> Self {
        match name {
            UnitName::Radians => Self::Radians,
            UnitName::Degrees => Self::Degrees,
            UnitName::Turns => Self::Turns,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum TableName {
    /// Quarter cycle: Hastings' five terms as BALGOL rounds them
    Balgol,
    /// Quarter cycle: Hastings' three terms
    #[value(name = "hastings-3")]
    Hastings3,
    /// Quarter cycle: Hastings' four terms
    #[value(name = "hastings-4")]
    Hastings4,
    /// Quarter cycle: Hastings' five terms at full precision
    #[value(name = "hastings-5")]
    Hastings5,
    /// Quarter cycle: the six terms of the bcd10 routine
    Bcd10,
    /// Quarter cycle: fdlibm's pair, seven terms for the sine and eight for the cosine
    Fdlibm,
    /// Half cycle: seven terms fitted by least squares
    HalfCycle,
    /// Full cycle: Clevite's nine terms
    Clevite,
    /// Full cycle: the first five of Clevite's, for the folded reduction only
    CleviteCut,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum LibraryName {
    /// Burroughs 220, 1962, in radians
    Balgol,
    /// Datatron 205, 1960, in degrees
    Clevite,
}

impl LibraryName {
    pub fn library(self) -> &'static Library {
        match self {
            Self::Balgol => &balgol::LIBRARY,
            Self::Clevite => &clevite::LIBRARY,
        }
    }

    pub fn functions(self) -> String {
        let names: Vec<_> =
            self.library().entries().iter().map(|entry| entry.name().to_string()).collect();
        names.join(", ")
    }

    pub fn find(self, function: &str) -> Result<&'static Entry> {
        let missing = || {
            format!(
                "{} has no function {}; it has {}",
                name_of(&self),
                quoted(function),
                self.functions()
            )
        };
        self.library().find(function).with_context(missing)
    }
}
