//! What lasts from one instruction to the next.

use core::marker::PhantomData;

use super::instruction::{Instruction, Observer, Opcode};
use crate::words::Word;

/// The registers of machine `M`. R lasts. A exists from a [`load`](Self::load) to the end of that
/// chain of instructions, so that its type can say whether it is fixed or floating.
pub struct Registers<'o, M, O> {
    pub(super) r: u64,
    pub observer: &'o mut O,
    machine: PhantomData<M>,
}

/// The registers with a `T` in A.
pub struct Loaded<'r, 'o, M, O, T> {
    pub(super) a: T,
    pub(super) registers: &'r mut Registers<'o, M, O>,
}

impl<'o, M, O: Observer> Registers<'o, M, O> {
    /// Starts with R clear.
    #[inline(always)]
    pub fn new(observer: &'o mut O) -> Self {
        Self { r: 0, observer, machine: PhantomData }
    }

    #[inline(always)]
    pub fn load<T>(&mut self, a: T) -> Loaded<'_, 'o, M, O, T> {
        Loaded { a, registers: self }
    }

    #[inline(always)]
    pub fn load_r(&mut self, r: u64) -> &mut Self {
        self.r = r;
        self
    }

    #[inline(always)]
    pub fn clear_r(&mut self) -> &mut Self {
        self.load_r(0)
    }

    #[inline(always)]
    pub fn r(&self) -> u64 {
        self.r
    }

    /// Tells the observer of an instruction. Call it before R changes.
    #[inline(always)]
    pub(super) fn report(
        &mut self,
        opcode: Opcode,
        [a, operand]: [Word; 2],
        (a_out, r_out): (Option<Word>, Option<u64>),
        overflow: bool,
    ) {
        let r = self.r;
        self.observer.instruction(Instruction { opcode, a, r, operand, a_out, r_out, overflow });
    }
}

impl<M, O, T: Copy> Loaded<'_, '_, M, O, T> {
    #[inline(always)]
    pub fn store(self) -> T {
        self.a
    }
}
