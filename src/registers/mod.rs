//! A and R of a machine, one method to an instruction.

mod fixed;
mod floating;
mod instruction;
mod long;
mod state;

pub use instruction::{Instruction, Observer, Opcode};
pub use state::Registers;
