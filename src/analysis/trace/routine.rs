//! Tracing a library routine.

use std::vec::Vec;

use crate::analysis::truth::decimals;
use crate::registers::{Instruction, Opcode, Watcher};
use crate::routines::RoutineError;
use crate::routines::library::Entry;
use crate::words::{Float205, Word};

/// The arithmetic that gives a library routine's digits. It is not the original's listing, which
/// also loads, stores and branches, and may order its steps otherwise.
///
/// ```
/// let root = datatron::clevite::LIBRARY.find("sqrt").unwrap();
/// let trace = root.trace(&["05120000000".parse()?]);
/// assert_eq!(trace.instructions.len(), 18);
/// assert_eq!(trace.result?.to_string(), "05114142135");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RoutineTrace {
    /// The computing instructions, in order, as far as the routine came.
    pub instructions: Vec<Instruction>,
    /// How it ended.
    pub result: Result<Word, RoutineError>,
}

impl Entry {
    /// [`run`](Self::run), recording each instruction (feature `trace`).
    ///
    /// # Panics
    /// As `run` does.
    ///
    /// ```
    /// let entry = datatron::balgol::LIBRARY.find("sqrt").unwrap();
    /// assert!(entry.trace(&["15110000000".parse()?]).result.is_err());
    /// # Ok::<(), datatron::ParseError>(())
    /// ```
    #[track_caller]
    pub fn trace(&self, arguments: &[Word]) -> RoutineTrace {
        self.check_count(arguments);
        let mut instructions = Vec::new();
        let result = (self.watch)(
            arguments,
            &mut Watcher(&mut |instruction| instructions.push(instruction)),
        );
        RoutineTrace { instructions, result }
    }
}

impl Instruction {
    /// What a floating instruction lost: its exact result, less the result that it left in A. It is `None` for
    /// any other instruction, and after an overflow (feature `trace`).
    ///
    /// ```
    /// let entry = datatron::clevite::LIBRARY.find("exp").unwrap();
    /// // 7 × 0.43429448 = 3.04006136
    /// assert_eq!(entry.trace(&["05170000000".parse()?]).instructions[0].lost(), Some(6e-8));
    /// # Ok::<(), datatron::ParseError>(())
    /// ```
    pub fn lost(&self) -> Option<f64> {
        let [a, d, kept] = [self.a, self.operand, self.a_out?]
            .map(|word| decimals::of_value(Float205::from_word(word)));
        let lost = match self.opcode {
            Opcode::Fadd => a + d - kept,
            Opcode::Fsub => a - d - kept,
            Opcode::Fmul => a * d - kept,
            Opcode::Fdiv => (a - kept * &d) / d,
            _ => return None,
        };
        Some(decimals::to_f64(&lost))
    }
}
