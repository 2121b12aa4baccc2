//! A and R of a machine, one method to an instruction.

mod fixed;
mod floating;
mod instruction;
mod integers;
mod multiword;
mod state;

#[cfg(feature = "trace")]
pub use instruction::{Instruction, Opcode};
pub use instruction::{Observer, Watcher};
pub use state::Registers;
