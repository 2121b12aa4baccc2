//! A formula, ready to run.

use std::{string::String, vec::Vec};

use super::balgol_compiler::compile;
use super::comparison::{Comparison, compare};
use super::error::{FormulaError, fault};
use super::parser::{Program, Vocabulary, parse};
use super::program::{Step, Watch, run};
use super::stages::{Stage, stages};
use super::unrounded::InUnrounded;
use super::{fixed, grouping, machine};
use crate::rounded::Unrounded;
use crate::routines::RoutineError;
use crate::routines::library::{Kind, Library};
use crate::words::exact::Exact;
use crate::words::machine::{B205, B220};
use crate::words::{Bcd10, Float205, Word};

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
    number: NumberType,
    steps: Vec<Step>,
    /// The same grouping, without the compiler's handling of signs and constants.
    grouped: Vec<Step>,
    variables: Vec<String>,
}

#[derive(Clone, Copy, Debug)]
enum NumberType {
    Float205,
    Float220,
    Bcd10 { scale: u32 },
}

impl NumberType {
    fn of(library: &Library) -> Self {
        if library.is_balgol { Self::Float220 } else { Self::Float205 }
    }

    fn value(self, word: Word, kind: Kind) -> Exact {
        let integer = Bcd10::<0>::from_word(word).to_exact();
        match (self, kind) {
            (Self::Bcd10 { scale }, _) => Exact { exponent: -(scale as i32), ..integer },
            (_, Kind::Integer) => integer,
            (_, Kind::Float) => Float205::from_word(word).to_exact(),
        }
    }
}

impl Formula {
    /// Reads a formula in the written order. It may have 10,000 characters, nested 200 deep. The
    /// functions' names may be the crate's or the original's, in any case, and any other name is a
    /// variable.
    ///
    /// # Errors
    /// Points at the first fault, or at where a limit is passed.
    ///
    /// ```
    /// # use datatron::{clevite, formula::Formula};
    /// assert_eq!(Formula::parse(&clevite::LIBRARY, "(1 + 2").unwrap_err().to_string(), "this bracket is never closed");
    /// ```
    pub fn parse(library: &'static Library, text: &str) -> Result<Self, FormulaError> {
        Self::parse_with(library, text, Order::Written)
    }

    /// As [`parse`](Self::parse), in the order that you choose.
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
        if order == Order::Compiled && !library.is_balgol {
            return fault(0, "no compiler's order is known for Clevite's library");
        }
        Self::new(NumberType::of(library), Vocabulary::Library(library), text, order)
    }

    /// As [`parse_with`](Self::parse_with) in the written order, for `Bcd10` with this scale. Its
    /// words are then of that type, and it gives the digits of generic code. It has the functions of
    /// both libraries, in radians, and `pi` is π.
    ///
    /// # Errors
    /// As `parse`, and for a scale above 10.
    ///
    /// ```
    /// use datatron::{Bcd10, formula::Formula};
    ///
    /// let result = Formula::parse_fixed(4, "x/3*3")?.evaluate_with(&[Bcd10::<4>::ONE.to_word()])?;
    /// assert_eq!(Bcd10::<4>::from_word(result).to_string(), "0.9999");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn parse_fixed(scale: u32, text: &str) -> Result<Self, FormulaError> {
        if scale > 10 {
            return fault(0, "a scale is 0 to 10");
        }
        Self::new(NumberType::Bcd10 { scale }, Vocabulary::Real, text, Order::Written)
    }

    /// As [`parse_fixed`](Self::parse_fixed) at scale 9, for a formula whose [true
    /// value](Self::unrounded) is wanted. It also has `cbrt`, `floor`, `ceil`, `sin_degrees`,
    /// `cos_degrees`, `tan_degrees`, `atan2(y, x)`, `hypot`, `min`, `max` and `log(x, base)`.
    /// On words, each of those gives its true value, truncated.
    ///
    /// # Errors
    /// As `parse`.
    ///
    /// ```
    /// use datatron::formula::Formula;
    ///
    /// let formula = Formula::parse_unrounded("hypot(3, max(x, 4))")?;
    /// assert_eq!(formula.unrounded(&[2.into()]), 5);
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    pub fn parse_unrounded(text: &str) -> Result<Self, FormulaError> {
        Self::new(NumberType::Bcd10 { scale: 9 }, Vocabulary::True, text, Order::Written)
    }

    fn new(
        number: NumberType,
        vocabulary: Vocabulary,
        text: &str,
        order: Order,
    ) -> Result<Self, FormulaError> {
        let Program { steps, symbols, variables } = parse(vocabulary, text)?;
        let [steps, grouped] = match order {
            Order::Written => [steps.clone(), steps],
            Order::Compiled => compile(text, symbols)?,
        };
        Ok(Self { number, steps, grouped, variables })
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

    /// How to read the result's word: as a float, or as an integer if the last operation is `fix`.
    ///
    /// ```
    /// # use datatron::{balgol, formula::Formula, library::Kind};
    /// assert_eq!(Formula::parse(&balgol::LIBRARY, "fix(x)")?.result(), Kind::Integer);
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    pub fn result(&self) -> Kind {
        machine::result_kind(&self.steps)
    }

    /// The machine's result, for one float to each of the [`variables`](Self::variables).
    /// [`parse_with`](Self::parse_with) has an example.
    ///
    /// # Errors
    /// The first of an operation or a routine. A routine that takes an integer is undefined for a
    /// float that is not one.
    ///
    /// # Panics
    /// If there are more or fewer values than variables.
    #[track_caller]
    pub fn evaluate_with(&self, values: &[Word]) -> Result<Word, RoutineError> {
        self.compute(values, None)
    }

    #[track_caller]
    fn compute(&self, values: &[Word], watch: Watch<'_>) -> Result<Word, RoutineError> {
        macro_rules! at_scales {
            ($($scale:literal)*) => { [$(fixed::compute::<$scale>),*] };
        }
        self.check_count(values.len());
        let compute = match self.number {
            NumberType::Float205 => machine::compute::<B205>,
            NumberType::Float220 => machine::compute::<B220>,
            NumberType::Bcd10 { scale } => at_scales!(0 1 2 3 4 5 6 7 8 9 10)[scale as usize],
        };
        compute(&self.steps, values, watch)
    }

    /// The value of the [`grouping`](Self::grouping) to 13 digits or more, for the variables as held
    /// and the constants as written. A value below 1e-300 is given as zero.
    /// [`parse_with`](Self::parse_with) has an example.
    ///
    /// It is `None` where the formula is undefined, where a step passes 1e300, where 400 digits are
    /// too few to be sure, and where the search would take more than about a second.
    ///
    /// # Panics
    /// If there are more or fewer values than variables.
    #[track_caller]
    pub fn true_value_with(&self, values: &[Word]) -> Option<f64> {
        self.compare(values, None).true_value
    }

    /// The [true value](Self::true_value_with), and the error of `result` if one is given.
    ///
    /// # Panics
    /// If there are more or fewer values than variables.
    ///
    /// ```
    /// # use datatron::{Float220, balgol, formula::Formula};
    /// let (formula, x) = (Formula::parse(&balgol::LIBRARY, "x + 1")?, Float220::lit("1e16").to_word());
    /// assert_eq!(formula.compare(&[x], formula.evaluate_with(&[x]).ok()).error, Some(-1.0));
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    #[track_caller]
    pub fn compare(&self, values: &[Word], result: Option<Word>) -> Comparison {
        let result = result.map(|word| self.number.value(word, self.result()));
        compare(&self.grouped, &self.exact_values(values), &[(self.grouped.len() - 1, result)])[0]
    }

    /// Each operation that the machine does, up to the first that fails. In the compiler's order
    /// they start from the constants as it folded them.
    ///
    /// # Panics
    /// If there are more or fewer values than variables.
    ///
    /// ```
    /// # use datatron::{Float220, balgol, formula::Formula};
    /// let stages = Formula::parse(&balgol::LIBRARY, "1 - cos(x)")?.stages(&[Float220::lit("0.01").to_word()]);
    /// assert_eq!((stages[1].operation.as_str(), stages[1].right_digits), ("1 - [1]", Some(5)));
    /// # Ok::<(), datatron::formula::FormulaError>(())
    /// ```
    #[track_caller]
    pub fn stages(&self, values: &[Word]) -> Vec<Stage> {
        let mut results = Vec::new();
        let failure = self
            .compute(values, Some(&mut |index, result| results.push((index, Some(result)))))
            .err();
        let digits = if let NumberType::Bcd10 { .. } = self.number { 10 } else { 8 };
        stages(&self.steps, (&self.variables, &self.exact_values(values)), results, failure, digits)
    }

    /// The [`grouping`](Self::grouping) as a value to be rounded once, whatever the number type.
    ///
    /// # Panics
    /// If there are more or fewer values than variables.
    ///
    /// ```
    /// # use datatron::{Rounding::Floor, formula::Formula};
    /// let value = Formula::parse_fixed(4, "x/3*3")?.unrounded(&[1.into()]);
    /// assert_eq!(Floor.round::<4>(value)?.to_string(), "1.0000");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[track_caller]
    pub fn unrounded(&self, values: &[Unrounded]) -> Unrounded {
        self.check_count(values.len());
        run(&InUnrounded { is_strict: false }, &self.grouped, values)
            .ok()
            .expect("only a strict run stops")
    }

    #[track_caller]
    fn exact_values(&self, values: &[Word]) -> Vec<Exact> {
        self.check_count(values.len());
        values.iter().map(|&word| self.number.value(word, Kind::Float)).collect()
    }

    #[track_caller]
    fn check_count(&self, given: usize) {
        let names = &self.variables;
        assert!(names.len() == given, "the variables are {names:?}, but {given} values are given");
    }
}
