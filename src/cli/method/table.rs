//! Tables by name, and from files.

use std::any::Any;
use std::fmt;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use datatron::span::{Basis, Quarter, Span};
use datatron::{Table, TableError};

use super::names::{ReductionName, TableName};
use super::table_file::{TableFile, read};
use crate::input::lines::Lines;
use crate::messages::quoted;
use crate::output::name_of;

impl TableName {
    /// The table in span `S`, which is its own.
    fn table<S: Span>(self) -> Table<S> {
        let table: &dyn Any = match self {
            Self::Balgol => &Table::BALGOL,
            Self::Hastings3 => &Table::HASTINGS_3,
            Self::Hastings4 => &Table::HASTINGS_4,
            Self::Hastings5 => &Table::HASTINGS_5,
            Self::Bcd10 => &Table::BCD10,
            Self::Fdlibm => &Table::FDLIBM,
            Self::HalfCycle => &Table::HALF_CYCLE,
            Self::Clevite => &Table::CLEVITE,
            Self::CleviteCut => &Table::CLEVITE_CUT,
        };
        table.downcast_ref().cloned().expect("the span has been matched")
    }
}

#[derive(Clone)]
pub enum Coefficients {
    Named(TableName),
    Maclaurin(usize),
    File { path: String, file: TableFile, covers: u32 },
}

impl Coefficients {
    pub fn find(name: &str) -> Result<Self> {
        if let Ok(table) = TableName::from_str(name, true) {
            return Ok(Self::Named(table));
        }
        let terms = name.to_lowercase().strip_prefix("maclaurin-").map(str::parse);
        if let Some(Ok(terms)) = terms {
            return Ok(Self::Maclaurin(terms));
        }
        let names: Vec<_> = TableName::value_variants().iter().map(name_of).collect();
        ensure!(
            Path::new(name).exists(),
            "there is no table or file {}; the tables are {} and maclaurin-N",
            quoted(name),
            names.join(", ")
        );
        Self::from_file(name).with_context(|| format!("cannot read table {name}"))
    }

    fn from_file(path: &str) -> Result<Self> {
        let file = read(Lines::open(Path::new(path))?)?;
        let covers = file.table::<Quarter>()?.covers();
        ensure!(
            covers >= 90,
            "it holds only up to 45°, so it needs a polynomial for both the sine and the cosine"
        );
        Ok(Self::File { path: path.into(), file, covers })
    }

    pub fn is(&self, name: TableName) -> bool {
        matches!(self, Self::Named(own) if *own == name)
    }

    /// The reduction that the table was made for. `None` if it suits any.
    pub fn reduction(&self) -> Option<ReductionName> {
        match self {
            Self::Named(TableName::HalfCycle) => Some(ReductionName::HalfCycle),
            Self::Named(TableName::Clevite) => Some(ReductionName::Clevite),
            Self::Named(TableName::CleviteCut) => Some(ReductionName::Folded),
            Self::Named(TableName::Bcd10 | TableName::Fdlibm) => Some(ReductionName::Quadrant),
            Self::Named(_) => Some(ReductionName::Balgol),
            Self::Maclaurin(_) => None,
            // The shortest span that covers the range, unless the table suits `Folded` as it stands.
            Self::File { file, covers, .. } => Some(match (file.basis, covers) {
                (Basis::Full, 90) => ReductionName::Folded,
                (Basis::Quarter, _) | (_, 90) => ReductionName::Balgol,
                (Basis::Half, _) | (_, 180) => ReductionName::HalfCycle,
                _ => ReductionName::Clevite,
            }),
        }
    }

    /// The largest reduced angle that the table serves, in degrees.
    pub fn covers(&self) -> u32 {
        match self {
            Self::File { covers, .. } => *covers,
            _ => self.reduction().map_or(360, ReductionName::reach),
        }
    }

    /// Whether it may be rescaled to another span. A table of odd powers over its whole span may not,
    /// since a reduction suits it as it stands, and another was more likely chosen by mistake.
    pub fn is_rescaled(&self) -> bool {
        matches!(self, Self::File { file, .. } if file.up_to.is_some_and(|angle| Some(angle) != file.basis.degrees()) || !file.even.is_empty())
    }

    /// The table, whose span the caller has matched with `S` unless it is rescaled.
    pub fn table<S: Span>(&self) -> Result<Table<S>, TableError> {
        match self {
            Self::Named(name) => Ok(name.table()),
            Self::Maclaurin(terms) => Table::maclaurin(*terms),
            Self::File { file, .. } => file.table(),
        }
    }
}

impl fmt::Display for Coefficients {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Named(name) => f.write_str(&name_of(name)),
            Self::Maclaurin(terms) => write!(f, "maclaurin-{terms}"),
            Self::File { path, .. } => f.write_str(path),
        }
    }
}
