//! What the subcommands share in reporting.

use std::fmt::Display;
use std::io::{self, Write};

use clap::ValueEnum;
use datatron::SineError;

/// How a command ended that could read all its input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Success,
    Failure,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ReportFormat {
    /// For a person
    #[value(alias = "table")]
    Text,
    /// One JSON object
    Json,
}

/// A line on standard error. If that is closed, there is nobody to tell.
pub fn note(message: impl Display) {
    _ = writeln!(io::stderr(), "datatron: {message}");
}

pub fn write_json(value: &serde_json::Value, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{value:#}")
}

/// What stands in the place of a result.
pub fn failure_word(error: SineError) -> &'static str {
    match error {
        SineError::IllDefined(_) => "ill-defined",
        _ => "overflow",
    }
}

/// A true value, to 12 significant digits.
pub fn true_value_text(value: f64) -> String {
    if value == 0.0 || value.abs() >= 0.1 {
        format!("{value:.12}")
    } else {
        format!("{value:.11e}")
    }
}

pub fn error_text(error: f64) -> String {
    if error == 0.0 { "0".into() } else { format!("{error:+.2e}") }
}

/// Input quoted in a message, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}

/// The name by which a choice is given on the command line.
pub fn name_of(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().map_or_else(String::new, |value| value.get_name().into())
}

/// A bar on standard error, drawn only if that is a terminal.
pub fn progress_bar(length: u64) -> indicatif::ProgressBar {
    let style = indicatif::ProgressStyle::with_template("{wide_bar} {percent:>3}%, {eta} left");
    let bar = indicatif::ProgressBar::new(length).with_style(style.expect("the template is valid"));
    bar.with_finish(indicatif::ProgressFinish::AndClear)
}
