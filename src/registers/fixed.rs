//! The fixed-point instructions. The hardware knows no scale, so words here are integers.

use super::instruction::{Observer, Opcode};
use super::state::Loaded;
use crate::words::machine::Machine;
use crate::words::{ArithmeticError, Bcd10, DoubleWord};

type Integer = Bcd10<0>;

impl<M: Machine, O: Observer> Loaded<'_, '_, M, O, Integer> {
    /// Leaves the low ten digits, and says whether there was an eleventh.
    #[inline(always)]
    pub fn add_with_carry(self, d: Integer) -> (Self, bool) {
        let (sum, carry) = self.a.overflowing_add_on::<M>(d);
        self.leave_sum(Opcode::Add, d, sum, carry)
    }

    /// For a sum that is known to fit.
    #[inline(always)]
    pub fn plus(self, d: Integer) -> Self {
        let (sum, carry) = self.add_with_carry(d);
        debug_assert!(!carry);
        sum
    }

    /// For a difference that is known to fit.
    #[inline(always)]
    pub fn minus(self, d: Integer) -> Self {
        let (difference, carry) = self.a.overflowing_sub_on::<M>(d);
        debug_assert!(!carry);
        self.leave_sum(Opcode::Sub, d, difference, carry).0
    }

    /// The high half of the product goes to A, and the low half to R.
    #[inline(always)]
    pub fn times(self, d: Integer) -> Self {
        let product = self.a.widening_mul(d);
        self.leave(Opcode::Mul, d, product)
    }

    /// Divides A and R. The quotient goes to A, and the remainder to R.
    #[inline(always)]
    pub fn over(self, d: Integer) -> Result<Self, ArithmeticError> {
        let result = self.both().divide(d);
        if result.is_err() {
            self.registers.report(Opcode::Div, [self.a.to_word(), d.to_word()], (None, None), true);
        }
        Ok(self.leave(Opcode::Div, d, result?))
    }

    #[inline(always)]
    pub fn shift_right(self, count: u32) -> Self {
        let shifted = self.both().shift_right(count);
        self.leave(Opcode::Shr, Integer::from_signed(count.into()), shifted)
    }

    /// A rotation of A and R.
    #[inline(always)]
    pub fn shift_left(self, count: u32) -> Self {
        let rotated = self.both().shift_left(count);
        self.leave(Opcode::Shl, Integer::from_signed(count.into()), rotated)
    }

    #[inline(always)]
    fn both(&self) -> DoubleWord<Integer> {
        DoubleWord { a: self.a, r: self.registers.r }
    }

    #[inline(always)]
    fn leave<const S: u32>(self, opcode: Opcode, d: Integer, result: DoubleWord<Bcd10<S>>) -> Self {
        let after = (Some(result.a.to_word()), Some(result.r));
        self.registers.report(opcode, [self.a.to_word(), d.to_word()], after, false);
        self.registers.r = result.r;
        Self { a: Integer::from_word(result.a.to_word()), ..self }
    }

    #[inline(always)]
    fn leave_sum(self, opcode: Opcode, d: Integer, sum: Integer, carry: bool) -> (Self, bool) {
        let after = (Some(sum.to_word()), Some(self.registers.r));
        self.registers.report(opcode, [self.a.to_word(), d.to_word()], after, carry);
        (Self { a: sum, ..self }, carry)
    }
}
