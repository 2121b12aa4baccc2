//! Sweeping a library routine.

use core::num::NonZeroU64;
use core::ops::{Range, RangeInclusive};

use super::error::SweepError;
use super::grid::Grid;
use super::pieces::{Inputs, Spread, in_pieces};
use super::tally::Tally;
use crate::analysis::truth::functions::{self, Argument};
use crate::routines::library::{Entry, Kind, Name};
use crate::sine::{Constant, Unit};
use crate::words::exact::Exact;
use crate::words::{Bcd10, Float205, Word};

/// Inputs to a piece of work.
const PIECE: i64 = 100_000;

/// A [`Sweep`](super::Sweep) of a library routine of one argument: the normalized floats, or the
/// integers, with `from` ≤ x < `to`.
///
/// ```
/// use datatron::{balgol, sweep::RoutineSweep};
///
/// let log = balgol::LIBRARY.find("ln").unwrap();
/// let worst = RoutineSweep::new(log, "0.985".parse()?, "0.986".parse()?).run(&|_| {})?.worst.unwrap();
/// assert_eq!(format!("{:.1e}", worst.error), "7.5e-6");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct RoutineSweep {
    entry: &'static Entry,
    inputs: Inputs,
    is_absolute: bool,
}

impl RoutineSweep {
    /// A sweep of every input.
    ///
    /// # Panics
    /// If the routine takes two arguments.
    ///
    /// ```
    /// # use datatron::{Constant, clevite, sweep::RoutineSweep};
    /// let root = clevite::LIBRARY.find("sqrt").unwrap();
    /// assert_eq!(RoutineSweep::new(root, Constant::lit("1"), Constant::lit("100")).count(), 180_000_000);
    /// ```
    #[track_caller]
    pub fn new(entry: &'static Entry, from: Constant, to: Constant) -> Self {
        entry.check_count(&[Word::default()]);
        Self { entry, inputs: Inputs::new(from, to), is_absolute: false }
    }

    /// Visits at most this many inputs, by default spread evenly over the words.
    ///
    /// ```
    /// # use datatron::{clevite, sweep::RoutineSweep};
    /// let sweep = RoutineSweep::new(clevite::LIBRARY.find("exp").unwrap(), "1".parse()?, "2".parse()?);
    /// assert_eq!(sweep.samples(10.try_into()?).count(), 10);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn samples(self, samples: NonZeroU64) -> Self {
        Self { inputs: Inputs { samples: Some(samples), ..self.inputs }, ..self }
    }

    /// Chooses how the [samples](Self::samples) are spread.
    ///
    /// ```
    /// # use datatron::{clevite, sweep::{RoutineSweep, Spread}};
    /// let sweep = RoutineSweep::new(clevite::LIBRARY.find("sqrt").unwrap(), "0".parse()?, "9".parse()?);
    /// assert_eq!(sweep.samples(10.try_into()?).spread(Spread::Range).count(), 10);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn spread(self, spread: Spread) -> Self {
        Self { inputs: Inputs { spread, ..self.inputs }, ..self }
    }

    /// Measures absolute errors, even where the routine's [usual kind](Entry::has_relative_error) is
    /// relative. That lets two libraries be compared.
    ///
    /// ```
    /// # use datatron::{balgol, sweep::RoutineSweep};
    /// let sweep = RoutineSweep::new(balgol::LIBRARY.find("sqrt").unwrap(), "16".parse()?, "16.000001".parse()?);
    /// assert_eq!(format!("{:.1e}", sweep.absolute().run(&|_| {})?.worst.unwrap().error), "-2.0e-7");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn absolute(self) -> Self {
        Self { is_absolute: true, ..self }
    }

    /// How many inputs it will visit. [`new`](Self::new) has an example.
    pub fn count(&self) -> u64 {
        self.inputs.count(self.grid())
    }

    /// Measures the routine, calling `progress` from any thread with each count of inputs done.
    /// The [type](Self) has an example.
    ///
    /// # Errors
    /// If the range holds no input, or reaches past the largest.
    pub fn run(&self, progress: &(dyn Fn(u64) + Sync)) -> Result<RoutineReport, SweepError> {
        let visit = self.inputs.visit(self.grid())?;
        let (words, count) = (visit.words(), visit.count);
        let tally_of = |piece: Range<i64>| {
            let mut tally = Tally::EMPTY;
            for index in piece.map(|number| visit.index(number)) {
                if let Some(measured) = self.measure(index) {
                    tally.note(index, measured.error);
                }
            }
            tally
        };
        let tally = in_pieces(0..count as i64, PIECE, progress, &tally_of);
        Ok(RoutineReport {
            count,
            words,
            worst: tally.errors().and_then(|_| self.measure(tally.extreme().index)),
            errors: tally.errors(),
            rms_error: tally.rms_error(),
            refused: count - tally.computed,
        })
    }

    fn grid(&self) -> Grid {
        if self.entry.arguments() == [Kind::Integer] { Grid::Fixed(0) } else { Grid::Float }
    }

    fn measure(&self, index: i64) -> Option<RoutineWorst> {
        let x = self.grid().word(index);
        let got = self.entry.run(&[x]).ok()?;
        let wanted = self.entry.true_value(x)?;
        let error = match self.is_absolute {
            true => value(got, self.entry.result()).to_f64() - wanted,
            false => self.entry.error(got, wanted),
        };
        Some(RoutineWorst { x, got, wanted, error })
    }
}

/// What a [`RoutineSweep`] found. Errors are as [`Entry::error`] gives them, and are `None` if no
/// input had a result.
///
/// ```
/// # use datatron::{balgol, sweep::RoutineSweep};
/// let sweep = RoutineSweep::new(balgol::LIBRARY.find("asin").unwrap(), "1".parse()?, "1.000001".parse()?);
/// assert_eq!(sweep.run(&|_| {})?.refused, 9);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RoutineReport {
    /// The inputs visited.
    pub count: u64,
    /// The inputs in the range.
    pub words: u64,
    /// Where the error is largest in magnitude.
    pub worst: Option<RoutineWorst>,
    /// From the lowest signed error to the highest.
    pub errors: Option<RangeInclusive<f64>>,
    /// The root of the mean squared error.
    pub rms_error: Option<f64>,
    /// The inputs with no result.
    pub refused: u64,
}

/// The input with the largest error. [`RoutineSweep`] has an example.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RoutineWorst {
    /// The argument.
    pub x: Word,
    /// The routine's result.
    pub got: Word,
    /// The true value.
    pub wanted: f64,
    /// As [`Entry::error`] gives it.
    pub error: f64,
}

fn value(word: Word, kind: Kind) -> Exact {
    match kind {
        Kind::Float => Float205::from_word(word).to_exact(),
        Kind::Integer => Bcd10::<0>::from_word(word).to_exact(),
    }
}

/// These need the feature `sweep`.
impl Entry {
    /// The function of the exact value of `x`, to about 15 digits, in the library's unit. `None`
    /// where it has no finite value, and for a routine of two arguments.
    ///
    /// ```
    /// let entry = datatron::clevite::LIBRARY.find("atan").unwrap();
    /// assert_eq!(entry.true_value("05110000000".parse()?), Some(45.0));
    /// # Ok::<(), datatron::ParseError>(())
    /// ```
    pub fn true_value(&self, x: Word) -> Option<f64> {
        let exact = value(x, self.arguments()[0]);
        let argument = Argument { x: exact.to_f64(), exact: Some(exact), unit: self.unit };
        let value = (functions::of(self.name())?.binary)(argument);
        value.is_finite().then_some(value + 0.0)
    }

    /// Whether relative error is the meaningful kind. It is not for the sines, for integer parts,
    /// or for Clevite's logarithms and arctangent, whose errors do not shrink with their results.
    ///
    /// ```
    /// assert!(datatron::balgol::LIBRARY.find("ln").unwrap().has_relative_error());
    /// assert!(!datatron::clevite::LIBRARY.find("ln").unwrap().has_relative_error());
    /// ```
    pub fn has_relative_error(&self) -> bool {
        match self.name() {
            Name::Sin | Name::Cos | Name::Entire | Name::Fix => false,
            Name::Ln | Name::Log10 | Name::Atan => self.unit == Unit::Radians,
            _ => true,
        }
    }

    /// `result` less `true_value`, over that if the error is [relative](Self::has_relative_error)
    /// and it is not zero.
    ///
    /// ```
    /// let root = datatron::balgol::LIBRARY.find("sqrt").unwrap();
    /// assert_eq!(root.error("05130000000".parse()?, 4.0), -0.25);
    /// # Ok::<(), datatron::ParseError>(())
    /// ```
    pub fn error(&self, result: Word, true_value: f64) -> f64 {
        let difference = value(result, self.result()).to_f64() - true_value;
        if self.has_relative_error() && true_value != 0.0 {
            difference / true_value
        } else {
            difference
        }
    }
}
