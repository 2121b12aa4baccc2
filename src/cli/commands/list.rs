//! `datatron list`.

use std::io::Write;

use anyhow::Result;
use clap::ValueEnum;

use crate::method::names::{LibraryName, ReductionName, Routine, TableName, UnitName};
use crate::method::number::NumberType;
use crate::output::{Status, name_of};

pub fn run(out: &mut dyn Write) -> Result<Status> {
    let owned = |rows: &[(&str, &str)]| {
        rows.iter().map(|&(name, help)| (name.into(), help.into())).collect::<Vec<_>>()
    };
    let other_tables = owned(&[
        ("maclaurin-N", "Any span: N terms of the Maclaurin series, 1 to 20"),
        ("FILE", "What `datatron fit` printed, or a published table in the same form"),
    ]);
    let cordic =
        owned(&[("--cordic", "Decimal CORDIC, in bcd10 only, with no reduction or table")]);
    let functions = LibraryName::value_variants()
        .iter()
        .map(|library| (name_of(library), library.functions()))
        .collect();
    for (heading, rows) in [
        ("Routines (--routine)", described::<Routine>()),
        ("Number types (--number)", owned(&NumberType::LISTING)),
        ("Units (--unit)", described::<UnitName>()),
        ("Reductions (--reduction)", described::<ReductionName>()),
        ("Tables (--table)", [described::<TableName>(), other_tables].concat()),
        ("Other methods", cordic),
        ("Functions (--function, and in a formula)", functions),
    ] {
        writeln!(out, "{heading}")?;
        for (name, help) in rows {
            writeln!(out, "  {name:<12} {help}")?;
        }
        writeln!(out)?;
    }
    writeln!(
        out,
        "A reduction and a table must have the same span. Without --routine, each defaults"
    )?;
    writeln!(out, "to one that suits the other, the type to float220, and the unit to radians.")?;
    Ok(Status::Success)
}

fn described<T: ValueEnum>() -> Vec<(String, String)> {
    let values = T::value_variants().iter().filter_map(T::to_possible_value);
    values
        .map(|value| {
            (value.get_name().into(), value.get_help().map_or(String::new(), ToString::to_string))
        })
        .collect()
}
