//! Numbering the words of a type in order of value.

use crate::sine::{Constant, Number};
use crate::words::digits::{MANTISSA_LIMIT, MANTISSA_MIN, WORD_LIMIT};
use crate::words::exact::{Exact, Wide};
use crate::words::float::{BIAS, MAX_EXPONENT, UNITS_EXPONENT};
use crate::words::{Bcd10, Float205, Word};

/// Normalized floats of one sign to a decade.
const DECADE: i64 = (MANTISSA_LIMIT - MANTISSA_MIN) as i64;

/// The angles that a sweep can visit.
#[derive(Clone, Copy)]
pub enum Grid {
    /// The normalized floats. Index 0 is the least positive one, and -1 is its negative.
    Float,
    /// The words of this scale. The index is the value in units of the last place.
    Fixed(u32),
}

impl Grid {
    #[inline]
    pub fn of<N: Number>() -> Self {
        N::FIXED_SCALE.map_or(Self::Float, Self::Fixed)
    }

    #[inline]
    pub fn angle(self, index: i64) -> Exact {
        let negative = index < 0;
        match self {
            Self::Fixed(scale) => {
                Exact { negative, digits: index.unsigned_abs(), exponent: -(scale as i32) }
            }
            Self::Float => {
                let rank = if negative { -1 - index } else { index };
                let digits = MANTISSA_MIN + (rank % DECADE) as u64;
                Exact { negative, digits, exponent: (rank / DECADE) as i32 - UNITS_EXPONENT }
            }
        }
    }

    pub fn word(self, index: i64) -> Word {
        let angle = self.angle(index);
        match self {
            Self::Fixed(_) => Bcd10::<0>::from_parts(angle.negative, angle.digits).to_word(),
            Self::Float => {
                Float205::from_parts(angle.negative, angle.exponent + UNITS_EXPONENT, angle.digits)
                    .to_word()
            }
        }
    }

    /// Whether `bound` is no further from zero than one step past the last word.
    pub fn reaches(self, bound: &Constant) -> bool {
        let limit = match self {
            Self::Fixed(scale) => 10 - scale as i32,
            Self::Float => MAX_EXPONENT - BIAS,
        };
        bound.leading.order() <= limit || (bound.exact.digits, bound.exact.exponent) == (1, limit)
    }

    /// The index of the least angle that is `bound` or more; one past the last if none is.
    pub fn index_from(self, bound: Wide) -> i64 {
        let leading = bound.leading();
        let bound = leading.value;
        // The greatest rank whose magnitude is at most the bound's, and whether it is less.
        let cut_at = |place| {
            let units = bound.in_units_of(place).filter(|units| units.value < WORD_LIMIT)?;
            Some((units.value as i64, units.inexact || leading.inexact))
        };
        let (rank, short) = match (self, bound.order() + BIAS) {
            (Self::Fixed(scale), _) => {
                cut_at(-(scale as i32)).unwrap_or((WORD_LIMIT as i64 - 1, true))
            }
            (Self::Float, exponent) if exponent < 0 || bound.digits == 0 => (-1, true),
            (Self::Float, exponent @ ..=MAX_EXPONENT) => {
                let (mantissa, short) =
                    cut_at(exponent - UNITS_EXPONENT).expect("eight digits fit");
                (i64::from(exponent) * DECADE + mantissa - MANTISSA_MIN as i64, short)
            }
            (Self::Float, _) => (i64::from(MAX_EXPONENT + 1) * DECADE - 1, true),
        };
        match (bound.negative, self) {
            (false, _) => rank + i64::from(short),
            (true, Self::Fixed(_)) => -rank,
            (true, Self::Float) => -1 - rank,
        }
    }
}
