//! The names of routines, units, spans, reductions and functions.

use clap::ValueEnum;
use datatron::{Function, Unit};

use super::number::NumberType;
use super::table::TableName;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Routine {
    /// Burroughs 220, 1962: radians, float220, reduction balgol, table balgol
    Balgol,
    /// Datatron 205, 1960: degrees, float205, reduction clevite, table clevite
    Clevite,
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
        };
        Parts { unit, number, reduction, table: reduction.usual_table() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ReductionName {
    /// Quarter cycle: counts half cycles at double length, and reflects into ±90°
    #[value(alias = "quarter")]
    Balgol,
    /// Full cycle: keeps the fraction of the count of cycles
    #[value(alias = "full")]
    Clevite,
    /// Half cycle: Clevite's, folded to ±180°
    #[value(alias = "half")]
    HalfCycle,
    /// Full cycle: Clevite's, folded to ±90°
    Folded,
}

impl ReductionName {
    pub fn span(self) -> SpanName {
        match self {
            Self::Balgol => SpanName::Quarter,
            Self::HalfCycle => SpanName::Half,
            Self::Clevite | Self::Folded => SpanName::Full,
        }
    }

    pub fn usual_table(self) -> TableName {
        match self {
            Self::Balgol => TableName::Balgol,
            Self::Clevite => TableName::Clevite,
            Self::HalfCycle => TableName::HalfCycle,
            Self::Folded => TableName::CleviteCut,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum SpanName {
    /// ±90°
    Quarter,
    /// ±180°
    Half,
    /// ±360°
    Full,
}

impl SpanName {
    pub fn usual_reduction(self) -> ReductionName {
        match self {
            Self::Quarter => ReductionName::Balgol,
            Self::Half => ReductionName::HalfCycle,
            Self::Full => ReductionName::Clevite,
        }
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum UnitName {
    /// 2π to the cycle
    #[value(alias = "rad")]
    Radians,
    /// 360 to the cycle
    #[value(alias = "deg")]
    Degrees,
}

impl From<UnitName> for Unit {
    fn from(name: UnitName) -> Self {
        match name {
            UnitName::Radians => Self::Radians,
            UnitName::Degrees => Self::Degrees,
        }
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum FunctionName {
    Sin,
    Cos,
}

impl From<FunctionName> for Function {
    fn from(name: FunctionName) -> Self {
        match name {
            FunctionName::Sin => Self::Sin,
            FunctionName::Cos => Self::Cos,
        }
    }
}
