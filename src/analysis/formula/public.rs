//! A formula, ready to run.

use core::marker::PhantomData;
use std::{string::String, vec::Vec};

use super::compiler::compile;
use super::error::{FormulaError, fault};
use super::machine::OnMachine;
use super::parser::{Program, parse};
use super::program::{Step, run};
use super::{bounded, grouping};
use crate::routines::RoutineError;
use crate::routines::library::{Kind, Library};
use crate::words::Word;
use crate::words::machine::{B205, B220, Machine};

/// The order in which a formula's operations are done.
///
/// ```
/// use datatron::{balgol, formula::{Formula, Order}};
///
/// let grouping = |order| Formula::parse_with(&balgol::LIBRARY, "a/b/c", order).unwrap().grouping();
/// assert_eq!([Order::Written, Order::Compiled].map(grouping), ["(a/b)/c", "a/(b/c)"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    /// With the usual precedence, and from left to right among equals.
    Written,
    /// As the BALGOL compiler of 1962 did them. A product binds tighter than a quotient, a chain
    /// often groups from the right, and a quotient of integer constants is cut to an integer.
    Compiled,
}

/// A formula, ready to run. The [module](super) has an example.
///
/// It has `+ - * /`, a power `^` or `**`, signs, brackets, decimal constants, variables, `abs`,
/// `pi`, which is 3.1415927, and the library's functions. `-2^2` is -4, and powers group from the
/// right. Each division starts with R clear.
///
/// As in BALGOL, an exponent that is written as an integer, or comes from `fix`, is taken by
/// squaring and multiplying, and any other by the logarithm. Clevite's library has no power, so
/// there they are [`Float::powi`](crate::Float::powi) and [`powf`](crate::Float::powf).
#[derive(Clone, Debug)]
pub struct Formula {
    library: &'static Library,
    steps: Vec<Step>,
    /// The same grouping, without the compiler's handling of signs and constants.
    grouped: Vec<Step>,
    variables: Vec<String>,
}

impl Formula {
    /// Reads a formula whose only variable is `x`, in the written order. It may have 10,000
    /// characters, nested 200 deep. Names may be the crate's or the original's, in any case.
    ///
    /// # Errors
    /// Points at the first fault, or at where a limit is passed.
    ///
    /// ```
    /// # use datatron::{clevite, formula::Formula};
    /// assert_eq!(Formula::parse(&clevite::LIBRARY, "(1 + 2").unwrap_err().to_string(), "this bracket is never closed");
    /// ```
    pub fn parse(library: &'static Library, text: &str) -> Result<Self, FormulaError> {
        let Program { steps, variables, .. } = parse(library, text, true)?;
        Ok(Self { library, grouped: steps.clone(), steps, variables })
    }

    /// As [`parse`](Self::parse), but any name is a variable, and the order is yours to choose.
    ///
    /// # Errors
    /// As `parse`. The compiled order also refuses Clevite's library, what the compiler rejected,
    /// and what is not known of it.
    ///
    /// ```
    /// use datatron::{Float220, balgol, formula::{Formula, Order}};
    ///
    /// let formula = Formula::parse_with(&balgol::LIBRARY, "A/B*C", Order::Compiled)?;
    /// assert_eq!(formula.variables(), ["a", "b", "c"]);
    /// assert_eq!(formula.grouping(), "a/(b*c)");
    ///
    /// let values = ["1", "2", "3"].map(|value| Float220::lit(value).to_word());
    /// assert_eq!(Float220::from_word(formula.evaluate_with(&values)?).to_string(), "0.16666666");
    /// assert_eq!(formula.true_value_with(&values), Some(1.0 / 6.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn parse_with(
        library: &'static Library,
        text: &str,
        order: Order,
    ) -> Result<Self, FormulaError> {
        let Program { steps, symbols, variables } = parse(library, text, false)?;
        let [steps, grouped] = match order {
            Order::Written => [steps.clone(), steps],
            Order::Compiled if library.is_balgol => compile(text, symbols)?,
            Order::Compiled => {
                return fault(0, "no compiler's order is known for Clevite's library");
            }
        };
        Ok(Self { library, steps, grouped, variables })
    }

    /// The names of its variables, in lower case and in the order in which they first appear.
    /// [`parse_with`](Self::parse_with) has an example.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The formula with each operation in brackets, as it is done. Where the compiler cuts a quotient
    /// of integers, that shows as `fix`. [`Order`] has an example.
    pub fn grouping(&self) -> String {
        grouping::of(&self.grouped, &self.variables)
    }

    /// Whether it has an `x`.
    ///
    /// ```
    /// # use datatron::{clevite, formula::Formula};
    /// assert!(!Formula::parse(&clevite::LIBRARY, "exp(1)")?.has_x());
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    pub fn has_x(&self) -> bool {
        self.variables.iter().any(|name| name == "x")
    }

    /// A float, unless its last operation is `fix`.
    ///
    /// ```
    /// # use datatron::{balgol, formula::Formula, library::Kind};
    /// assert_eq!(Formula::parse(&balgol::LIBRARY, "fix(x)")?.result(), Kind::Integer);
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    pub fn result(&self) -> Kind {
        match self.steps.iter().rfind(|step| !matches!(step, Step::Negate | Step::Abs)) {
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
    /// # Panics
    /// If the formula has more than one variable.
    ///
    /// ```
    /// # use datatron::{RoutineError, Word, balgol, formula::Formula};
    /// assert_eq!(Formula::parse(&balgol::LIBRARY, "1/x")?.evaluate(Word::default()), Err(RoutineError::Overflow));
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    #[track_caller]
    pub fn evaluate(&self, x: Word) -> Result<Word, RoutineError> {
        self.evaluate_with(&[x][..self.variables.len().min(1)])
    }

    /// The machine's result, for one float to each of the [`variables`](Self::variables).
    /// [`parse_with`](Self::parse_with) has an example.
    ///
    /// # Errors
    /// As [`evaluate`](Self::evaluate).
    ///
    /// # Panics
    /// If there are more or fewer values than variables.
    #[track_caller]
    pub fn evaluate_with(&self, values: &[Word]) -> Result<Word, RoutineError> {
        self.check_count(values);
        if self.library.is_balgol {
            self.evaluate_on::<B220>(values)
        } else {
            self.evaluate_on::<B205>(values)
        }
    }

    fn evaluate_on<M: Machine>(&self, values: &[Word]) -> Result<Word, RoutineError> {
        let value = run(&OnMachine::<M>(PhantomData), &self.steps, values)?;
        Ok(value.to_word(self.result()).expect("`fix` gives an integer"))
    }

    /// The value of the [`grouping`](Self::grouping) to 13 digits or more, for `x` as held and the
    /// constants as written. A value below 1e-300 is given as zero.
    ///
    /// It is `None` where the formula is undefined, where a step passes 1e300, and where 400 digits
    /// are too few to be sure.
    ///
    /// # Panics
    /// If the formula has more than one variable.
    ///
    /// ```
    /// # use datatron::{Word, balgol, formula::Formula};
    /// assert_eq!(Formula::parse(&balgol::LIBRARY, "1e30 + 1 - 1e30")?.true_value(Word::default()), Some(1.0));
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    #[track_caller]
    pub fn true_value(&self, x: Word) -> Option<f64> {
        self.true_value_with(&[x][..self.variables.len().min(1)])
    }

    /// [`true_value`](Self::true_value), for one float to each of the [`variables`](Self::variables).
    /// [`parse_with`](Self::parse_with) has an example.
    ///
    /// # Panics
    /// If there are more or fewer values than variables.
    #[track_caller]
    pub fn true_value_with(&self, values: &[Word]) -> Option<f64> {
        self.check_count(values);
        bounded::true_value(&self.grouped, values)
    }

    #[track_caller]
    fn check_count(&self, values: &[Word]) {
        let (names, given) = (&self.variables, values.len());
        assert!(names.len() == given, "the variables are {names:?}, but {given} values are given");
    }
}
