//! Tables by name, and from files.

use std::fmt;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::ValueEnum;
use datatron::span::Span;
use datatron::{Constant, Table, TableError};

use super::choices::{ReductionName, SpanName};
use crate::input::angles::plain;
use crate::input::lines::{LONGEST_LINE, Lines, content};
use crate::output::{name_of, quoted};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum TableName {
    /// Quarter cycle: Hastings' five terms as BALGOL rounds them
    Balgol,
    /// Quarter cycle: Hastings' three terms
    #[value(name = "hastings-3", alias = "hastings3")]
    Hastings3,
    /// Quarter cycle: Hastings' four terms
    #[value(name = "hastings-4", alias = "hastings4")]
    Hastings4,
    /// Quarter cycle: Hastings' five terms at full precision
    #[value(name = "hastings-5", alias = "hastings5")]
    Hastings5,
    /// Half cycle: seven terms fitted by least squares
    HalfCycle,
    /// Full cycle: Clevite's nine terms
    Clevite,
    /// Full cycle: the first five of Clevite's, for the folded reduction only
    CleviteCut,
}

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
            Self::HalfCycle => of(&Table::HALF_CYCLE),
            Self::Clevite => of(&Table::CLEVITE),
            Self::CleviteCut => of(&Table::CLEVITE_CUT),
        }
    }
}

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
        let terms = name
            .to_lowercase()
            .strip_prefix("maclaurin")
            .map(|terms| terms.trim_start_matches('-').parse());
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
        read_file(name)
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

/// Reads either format that `fit` writes.
fn read_file(path: &str) -> Result<Coefficients> {
    let (mut lines, mut text) = (Lines::open(Path::new(path))?, String::new());
    while lines.advance()? {
        text = text + &plain(lines.text()) + "\n";
        ensure!(text.len() <= LONGEST_LINE, "{path} is too long to be a table");
    }
    let read = || {
        let (span, terms) =
            if text.trim_start().starts_with('{') { from_json(&text)? } else { from_text(&text)? };
        let span = span.context("it does not give its span: quarter, half or full")?;
        let span = SpanName::from_str(&span, true)
            .map_err(|_| anyhow!("{} is not a span", quoted(&span)))?;
        anyhow::Ok(Coefficients::File { path: path.into(), span, terms })
    };
    read().with_context(|| format!("cannot read table {path}"))
}

fn from_json(text: &str) -> Result<(Option<String>, Vec<String>)> {
    let json: serde_json::Value = serde_json::from_str(text)?;
    let terms = json["coefficients"]
        .as_array()
        .and_then(|terms| terms.iter().map(|term| term.as_str().map(String::from)).collect());
    let terms = terms.context("`coefficients` must be a list of decimal strings")?;
    Ok((json["span"].as_str().map(String::from), terms))
}

fn from_text(text: &str) -> Result<(Option<String>, Vec<String>)> {
    let (mut span, mut terms) = (None, Vec::new());
    for (number, line) in (1..).zip(text.lines()) {
        let next_power = format!("t^{}", 2 * terms.len() + 1);
        match content(line).split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            ["span", name] => span = Some(name.into()),
            [power, term] if power == next_power => terms.push(term.into()),
            _ => bail!(
                "line {number}: expected `span NAME` or `{next_power} COEFFICIENT`, not {}",
                quoted(line)
            ),
        }
    }
    Ok((span, terms))
}
