//! The options of a plot.

use std::num::NonZeroU64;
use std::path::PathBuf;

use clap::ValueEnum;

use crate::arguments::count;
use crate::method::PartArgs;
use crate::method::names::UnitName;

#[derive(clap::Args)]
pub struct Args {
    /// A method to draw; repeat it for several. It is a routine's name, or the method options of
    /// `sin` joined by commas: `clevite,table=maclaurin-9` or `cordic,unit=degrees`
    #[arg(long, visible_alias = "routine", value_name = "METHOD", required_unless_present_any = ["number", "reduction", "table", "cordic"])]
    pub method: Vec<String>,
    /// The name of each method in the legend, in the same order
    #[arg(long, value_name = "TEXT")]
    pub label: Vec<String>,
    /// sin or cos, or for a historical routine any function of one argument in its library
    #[arg(long, default_value = "sin", value_name = "NAME")]
    pub function: String,
    /// What to draw
    #[arg(long, default_value = "signed", ignore_case = true)]
    pub view: View,
    /// Draw relative errors, even for a sine
    #[arg(long)]
    pub relative: bool,
    /// The unit of the angles on the axes [default: the methods' own if they agree, or degrees]
    #[arg(long, ignore_case = true)]
    pub unit: Option<UnitName>,
    /// The left end of the axis [default: 0 or the start of the function's main domain, or 0.01
    /// for the log view]
    #[arg(long, value_name = "A")]
    pub from: Option<String>,
    /// The right end of the axis [default: one turn or the function's main domain, or 1e10 for the
    /// log view]
    #[arg(long, value_name = "B")]
    pub to: Option<String>,
    /// Cut the error axis off at this magnitude
    #[arg(long, value_name = "ERROR", value_parser = limit)]
    pub limit: Option<f64>,
    /// Visit at most N inputs in each pixel column [default: for a historical sine, every one;
    /// otherwise 20000]
    #[arg(long, value_name = "N", value_parser = count)]
    pub samples: Option<NonZeroU64>,
    /// The title
    #[arg(long, value_name = "TEXT")]
    pub title: Option<String>,
    /// The picture or its data [default: csv if the output file ends so, or svg]
    #[arg(long, short, ignore_case = true)]
    pub format: Option<Format>,
    /// Write to this file in place of standard output, which is also -
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten, next_help_heading = "Parts of every method")]
    pub parts: PartArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum View {
    /// The signed error against the input
    Signed,
    /// The worst error against the size of the input, both logarithmic
    Log,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// The picture
    Svg,
    /// One row to each method and pixel column
    Csv,
}

fn limit(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|limit| (1e-60..=1e60).contains(limit))
        .ok_or("it must be a positive error, such as 1e-6")
}
