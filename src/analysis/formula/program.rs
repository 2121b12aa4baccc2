//! A formula as steps on a stack, and the one loop that runs them in any arithmetic.

use std::{boxed::Box, string::String, vec::Vec};

use super::true_functions::TrueFunction;
use crate::routines::library::Entry;
use crate::sine::Constant;
use crate::words::{Bcd10, Float205, exact::Exact};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Operator {
    pub fn symbol(self) -> char {
        match self {
            Self::Add => '+',
            Self::Subtract => '-',
            Self::Multiply => '*',
            Self::Divide => '/',
            Self::Power => '^',
        }
    }
}

#[derive(Clone, Debug)]
pub struct Literal {
    pub text: String,
    /// How many are written, apart from leading zeros and the exponent.
    pub digits: usize,
    pub written: Constant,
    pub float: Float205,
    /// If it is written as one, and fits a word.
    pub integer: Option<Bcd10<0>>,
}

#[derive(Clone, Debug)]
pub enum Step {
    /// The variable with this index.
    Variable(usize),
    Literal(Box<Literal>),
    Negate,
    Abs,
    Operate(Operator),
    Call(&'static Entry),
    CallTrue(&'static TrueFunction),
    // Only the compiler's order has the rest.
    /// Repeats the top value, for a square.
    Repeat,
    /// Drops the top value, which was computed only for its errors.
    Discard,
    /// Refuses a top value below zero, as the base of the power at this character.
    CheckBase(u16),
}

impl Step {
    /// How many values it takes from the stack.
    pub fn operands(&self) -> usize {
        match self {
            Self::Variable(_) | Self::Literal(_) => 0,
            Self::Operate(_) => 2,
            Self::Call(entry) => entry.arguments().len(),
            Self::CallTrue(function) => function.arguments,
            _ => 1,
        }
    }
}

pub trait Evaluator {
    type Value: Clone;
    type Error;

    fn literal(&self, literal: &Literal) -> Self::Value;
    fn negate(&self, a: Self::Value) -> Self::Value;
    fn abs(&self, a: Self::Value) -> Self::Value;
    fn operate(
        &self,
        operator: Operator,
        a: Self::Value,
        d: Self::Value,
    ) -> Result<Self::Value, Self::Error>;
    /// A routine of one argument.
    fn call(&self, entry: &Entry, a: Self::Value) -> Result<Self::Value, Self::Error>;
    fn call_true(
        &self,
        function: &TrueFunction,
        arguments: &[Self::Value],
    ) -> Result<Self::Value, Self::Error>;

    /// A routine of two arguments. Both of those are powers.
    fn call_power(
        &self,
        _: &Entry,
        a: Self::Value,
        d: Self::Value,
    ) -> Result<Self::Value, Self::Error> {
        self.operate(Operator::Power, a, d)
    }

    fn check_base(&self, a: Self::Value, _character: u16) -> Result<Self::Value, Self::Error> {
        Ok(a)
    }
}

/// What is shown the index and the value of each step, if anything is.
pub type Watch<'a> = Option<&'a mut dyn FnMut(usize, Exact)>;

/// The value of the steps, for these values of the variables.
pub fn run<A: Evaluator>(
    arithmetic: &A,
    steps: &[Step],
    values: &[A::Value],
) -> Result<A::Value, A::Error> {
    run_watched(arithmetic, steps, |index| values[index].clone(), &mut |_, _| {})
}

/// The same, and shows each step's index and value to `watch`.
pub fn run_watched<A: Evaluator>(
    arithmetic: &A,
    steps: &[Step],
    variable: impl Fn(usize) -> A::Value,
    watch: &mut impl FnMut(usize, &A::Value),
) -> Result<A::Value, A::Error> {
    let mut stack = Vec::with_capacity(8);
    let pop = |stack: &mut Vec<A::Value>| stack.pop().expect("each step has its operands");
    for (index, step) in steps.iter().enumerate() {
        let value = match step {
            Step::Variable(index) => variable(*index),
            Step::Literal(literal) => arithmetic.literal(literal),
            Step::Negate => arithmetic.negate(pop(&mut stack)),
            Step::Abs => arithmetic.abs(pop(&mut stack)),
            Step::Call(entry) if entry.arguments().len() == 1 => {
                arithmetic.call(entry, pop(&mut stack))?
            }
            Step::Call(entry) => {
                let d = pop(&mut stack);
                arithmetic.call_power(entry, pop(&mut stack), d)?
            }
            Step::CallTrue(function) => {
                let arguments = stack.split_off(stack.len() - function.arguments);
                arithmetic.call_true(function, &arguments)?
            }
            Step::Operate(operator) => {
                let d = pop(&mut stack);
                arithmetic.operate(*operator, pop(&mut stack), d)?
            }
            Step::Repeat => stack[stack.len() - 1].clone(),
            Step::Discard => {
                pop(&mut stack);
                continue;
            }
            Step::CheckBase(character) => arithmetic.check_base(pop(&mut stack), *character)?,
        };
        watch(index, &value);
        stack.push(value);
    }
    Ok(pop(&mut stack))
}
