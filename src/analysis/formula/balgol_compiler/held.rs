//! An operand as the BALGOL compiler held it, and what each operation does with one.
//!
//! The compiler put off every minus sign for as long as it could, and folded constants. Both can
//! change the sign of a zero, and so the digits. `docs/reference/order.md` has the rules, and defines
//! an operand's word, mark, value and kind.

use std::{boxed::Box, string::ToString, vec::Vec};

use crate::analysis::formula::program::{Literal, Operator, Step};
use crate::routines::balgol;
use crate::routines::library::Name;
use crate::words::digits::MANTISSA_LIMIT;
use crate::words::{Bcd10, Float220};

#[derive(Clone, Copy, PartialEq)]
pub enum OperandKind {
    /// An integer constant, without its sign.
    Integer(u64),
    /// A floating constant, without its sign.
    Floating(Float220),
    InMemory,
    /// In the accumulator, where the last operation left it.
    InA,
}

pub struct Held {
    pub kind: OperandKind,
    /// Whether a minus sign has still to be applied to the word.
    pub marked: bool,
    /// The steps that leave the operand's word on the stack. A constant needs no steps for that, but
    /// `(1/x)*0` folds to a constant, and keeps the steps of `1/x` because they can fail.
    pub steps: Vec<Step>,
    /// Steps with the same grouping, in which no constant is folded and no minus sign is put off.
    pub grouped: Vec<Step>,
}

pub type Done = Result<Held, &'static str>;

impl Held {
    /// A constant's word, as a float. Any other operand has none yet.
    fn size(&self) -> Option<Float220> {
        match self.kind {
            OperandKind::Integer(size) => Some(Bcd10::<0>::from_units(size as i64).to_float()),
            OperandKind::Floating(size) => Some(size),
            OperandKind::InMemory | OperandKind::InA => None,
        }
    }

    fn is(&self, size: u8) -> bool {
        self.size() == Some(size.into())
    }

    fn is_integer(&self) -> bool {
        matches!(self.kind, OperandKind::Integer(_))
    }

    fn comes_from_fix(&self) -> bool {
        matches!(self.steps.last(), Some(Step::Call(entry)) if entry.name() == Name::Fix)
    }

    /// The steps that leave the operand's word on the stack, or its negative. An integer zero has no negative.
    fn word(self, negated: bool) -> Vec<Step> {
        let literal = self.size().map(|size| Literal {
            text: if let OperandKind::Integer(size) = self.kind {
                size.to_string()
            } else {
                size.to_string()
            },
            digits: 0,
            written: size.to_string().parse().expect("a float is a constant"),
            float: size.into(),
            integer: if let OperandKind::Integer(size) = self.kind {
                Some(Bcd10::from_units(size as i64))
            } else {
                None
            },
        });
        let mut steps = self.steps;
        steps.extend(literal.map(|literal| Step::Literal(Box::new(literal))));
        steps.extend((negated && self.kind != OperandKind::Integer(0)).then_some(Step::Negate));
        steps
    }

    fn value(self) -> Vec<Step> {
        let marked = self.marked;
        self.word(marked)
    }

    /// The steps for the whole formula, where a constant zero is +0.
    pub fn result(self) -> Vec<Step> {
        if self.is(0) { self.word(false) } else { self.value() }
    }

    fn computed(parts: impl IntoIterator<Item = Vec<Step>>, last: Step, marked: bool) -> Self {
        let steps = parts.into_iter().flatten().chain([last]).collect();
        Self { kind: OperandKind::InA, marked, steps, grouped: Vec::new() }
    }

    pub fn call(self, function: Step) -> Self {
        Self::computed([self.value()], function, false)
    }

    pub fn call_power(self, exponent: Self, function: Step, check: Option<Step>) -> Self {
        Self::computed(
            [self.value(), check.into_iter().collect(), exponent.value()],
            function,
            false,
        )
    }

    pub fn abs(self, negative: bool) -> Done {
        if self.is_integer() {
            return Err(
                "abs of an integer needs integer arithmetic; write the constant with a point",
            );
        }
        let mut result = Self::computed([self.word(false)], Step::Abs, false);
        result.steps.extend(negative.then_some(Step::Negate));
        Ok(result)
    }

    pub fn power(self, exponent: Self, check: Step) -> Done {
        let is_square =
            exponent.is(2) && !exponent.marked && (exponent.is_integer() || !self.is_integer());
        if is_square && self.size().is_some() {
            let again = Self { kind: self.kind, marked: self.marked, ..exponent };
            self.folded(Operator::Multiply, again)
        } else if is_square {
            let parts = [self.word(false), exponent.steps, [Step::Repeat].into()];
            Ok(Self::computed(parts, Step::Operate(Operator::Multiply), false))
        } else if self.is_integer() && exponent.is_integer() {
            Err(
                "an integer to an integer power other than 2 needs integer arithmetic; write the base with a point",
            )
        } else if exponent.is_integer() || exponent.comes_from_fix() {
            Ok(self.call_power(exponent, Step::Operate(Operator::Power), None))
        } else {
            let flfl = balgol::LIBRARY.find("powf").expect("BALGOL has it");
            Ok(self.call_power(exponent, Step::Call(flfl), Some(check)))
        }
    }

    /// Does `+`, `*` or `/`. The arms are the six rules for those operators, in their order.
    pub fn operate(self, operator: Operator, right: Self) -> Done {
        let (left, step) = (self, Step::Operate(operator));
        let (differ, in_a) = (
            left.marked != right.marked,
            [left.kind, right.kind].map(|kind| kind == OperandKind::InA),
        );
        let merged = |kind, marked, left: Self, right: Self| Self {
            kind,
            marked,
            steps: [left.steps, right.steps].concat(),
            grouped: Vec::new(),
        };
        let discarded = |mut operand: Self| {
            operand.steps.push(Step::Discard);
            operand
        };
        Ok(match (operator, in_a) {
            _ if left.size().is_some() && right.size().is_some() => left.folded(operator, right)?,
            (Operator::Add, _) if left.is(0) => merged(right.kind, right.marked, left, right),
            (Operator::Add, _) if right.is(0) => merged(left.kind, left.marked, left, right),
            (Operator::Multiply, _) if left.is(0) => {
                merged(left.kind, false, left, discarded(right))
            }
            (Operator::Multiply, _) if right.is(0) => {
                merged(right.kind, false, discarded(left), right)
            }
            (Operator::Multiply, _) if left.is(1) => merged(right.kind, differ, left, right),
            (Operator::Multiply, _) if right.is(1) => merged(left.kind, differ, left, right),
            (Operator::Add, [true, _]) => {
                let marked = left.marked;
                Self::computed([left.word(false), right.word(differ)], step, marked)
            }
            (Operator::Add, [_, true]) => {
                let marked = right.marked;
                Self::computed([left.word(differ), right.word(false)], step, marked)
            }
            (Operator::Divide, [true, _])
                if !left.marked && right.marked && right.kind == OperandKind::InMemory =>
            {
                return Err(
                    "the surviving compiler emits a stray jump for a computed value over a negated one; move the minus",
                );
            }
            (Operator::Multiply, [_, true]) | (_, [true, _]) => {
                Self::computed([left.word(false), right.word(false)], step, differ)
            }
            _ => Self::computed([left.value(), right.value()], step, false),
        })
    }

    /// Whether both operands are integer constants, and their quotient is no integer.
    pub fn leaves_remainder(&self, divisor: &Self) -> bool {
        matches!((self.kind, divisor.kind), (OperandKind::Integer(a), OperandKind::Integer(d)) if !a.is_multiple_of(d))
    }

    fn folded(self, operator: Operator, right: Self) -> Done {
        const BY_ZERO: &str = "these constants divide by zero";
        let (kind, marked) =
            if let (OperandKind::Integer(a), OperandKind::Integer(d)) = (self.kind, right.kind) {
                let [a, d] = [(a, self.marked), (d, right.marked)]
                    .map(|(size, marked)| size as i64 * if marked { -1 } else { 1 });
                let result = match operator {
                    Operator::Add => a + d,
                    Operator::Multiply => a * d,
                    _ => a.checked_div(d).ok_or(BY_ZERO)?,
                };
                if result.unsigned_abs() >= MANTISSA_LIMIT {
                    return Err("these constants give an integer of more than eight digits");
                }
                (OperandKind::Integer(result.unsigned_abs()), result < 0)
            } else {
                let [a, d] = [&self, &right].map(|x| {
                    x.size()
                        .expect("it is a constant")
                        .with_sign(x.marked && x.kind != OperandKind::Integer(0))
                });
                let result = match operator {
                    Operator::Add => a.checked_add(d),
                    Operator::Multiply => a.checked_mul(d),
                    _ if d.is_zero() => return Err(BY_ZERO),
                    _ => a.checked_div(d),
                };
                let result = result.ok_or("these constants overflow")?;
                (OperandKind::Floating(result.abs()), result.is_sign_negative())
            };
        Ok(Self { kind, marked, steps: [self.steps, right.steps].concat(), grouped: Vec::new() })
    }
}
