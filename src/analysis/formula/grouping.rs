//! A formula as text, with every operation in its own brackets.

use core::convert::Infallible;
use std::{format, string::String, vec::Vec};

use super::program::{Evaluator, Literal, Operator, Step, run};
use super::true_functions::TrueFunction;
use crate::routines::library::Entry;

pub fn of(steps: &[Step], variables: &[String]) -> String {
    let names = Vec::from_iter(variables.iter().cloned().map(Part::closed));
    let Ok(whole) = run(&AsText, steps, &names);
    whole.text
}

struct AsText;

#[derive(Clone)]
struct Part {
    text: String,
    needs_brackets: bool,
}

impl Part {
    fn closed(text: String) -> Self {
        Self { text, needs_brackets: false }
    }

    fn operand(self) -> String {
        if self.needs_brackets { format!("({})", self.text) } else { self.text }
    }
}

impl Evaluator for AsText {
    type Value = Part;
    type Error = Infallible;

    fn literal(&self, literal: &Literal) -> Part {
        Part::closed(literal.text.clone())
    }

    fn negate(&self, a: Part) -> Part {
        Part { text: format!("-{}", a.operand()), needs_brackets: true }
    }

    fn abs(&self, a: Part) -> Part {
        Part::closed(format!("abs({})", a.text))
    }

    fn operate(&self, operator: Operator, a: Part, d: Part) -> Result<Part, Infallible> {
        let symbol = operator.symbol();
        Ok(Part { text: format!("{}{symbol}{}", a.operand(), d.operand()), needs_brackets: true })
    }

    fn call_true(&self, function: &TrueFunction, arguments: &[Part]) -> Result<Part, Infallible> {
        let texts = Vec::from_iter(arguments.iter().map(|part| part.text.as_str()));
        Ok(Part::closed(format!("{}({})", function.name, texts.join(", "))))
    }

    fn call(&self, entry: &Entry, a: Part) -> Result<Part, Infallible> {
        Ok(Part::closed(format!("{}({})", entry.name(), a.text)))
    }

    fn call_power(&self, entry: &Entry, a: Part, d: Part) -> Result<Part, Infallible> {
        Ok(Part::closed(format!("{}({}, {})", entry.name(), a.text, d.text)))
    }
}
