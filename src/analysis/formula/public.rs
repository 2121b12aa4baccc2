//! A formula, ready to run.

use core::marker::PhantomData;
use std::vec::Vec;

use super::error::FormulaError;
use super::estimate::{Estimate, InBinary};
use super::exact::{InDecimal, to_f64};
use super::machine::OnMachine;
use super::parser::parse;
use super::program::{Step, run};
use crate::routines::RoutineError;
use crate::routines::library::{Kind, Library};
use crate::words::Word;
use crate::words::machine::{B205, B220, Machine};

/// A formula in `x`, or in nothing. The [module](super) has an example.
///
/// It has `+ - * /`, a power `^` or `**`, signs, brackets, decimal constants and the library's
/// functions. Precedence is the usual one: `-2^2` is -4, and powers group from the right. Other
/// operations go from left to right as written, and each division starts with R clear.
///
/// As in BALGOL, an exponent that is written as an integer, or comes from `fix`, is taken by
/// squaring and multiplying, and any other by the logarithm. Clevite's library has no power, so
/// there they are [`Float::powi`](crate::Float::powi) and [`powf`](crate::Float::powf).
#[derive(Clone, Debug)]
pub struct Formula {
    library: &'static Library,
    steps: Vec<Step>,
}

impl Formula {
    /// Reads a formula of up to 10,000 characters, nested up to 200 deep. Names may be the
    /// crate's or the original's, in any case.
    ///
    /// # Errors
    /// Points at the first fault, or at where a limit is passed.
    ///
    /// ```
    /// # use datatron::{clevite, formula::Formula};
    /// assert_eq!(Formula::parse(&clevite::LIBRARY, "(1 + 2").unwrap_err().to_string(), "this bracket is never closed");
    /// ```
    pub fn parse(library: &'static Library, text: &str) -> Result<Self, FormulaError> {
        Ok(Self { library, steps: parse(library, text)? })
    }

    /// Whether it has an `x`.
    ///
    /// ```
    /// # use datatron::{clevite, formula::Formula};
    /// assert!(!Formula::parse(&clevite::LIBRARY, "exp(1)")?.has_x());
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    pub fn has_x(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::X))
    }

    /// A float, unless its last operation is `fix`.
    ///
    /// ```
    /// # use datatron::{balgol, formula::Formula, library::Kind};
    /// assert_eq!(Formula::parse(&balgol::LIBRARY, "fix(x)")?.result(), Kind::Integer);
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    pub fn result(&self) -> Kind {
        match self.steps.iter().rfind(|step| !matches!(step, Step::Negate)) {
            Some(Step::Call(entry)) => entry.result(),
            _ => Kind::Float,
        }
    }

    /// The machine's result for the float `x`.
    ///
    /// # Errors
    /// The first of an operation or a routine. A routine that takes an integer is undefined for a
    /// float that is not one.
    ///
    /// ```
    /// # use datatron::{RoutineError, Word, balgol, formula::Formula};
    /// assert_eq!(Formula::parse(&balgol::LIBRARY, "1/x")?.evaluate(Word::default()), Err(RoutineError::Overflow));
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    pub fn evaluate(&self, x: Word) -> Result<Word, RoutineError> {
        if self.library.is_balgol {
            self.evaluate_on::<B220>(x)
        } else {
            self.evaluate_on::<B205>(x)
        }
    }

    fn evaluate_on<M: Machine>(&self, x: Word) -> Result<Word, RoutineError> {
        let value = run(&OnMachine::<M>(PhantomData), &self.steps, x)?;
        Ok(value.to_word(self.result()).expect("`fix` gives an integer"))
    }

    /// The value to 13 digits or more, for `x` as held and the constants as written. `None` where
    /// it is undefined, or a step passes 1e300.
    ///
    /// ```
    /// # use datatron::{Word, balgol, formula::Formula};
    /// assert_eq!(Formula::parse(&balgol::LIBRARY, "1e30 + 1 - 1e30")?.true_value(Word::default()), Some(1.0));
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    pub fn true_value(&self, x: Word) -> Option<f64> {
        let estimate = run(&InBinary, &self.steps, x).ok().and_then(Estimate::sure);
        estimate.or_else(|| Some(to_f64(&run(&InDecimal, &self.steps, x).ok()?)? + 0.0))
    }
}
