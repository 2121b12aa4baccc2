//! The record of one instruction, and the hook that receives it.

use core::fmt;

use crate::words::Word;

/// A computing instruction. Displays as vector files name it.
///
/// ```
/// # #[cfg(feature = "trace")]
/// assert_eq!(datatron::trace::Opcode::Fmul.to_string(), "fmul");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Opcode {
    /// Fixed-point addition.
    Add,
    /// Fixed-point subtraction.
    Sub,
    /// Fixed-point multiplication, into A and R.
    Mul,
    /// Fixed-point division of A and R.
    Div,
    /// Rounding A by R's first digit.
    Round,
    /// A and R shifted right.
    Shr,
    /// A and R rotated left.
    Shl,
    /// A shifted right. The 220 only.
    ShrA,
    /// A rotated left. The 220 only.
    ShlA,
    /// Floating addition.
    Fadd,
    /// Floating subtraction.
    Fsub,
    /// Floating multiplication, into A and R.
    Fmul,
    /// Floating division of A and R.
    Fdiv,
}

impl fmt::Display for Opcode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Add => "add",
            Self::Sub => "sub",
            Self::Mul => "mul",
            Self::Div => "div",
            Self::Round => "round",
            Self::Shr => "shr",
            Self::Shl => "shl",
            Self::ShrA => "shr-a",
            Self::ShlA => "shl-a",
            Self::Fadd => "fadd",
            Self::Fsub => "fsub",
            Self::Fmul => "fmul",
            Self::Fdiv => "fdiv",
        })
    }
}

/// One instruction, with the registers before and after it.
///
/// ```
/// # #[cfg(feature = "trace")] {
/// use datatron::{Float205, Function, clevite, trace::Traceable};
///
/// let first = clevite::SINE.trace(Function::Sin, Float205::lit("45")).instructions[0];
/// assert_eq!(format!("{} {} {}", first.opcode, first.a, first.operand), "fmul 05245000000 14827777778");
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instruction {
    /// What was done.
    pub opcode: Opcode,
    /// A before.
    pub a: Word,
    /// R's ten digits before.
    pub r: u64,
    /// The operand, or a shift's count.
    pub operand: Word,
    /// A after. `None` where an overflow leaves it open.
    pub a_out: Option<Word>,
    /// R after. `None` where an overflow, or a floating division on the 205, leaves it open.
    pub r_out: Option<u64>,
    /// Whether the machine signalled overflow.
    pub overflow: bool,
}

/// An observer sees each instruction as it runs. The observer `()` ignores them, and compiles to nothing.
pub trait Observer {
    /// Where this is false, a kernel may stand in for the instructions.
    const WATCHES: bool = true;

    fn instruction(&mut self, instruction: Instruction);
}

impl Observer for () {
    const WATCHES: bool = false;

    #[inline(always)]
    fn instruction(&mut self, _: Instruction) {}
}

/// An observer of one type whatever it does, so that a routine can be called through a pointer.
#[cfg_attr(not(feature = "trace"), allow(dead_code, reason = "only a trace watches"))]
pub struct Watcher<'a>(pub &'a mut dyn FnMut(Instruction));

impl Observer for Watcher<'_> {
    fn instruction(&mut self, instruction: Instruction) {
        (self.0)(instruction);
    }
}
