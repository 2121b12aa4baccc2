//! Printing cases with their results.

use std::io::Write;
use std::num::NonZeroU64;

use anyhow::Result;
use clap::ArgGroup;
use datatron::RoutineError;

use super::draws::Draws;
use super::{machine, routine};
use crate::arguments::{count, whole_number};
use crate::instructions::{COLUMNS, MachineName, write_row};
use crate::method::names::LibraryName;
use crate::output::{Status, failure_word};

#[derive(clap::Args)]
#[command(group = ArgGroup::new("subject").required(true))]
pub struct Args {
    /// Cases for the instructions of this machine
    #[arg(long, group = "subject")]
    machine: Option<MachineName>,
    /// Cases for this library: its sine and cosine, unless --function is given
    #[arg(long, group = "subject", ignore_case = true)]
    routine: Option<LibraryName>,
    /// The function of the library
    #[arg(long, value_name = "NAME", conflicts_with = "machine")]
    function: Option<String>,
    /// How many rows
    #[arg(long, value_name = "N", default_value = "1000", value_parser = count)]
    count: NonZeroU64,
    /// The same seed gives the same rows on every platform
    #[arg(long, value_name = "S", default_value_t = 0, value_parser = whole_number::<u64>)]
    seed: u64,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let (draws, count) = (&mut Draws::new(args.seed), args.count.get());
    match (args.machine, args.routine) {
        (Some(machine), _) => instructions(machine, count, draws, out)?,
        (None, library) => {
            results(
                library.expect("clap requires a routine or a machine"),
                args.function.as_deref(),
                count,
                draws,
                out,
            )?;
        }
    }
    Ok(Status::Success)
}

fn instructions(
    name: MachineName,
    count: u64,
    draws: &mut Draws,
    out: &mut dyn Write,
) -> Result<()> {
    writeln!(out, "{}", COLUMNS.join("\t"))?;
    let cases = name.opcodes().iter().cycle().map(|&op| machine::case(op, draws));
    let established = cases.filter_map(|case| Some((case, name.execute(case)?)));
    Ok((0..count)
        .zip(established)
        .try_for_each(|(_, (case, effect))| write_row(case, &effect, out))?)
}

fn results(
    library: LibraryName,
    function: Option<&str>,
    count: u64,
    draws: &mut Draws,
    out: &mut dyn Write,
) -> Result<()> {
    let (entries, header) = match function.map(|name| library.find(name)).transpose()? {
        Some(entry) if entry.arguments().len() == 2 => (vec![entry], "x\ty\tresult"),
        Some(entry) => (vec![entry], "x\tresult"),
        None => (vec![library.find("sin")?, library.find("cos")?], "x\tsin\tcos"),
    };
    writeln!(out, "{header}")?;
    let rows = std::iter::repeat_with(|| {
        let arguments = routine::arguments(entries[0].arguments(), draws);
        let results = entries.iter().map(|entry| match entry.run(&arguments) {
            Ok(word) => Some(word.to_string()),
            Err(RoutineError::NotEstablished) => None,
            Err(cause) => Some(failure_word(cause).into()),
        });
        arguments
            .iter()
            .map(|word| Some(word.to_string()))
            .chain(results)
            .collect::<Option<Vec<_>>>()
    });
    Ok((0..count)
        .zip(rows.flatten())
        .try_for_each(|(_, cells)| writeln!(out, "{}", cells.join("\t")))?)
}
