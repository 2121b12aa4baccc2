//! A library routine's instructions, for a person.

use std::io::{self, Write};

use datatron::Word;
use datatron::library::{Entry, Kind};
use datatron::trace::{Instruction, Opcode, RoutineTrace};

use crate::output::{aligned, error_text, number_text, true_value_text};

pub fn print(entry: &Entry, x: Word, trace: &RoutineTrace, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "This is the arithmetic that gives the digits, not the original's listing.")?;
    if !trace.instructions.is_empty() {
        let mut rows = vec![
            ["", "op", "A", "operand", "A after", "word", "R after", "lost"].map(String::from),
        ];
        rows.extend(
            (1..).zip(&trace.instructions).map(|(number, instruction)| row(number, instruction)),
        );
        writeln!(
            out,
            "\n{}",
            aligned(&rows, [true, false, true, true, true, false, false, true]).join("\n")
        )?;
    }
    let Ok(result) = trace.result else { return Ok(()) };
    writeln!(out, "\n{:<17} {} ({result})", "result", number_text(result, entry.result()))?;
    if let Some(wanted) = entry.true_value(x) {
        let name =
            if entry.has_relative_error() && wanted != 0.0 { "relative error" } else { "error" };
        writeln!(out, "{:<17} {}", "true value", true_value_text(wanted))?;
        writeln!(out, "{name:<17} {}", error_text(entry.error(result, wanted)))?;
    }
    Ok(())
}

fn row(number: usize, instruction: &Instruction) -> [String; 8] {
    let is_floating =
        matches!(instruction.opcode, Opcode::Fadd | Opcode::Fsub | Opcode::Fmul | Opcode::Fdiv);
    let text = |word| number_text(word, if is_floating { Kind::Float } else { Kind::Integer });
    [
        number.to_string(),
        instruction.opcode.to_string(),
        text(instruction.a),
        text(instruction.operand),
        instruction.a_out.map_or("overflow".into(), text),
        instruction.a_out.map_or("-".into(), |word| word.to_string()),
        instruction.r_out.map_or("-".into(), |r| format!("{r:010}")),
        instruction.lost().map_or("-".into(), error_text),
    ]
}
