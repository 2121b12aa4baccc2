//! Sweeping a library routine.

use core::ops::Range;

use super::builder::Sweep;
use super::error::SweepError;
use super::gauge::divisor;
use super::grid::Grid;
use super::pieces::in_pieces;
use super::report::{Report, Worst};
use super::tally::Tally;
use crate::analysis::truth::functions::{self, Argument};
use crate::routines::RoutineError;
use crate::routines::library::{Entry, Kind, Name};
use crate::sine::Unit;
use crate::words::exact::Exact;
use crate::words::{Bcd10, Float205, Word};

/// Inputs to a piece of work.
const PIECE: i64 = 100_000;

impl Sweep<&'static Entry> {
    /// How many inputs the routine will be given: floats, or integers if it takes those.
    ///
    /// ```
    /// # use datatron::{Constant, clevite, sweep::Sweep};
    /// let root = clevite::LIBRARY.find("sqrt").unwrap();
    /// assert_eq!(Sweep::new(root, Constant::lit("1"), Constant::lit("100")).count(), 180_000_000);
    /// ```
    pub fn count(&self) -> u64 {
        self.inputs.count(self.grid())
    }

    /// Measures the routine's errors against true values in `f64`, calling `progress` from any thread
    /// with each count of inputs done.
    ///
    /// # Errors
    /// If the range holds no input, or reaches past the largest.
    ///
    /// # Panics
    /// If the routine takes two arguments.
    ///
    /// ```
    /// use datatron::{balgol, sweep::Sweep};
    ///
    /// let log = balgol::LIBRARY.find("ln").unwrap();
    /// let worst = Sweep::new(log, "0.985".parse()?, "0.986".parse()?).run(&|_| {})?.worst.unwrap();
    /// assert_eq!(format!("{:.1e}", worst.error), "7.5e-6");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[track_caller]
    pub fn run(&self, progress: &(dyn Fn(u64) + Sync)) -> Result<Report<Word, Word>, SweepError> {
        let (entry, visit) = (self.subject, &self.inputs.visit(self.grid())?);
        entry.check_count(&[Word::default()]);
        let is_relative = self.is_relative.unwrap_or(entry.has_relative_error());
        let measure = |index| {
            let word = visit.grid.word(index);
            let got = entry.run(&[word])?;
            let wanted = entry.true_value(word).ok_or(RoutineError::Undefined(entry.name()))?;
            let error =
                (value(got, entry.result()).to_f64() - wanted) / divisor(is_relative, wanted);
            Ok(Worst { angle: word, word, got, wanted, error })
        };
        let tally_of = |piece: Range<i64>| {
            let mut tally = Tally::EMPTY;
            for index in visit.indices(piece) {
                match measure(index) {
                    Ok(measured) => tally.note(index, measured.error, visit.weight(index)),
                    Err(RoutineError::Overflow) => tally.overflowed += 1,
                    Err(_) => tally.ill_defined += 1,
                }
            }
            tally
        };
        let tally = in_pieces(0..visit.count as i64, PIECE, progress, &tally_of);
        Ok(Report::new(visit, &tally, is_relative, |extreme| measure(extreme.index).ok()))
    }

    fn grid(&self) -> Grid {
        if self.subject.arguments() == [Kind::Integer] { Grid::Fixed(0) } else { Grid::Float }
    }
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

    /// The error of `result`, which is the result less `true_value`. It is divided by the true value if
    /// the routine's errors are [relative](Self::has_relative_error) and it is not zero.
    ///
    /// ```
    /// let root = datatron::balgol::LIBRARY.find("sqrt").unwrap();
    /// assert_eq!(root.error("05130000000".parse()?, 4.0), -0.25);
    /// # Ok::<(), datatron::ParseError>(())
    /// ```
    pub fn error(&self, result: Word, true_value: f64) -> f64 {
        let difference = value(result, self.result()).to_f64() - true_value;
        difference / divisor(self.has_relative_error(), true_value)
    }
}
