//! What the subcommands share in reporting.

use std::fmt::{Display, LowerExp};
use std::io::{self, Write};

use clap::ValueEnum;
use datatron::library::Kind;
pub use datatron::trace::layout::{aligned, error_text, true_value_text};
use datatron::{Bcd10, Float205, RoutineError, Word};

use crate::messages::note;

/// How a command ended that could read all its input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Success,
    Failure,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ReportFormat {
    /// For a person
    Text,
    /// One JSON object
    Json,
}

pub fn write_json(value: &serde_json::Value, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{value:#}")
}

/// What can stand in the place of a result.
pub const FAILURE_WORDS: [&str; 6] =
    ["undefined", "ill-defined", "out-of-range", "overflow", "halt", "hang"];

/// What stands in the place of a result.
pub fn failure_word(error: impl Into<RoutineError>) -> &'static str {
    match error.into() {
        RoutineError::Undefined(_) => "undefined",
        RoutineError::IllDefined(_) => "ill-defined",
        RoutineError::OutOfRange(_) => "out-of-range",
        RoutineError::Overflow => "overflow",
        RoutineError::Halt(_) => "halt",
        RoutineError::EndlessLoop(_) => "hang",
        _ => "not-established",
    }
}

/// A number that can be printed with an exponent or without.
pub trait Shown: Display + LowerExp {}

impl<T: Display + LowerExp> Shown for T {}

/// Passes on the number that a routine reads in a word. Both machines' floats have the same values.
pub fn with_number<T>(word: Word, kind: Kind, then: impl FnOnce(&dyn Shown, f64) -> T) -> T {
    match kind {
        Kind::Float => then(&Float205::from_word(word), Float205::from_word(word).to_f64()),
        Kind::Integer => then(&Bcd10::<0>::from_word(word), Bcd10::<0>::from_word(word).to_f64()),
    }
}

pub fn number_text(word: Word, kind: Kind) -> String {
    with_number(word, kind, |number, _| fitted(number, 18))
}

/// Every digit of a number, with an exponent if that helps it into `width`.
pub fn fitted(number: &dyn Shown, width: usize) -> String {
    let plain = number.to_string();
    if plain.len() <= width {
        plain
    } else {
        std::cmp::min_by_key(plain, format!("{number:e}"), String::len)
    }
}

/// The name by which a choice is given on the command line.
pub fn name_of(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().map_or_else(String::new, |value| value.get_name().into())
}

/// Says at once that a run will be long, since without a terminal nothing else would show it.
pub fn note_if_long(words: u64) {
    if words >= 100_000_000 {
        note(format_args!(
            "visiting {words} words; for a quick estimate, give a smaller number with --samples"
        ));
    }
}

/// A bar on standard error, drawn only if that is a terminal.
pub fn progress_bar(length: u64) -> indicatif::ProgressBar {
    let style = indicatif::ProgressStyle::with_template("{wide_bar} {percent:>3}%, {eta} left");
    let bar = indicatif::ProgressBar::new(length).with_style(style.expect("the template is valid"));
    bar.with_finish(indicatif::ProgressFinish::AndClear)
}
