//! The grammar, by recursive descent.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed}
//! signed  = ("+" | "-") signed | operand ["^" signed]
//! operand = number | name | "(" sum ")" | name "(" sum {"," sum} ")"
//! ```

use std::{boxed::Box, format, string::String, string::ToString, vec::Vec};

use super::error::{FormulaError, fault};
use super::program::{Literal, Operator, Step};
use super::tokens::{self, Token};
use super::true_functions::{TRUE_FUNCTIONS, TrueFunction};
use crate::routines::library::{Entry, Library};
use crate::routines::{balgol, clevite};
use crate::words::{Float205, ParseError};

/// In characters.
pub const LONGEST: usize = 10_000;
/// Of brackets, signs and powers within each other.
pub const DEEPEST: usize = 200;

/// Names that surely mean a function, though no vocabulary has it.
const OTHER_FUNCTIONS: [&str; 8] =
    ["exp2", "log2", "asinh", "acosh", "atanh", "round", "pow", "cot"];

/// What a formula's functions and constants are.
#[derive(Clone, Copy)]
pub enum Vocabulary {
    Library(&'static Library),
    /// Those of both libraries, in radians, with constants beyond the floats and a true π.
    Real,
    /// Those, and the functions that only a true value has.
    True,
}

impl Vocabulary {
    fn libraries(self) -> Vec<&'static Library> {
        match self {
            Self::Library(library) => [library].into(),
            Self::Real | Self::True => [&balgol::LIBRARY, &clevite::LIBRARY].into(),
        }
    }

    fn find(self, name: &str) -> Option<&'static Entry> {
        self.libraries().iter().find_map(|library| library.find(name))
    }

    fn true_functions(self) -> &'static [TrueFunction] {
        if let Self::True = self { TRUE_FUNCTIONS } else { &[] }
    }

    fn find_true(self, name: &str) -> Option<Step> {
        self.true_functions().iter().find(|function| function.name == name).map(Step::CallTrue)
    }

    fn pi(self) -> &'static str {
        match self {
            Self::Library(_) => "3.1415927",
            Self::Real | Self::True => "3.141592653589793238462643383279502884197",
        }
    }
}

type Parsed = Result<(), FormulaError>;

struct Parser<'a> {
    vocabulary: Vocabulary,
    text: &'a str,
    token: Token<'a>,
    start: usize,
    end: usize,
    depth: usize,

    program: Program,
}

/// What was read, in the order of the text. The compiler's order starts from these.
pub enum Symbol {
    Operand(Step),
    Sign(Operator),
    Operator(Operator),
    Open,
    Comma,
    /// With the function that it closes, if any.
    Close(Option<Step>),
}

#[derive(Default)]
pub struct Program {
    /// In the written order.
    pub steps: Vec<Step>,
    /// Each with its offset in the text. That of a function's closing bracket is the name's.
    pub symbols: Vec<(usize, Symbol)>,
    /// In lower case.
    pub variables: Vec<String>,
}

pub fn parse(vocabulary: Vocabulary, text: &str) -> Result<Program, FormulaError> {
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
    let mut parser =
        Parser { vocabulary, text, token, start, end, depth: 0, program: Program::default() };
    parser.sum()?;
    match parser.token {
        Token::End => Ok(parser.program),
        Token::Close => fault(parser.start, "this bracket was never opened"),
        _ => parser.expected_operator(),
    }
}

impl Parser<'_> {
    fn advance(&mut self) -> Parsed {
        (self.token, self.start, self.end) = tokens::next(self.text, self.end)?;
        Ok(())
    }

    /// Notes the current token as this symbol, and moves on.
    fn take(&mut self, symbol: Symbol) -> Parsed {
        self.program.symbols.push((self.start, symbol));
        self.advance()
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
            self.take(Symbol::Operator(operator))?;
            term(self)?;
            self.program.steps.push(Step::Operate(operator));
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
            self.take(Symbol::Sign(sign))?;
            self.signed()?;
            self.program.steps.extend((sign == Operator::Subtract).then_some(Step::Negate));
        } else {
            self.operand()?;
            if self.token == Token::Operator(Operator::Power) {
                self.take(Symbol::Operator(Operator::Power))?;
                self.signed()?;
                self.program.steps.push(Step::Operate(Operator::Power));
            }
        }
        self.depth -= 1;
        Ok(())
    }

    fn operand(&mut self) -> Parsed {
        let step = match self.token {
            Token::Number(text) => literal(self.vocabulary, text, text)
                .or_else(|cause| fault(self.start, format!("cannot read this number: {cause}")))?,
            Token::Name(name) => {
                let (next, name) = (tokens::next(self.text, self.end)?.0, name.to_lowercase());
                let is_function = self.function(&name).is_some();
                if name == "pi" {
                    literal(self.vocabulary, "pi", self.vocabulary.pi()).expect("it is a number")
                } else if name != "x" && next == Token::Open
                    || is_function && matches!(next, Token::Name(_) | Token::Number(_))
                {
                    return self.call(&name);
                } else {
                    let variables = &mut self.program.variables;
                    let index = variables.iter().position(|known| *known == name);
                    variables.extend(index.is_none().then_some(name));
                    Step::Variable(index.unwrap_or(variables.len() - 1))
                }
            }
            Token::Open => return self.bracketed(self.start, "", None),
            Token::End => {
                return fault(
                    self.start,
                    "the formula ends where a number, a name or a bracket is expected",
                );
            }
            _ => return fault(self.start, "expected a number, a name or an opening bracket"),
        };
        self.program.steps.push(step.clone());
        self.take(Symbol::Operand(step))
    }

    fn function(&self, name: &str) -> Option<Step> {
        let routine = self.vocabulary.find(name).map(Step::Call);
        routine.or_else(|| self.vocabulary.find_true(name)).or((name == "abs").then_some(Step::Abs))
    }

    fn call(&mut self, name: &str) -> Parsed {
        let start = self.start;
        let Some(function) = self.function(name) else {
            let mut names = Vec::new();
            for entry in self.vocabulary.libraries().iter().flat_map(|library| library.entries()) {
                names.extend(Some(entry.name().as_str()).filter(|name| !names.contains(name)));
            }
            names.extend(self.vocabulary.true_functions().iter().map(|function| function.name));
            let (name, names): (String, _) = (name.chars().take(30).collect(), names.join(", "));

            let cause = match Vocabulary::Real.find(&name).is_some()
                || Vocabulary::True.find_true(&name).is_some()
                || OTHER_FUNCTIONS.contains(&name.as_str())
            {
                true => format!("this library has no function `{name}`; it has {names}, abs"),
                false => format!(
                    "unknown name `{name}`: a product needs its `*`, and this library's functions are {names}, abs"
                ),
            };
            return fault(start, cause);
        };
        self.advance()?;
        if self.token != Token::Open {
            return fault(self.start, format!("expected an opening bracket after `{name}`"));
        }
        self.bracketed(start, name, Some(function))
    }

    /// Sums in brackets: the arguments of a function, whose name is at `start`, or one on its own.
    fn bracketed(&mut self, start: usize, name: &str, mut function: Option<Step>) -> Parsed {
        let open = self.start;
        for read in 1.. {
            self.take(if read == 1 { Symbol::Open } else { Symbol::Comma })?;
            self.sum()?;
            // Only a comma tells the logarithm to a base from BALGOL's `LOG`.
            if self.token == Token::Comma {
                function = self.vocabulary.find_true(name).or(function);
            }
            let count = function.as_ref().map_or(1, Step::operands);
            match (self.token, read == count) {
                (Token::Close, true) => break,
                (Token::Comma, false) => {}
                (Token::End, _) => return fault(open, "this bracket is never closed"),
                (Token::Close | Token::Comma, _) if function.is_some() => {
                    let wanted = if count == 1 { "one argument" } else { "two arguments" };
                    return fault(self.start, format!("`{name}` takes {wanted}"));
                }
                _ => return self.expected_operator(),
            }
        }
        self.program.steps.extend(function.clone());
        self.program.symbols.push((start, Symbol::Close(function)));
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

fn literal(vocabulary: Vocabulary, shown: &str, text: &str) -> Result<Step, String> {
    let read = || {
        let integer = if text.contains(['.', 'e', 'E']) { None } else { text.parse().ok() };
        let significand =
            text.chars().take_while(|c| !"eE".contains(*c)).filter(char::is_ascii_digit);
        let digits = significand.skip_while(|&digit| digit == '0').count();
        Ok(Literal {
            text: shown.into(),
            digits,
            written: text.parse()?,
            float: if let Vocabulary::Library(_) = vocabulary {
                Float205::from_str_truncated(text)?
            } else {
                Float205::ZERO
            },
            integer,
        })
    };
    read().map(|literal| Step::Literal(Box::new(literal))).map_err(|cause| match cause {
        ParseError::OutOfRange => match vocabulary {
            Vocabulary::Library(_) => {
                "it is out of range; the floats run from 1e-51 to 9.9999999e48".into()
            }
            _ => "it is out of range; a constant is 0, or at least 1e-99 and below 1e99".into(),
        },
        ParseError::InvalidCharacter { character, .. } => format!("{character:?} is out of place"),
        _ => cause.to_string(),
    })
}
