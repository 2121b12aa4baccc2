//! Choosing what to trace, and how to print it.

use std::io::Write;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use datatron::library::Kind;
use datatron::trace::{Instruction, Opcode, Trace};
use datatron::{Bcd10, Float205, Function, RoutineError};

use super::routine;
use crate::instructions::{COLUMNS, Case, Effect, write_row};
use crate::messages::note;
use crate::method::number::{Angle, Notation};
use crate::method::{Dynamic, MethodArgs, Subject, Task};
use crate::output::{Status, failure_word, number_text};

#[derive(clap::Args)]
pub struct Args {
    /// sin or cos, or for a historical routine any function of one argument in its library
    function: String,
    /// The angle, or other argument
    #[arg(value_name = "X")]
    input: String,
    /// Take it as an 11-digit word
    #[arg(long)]
    words: bool,
    /// How to print the trace
    #[arg(long, short, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    method: MethodArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// For a person
    Text,
    /// The computing instructions, as a vector file for `verify --machine`
    Tsv,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let mut choice = args.method.resolve()?;
    let (subject, notation) = (choice.subject(&args.function)?, choice.notation(args.words)?);
    if !args.words {
        choice = choice.with_scale(notation.scale_for(&args.input));
    }
    let is_text = args.format == Format::Text;
    let (instructions, failure): (_, Option<(RoutineError, String)>) = match subject {
        Subject::Sine(function) => {
            let (angle, trace) = choice.run(Job { function, notation, text: &args.input })?;
            ensure!(
                is_text || !trace.instructions.is_empty(),
                "{choice} is not made of a machine's instructions; leave out --format tsv, or use --routine bcd10"
            );
            if is_text {
                write!(out, "{function} of {angle} {}, by {choice}\n\n{trace}", choice.unit)?;
            }
            (trace.instructions, trace.outcome.err().map(|cause| (cause.into(), cause.to_string())))
        }
        Subject::Routine(entry) => {
            let (notation, kind) = (Notation { unit: None, ..notation }, entry.arguments()[0]);
            let x = match kind {
                Kind::Float => notation.parse::<Float205>(&args.input)?.to_word(),
                Kind::Integer => notation.parse::<Bcd10<0>>(&args.input)?.to_word(),
            };
            let trace = entry.trace(&[x]);
            if is_text {
                writeln!(out, "{subject} of {}, by {choice}", number_text(x, kind))?;
                routine::print(entry, x, &trace, out)?;
            }
            (trace.instructions, trace.result.err().map(|cause| (cause, cause.to_string())))
        }
    };
    if !is_text {
        print_vectors(&instructions, out)?;
    }
    let Some((kind, message)) = failure else { return Ok(Status::Success) };
    match (is_text, subject) {
        // A sine's trace has said so itself.
        (true, Subject::Sine(_)) => {}
        (true, _) => writeln!(out, "\n{}: {message}", failure_word(kind))?,
        (false, _) => note(format_args!("{}: {message}", failure_word(kind))),
    }
    Ok(Status::Failure)
}

struct Job<'a> {
    function: Function,
    notation: Notation,
    text: &'a str,
}

impl Task for Job<'_> {
    type Outcome = (String, Trace);

    fn run<N: Angle>(self, method: Dynamic<N>) -> Result<Self::Outcome> {
        let angle: N = self.notation.parse(self.text)?;
        Ok((angle.to_string(), method.trace(self.function, angle)))
    }
}

fn print_vectors(instructions: &[Instruction], out: &mut dyn Write) -> Result<()> {
    writeln!(out, "{}", COLUMNS.join("\t"))?;
    for &Instruction { opcode: op, a, r, operand: d, a_out, r_out, overflow, .. } in instructions {
        // Vector files leave R open after a sum.
        let is_sum = matches!(op, Opcode::Add | Opcode::Sub | Opcode::Fadd | Opcode::Fsub);
        write_row(
            Case { op, a, r, d },
            &Effect { a: a_out, r: r_out.filter(|_| !is_sum), overflow },
            out,
        )?;
    }
    Ok(())
}
