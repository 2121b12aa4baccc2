//! The grammar, by recursive descent.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed}
//! signed  = ("+" | "-") signed | operand ["^" signed]
//! operand = number | "x" | "(" sum ")" | name "(" sum {"," sum} ")"
//! ```

use std::{boxed::Box, format, string::String, string::ToString, vec::Vec};

use super::error::{FormulaError, fault};
use super::program::{Literal, Operator, Step};
use super::tokens::{self, Token};
use crate::routines::library::Library;
use crate::words::ParseError;

/// In characters.
pub const LONGEST: usize = 10_000;
/// Of brackets, signs and powers within each other.
pub const DEEPEST: usize = 200;

type Parsed = Result<(), FormulaError>;

struct Parser<'a> {
    library: &'static Library,
    text: &'a str,
    token: Token<'a>,
    start: usize,
    end: usize,
    depth: usize,
    steps: Vec<Step>,
}

pub fn parse(library: &'static Library, text: &str) -> Result<Vec<Step>, FormulaError> {
    if let Some((offset, _)) = text.char_indices().nth(LONGEST) {
        return fault(
            offset,
            format!("the formula is longer than the limit of {LONGEST} characters"),
        );
    }
    let (token, start, end) = tokens::next(text, 0)?;
    if token == Token::End {
        return fault(0, "the formula is empty");
    }
    let mut parser = Parser { library, text, token, start, end, depth: 0, steps: Vec::new() };
    parser.sum()?;
    match parser.token {
        Token::End => Ok(parser.steps),
        Token::Close => fault(parser.start, "this bracket was never opened"),
        _ => parser.expected_operator(),
    }
}

impl Parser<'_> {
    fn advance(&mut self) -> Parsed {
        (self.token, self.start, self.end) = tokens::next(self.text, self.end)?;
        Ok(())
    }

    fn sum(&mut self) -> Parsed {
        self.chain([Operator::Add, Operator::Subtract], Self::product)
    }

    fn product(&mut self) -> Parsed {
        self.chain([Operator::Multiply, Operator::Divide], Self::signed)
    }

    fn chain(&mut self, operators: [Operator; 2], term: fn(&mut Self) -> Parsed) -> Parsed {
        term(self)?;
        while let Token::Operator(operator) = self.token
            && operators.contains(&operator)
        {
            self.advance()?;
            term(self)?;
            self.steps.push(Step::Operate(operator));
        }
        Ok(())
    }

    /// Every cycle of the grammar passes through here, so this bounds the stack.
    fn signed(&mut self) -> Parsed {
        if self.depth > DEEPEST {
            return fault(
                self.start,
                format!("brackets, signs and powers nest deeper than the limit of {DEEPEST}"),
            );
        }
        self.depth += 1;
        if let Token::Operator(sign @ (Operator::Add | Operator::Subtract)) = self.token {
            self.advance()?;
            self.signed()?;
            self.steps.extend((sign == Operator::Subtract).then_some(Step::Negate));
        } else {
            self.operand()?;
            if self.token == Token::Operator(Operator::Power) {
                self.advance()?;
                self.signed()?;
                self.steps.push(Step::Operate(Operator::Power));
            }
        }
        self.depth -= 1;
        Ok(())
    }

    fn operand(&mut self) -> Parsed {
        let step = match self.token {
            Token::Number(text) => literal(text)
                .or_else(|cause| fault(self.start, format!("cannot read this number: {cause}")))?,
            Token::Name("x" | "X") => Step::X,
            Token::Name(name) => return self.call(name),
            Token::Open => return self.bracketed(1, ""),
            Token::End => {
                return fault(
                    self.start,
                    "the formula ends where a number, x, a function or a bracket is expected",
                );
            }
            _ => {
                return fault(self.start, "expected a number, x, a function or an opening bracket");
            }
        };
        self.steps.push(step);
        self.advance()
    }

    fn call(&mut self, name: &str) -> Parsed {
        let Some(entry) = self.library.find(name) else {
            let names: Vec<_> =
                self.library.entries().iter().map(|entry| entry.name().to_string()).collect();
            let name: String = name.chars().take(30).collect();
            return fault(
                self.start,
                format!(
                    "unknown name `{name}`: the variable is x, and this library's functions are {}",
                    names.join(", ")
                ),
            );
        };
        self.advance()?;
        if self.token != Token::Open {
            return fault(self.start, format!("expected an opening bracket after `{name}`"));
        }
        self.bracketed(entry.arguments().len(), name)?;
        self.steps.push(Step::Call(entry));
        Ok(())
    }

    /// `count` sums in brackets, after the function `name` or, if that is empty, on their own.
    fn bracketed(&mut self, count: usize, name: &str) -> Parsed {
        let open = self.start;
        for read in 1..=count {
            self.advance()?;
            self.sum()?;
            match (self.token, read == count) {
                (Token::Close, true) | (Token::Comma, false) => {}
                (Token::End, _) => return fault(open, "this bracket is never closed"),
                (Token::Close | Token::Comma, _) if !name.is_empty() => {
                    return fault(
                        self.start,
                        format!(
                            "`{name}` takes {}",
                            if count == 1 { "one argument" } else { "two arguments" }
                        ),
                    );
                }
                _ => return self.expected_operator(),
            }
        }
        self.advance()
    }

    fn expected_operator<T>(&self) -> Result<T, FormulaError> {
        match self.token {
            Token::Comma => fault(
                self.start,
                "a comma parts only a function's arguments; write a point for decimals",
            ),
            _ => fault(self.start, "expected an operator; a product needs its `*`"),
        }
    }
}

fn literal(text: &str) -> Result<Step, String> {
    let read = || {
        let integer = if text.contains(['.', 'e', 'E']) { None } else { text.parse().ok() };
        Ok(Literal { written: text.parse()?, float: text.parse()?, integer })
    };
    read().map(|literal| Step::Literal(Box::new(literal))).map_err(|cause| match cause {
        ParseError::OutOfRange => {
            "it is out of range; the floats run from 1e-51 to 9.9999999e48".into()
        }
        ParseError::InvalidCharacter { character, .. } => format!("{character:?} is out of place"),
        _ => cause.to_string(),
    })
}
