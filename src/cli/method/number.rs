//! The number types: their names, and how each reads an angle.

use std::fmt::{self, Display, LowerExp};
use std::str::FromStr;

use anyhow::{Result, anyhow, bail, ensure};
use datatron::machine::Machine;
use datatron::{Bcd10, Constant, Float, Number, ParseError, Unit, Word};
use rust_decimal::Decimal;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberType {
    Float205,
    Float220,
    /// With its scale, if one was given.
    Bcd10(Option<u32>),
    F64,
    Decimal,
}

impl NumberType {
    pub const LISTING: [(&str, &str); 6] = [
        ("float205", "The 205's floating point: eight digits"),
        ("float220", "The 220's floating point: eight digits"),
        ("bcd10:SCALE", "Ten-digit fixed point; the angle has SCALE decimals, 0 to 10"),
        ("bcd10", "The finest scale that holds a turn: 9 for radians, 7 for degrees"),
        ("f64", "Binary floating point"),
        ("decimal", "28 digits, which leaves only the table's own error"),
    ];

    pub fn with_scale_for(self, unit: Unit) -> Self {
        match self {
            Self::Bcd10(None) => Self::Bcd10(Some(if unit == Unit::Radians { 9 } else { 7 })),
            other => other,
        }
    }

    pub fn check_has_words(self) -> Result<()> {
        ensure!(
            !matches!(self, Self::F64 | Self::Decimal),
            "{self} has no machine words; leave out --words, or use --number float220"
        );
        Ok(())
    }
}

impl FromStr for NumberType {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.to_lowercase();
        Ok(match (text.as_str(), text.strip_prefix("bcd10:")) {
            ("float205", _) => Self::Float205,
            ("float220", _) => Self::Float220,
            ("bcd10", _) => Self::Bcd10(None),
            ("f64", _) => Self::F64,
            ("decimal", _) => Self::Decimal,
            (_, Some(scale)) => {
                let scale = scale.parse().ok().filter(|&scale| scale <= 10);
                Self::Bcd10(Some(scale.ok_or("the scale is 0 to 10, as in bcd10:7")?))
            }
            _ => {
                return Err(
                    "the types are float205, float220, bcd10, bcd10:SCALE, f64 and decimal",
                );
            }
        })
    }
}

impl Display for NumberType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Float205 => f.write_str("float205"),
            Self::Float220 => f.write_str("float220"),
            Self::Bcd10(None) => f.write_str("bcd10"),
            Self::Bcd10(Some(scale)) => write!(f, "bcd10:{scale}"),
            Self::F64 => f.write_str("f64"),
            Self::Decimal => f.write_str("decimal"),
        }
    }
}

/// A number type that the tool can read and print.
pub trait Angle: Number<Output: LowerExp> + LowerExp {
    /// The room that a result needs in a table.
    const WIDTH: usize = 18;

    fn parse(text: &str) -> Result<Self>;

    fn from_word(_: Word) -> Result<Self> {
        bail!("the number type has no machine words")
    }

    fn word_of(_result: Self::Output) -> Option<Word> {
        None
    }
}

impl<M: Machine> Angle for Float<M> {
    fn parse(text: &str) -> Result<Self> {
        text.parse().map_err(|error| with_range(error, "the largest float is 9.9999999e48"))
    }

    fn from_word(word: Word) -> Result<Self> {
        Ok(Self::from_word(word))
    }

    fn word_of(result: Self) -> Option<Word> {
        Some(result.to_word())
    }
}

impl<const SCALE: u32> Angle for Bcd10<SCALE> {
    fn parse(text: &str) -> Result<Self> {
        text.parse().map_err(|error| {
            with_range(
                error,
                format!("bcd10:{SCALE} ends at {}, and a lower scale reaches further", Self::MAX),
            )
        })
    }

    fn from_word(word: Word) -> Result<Self> {
        Ok(Self::from_word(word))
    }

    fn word_of(result: Bcd10<9>) -> Option<Word> {
        Some(result.to_word())
    }
}

// These two take their syntax, and its messages, from `Constant`.

impl Angle for f64 {
    const WIDTH: usize = 23;

    fn parse(text: &str) -> Result<Self> {
        match text.parse::<Constant>() {
            Ok(_) | Err(ParseError::OutOfRange) => {}
            Err(error) => return Err(error.into()),
        }
        let angle = text.replace('_', "").parse().ok().filter(|angle: &f64| angle.is_finite());
        Ok(angle.ok_or(ParseError::OutOfRange)?)
    }
}

impl Angle for Decimal {
    const WIDTH: usize = 31;

    fn parse(text: &str) -> Result<Self> {
        let text = text.parse::<Constant>()?.to_string();
        let angle = if text.contains('e') { Self::from_scientific(&text) } else { text.parse() };
        angle.map_err(|_| anyhow!("a decimal ends at 7.9e28, and has at most 28 decimals"))
    }
}

fn with_range(error: ParseError, range: impl Display) -> anyhow::Error {
    if error == ParseError::OutOfRange { anyhow!("{error}: {range}") } else { error.into() }
}
