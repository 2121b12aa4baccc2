//! The floating-point instructions.

use super::instruction::{Observer, Opcode};
use super::state::Loaded;
use crate::words::machine::Machine;
use crate::words::{ArithmeticError, DoubleWord, Float};

impl<M: Machine, O: Observer> Loaded<'_, '_, M, O, Float<M>> {
    /// Leaves R alone.
    #[inline(always)]
    pub fn fadd(self, d: Float<M>) -> Result<Self, ArithmeticError> {
        let sum = self.a.try_add(d).map(|a| DoubleWord { a, r: self.registers.r });
        self.leave(Opcode::Fadd, d, sum)
    }

    /// Leaves R alone.
    #[inline(always)]
    pub fn fsub(self, d: Float<M>) -> Result<Self, ArithmeticError> {
        let difference = self.a.try_sub(d).map(|a| DoubleWord { a, r: self.registers.r });
        self.leave(Opcode::Fsub, d, difference)
    }

    /// Leaves the product's low digits in R.
    #[inline(always)]
    pub fn fmul(self, d: Float<M>) -> Result<Self, ArithmeticError> {
        let product = self.a.widening_mul(d);
        self.leave(Opcode::Fmul, d, product)
    }

    /// Divides A continued by R. What the 205 leaves in R is not known, and no routine reads it.
    #[inline(always)]
    pub fn fdiv(self, d: Float<M>) -> Result<Self, ArithmeticError> {
        let quotient = DoubleWord { a: self.a, r: self.registers.r }.divide_keeping_r(d);
        self.leave(Opcode::Fdiv, d, quotient)
    }

    #[inline(always)]
    fn leave(
        self,
        opcode: Opcode,
        d: Float<M>,
        result: Result<DoubleWord<Float<M>>, ArithmeticError>,
    ) -> Result<Self, ArithmeticError> {
        if O::WATCHES && !matches!(result, Err(ArithmeticError::NotEstablished)) {
            let r_is_known = opcode != Opcode::Fdiv || M::QUOTIENT_CONTINUES_IN_R;
            let both = result.ok();
            let after =
                (both.map(|both| both.a.to_word()), both.map(|both| both.r).filter(|_| r_is_known));
            self.registers.report(opcode, [self.a.to_word(), d.to_word()], after, result.is_err());
        }
        let DoubleWord { a, r } = result?;
        self.registers.r = r;
        Ok(Self { a, ..self })
    }
}
