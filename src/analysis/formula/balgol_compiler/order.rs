//! The order in which the BALGOL compiler of 1962 did a formula's operations.
//!
//! It read from the left, with a stack of operands and a stack of operators that wait. An operator
//! waits for as long as it can, so `a*b*c` is `a*(b*c)`. `docs/reference/order.md` has the rules, and
//! `held.rs` has what each operation does with signs and constants.

use std::vec::Vec;

use super::held::{Done, Held, OperandKind};
use crate::analysis::formula::error::{FormulaError, fault};
use crate::analysis::formula::parser::Symbol;
use crate::analysis::formula::program::{Literal, Operator, Step};
use crate::routines::balgol;
use crate::routines::library::Name;

#[derive(Clone, Copy, PartialEq)]
enum Waiting {
    Bracket,
    Minus,
    Operator(Operator),
}

impl Waiting {
    fn rank(self) -> u8 {
        match self {
            Self::Bracket => 0,
            Self::Operator(Operator::Add | Operator::Subtract) => 1,
            Self::Operator(Operator::Divide) => 2,
            Self::Operator(Operator::Multiply) => 3,
            Self::Operator(Operator::Power) | Self::Minus => 4,
        }
    }
}

struct Compiler<'a> {
    text: &'a str,
    operands: Vec<Held>,
    /// Each with its offset in the text.
    waiting: Vec<(usize, Waiting)>,
}

type Compiled = Result<(), FormulaError>;

/// The steps that the machine takes, and plain steps in the same grouping.
pub fn compile(text: &str, symbols: Vec<(usize, Symbol)>) -> Result<[Vec<Step>; 2], FormulaError> {
    let mut compiler = Compiler { text, operands: Vec::new(), waiting: Vec::new() };
    let mut follows_minus = false;
    for (offset, symbol) in symbols {
        if follows_minus && matches!(symbol, Symbol::Sign(_)) {
            return fault(
                offset,
                "the compiler rejects a sign straight after a minus; put it in brackets",
            );
        }
        follows_minus = matches!(
            symbol,
            Symbol::Sign(Operator::Subtract) | Symbol::Operator(Operator::Subtract)
        );
        compiler.read(offset, symbol)?;
    }
    compiler.do_all()?;
    let mut last = compiler.pop();
    let grouped = core::mem::take(&mut last.grouped);
    Ok([last.result(), grouped])
}

impl Compiler<'_> {
    fn read(&mut self, offset: usize, symbol: Symbol) -> Compiled {
        match symbol {
            Symbol::Operand(step) => {
                let (kind, steps) = match &step {
                    Step::Literal(literal) => {
                        (constant(literal).or_else(|cause| fault(offset, cause))?, Vec::new())
                    }
                    _ => (OperandKind::InMemory, [step.clone()].into()),
                };
                self.operands.push(Held { kind, marked: false, steps, grouped: [step].into() });
            }
            Symbol::Open => self.waiting.push((offset, Waiting::Bracket)),
            Symbol::Sign(Operator::Subtract) => self.waiting.push((offset, Waiting::Minus)),
            Symbol::Sign(_) => {}
            Symbol::Operator(Operator::Subtract) => {
                self.read(offset, Symbol::Operator(Operator::Add))?;
                self.waiting.push((offset, Waiting::Minus));
            }
            Symbol::Operator(operator) => {
                let new = Waiting::Operator(operator);
                while operator != Operator::Power && self.goes_before(new) {
                    self.do_top()?;
                }
                self.waiting.push((offset, new));
            }
            Symbol::Comma => self.do_all()?,
            Symbol::Close(function) => {
                self.do_all()?;
                self.waiting.pop();
                function.map_or(Ok(()), |function| self.call(offset, function))?;
            }
        }
        Ok(())
    }

    /// Whether the top waiting operator is done before `new` starts to wait.
    fn goes_before(&self, new: Waiting) -> bool {
        let is_in_a =
            self.operands.iter().rev().take(2).any(|operand| operand.kind == OperandKind::InA);
        self.waiting
            .last()
            .is_some_and(|(_, top)| top.rank() > new.rank() || top.rank() == new.rank() && is_in_a)
    }

    /// Does every operator that has waited since the last open bracket.
    fn do_all(&mut self) -> Compiled {
        while self.waiting.last().is_some_and(|(_, top)| *top != Waiting::Bracket) {
            self.do_top()?;
        }
        Ok(())
    }

    fn do_top(&mut self) -> Compiled {
        let (offset, top) = self.waiting.pop().expect("an operator waits");
        let mut right = self.pop();
        let Waiting::Operator(operator) = top else {
            right.marked = !right.marked;
            right.grouped.push(Step::Negate);
            self.operands.push(right);
            return Ok(());
        };
        let mut left = self.pop();
        let mut grouped = grouped([&mut left, &mut right], Step::Operate(operator));
        if operator == Operator::Divide && left.leaves_remainder(&right) {
            grouped.extend(balgol::LIBRARY.find("fix").map(Step::Call));
        }
        let result = match operator {
            Operator::Power => left.power(right, self.base_check(offset)),
            _ => left.operate(operator, right),
        };
        self.push(offset, result, grouped)
    }

    fn call(&mut self, offset: usize, function: Step) -> Compiled {
        let mut last = self.pop();
        match function {
            Step::Call(entry) if entry.arguments().len() == 2 => {
                let mut first = self.pop();
                let grouped = grouped([&mut first, &mut last], function.clone());
                let check = (entry.name() == Name::Powf).then(|| self.base_check(offset));
                self.push(offset, Ok(first.call_power(last, function, check)), grouped)
            }
            Step::Abs => {
                let is_negated = self.waiting.pop_if(|(_, top)| *top == Waiting::Minus).is_some();
                let mut grouped = grouped([&mut last], function);
                grouped.extend(is_negated.then_some(Step::Negate));
                self.push(offset, last.abs(is_negated), grouped)
            }
            _ => {
                let grouped = grouped([&mut last], function.clone());
                self.push(offset, Ok(last.call(function)), grouped)
            }
        }
    }

    fn base_check(&self, offset: usize) -> Step {
        Step::CheckBase(self.text[..offset].chars().count() as u16 + 1)
    }

    fn pop(&mut self) -> Held {
        self.operands.pop().expect("the parser gives each operator its operands")
    }

    /// A result in the accumulator sends the one before it to memory.
    fn push(&mut self, offset: usize, result: Done, grouped: Vec<Step>) -> Compiled {
        let result = result.or_else(|cause| fault(offset, cause))?;
        if result.kind == OperandKind::InA {
            let older = self.operands.iter_mut().filter(|operand| operand.kind == OperandKind::InA);
            older.for_each(|operand| operand.kind = OperandKind::InMemory);
        }
        self.operands.push(Held { grouped, ..result });
        Ok(())
    }
}

fn grouped<const N: usize>(operands: [&mut Held; N], last: Step) -> Vec<Step> {
    operands
        .into_iter()
        .flat_map(|operand| core::mem::take(&mut operand.grouped))
        .chain([last])
        .collect()
}

fn constant(literal: &Literal) -> Result<OperandKind, &'static str> {
    match literal.integer {
        _ if literal.digits > 8 => Err("the compiler takes constants of at most eight digits"),
        _ if literal.digits == 0 && literal.text.contains(['e', 'E']) => {
            Err("the compiler cannot take a zero with an exponent; write 0.0")
        }
        _ if literal.digits > 0 && !literal.float.is_normalized() => {
            Err("this constant is below the floats' range, which starts at 1e-51")
        }
        Some(integer) => Ok(OperandKind::Integer(integer.to_word().digits())),
        None => Ok(OperandKind::Floating(literal.float.into())),
    }
}
