//! The options that choose a method, and what they come to.

use anyhow::{Result, bail, ensure};
use datatron::Unit;

use super::choice::{Algorithm, Choice};
use super::names::{LibraryName, ReductionName, Routine, UnitName};
use super::number::NumberType;
use super::table::Coefficients;
use crate::output::name_of;

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Method (see `datatron list`)")]
pub struct MethodArgs {
    /// A ready-made routine. The options below change its parts, or build a method without it
    #[arg(long, ignore_case = true)]
    pub routine: Option<Routine>,
    /// The unit of the angles [default: the routine's, or radians]
    #[arg(long, ignore_case = true)]
    unit: Option<UnitName>,
    #[command(flatten)]
    pub parts: PartArgs,
}

/// The options that change a routine's parts. A plot takes them for all its methods at once.
#[derive(Clone, clap::Args)]
pub struct PartArgs {
    /// The number type: float205, float220, bcd10, bcd10:SCALE, f32, f64 or decimal
    #[arg(long, value_name = "TYPE")]
    number: Option<NumberType>,
    /// How the angle is brought into the polynomial's range
    #[arg(long, ignore_case = true)]
    reduction: Option<ReductionName>,
    /// The coefficients: a table's name, or a table file such as `fit` writes
    #[arg(long, value_name = "NAME|FILE")]
    table: Option<String>,
    /// Use CORDIC, which turns a vector by shifts and additions, in place of a polynomial
    #[arg(long)]
    cordic: bool,
}

impl PartArgs {
    /// Takes in the parts that `other` gives.
    pub fn add(&mut self, other: &Self) -> Result<()> {
        fn add<T: Clone>(name: &str, own: &mut Option<T>, other: &Option<T>) -> Result<()> {
            ensure!(
                own.is_none() || other.is_none(),
                "it has its own {name}, so leave out --{name}"
            );
            *own = own.take().or_else(|| other.clone());
            Ok(())
        }
        self.cordic |= other.cordic;
        add("number", &mut self.number, &other.number)?;
        add("reduction", &mut self.reduction, &other.reduction)?;
        add("table", &mut self.table, &other.table)
    }
}

impl MethodArgs {
    pub fn resolve(&self) -> Result<Choice> {
        let (own, parts) = (&self.parts, self.routine.map(Routine::parts));
        let unit =
            self.unit.map(Unit::from).or(parts.map(|parts| parts.unit)).unwrap_or(Unit::Radians);
        if own.cordic {
            return self.resolve_cordic(unit);
        }
        if parts.is_none() && own.number.is_none() && own.reduction.is_none() && own.table.is_none()
        {
            bail!(
                "no method is chosen; give --routine bcd10, --routine balgol or --routine clevite, or see `datatron list`"
            );
        }
        let number = own.number.or(parts.map(|parts| parts.number)).unwrap_or(NumberType::Float220);

        let table = match &own.table {
            Some(name) => Some(Coefficients::find(name)?),
            None => parts.map(|parts| Coefficients::Named(parts.table)),
        };
        let reduction = own.reduction.or(parts.map(|parts| parts.reduction));
        let reduction = reduction
            .or(table.as_ref().and_then(Coefficients::reduction))
            .unwrap_or(ReductionName::Balgol);
        let table = table.unwrap_or(Coefficients::Named(reduction.usual_table()));
        check_match(reduction, &table)?;

        let has_own_parts =
            parts.is_some_and(|parts| parts.reduction == reduction && table.is(parts.table));
        let is_unaltered = has_own_parts
            && parts.is_some_and(|parts| (parts.unit, parts.number) == (unit, number));
        let algorithm = match (self.routine, number) {
            (Some(Routine::Balgol), _) if is_unaltered => Algorithm::Library(LibraryName::Balgol),
            (Some(Routine::Clevite), _) if is_unaltered => Algorithm::Library(LibraryName::Clevite),
            (Some(Routine::Bcd10), NumberType::Bcd10(_)) if has_own_parts => {
                return Ok(Choice { unit, number, algorithm: Algorithm::Bcd10 });
            }
            _ => Algorithm::Polynomial { reduction, table },
        };
        Ok(Choice { unit, number: number.with_scale_for(unit), algorithm })
    }

    fn resolve_cordic(&self, unit: Unit) -> Result<Choice> {
        if self.parts.reduction.is_some() || self.parts.table.is_some() {
            bail!(
                "CORDIC has its own reduction and no polynomial; use --cordic without --reduction and --table"
            );
        }
        match self.parts.number.unwrap_or(NumberType::Bcd10(None)).with_scale_for(unit) {
            number @ NumberType::Bcd10(_) => {
                Ok(Choice { unit, number, algorithm: Algorithm::Cordic })
            }
            number => bail!(
                "CORDIC shifts fixed-point words, so it cannot run in {number}; use --cordic --number bcd10"
            ),
        }
    }
}

fn check_match(reduction: ReductionName, table: &Coefficients) -> Result<()> {
    let Some(suited) = table.reduction() else { return Ok(()) };
    let name = name_of(&reduction);
    let reason = if table.covers() < reduction.reach()
        && (table.is_rescaled() || suited.span() == reduction.span())
    {
        format!(
            "table {table} holds only within ±{}°, and reduction {name} does not fold the angle that far",
            table.covers()
        )
    } else if suited.span() != reduction.span() && !table.is_rescaled() {
        format!(
            "table {table} spans a {} cycle, but reduction {name} gives a {} cycle",
            name_of(&suited.span()),
            name_of(&reduction.span())
        )
    } else {
        return Ok(());
    };
    bail!(
        "{reason}; use --reduction {} --table {table}, or --reduction {name} --table {}",
        name_of(&suited),
        name_of(&reduction.usual_table()),
    )
}
