//! Sums, products and shifts of integers, as sequences of instructions.
//!
//! The sequences for operands of one word are here, and those for longer ones are in `long.rs`.

use super::instruction::Observer;
use super::multiword::lowest_word;
use super::state::Registers;
use crate::words::Bcd10;
use crate::words::digits::{WORD_LIMIT, pow10, signed};
use crate::words::machine::Machine;

#[inline(always)]
fn one_word(value: i128) -> Option<Bcd10<0>> {
    Bcd10::checked_from_units(value.try_into().ok()?)
}

/// Each gives `None` where its result, or the product before its shift, passes 127 bits. A result
/// that fits one word ends in A.
impl<M: Machine, O: Observer> Registers<'_, M, O> {
    /// The last nine digits of `a`, with its sign.
    #[inline]
    pub fn last_nine_digits(&mut self, a: i128) -> i64 {
        let lowest = one_word(a).unwrap_or_else(|| lowest_word(a));
        self.clear_r().load(lowest).shift_left(1).shift_right(1).store().to_units()
    }

    /// `a + d`.
    #[inline]
    pub fn add_long(&mut self, a: i128, d: i128) -> Option<i128> {
        let (Some(a), Some(d)) = (one_word(a), one_word(d)) else { return self.add_words(a, d) };
        let (low, carry) = self.load(a).add_with_carry(d);
        let low = low.store();
        Some(signed(low.to_word().digits() + u64::from(carry) * WORD_LIMIT, low.bits()).into())
    }

    /// `a` × `d` × 10^`places`, truncated.
    #[inline]
    pub fn mul_long(&mut self, a: i128, d: i128, places: i32) -> Option<i128> {
        let (Some(first), Some(second), ..0) = (one_word(a), one_word(d), places) else {
            return self.mul_words(a, d, places);
        };
        let high = self.load(first).times(second).store();
        let high = if a == 0 || d == 0 { Bcd10::ZERO } else { high };
        let (low, count) = (high.with_digits(self.r()), places.unsigned_abs());
        let result = match count {
            20.. => self.load(high.with_digits(0)).shift_right(count % 10),
            11.. => self.load(high).shift_right(count % 10),
            10 => self.load(high),
            _ if high.is_zero() => self.load(low).shift_right(count),
            _ if high.to_word().digits() < pow10(count) => self.load(high).shift_left(10 - count),
            _ => return self.shift_words(a * d, places),
        };
        Some(result.store().to_units().into())
    }

    /// `a` × 10^`places`, truncated.
    #[inline]
    pub fn shift_long(&mut self, a: i128, places: i32) -> Option<i128> {
        match (one_word(a), places) {
            (_, 0) => Some(a),
            (Some(a), -9..0) => {
                Some(self.load(a).shift_right(places.unsigned_abs()).store().to_units().into())
            }
            _ => self.shift_words(a, places),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::registers::instruction::Instruction;
    use crate::words::machine::B205;

    impl Observer for Vec<Instruction> {
        fn instruction(&mut self, instruction: Instruction) {
            self.push(instruction);
        }
    }

    fn scaled(value: i128, places: i32) -> Option<i128> {
        match 10_i128.checked_pow(places.unsigned_abs()) {
            Some(power) if places < 0 => Some(value / power),
            Some(power) => value.checked_mul(power),
            None => (places < 0 || value == 0).then_some(0),
        }
    }

    #[test]
    fn sequences_are_integer_arithmetic() {
        let mut rng = fastrand::Rng::with_seed(205);
        let mut number = || {
            let power = 10_i128.pow(rng.u32(..39));
            let magnitude =
                [power, power - 1, rng.i128(0..power), rng.i128(0..power)][rng.usize(..4)];
            if rng.bool() { magnitude } else { -magnitude }
        };
        for round in 0..200_000 {
            let (a, places) = (number(), round % 91 - 50);
            let d = if round % 5 == 0 { number() % 1000 - a } else { number() };
            macro_rules! run {
                ($method:ident $operands:tt) => {{
                    let mut log = Vec::new();
                    (Registers::<B205, _>::new(&mut log).$method $operands, log)
                }};
            }
            let check = |(got, log): (Option<i128>, Vec<Instruction>), wanted: Option<i128>| {
                assert_eq!(got, wanted, "{a} {d} {places}");
                if let (Some(word), Some(last)) = (wanted.and_then(one_word), log.last()) {
                    assert_eq!(last.a_out.unwrap().digits(), word.to_word().digits());
                }
            };
            check(run!(add_long(a, d)), a.checked_add(d));
            check(run!(shift_long(a, places)), scaled(a, places));
            check(
                run!(mul_long(a, d, places)),
                a.checked_mul(d).and_then(|exact| scaled(exact, places)),
            );

            // One word takes the same instructions as any number, unless it needs no shift.
            if places != 0 && places != -10 {
                assert_eq!(run!(shift_long(a, places)), run!(shift_words(a, places)));
                assert_eq!(run!(mul_long(a, d, places)), run!(mul_words(a, d, places)));
            }
        }
    }
}
