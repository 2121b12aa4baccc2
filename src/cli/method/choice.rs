//! A choice of method that makes sense.

use std::fmt;

use anyhow::{Result, bail, ensure};
use datatron::library::Entry;
use datatron::{Function, Unit};

use super::names::{LibraryName, ReductionName};
use super::number::{Notation, NumberType, finest_scale};
use super::table::Coefficients;
use crate::messages::quoted;
use crate::output::name_of;

#[derive(Clone)]
pub struct Choice {
    pub unit: Unit,
    /// Only the bcd10 routine leaves its scale open, since its digits do not depend on that.
    pub number: NumberType,
    pub(super) algorithm: Algorithm,
}

#[derive(Clone)]
pub(super) enum Algorithm {
    Library(LibraryName),
    Bcd10,
    Cordic,
    Polynomial { reduction: ReductionName, table: Coefficients },
}

/// What to trace, sweep or plot.
#[derive(Clone, Copy)]
pub enum Subject {
    Sine(Function),
    /// Another routine of a library, with one argument.
    Routine(&'static Entry),
}

impl Subject {
    /// Whether that is the usual kind.
    pub fn has_relative_error(self) -> bool {
        matches!(self, Self::Routine(entry) if entry.has_relative_error())
    }
}

impl Choice {
    pub fn is_historical(&self) -> bool {
        matches!(self.algorithm, Algorithm::Library(_))
    }

    pub fn has_open_scale(&self) -> bool {
        self.number == NumberType::Bcd10(None)
    }

    /// With an open scale set to the finest that holds every magnitude below `bound`.
    pub fn for_sizes_below(&self, bound: f64) -> Self {
        self.with_scale(finest_scale(bound.next_down()).unwrap_or(0))
    }

    /// With an open scale set to `scale`.
    pub fn with_scale(&self, scale: u32) -> Self {
        let number =
            if self.has_open_scale() { NumberType::Bcd10(Some(scale)) } else { self.number };
        Self { number, ..self.clone() }
    }

    /// How its angles are written.
    pub fn notation(&self, words: bool) -> Result<Notation> {
        ensure!(
            !words || self.number.has_words(),
            "{} has no machine words; leave out --words, or use --number float220",
            self.number
        );
        Ok(Notation { unit: Some(self.unit), words })
    }

    pub fn subject(&self, function: &str) -> Result<Subject> {
        match (function.to_lowercase().as_str(), &self.algorithm) {
            ("sin", _) => Ok(Subject::Sine(Function::Sin)),
            ("cos", _) => Ok(Subject::Sine(Function::Cos)),
            (_, Algorithm::Library(library)) => {
                let entry = library.find(function)?;
                ensure!(
                    entry.arguments().len() == 1,
                    "{} takes two arguments; `datatron eval` computes it",
                    entry.name()
                );
                Ok(Subject::Routine(entry))
            }
            _ => bail!(
                "{self} has only sin and cos, not {}; the other functions need --routine balgol or --routine clevite, unaltered",
                quoted(function)
            ),
        }
    }
}

impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = self.number;
        match &self.algorithm {
            Algorithm::Library(LibraryName::Balgol) => f.write_str("BALGOL"),
            Algorithm::Library(LibraryName::Clevite) => f.write_str("Clevite"),
            Algorithm::Bcd10 => write!(f, "the sine of {number}"),
            Algorithm::Cordic => write!(f, "CORDIC in {number}"),
            Algorithm::Polynomial { reduction, table } => {
                write!(f, "{table} after the {} reduction in {number}", name_of(reduction))
            }
        }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sine(function) => function.fmt(f),
            Self::Routine(entry) => entry.name().fmt(f),
        }
    }
}
