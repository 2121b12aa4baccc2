//! The number types: their names, and how each reads an angle.

use std::fmt::{self, Display, LowerExp};
use std::str::FromStr;

use anyhow::{Context, Result, anyhow, bail, ensure};
use datatron::machine::Machine;
use datatron::{Bcd10, Constant, Float, Float205, Number, ParseError, Unit, Word};
use rust_decimal::Decimal;

use crate::input::cells::plain;
use crate::messages::quoted;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberType {
    Float205,
    Float220,
    /// With its scale, if one was given.
    Bcd10(Option<u32>),
    F32,
    F64,
    Decimal,
}

impl NumberType {
    pub const LISTING: [(&str, &str); 7] = [
        ("float205", "The 205's floating point: eight digits"),
        ("float220", "The 220's floating point: eight digits"),
        ("bcd10:SCALE", "Ten-digit fixed point; the angle has SCALE decimals, 0 to 10"),
        ("bcd10", "The finest scale that holds a turn: 9, or 7 for degrees"),
        ("f32", "Binary floating point: 24 bits"),
        ("f64", "Binary floating point: 53 bits"),
        ("decimal", "28 digits, which leaves only the table's own error"),
    ];

    pub fn with_scale_for(self, unit: Unit) -> Self {
        match self {
            Self::Bcd10(None) => Self::Bcd10(Some(if unit == Unit::Degrees { 7 } else { 9 })),
            other => other,
        }
    }

    /// The path of the type in a Rust program.
    pub fn in_rust(self) -> String {
        match self {
            Self::Float205 => "datatron::Float205".into(),
            Self::Float220 => "datatron::Float220".into(),
            Self::Bcd10(scale) => format!("datatron::Bcd10<{}>", scale.unwrap_or(9)),
            Self::Decimal => "rust_decimal::Decimal".into(),
            Self::F32 | Self::F64 => self.to_string(),
        }
    }

    pub fn has_words(self) -> bool {
        !matches!(self, Self::F32 | Self::F64 | Self::Decimal)
    }

    /// One step past the largest input of a sweep.
    pub fn limit(self) -> f64 {
        match self {
            Self::Bcd10(scale) => 10_f64.powi(10 - scale.unwrap_or(0) as i32),
            Self::F32 => f32::MAX.into(),
            Self::Decimal => 7.9e28,
            _ => 1e49,
        }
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
            ("f32", _) => Self::F32,
            ("f64", _) => Self::F64,
            ("decimal", _) => Self::Decimal,
            (_, Some(scale)) => {
                let scale = scale.parse().ok().filter(|&scale| scale <= 10);
                Self::Bcd10(Some(scale.ok_or("the scale is 0 to 10, as in bcd10:7")?))
            }
            _ => {
                return Err(
                    "the types are float205, float220, bcd10, bcd10:SCALE, f32, f64 and decimal",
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
            Self::F32 => f.write_str("f32"),
            Self::F64 => f.write_str("f64"),
            Self::Decimal => f.write_str("decimal"),
        }
    }
}

/// A number type that the tool can read and print.
pub trait Angle: Number<Output: LowerExp + PartialEq> + LowerExp {
    /// The room that a result needs in a table.
    const WIDTH: usize = 18;

    /// Drops the digits that the type cannot hold, as a machine's input routine did.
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
        Self::from_str_truncated(text)
            .map_err(|error| with_range(error, || "the largest float is 9.9999999e48".into()))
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
        let range = || {
            let size = Bcd10::<0>::from_str_truncated(text)
                .map_or(f64::INFINITY, |whole| whole.to_f64().abs());
            format!("bcd10:{SCALE} ends at {}{}", Self::MAX, scale_advice(size))
        };
        Self::from_str_truncated(text).map_err(|error| with_range(error, range))
    }

    fn from_word(word: Word) -> Result<Self> {
        Ok(Self::from_word(word))
    }

    fn word_of(result: Bcd10<9>) -> Option<Word> {
        Some(result.to_word())
    }
}

// These three take their syntax, and its messages, from `Constant`.

impl Angle for f32 {
    fn parse(text: &str) -> Result<Self> {
        binary(text, "the largest f32 is 3.4e38")
    }
}

impl Angle for f64 {
    const WIDTH: usize = 23;

    fn parse(text: &str) -> Result<Self> {
        binary(text, "the largest f64 is 1.8e308")
    }
}

fn binary<F: FromStr + Copy + Into<f64>>(text: &str, range: &str) -> Result<F> {
    match text.parse::<Constant>() {
        Ok(_) | Err(ParseError::OutOfRange) => {}
        Err(error) => return Err(error.into()),
    }
    let angle = text.replace('_', "").parse().ok().filter(|&angle: &F| angle.into().is_finite());
    angle.ok_or_else(|| with_range(ParseError::OutOfRange, || range.into()))
}

impl Angle for Decimal {
    const WIDTH: usize = 31;

    fn parse(text: &str) -> Result<Self> {
        let range = || "a decimal ends at 7.9e28".into();
        let exact = match text.parse::<Constant>() {
            // Too small even for a constant.
            Err(ParseError::OutOfRange) if Float205::from_str_truncated(text).is_ok() => {
                return Ok(Self::ZERO);
            }
            exact => exact.map_err(|error| with_range(error, range))?,
        };
        let cut_at = |decimals: usize| Self::from_str_exact(&truncated(exact, decimals)).ok();
        let most_digits = (0..=Self::MAX_SCALE as usize).rev().find_map(cut_at);
        most_digits
            .map(|angle| angle.normalize())
            .ok_or_else(|| with_range(ParseError::OutOfRange, range))
    }
}

/// The text of a number without its digits past this many decimals.
pub fn truncated(number: Constant, decimals: usize) -> String {
    // No constant has this many decimals, so formatting rounds nothing.
    const SPARE: usize = 140;
    let text = format!("{number:.*}", decimals + SPARE);
    text[..text.len() - SPARE].trim_end_matches('.').into()
}

/// A word in a table, which may have lost its leading zeros to a spreadsheet.
pub fn word_in_table(text: &str) -> Result<Word> {
    let text = text.trim_start_matches('\'');
    if text.len() < 11
        && text.starts_with(|c: char| c.is_ascii_digit())
        && let Ok(digits) = text.parse()
    {
        return Ok(Word::new(false, digits).expect("there are at most ten digits"));
    }
    let word = text.parse();
    ensure!(
        word.is_ok() || !text.contains(['e', 'E']) || text.parse::<f64>().is_err(),
        "a spreadsheet has turned the word into a rounded number; save the column as text"
    );
    Ok(word?)
}

/// The library's message for a number out of range speaks of scales, which only `Bcd10` has.
pub fn with_range(error: ParseError, range: impl FnOnce() -> String) -> anyhow::Error {
    if error == ParseError::OutOfRange {
        anyhow!("the number is out of range for the type: {}", range())
    } else {
        error.into()
    }
}

/// The finest scale up to 9 that holds a number of this size.
pub fn finest_scale(size: f64) -> Option<u32> {
    (0..=9).rev().find(|&scale| size < NumberType::Bcd10(Some(scale)).limit())
}

/// What to do about a number of this size, which is too large for its scale.
pub fn scale_advice(size: f64) -> String {
    match finest_scale(size) {
        Some(scale) => format!(", and a lower scale reaches further: use --number bcd10:{scale}"),
        None => ", and no scale reaches 1e10".into(),
    }
}

/// How numbers are written.
#[derive(Clone, Copy)]
pub struct Notation {
    /// `None` if they are not angles.
    pub unit: Option<Unit>,
    pub words: bool,
}

impl Notation {
    pub fn parse<N: Angle>(self, text: &str) -> Result<N> {
        self.parse_as(if self.unit.is_some() { "an angle" } else { "a number" }, text)
    }

    /// `noun` is what a message calls the value, unless that is a word.
    pub fn parse_as<N: Angle>(self, noun: &str, text: &str) -> Result<N> {
        let text = plain(text);
        let text = text.trim_ascii();
        let number = match self.words {
            true => text.parse::<Word>().map_err(Into::into).and_then(N::from_word),
            false => self.number_in(text).and_then(N::parse),
        };
        let kind = if self.words { "a word" } else { noun };
        number.with_context(|| format!("cannot read {} as {kind}", quoted(text)))
    }

    /// The finest scale that holds an angle, or 0 if none does.
    pub fn scale_for(self, text: &str) -> u32 {
        let whole = self
            .number_in(&plain(text.trim()))
            .ok()
            .and_then(|text| Bcd10::<0>::from_str_truncated(text).ok());
        whole.and_then(|whole| finest_scale(whole.to_f64().abs())).unwrap_or(0)
    }

    /// One end of a range, given as option `name`, with its nearest `f64`.
    pub fn bound(self, name: &str, text: &str) -> Result<(Constant, f64)> {
        let text = plain(text.trim());
        let range = || "an end of a range is 0, or at least 1e-99 and below 1e99 in size".into();
        let bound = self.number_in(&text).and_then(|number| {
            number.parse::<Constant>().map_err(|error| with_range(error, range))
        });
        let bound = bound.with_context(|| format!("cannot read {name} {}", quoted(&text)))?;
        Ok((bound, bound.to_string().parse()?))
    }

    /// The text without its degree sign, if it may have one.
    pub fn number_in(self, text: &str) -> Result<&str> {
        match (text.strip_suffix(['°', 'º']), self.unit) {
            (Some(number), Some(Unit::Degrees)) => Ok(number.trim_end()),
            (Some(_), Some(unit)) => bail!(
                "it has a degree sign, but this method takes {unit}; convert it, or add --unit degrees"
            ),
            _ => Ok(text),
        }
    }
}
