//! Reading a row's values, and computing its result, in each arithmetic.

use std::cell::Cell;
use std::{fmt, io};

use anyhow::{Context, Result};
use datatron::formula::{Comparison, Formula};
use datatron::library::Kind;
use datatron::{Bcd10, Float205, Rounding, RoutineError, Unit, Unrounded, Word};
use rust_decimal::Decimal;

use super::rounded::{Precision, Rounded};
use super::steps;
use crate::input::{cells::plain, request::headed};
use crate::messages::{note, quoted};
use crate::method::names::LibraryName;
use crate::method::number::{Notation, with_range};
use crate::output::{Shown, failure_word, with_number};
use crate::results::{Batch, Failure, InputTexts, Print, Row};

#[derive(Clone, Copy)]
pub enum NumberSystem {
    Library(LibraryName),
    /// `Bcd10` at this scale.
    Fixed(u32),
    /// The true value, rounded once.
    Rounded(Rounding, Precision),
}

impl NumberSystem {
    pub fn unit(self) -> Unit {
        if let Self::Library(name) = self { name.library().unit() } else { Unit::Radians }
    }

    /// Passes on the number that a word holds.
    fn with_number<T>(self, word: Word, kind: Kind, then: impl FnOnce(&dyn Shown) -> T) -> T {
        let Self::Fixed(scale) = self else {
            return with_number(word, kind, |number, _| then(number));
        };
        then(&Decimal::new(Bcd10::<0>::from_word(word).to_units(), scale))
    }
}

#[derive(Clone)]
pub enum Value {
    Word(Word),
    /// With its text.
    Exact(Unrounded, String),
}

pub struct Computer {
    arithmetic: NumberSystem,
    formula: Formula,
    notation: Notation,
    has_steps: bool,
    has_pi: bool,
    /// For each variable, its value if that is the same in all rows.
    pub settings: Vec<Option<Value>>,

    /// Row after row. If every variable is set, a row is one unused value.
    values: Vec<Value>,
    /// Room for the words of one row, with those that are set.
    words: Vec<Word>,
    was_cut_short: Cell<bool>,
}

impl Computer {
    pub fn new(
        arithmetic: NumberSystem,
        formula: Formula,
        words: bool,
        has_steps: bool,
        has_pi: bool,
    ) -> Self {
        let notation =
            Notation { unit: Some(arithmetic.unit()).filter(|&unit| unit == Unit::Degrees), words };
        let (settings, values, was_cut_short) = Default::default();
        Self {
            arithmetic,
            formula,
            notation,
            has_steps,
            has_pi,
            settings,
            words: Vec::new(),
            values,
            was_cut_short,
        }
    }

    pub fn read(&self, text: &str) -> Result<Value> {
        macro_rules! at_scales {
            ($($scale:literal)*) => {
                [$(|notation: Notation, text: &str| notation.parse(text).map(Bcd10::<$scale>::to_word)),*]
            };
        }
        Ok(Value::Word(match self.arithmetic {
            NumberSystem::Library(_) => {
                self.notation.parse_as("a number", text).map(Float205::to_word)?
            }
            NumberSystem::Fixed(scale) => {
                at_scales!(0 1 2 3 4 5 6 7 8 9 10)[scale as usize](self.notation, text)?
            }
            NumberSystem::Rounded(..) => {
                let text = plain(text.trim());
                let range = || "the largest number is about 1e308".into();
                let value = text.parse().map_err(|error| with_range(error, range));
                let value =
                    value.with_context(|| format!("cannot read {} as a number", quoted(&text)))?;
                return Ok(Value::Exact(value, text.into()));
            }
        }))
    }

    /// How many variables a row gives.
    fn width(&self) -> usize {
        self.settings.iter().filter(|value| value.is_none()).count()
    }

    fn truth(&self, comparison: Comparison) -> (Option<f64>, Option<f64>) {
        if comparison.is_cut_short && !self.was_cut_short.replace(true) {
            note(
                "a true value or its error is left out, since it would take over a second to find",
            );
        }
        (comparison.true_value, comparison.error)
    }

    fn show_on_machine(
        &self,
        words: &[Word],
        inputs: InputTexts<'_>,
        print: Print<'_>,
    ) -> io::Result<()> {
        let result = self.formula.evaluate_with(words);
        let truth = &|| self.truth(self.formula.compare(words, result.ok()));
        let details =
            &if self.has_steps { steps::lines(&self.formula.stages(words)) } else { Vec::new() };
        let error = match result {
            Ok(word) => {
                let print = |number: &dyn Shown| {
                    print(Row { inputs, result: Ok((number, Some(word))), truth, details })
                };
                return self.arithmetic.with_number(word, self.formula.result(), print);
            }
            Err(error) => error,
        };
        let message = &match (self.arithmetic, error) {
            (NumberSystem::Fixed(_), RoutineError::Undefined(name)) => {
                format!("an operand is outside the domain of {name}")
            }
            (NumberSystem::Fixed(scale), _) => format!(
                "a step divides by zero, or does not fit bcd10:{scale}; --number chooses a lower scale"
            ),
            _ => error.to_string(),
        };
        print(Row {
            inputs,
            result: Err(Failure { word: failure_word(error), message }),
            truth,
            details,
        })
    }

    fn show_rounded(
        &self,
        (mode, precision): (Rounding, Precision),
        values: &[Unrounded],
        inputs: InputTexts<'_>,
        print: Print<'_>,
    ) -> io::Result<()> {
        let value = self.formula.unrounded(values);
        let result = precision.round(mode, value);
        let rounded = result.as_ref().ok().map(|result| result.value);
        let truth = &|| self.truth(Comparison::new(value, rounded));
        match &result {
            Ok(Rounded { text, word, .. }) => {
                print(Row { inputs, result: Ok((&Text(text), *word)), truth, details: &[] })
            }
            Err(error) => {
                let (word, message) = &precision.explain(*error, mode, value);
                print(Row { inputs, result: Err(Failure { word, message }), truth, details: &[] })
            }
        }
    }
}

/// A number that has only one form.
struct Text<'a>(&'a str);

/// A value with its arithmetic, which says how to print it.
struct Input<'a>(&'a Value, NumberSystem);

macro_rules! shown_by {
    ($($Trait:ident)*) => {$(
        impl fmt::$Trait for Input<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self.0 {
                    Value::Word(word) => self.1.with_number(*word, Kind::Float, |number| fmt::$Trait::fmt(number, f)),
                    Value::Exact(_, text) => f.write_str(text),
                }
            }
        }

        impl fmt::$Trait for Text<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(self.0)
            }
        }
    )*};
}
shown_by!(Display LowerExp);

impl Batch for Computer {
    fn note_header(&self, cells: &[String]) {
        if self.has_pi && !headed(cells, "pi").is_empty() {
            note(
                "the column `pi` is passed over, since pi is the constant; to read it, use another name and --column NAME=pi",
            );
        }
    }

    fn check(&self, text: &str) -> Result<()> {
        self.read(text).map(drop)
    }

    fn push(&mut self, text: &str) -> Result<()> {
        self.values.push(if self.width() == 0 {
            Value::Word(Word::default())
        } else {
            self.read(text)?
        });
        Ok(())
    }

    fn compute(&mut self) -> usize {
        self.values.len() / self.width().max(1)
    }

    fn show(&mut self, index: usize, print: Print<'_>) -> io::Result<()> {
        let width = self.width();
        let (row, arithmetic) = (&self.values[index * width..][..width], self.arithmetic);
        let inputs: InputTexts<'_> =
            &|text| row.iter().map(|value| text(&Input(value, arithmetic))).collect();
        let (mut read, mut exact) = (row.iter(), Vec::new());
        self.words.clear();
        for value in self.settings.iter().filter_map(|value| value.as_ref().or_else(|| read.next()))
        {
            match value {
                Value::Word(word) => self.words.push(*word),
                Value::Exact(value, _) => exact.push(*value),
            }
        }
        match self.arithmetic {
            NumberSystem::Rounded(mode, precision) => {
                self.show_rounded((mode, precision), &exact, inputs, print)
            }
            _ => self.show_on_machine(&self.words, inputs, print),
        }
    }

    fn clear(&mut self) {
        self.values.clear();
    }
}
