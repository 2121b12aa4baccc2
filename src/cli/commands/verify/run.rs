//! Checking a file row by row, and the summary.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::ArgGroup;

use super::verdict::Verdict;
use super::{machine, routine};
use crate::dialect::DialectArgs;
use crate::input::{lines::Lines, request::Request, rows::Rows};
use crate::instructions::{COLUMNS, MachineName};
use crate::labels::{Angles, Labels};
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
    if let Some(machine) = args.machine {
        let checker = machine::Checker::new(machine);
        let takes = or_dash(|column, text| checker.takes(column, text));
        let rows = open(args, args.dialect.request(COLUMNS.map(String::from).into(), &takes))?;
        return report(rows, |row| checker.check(row), out);
    }
    let library = args.routine.expect("clap requires a routine or a machine");
    let checker =
        routine::Checker::new(library, args.function.as_deref(), args.values, args.truncated)?;
    let takes = or_dash(|column, text| checker.takes(column, text));
    let (columns, required) = checker.headings();
    let rows = open(args, Request { required, ..args.dialect.request(columns, &takes) })?;
    checker.note_missing(&rows);
    report(rows, |row| checker.check(row), out)
}

/// Lets any column hold a dash in place of a value.
fn or_dash(takes: impl Fn(usize, &str) -> Result<()>) -> impl Fn(usize, &str) -> Result<()> {
    move |column, text| if text == "-" { Ok(()) } else { takes(column, text) }
}

fn open<'a>(args: &Args, request: Request<'a>) -> Result<Rows<'a>> {
    let rows =
        Rows::open(Lines::open(&args.file)?, request)?.expect("a file with no header is refused");
    Labels::of(&rows, Angles::None)?;
    Ok(rows)
}

fn report<'a>(
    mut rows: Rows<'_>,
    check: impl Fn(&Rows<'_>) -> Result<Verdict<'a>>,
    out: &mut dyn Write,
) -> Result<Status> {
    let (mut agreed, mut differed, mut unspecified) = (0_u64, 0_u64, 0_u64);
    let mut not_compared = BTreeMap::<&str, u64>::new();
    // The status must tell of a mismatch even if nobody reads to the end, so printing may fail.
    let mut printed = Ok(());
    while printed.is_ok()
        && let Some(is_row) = rows.step()?
    {
        if !is_row {
            continue;
        }
        let Verdict { compared, faults, left_out } = check(&rows)?;
        left_out.into_iter().for_each(|column| *not_compared.entry(column).or_default() += 1);
        match (faults.is_empty(), compared) {
            (false, _) => differed += 1,
            (true, true) => agreed += 1,
            (true, false) => unspecified += 1,
        }
        printed =
            faults.iter().try_for_each(|fault| writeln!(out, "line {}: {fault}", rows.row.line));
    }
    let checked = agreed + differed;
    ensure!(checked > 0, "{} has no rows with a result to check", rows.lines.name);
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
