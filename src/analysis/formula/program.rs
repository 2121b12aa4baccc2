//! A formula as steps on a stack, and the one loop that runs them in any arithmetic.

use std::{boxed::Box, vec::Vec};

use crate::routines::library::Entry;
use crate::sine::Constant;
use crate::words::{Bcd10, Float205, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Copy, Debug)]
pub struct Literal {
    pub written: Constant,
    pub float: Float205,
    /// If it is written as one, and fits a word.
    pub integer: Option<Bcd10<0>>,
}

#[derive(Clone, Debug)]
pub enum Step {
    X,
    Literal(Box<Literal>),
    Negate,
    Operate(Operator),
    Call(&'static Entry),
}

pub trait Arithmetic {
    type Value;
    type Error;

    fn float(&self, word: Word) -> Self::Value;
    fn literal(&self, literal: &Literal) -> Self::Value;
    fn negate(&self, a: Self::Value) -> Self::Value;
    fn operate(
        &self,
        operator: Operator,
        a: Self::Value,
        d: Self::Value,
    ) -> Result<Self::Value, Self::Error>;
    /// A routine of one argument.
    fn call(&self, entry: &Entry, a: Self::Value) -> Result<Self::Value, Self::Error>;

    /// A routine of two arguments. Both of those are powers.
    fn call_power(
        &self,
        _: &Entry,
        a: Self::Value,
        d: Self::Value,
    ) -> Result<Self::Value, Self::Error> {
        self.operate(Operator::Power, a, d)
    }
}

pub fn run<A: Arithmetic>(arithmetic: &A, steps: &[Step], x: Word) -> Result<A::Value, A::Error> {
    let mut stack = Vec::new();
    let pop =
        |stack: &mut Vec<A::Value>| stack.pop().expect("the parser gives each step its operands");
    for step in steps {
        let value = match step {
            Step::X => arithmetic.float(x),
            Step::Literal(literal) => arithmetic.literal(literal),
            Step::Negate => arithmetic.negate(pop(&mut stack)),
            Step::Call(entry) if entry.arguments().len() == 1 => {
                arithmetic.call(entry, pop(&mut stack))?
            }
            Step::Call(entry) => {
                let d = pop(&mut stack);
                arithmetic.call_power(entry, pop(&mut stack), d)?
            }
            Step::Operate(operator) => {
                let d = pop(&mut stack);
                arithmetic.operate(*operator, pop(&mut stack), d)?
            }
        };
        stack.push(value);
    }
    Ok(pop(&mut stack))
}
