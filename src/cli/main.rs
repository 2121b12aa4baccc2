//! The `datatron` command-line tool. It reads and prints; all arithmetic is the library's.

mod arguments;
mod commands;
mod dialect;
mod fitted;
mod input;
mod instructions;
mod labels;
mod messages;
mod method;
mod output;
mod results;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use commands::{design, eval, fit, generate, list, plot, sine, sweep, trace, verify};
use datatron::Function;
use output::Status;

/// Computes as the Burroughs Datatron 205 and 220 did around 1960, digit for digit
#[derive(Parser)]
#[command(name = "datatron", version, max_term_width = 100, after_help = TERMS_AND_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const TERMS_AND_STATUS: &str = "The routine `clevite` is the 205's maths library, which takes degrees. `balgol` is \
    the 220's, which takes radians. A word is a number as the machines held it, written as a sign digit \
    (0 for plus, 1 for minus) and ten digits.\n\nExit status: 0 if all went well; 1 if an input has no result, a row \
    disagrees or no design meets the error; 2 if the command or its input cannot be read.";

#[derive(Subcommand)]
enum Command {
    /// Print the sine of each angle
    #[command(after_help = "Example: datatron sin --routine bcd10 --unit degrees 45 -30 7245")]
    Sin(sine::Args),
    /// Print the cosine of each angle
    #[command(
        after_help = "Example: datatron cos --routine balgol --format plain --input angles.txt"
    )]
    Cos(sine::Args),
    /// Compute a formula as a machine or Bcd10 does, or give its true value
    #[command(
        after_help = "Examples:\n  datatron eval --routine balgol 'sqrt(1 - x^2)' 0.5 0.6\n  \
        datatron eval --routine clevite 'v^2*sin(2*theta)/g' --set g=9.81 --input shots.csv\n  \
        datatron eval --round half-even --places 2 'p*(1+r/12)^n' --input savings.csv"
    )]
    Eval(eval::Args),
    /// Print test cases with their right results, in the form that `verify` reads
    #[command(after_help = "Example: datatron generate --machine 220 --count 10000 --seed 1")]
    Generate(generate::Args),
    /// Check a file of results, such as an emulator's
    #[command(after_help = "Example: datatron verify --machine 220 results.tsv")]
    Verify(verify::Args),
    /// Show one computation step by step
    #[command(after_help = "Example: datatron trace sin --routine balgol 126.44910")]
    Trace(trace::Args),
    /// Measure the error at every input of a range
    #[command(after_help = "Example: datatron sweep --routine clevite --from 100 --to 1000")]
    Sweep(sweep::Args),
    /// Draw the error against the angle
    #[command(
        after_help = "Example: datatron plot --routine clevite --routine balgol --output errors.svg"
    )]
    Plot(plot::Args),
    /// Find the cheapest sine that meets an error
    #[command(
        after_help = "Example: datatron design --number float205 --unit degrees --error 2.5e-6"
    )]
    Design(design::Args),
    /// Derive the coefficients of a polynomial for the sine
    #[command(
        after_help = "Example: datatron fit --method least-squares --span full --terms 9 --digits 8"
    )]
    Fit(fit::Args),
    /// List the routines, number types, reductions, tables and functions
    List,
    /// Print a completion script for a shell
    Completions {
        /// The shell
        #[arg(ignore_case = true)]
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    let cli =
        Cli::parse_from(arguments::with_negative_numbers(&Cli::command(), std::env::args_os()));
    let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = run(cli.command, &mut out);
    // A reader that has gone does not change how the command ended.
    let flushed = out.flush().or_else(|error| {
        if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) }
    });
    match outcome.and_then(|status| Ok(flushed.map(|()| status)?)) {
        Ok(Status::Success) => ExitCode::SUCCESS,
        Ok(Status::Failure) => ExitCode::from(1),
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            messages::note(format_args!("error: {error:#}"));
            ExitCode::from(2)
        }
    }
}

fn run(command: Command, out: &mut dyn Write) -> anyhow::Result<Status> {
    match command {
        Command::Sin(args) => sine::run(Function::Sin, &args, out),
        Command::Cos(args) => sine::run(Function::Cos, &args, out),
        Command::Eval(args) => eval::run(&args, out),
        Command::Generate(args) => generate::run(&args, out),
        Command::Verify(args) => verify::run(&args, out),
        Command::Trace(args) => trace::run(&args, out),
        Command::Sweep(args) => sweep::run(&args, out),
        Command::Plot(args) => plot::run(&args, out),
        Command::Design(args) => design::run(&args, out),
        Command::Fit(args) => fit::run(&args, out),
        Command::List => list::run(out),
        Command::Completions { shell } => {
            // The generator panics if its writer fails.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "datatron", &mut script);
            out.write_all(&script)?;
            Ok(Status::Success)
        }
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
