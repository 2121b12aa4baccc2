//! The observer that turns a computation's steps into data.

use std::{string::String, string::ToString, vec::Vec};

use dashu_float::DBig;
use dashu_float::ops::Abs;

use super::record::{Register, Step};
use crate::analysis::truth::decimals;
use crate::registers::{Instruction, Observer};
use crate::sine::Reduced;
use crate::sine::number::Value;
use crate::sine::observer::{Operation, StepObserver};

#[derive(Default)]
pub struct Recorder<V> {
    pub steps: Vec<Step>,
    pub instructions: Vec<Instruction>,
    /// What the reduction left, and how many steps it took.
    pub reduction: Option<(Reduced<V>, usize)>,
    /// The largest magnitude that the reduction met before it multiplied.
    largest: DBig,
    /// `largest` times the reduction's factor: the count of cycles before any cancellation.
    pub count: Option<DBig>,
    /// The first product of which only the fraction was kept.
    pub product: Option<V>,
    pub has_overflowed: bool,
}

pub fn register<V: Value>(value: V) -> Register {
    Register { text: value.to_string(), word: value.held_in() }
}

impl<V> Observer for Recorder<V> {
    fn instruction(&mut self, instruction: Instruction) {
        self.instructions.push(instruction);
    }
}

impl<V: Value> StepObserver<V> for Recorder<V> {
    fn step(&mut self, operation: Operation, operands: &[V], result: V) {
        // A user's type goes on after an overflow, but the record ends there.
        self.has_overflowed |= operands
            .iter()
            .chain([&result])
            .any(|value| value.binary().is_some_and(|value| !value.is_finite()));
        if self.has_overflowed {
            return;
        }
        if operation == Operation::MultiplyForFraction && self.product.is_none() {
            self.product = operands[0].times(operands[1], &mut ());
        }
        let (a, d) =
            (decimals::of_value(operands[0]), decimals::of_value(operands[operands.len() - 1]));
        let kept = decimals::of_value(result);
        let lost = match operation {
            Operation::Add => &a + &d - kept,
            Operation::Subtract => &a - &d - kept,
            Operation::Multiply | Operation::Shift => &a * &d - kept,
            Operation::MultiplyForFraction => {
                // The nearest integer, since `f64` and `Decimal` may round a product up past one.
                let gap = &a * &d - kept;
                &gap - gap.round()
            }
            Operation::IntegerPart => a.trunc() - kept,
        };
        if self.reduction.is_none() && self.count.is_none() {
            self.largest = a.abs().max(self.largest.clone());
            if matches!(operation, Operation::Multiply | Operation::MultiplyForFraction) {
                self.count = Some(&self.largest * d);
            }
        }
        let digits = lost.clone().abs().into_repr().into_parts().0;
        self.steps.push(Step {
            operation,
            operands: operands.iter().copied().map(register).collect(),
            result: register(result),
            lost: decimals::to_f64(&lost),
            dropped: if digits.is_zero() { String::new() } else { digits.to_string() },
        });
    }

    fn reduced(&mut self, reduced: Reduced<V>) {
        // Turns are their own count.
        self.count.get_or_insert(self.largest.clone());
        self.reduction = Some((reduced, self.steps.len()));
    }
}
