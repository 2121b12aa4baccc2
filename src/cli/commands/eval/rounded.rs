//! The true value of a formula, rounded once, and what to say where it has none.

use std::fmt;

use datatron::{ArithmeticError, Rounding, Unrounded, Word};
use rust_decimal::Decimal;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Precision {
    Places(u32),
    Digits(u32),
}

/// As the option that asks for it.
impl fmt::Display for Precision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Places(count) => write!(f, "--places {count}"),
            Self::Digits(count) => write!(f, "--digits {count}"),
        }
    }
}

pub struct Rounded {
    pub text: String,
    /// Significant digits need not fit a word, so they have none.
    pub word: Option<Word>,
    pub value: Unrounded,
}

impl Precision {
    pub fn round(self, mode: Rounding, value: Unrounded) -> Result<Rounded, ArithmeticError> {
        Ok(match self {
            Self::Places(places) => {
                let units = mode.round::<0>(value * 10_u64.pow(places))?;
                let number = Decimal::new(units.to_units(), places);
                Rounded {
                    text: number.to_string(),
                    word: Some(units.to_word()),
                    value: number.into(),
                }
            }
            Self::Digits(digits) => {
                let number = mode.significant(value, digits)?;
                Rounded { text: number.to_string(), word: None, value: number.into() }
            }
        })
    }

    /// The word that stands in the place of the result, and the cause.
    pub fn explain(
        self,
        error: ArithmeticError,
        mode: Rounding,
        value: Unrounded,
    ) -> (&'static str, String) {
        match (error, self) {
            (ArithmeticError::Overflow, Self::Places(_)) => (
                "overflow",
                "overflow: a step passes 1e308, or the result has more than ten digits with its --places; --digits takes larger results".into(),
            ),
            (ArithmeticError::Overflow, Self::Digits(_)) => (
                "overflow",
                "overflow: a step passes 1e308, or the result is not at least 1e-99 and below 1e99 in size".into(),
            ),
            (ArithmeticError::DivisionByZero, _) => ("division-by-zero", "division by zero".into()),
            (ArithmeticError::Domain, _) => ("undefined", error.to_string()),
            _ => ("undecided", format!("undecided: {}", self.advice(mode, value))),
        }
    }

    /// An option is advised only if it has been tried, and gives a result.
    fn advice(self, mode: Rounding, value: Unrounded) -> String {
        let helps = |mode, precision: Self| precision.round(mode, value).is_ok();
        let (Self::Places(count) | Self::Digits(count)) = self;
        let counts = || [count + 1].into_iter().chain((0..=count).rev());
        let digits = counts().filter(|_| self == Self::Digits(count)).map(Self::Digits);
        let others = digits.chain(counts().filter(|&places| places <= 10).map(Self::Places));
        let options = others.flat_map(|other| [(mode, other), (Rounding::HalfEven, other)]);
        let mut options = [(Rounding::HalfEven, self)].into_iter().chain(options);
        let cause = "within its error bound the value may round either way";
        match options.find(|&(mode, precision)| helps(mode, precision)) {
            Some((_, precision)) if precision == self => format!("{cause}; try --round half-even"),
            Some((other, precision)) if other == mode => format!("{cause}; try {precision}"),
            Some((_, precision)) => format!("{cause}; try --round half-even {precision}"),
            None => "the error bound is too wide for any digit; rewrite a step in which a divisor may be zero, large terms cancel, or a value lies on a jump".into(),
        }
    }
}
