//! Tables by name, and from files.

use std::fmt;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use clap::ValueEnum;
use datatron::span::Span;
use datatron::{Constant, Table, TableError};

use super::names::{ReductionName, SpanName, TableName};
use super::table_file::{TableFile, read};
use crate::input::lines::Lines;
use crate::messages::quoted;
use crate::output::name_of;

impl TableName {
    /// The coefficients, and whether the argument is added after them.
    fn terms(self) -> (Vec<Constant>, bool) {
        fn of<S: Span>(table: &Table<S>) -> (Vec<Constant>, bool) {
            (table.coefficients().to_vec(), table.adds_argument())
        }
        match self {
            Self::Balgol => of(&Table::BALGOL),
            Self::Hastings3 => of(&Table::HASTINGS_3),
            Self::Hastings4 => of(&Table::HASTINGS_4),
            Self::Hastings5 => of(&Table::HASTINGS_5),
            Self::Bcd10 => of(&Table::BCD10),
            Self::HalfCycle => of(&Table::HALF_CYCLE),
            Self::Clevite => of(&Table::CLEVITE),
            Self::CleviteCut => of(&Table::CLEVITE_CUT),
        }
    }
}

#[derive(Clone)]
pub enum Coefficients {
    Named(TableName),
    Maclaurin(usize),
    File { path: String, span: SpanName, terms: Vec<String> },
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
        let TableFile { span, terms } = read(Lines::open(Path::new(path))?)?;
        let span = SpanName::from_str(&span, true)
            .map_err(|_| anyhow!("{} is not a span", quoted(&span)))?;
        Ok(Self::File { path: path.into(), span, terms })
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
            Self::Named(TableName::Bcd10) => Some(ReductionName::Quadrant),
            Self::Named(_) => Some(ReductionName::Balgol),
            Self::Maclaurin(_) => None,
            Self::File { span, .. } => Some(span.usual_reduction()),
        }
    }

    /// The table, whose span the caller has matched with `S`.
    pub fn table<S: Span>(&self) -> Result<Table<S>, TableError> {
        match self {
            Self::Named(name) => {
                let (terms, adds_argument) = name.terms();
                Table::new(&terms)
                    .map(|table| if adds_argument { table.plus_argument() } else { table })
            }
            Self::Maclaurin(terms) => Table::maclaurin(*terms),
            Self::File { terms, .. } => Table::parse(terms),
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
