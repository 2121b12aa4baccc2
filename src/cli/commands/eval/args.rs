//! The options of `eval`, and the arithmetic and formula that they come to.

use anyhow::{Result, anyhow, bail, ensure};
use clap::{ArgGroup, ValueEnum};
use datatron::Rounding;
use datatron::formula::{Formula, FormulaError, Order};

use super::computer::NumberSystem;
use super::rounded::Precision;
use crate::input::cells::plain;
use crate::method::names::{LibraryName, Routine};
use crate::method::number::NumberType;
use crate::results::ResultArgs;

/// Characters of a long formula that are shown on each side of its fault.
const CONTEXT: usize = 60;

#[derive(clap::Args)]
#[command(group = ArgGroup::new("arithmetic").required(true))]
pub struct Args {
    /// A machine with its library, or bcd10 for this crate's fixed point
    #[arg(long, group = "arithmetic", ignore_case = true)]
    routine: Option<Routine>,
    /// For the routine bcd10, the type as bcd10:SCALE [default: bcd10:9]
    #[arg(long, value_name = "TYPE", conflicts_with = "round")]
    number: Option<NumberType>,
    /// In place of a routine: give the true value, rounded once in this mode. Angles are in radians.
    /// It adds cbrt, floor, ceil, atan2, hypot, min, max, log(x, base), and sin_degrees and its kin
    #[arg(long, value_name = "MODE", group = "arithmetic", ignore_case = true, conflicts_with_all = ["words", "steps"])]
    round: Option<Mode>,
    /// The decimals to round to, 0 to 10. A result has ten digits in all [default: 2]
    #[arg(long, value_name = "N", conflicts_with = "routine", value_parser = clap::value_parser!(u32).range(..=10))]
    places: Option<u32>,
    /// In place of --places: the significant digits to round to, 1 to 30
    #[arg(long, value_name = "N", conflicts_with_all = ["routine", "places"], value_parser = clap::value_parser!(u32).range(1..=30))]
    pub digits: Option<u32>,
    /// Show each operation with its result, its true value, and how many digits are still right
    #[arg(long)]
    pub steps: bool,
    /// The formula. It may have + - * / ^, brackets, numbers, variables, abs, pi and the library's
    /// functions. Each variable takes its value from --set, or from the input's column of that name
    #[arg(allow_hyphen_values = true)]
    pub formula: String,
    /// The values of x. With none, they are read from standard input or --input, one to a line
    #[arg(value_name = "X")]
    pub inputs: Vec<String>,
    /// Give a variable one value for all rows; repeat it for several
    #[arg(long, value_name = "NAME=VALUE")]
    pub set: Vec<String>,
    /// The order in which the operations are done
    #[arg(long, default_value = "written", ignore_case = true)]
    pub order: OrderName,
    #[command(flatten)]
    pub results: ResultArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum OrderName {
    /// With the usual precedence, from left to right
    Written,
    /// As the BALGOL compiler did them, for which a*b*c is a*(b*c)
    Compiled,
}

macro_rules! modes {
    ($($name:ident)*) => {
        #[derive(Clone, Copy, ValueEnum)]
        enum Mode { $($name),* }

        impl From<Mode> for Rounding {
            fn from(mode: Mode) -> Self {
                match mode { $(Mode::$name => Self::$name),* }
            }
        }
    };
}
modes!(HalfEven HalfAwayFromZero HalfTowardZero TowardZero AwayFromZero Floor Ceiling ZeroFiveUp);

impl Args {
    pub(super) fn resolve(&self) -> Result<(NumberSystem, Formula)> {
        let arithmetic = match (self.routine, self.number) {
            (None, _) => NumberSystem::Rounded(
                self.round.expect("clap requires it").into(),
                self.digits.map_or(Precision::Places(self.places.unwrap_or(2)), Precision::Digits),
            ),
            (Some(Routine::Balgol), None | Some(NumberType::Float220)) => {
                NumberSystem::Library(LibraryName::Balgol)
            }
            (Some(Routine::Clevite), None | Some(NumberType::Float205)) => {
                NumberSystem::Library(LibraryName::Clevite)
            }
            (Some(Routine::Bcd10), None) => NumberSystem::Fixed(9),
            (Some(Routine::Bcd10), Some(NumberType::Bcd10(scale))) => {
                NumberSystem::Fixed(scale.unwrap_or(9))
            }
            _ => bail!(
                "each routine has its own number type; only --routine bcd10 takes --number, as in bcd10:4"
            ),
        };
        let is_compiled = self.order == OrderName::Compiled;
        ensure!(
            !is_compiled || self.routine == Some(Routine::Balgol),
            "--order compiled needs --routine balgol: no compiler's order is known for Clevite's library or any other"
        );
        ensure!(
            !self.steps || self.results.is_table(),
            "--steps is for a person, so it needs --format table"
        );
        let text = plain(&self.formula);
        let formula = match arithmetic {
            NumberSystem::Library(name) => Formula::parse_with(
                name.library(),
                &text,
                if is_compiled { Order::Compiled } else { Order::Written },
            ),
            NumberSystem::Fixed(scale) => Formula::parse_fixed(scale, &text),
            NumberSystem::Rounded(..) => Formula::parse_unrounded(&text),
        };
        Ok((arithmetic, formula.map_err(|error| pointed_at(&text, &error))?))
    }
}

/// The cause, then the formula with a caret under the fault.
fn pointed_at(text: &str, error: &FormulaError) -> anyhow::Error {
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let (before, after) = text.split_at(error.offset);
    let (column, rest) = (before.chars().count(), after.chars().count());
    let shown: String = text
        .chars()
        .skip(column.saturating_sub(CONTEXT))
        .take(column.min(CONTEXT) + CONTEXT)
        .map(printable)
        .collect();
    let (start, end) =
        (if column > CONTEXT { "…" } else { "" }, if rest > CONTEXT { "…" } else { "" });
    let indent = column.min(CONTEXT) + start.chars().count();
    anyhow!(
        "cannot read the formula at character {}: {error}\n  {start}{shown}{end}\n  {:indent$}^",
        column + 1,
        ""
    )
}
