//! Checking a file row by row, and the summary.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::ArgGroup;

use super::machine;
use super::routine::Checker;
use super::verdict::Verdict;
use crate::input::lines::Lines;
use crate::input::options::DialectArgs;
use crate::input::rows::Rows;
use crate::instructions::{COLUMNS, MachineName};
use crate::messages::{counted, note};
use crate::method::names::LibraryName;
use crate::output::Status;

#[derive(clap::Args)]
#[command(group = ArgGroup::new("subject").required(true))]
pub struct Args {
    /// Check a library: its sine and cosine, in columns x, sin and cos, unless --function is given
    #[arg(long, group = "subject", ignore_case = true)]
    routine: Option<LibraryName>,
    /// Check this function of the library, in columns x and result, with y for a power
    #[arg(long, value_name = "NAME", conflicts_with = "machine")]
    function: Option<String>,
    /// Compare decimal numbers by value, as a printout has them, in place of words
    #[arg(long, conflicts_with = "machine")]
    values: bool,
    /// As --values, but first cut the right value to as many digits as each cell shows
    #[arg(long, conflicts_with = "machine")]
    truncated: bool,
    /// Check single instructions. The columns are op, a and r (the two registers before it), operand,
    /// a_out and r_out (the registers after it), and overflow
    #[arg(long, group = "subject")]
    machine: Option<MachineName>,
    /// The file, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    dialect: DialectArgs,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    match (args.routine, args.machine) {
        (Some(library), _) => {
            let checker =
                Checker::new(library, args.function.as_deref(), args.values, args.truncated)?;
            report(
                checker.open(Lines::open(&args.file)?, args.dialect)?,
                |row| checker.check(row),
                out,
            )
        }
        (None, machine) => {
            let machine = machine.expect("clap requires a routine or a machine");
            let rows = Rows::with_columns(Lines::open(&args.file)?, args.dialect, &COLUMNS, &[])?;
            report(rows, |row| machine::check(machine, row), out)
        }
    }
}

fn report(
    mut rows: Rows,
    check: impl Fn(&Rows) -> Result<Verdict>,
    out: &mut dyn Write,
) -> Result<Status> {
    let (mut agreed, mut differed, mut unspecified) = (0_u64, 0_u64, 0_u64);
    let mut not_compared = BTreeMap::<String, u64>::new();
    // The status must tell of a mismatch even if nobody reads to the end, so printing may fail.
    let mut printed = Ok(());
    while printed.is_ok() && rows.advance()? {
        let Verdict { subject, compared, faults, left_out } = check(&rows)?;
        left_out.into_iter().for_each(|column| *not_compared.entry(column).or_default() += 1);
        match (faults.is_empty(), compared) {
            (false, _) => differed += 1,
            (true, true) => agreed += 1,
            (true, false) => unspecified += 1,
        }
        printed = faults.iter().try_for_each(|fault| {
            writeln!(out, "line {}: {subject}: {fault}", rows.lines.number())
        });
    }
    let checked = agreed + differed;
    ensure!(checked > 0, "{} has no rows with a result to check", rows.lines.name());
    let rest = match unspecified {
        0 => String::new(),
        1 => "; 1 more gives no result to check".into(),
        _ => format!("; {unspecified} more give no result to check"),
    };
    let mut printed = printed.and_then(|()| {
        writeln!(
            out,
            "{} checked: {agreed} agree, {differed} differ{rest}",
            counted(checked, "row")
        )
    });
    if !not_compared.is_empty() {
        printed = printed.and_then(|()| out.flush());
        let columns = not_compared
            .iter()
            .map(|(column, &rows)| format!("`{column}` in {}", counted(rows, "row")));
        note(format_args!(
            "not compared, since the file has `-` there: {}",
            Vec::from_iter(columns).join(", ")
        ));
    }
    match printed {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(if differed == 0 { Status::Success } else { Status::Failure }),
    }
}
