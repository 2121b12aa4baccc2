//! `datatron verify`.

mod machine;
mod routine;

use std::fmt::Display;
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{ArgGroup, ValueEnum};
use datatron::machine::{B205, B220};
use datatron::{balgol, clevite};

use crate::input::lines::Lines;
use crate::input::rows::Rows;
use crate::method::choices::Routine;
use crate::output::Status;

#[derive(clap::Args)]
#[command(group = ArgGroup::new("subject").required(true))]
pub struct Args {
    /// Check sines and cosines, in columns x, sin and cos
    #[arg(long, group = "subject", ignore_case = true)]
    routine: Option<Routine>,
    /// Check instructions, in columns op, a, r, operand, a_out, r_out and overflow
    #[arg(long, group = "subject")]
    machine: Option<MachineName>,
    /// The file, or - for standard input
    file: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum MachineName {
    #[value(name = "205")]
    B205,
    #[value(name = "220")]
    B220,
}

/// What one row comes to.
#[derive(Default)]
struct Verdict {
    /// The row's inputs, for a message.
    subject: String,
    compared: bool,
    faults: Vec<String>,
}

impl Verdict {
    /// A value that either side leaves unspecified is not compared.
    fn compare<T: PartialEq + Display>(&mut self, column: &str, got: Option<T>, wanted: Option<T>) {
        if let (Some(got), Some(wanted)) = (got, wanted) {
            self.compared = true;
            if got != wanted {
                self.faults.push(format!("{column}: got {got}, wanted {wanted}"));
            }
        }
    }
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let lines = Lines::open(&args.file)?;
    let (mut rows, check): (_, fn(&Rows) -> Result<Verdict>) = match (args.routine, args.machine) {
        (Some(Routine::Balgol), _) => {
            (routine::open(lines)?, |row| routine::check(&balgol::Routine, row))
        }
        (Some(Routine::Clevite), _) => {
            (routine::open(lines)?, |row| routine::check(&clevite::Routine, row))
        }
        (None, Some(MachineName::B205)) => {
            (Rows::new(lines, &machine::LAYOUT)?, machine::check::<B205>)
        }
        (None, _) => (Rows::new(lines, &machine::LAYOUT)?, machine::check::<B220>),
    };

    let (mut agreed, mut differed, mut unspecified) = (0_u64, 0_u64, 0_u64);
    // The status must tell of a mismatch even if nobody reads to the end, so printing may fail.
    let mut printed = Ok(());
    while printed.is_ok() && rows.advance()? {
        let Verdict { subject, compared, faults } = check(&rows)?;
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
    let rest = if unspecified > 0 {
        format!("; {unspecified} more give no result to check")
    } else {
        String::new()
    };
    let printed = printed.and_then(|()| {
        writeln!(out, "{checked} rows checked: {agreed} agree, {differed} differ{rest}")
    });
    match printed {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(if differed == 0 { Status::Success } else { Status::Failure }),
    }
}
