//! A computation step by step, and where its error comes from (feature `trace`).
//!
//! A trace watches the generic code as it runs; it is not a second copy of the algorithm.
//!
//! ```
//! use datatron::trace::Traceable;
//! use datatron::{Function, clevite};
//!
//! let trace = clevite::SINE.trace(Function::Sin, "7245".parse()?);
//! assert_eq!(trace.steps[0].result.text, "-20.125000");
//! assert_eq!((trace.multiplications(), trace.additions()), (11, 10));
//!
//! let outcome = trace.outcome?;
//! assert_eq!(outcome.result.text, "0.70710677");
//! assert_eq!(outcome.significant_digits, 6);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod display;
#[doc(hidden)]
pub mod layout;
mod methods;
mod record;
mod recorder;
mod routine;

pub use record::{Outcome, Register, Step, Trace, Traceable};
pub use routine::RoutineTrace;

pub use crate::registers::{Instruction, Opcode};
pub use crate::sine::observer::Operation;
