//! Numbering the values of a type in order of value.

use crate::analysis::truth::decimals;
use crate::fast::Number;
use crate::sine::Constant;
use crate::sine::number::Storage;
use crate::words::cut::Cut;
use crate::words::digits::{MANTISSA_LIMIT, MANTISSA_MIN, WORD_LIMIT};
use crate::words::exact::{Exact, Wide};
use crate::words::float::{BIAS, MAX_EXPONENT, UNITS_EXPONENT};
use crate::words::shortest::cut_f64;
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
    /// The values of a binary type, which this function gives by index.
    Numbered(fn(i64) -> Option<f64>),
    /// For a type that does not number its values: zero and the `f64`s from about 1e-51 in size.
    Doubles,
}

/// The bits of the `f64` that is one step below the least positive angle.
const BELOW_DOUBLES: u64 = (1023 - 170) << 52;

/// The largest index of a numbered type that a sweep reaches, so that the length of any range fits.
const FARTHEST: i64 = i64::MAX / 2;

impl Grid {
    #[inline]
    pub fn of<N: Number>() -> Self {
        match (N::FIXED_SCALE, N::default().word(), N::numbered(0)) {
            (Some(scale), ..) => Self::Fixed(scale),
            (_, Some(_), _) => Self::Float,
            (.., Some(_)) => Self::Numbered(|index| N::numbered(index).map(N::approximate)),
            _ => Self::Doubles,
        }
    }

    /// `None` if the type, whose grid this is, refuses the angle.
    #[inline]
    pub fn angle<N: Number>(index: i64) -> Option<N> {
        match Self::of::<N>() {
            Self::Numbered(_) => N::numbered(index),
            Self::Doubles => N::from_double(Self::Doubles.value(index)),
            grid => N::from_grid(grid.exact(index)),
        }
    }

    /// The angle as an `f64`. It is infinite past the ends of a numbered type.
    fn value(self, index: i64) -> f64 {
        match self {
            Self::Numbered(nth) => nth(index).unwrap_or(f64::INFINITY.copysign(index as f64)),
            Self::Doubles if index == 0 => 0.0,
            Self::Doubles => {
                f64::from_bits(BELOW_DOUBLES + index.unsigned_abs()).copysign(index as f64)
            }
            _ => self.exact(index).to_f64(),
        }
    }

    /// The distance to the next angle. The last has that to the one before.
    #[inline]
    pub fn gap(self, index: i64) -> f64 {
        match self {
            Self::Fixed(_) => 1.0,
            Self::Float => {
                let nearer_zero = self.exact(if index < -1 { index + 1 } else { index });
                Float205::from_parts(false, nearer_zero.exponent + UNITS_EXPONENT, 1).approximate()
            }
            _ => {
                let gap = self.value(index + 1) - self.value(index);
                if gap.is_finite() { gap } else { self.value(index) - self.value(index - 1) }
            }
        }
    }

    /// The angle, on a grid of words.
    #[inline]
    pub fn exact(self, index: i64) -> Exact {
        let negative = index < 0;
        if let Self::Fixed(scale) = self {
            return Exact { negative, digits: index.unsigned_abs(), exponent: -(scale as i32) };
        }
        let rank = if negative { -1 - index } else { index };
        let digits = MANTISSA_MIN + (rank % DECADE) as u64;
        Exact { negative, digits, exponent: (rank / DECADE) as i32 - UNITS_EXPONENT }
    }

    /// The angle's word, or for a type that has none that of the nearest float.
    pub fn word(self, index: i64) -> Word {
        match self {
            Self::Fixed(_) => Bcd10::<0>::from_units(index).to_word(),
            Self::Float => Float205::from_grid(self.exact(index)).unwrap_or_default().to_word(),
            _ => Float205::try_from(self.value(index)).unwrap_or_default().to_word(),
        }
    }

    /// Whether `bound` is no further from zero than one step past the last angle.
    pub fn reaches(self, bound: &Constant) -> bool {
        let limit = match self {
            Self::Fixed(scale) => 10 - scale as i32,
            Self::Float => MAX_EXPONENT - BIAS,
            Self::Doubles => return true,
            Self::Numbered(_) => {
                let index = self.index_near(bound.binary, 0);
                let (below, above) = (self.value(index - 1), self.value(index));
                let step = self.gap(index - i64::from(above.is_infinite()));
                return (bound.binary - below).abs() <= step
                    || (above - bound.binary).abs() <= step;
            }
        };
        bound.leading.order() <= limit || (bound.exact.digits, bound.exact.exponent) == (1, limit)
    }

    /// The index of the least angle that is `bound` or more; one past the last if none is.
    pub fn index_from(self, bound: &Constant) -> i64 {
        match self {
            Self::Fixed(_) | Self::Float => self.word_from(bound.exact),
            Self::Doubles => self.index_near(bound.binary, 0),
            Self::Numbered(_) => {
                let index = self.index_near(bound.binary, 0);
                let is_below = || decimals::of_value(bound.binary) < decimals::of_wide(bound.exact);
                index + i64::from(self.value(index) == bound.binary && is_below())
            }
        }
    }

    /// The same for an `f64`, which a grid of words takes for its shortest decimal. A search starts at
    /// the index `guess`.
    pub fn index_near(self, bound: f64, guess: i64) -> i64 {
        match self {
            Self::Doubles => {
                bound.abs().to_bits().saturating_sub(BELOW_DOUBLES) as i64 * bound.signum() as i64
            }
            Self::Numbered(_) => {
                // The search widens first, so that a type is not asked for indices far past its ends.
                let (mut low, mut high) = (guess - 1, guess);
                while self.value(high) < bound && high < FARTHEST {
                    (low, high) =
                        (high, high + (high - low).saturating_mul(16).min(FARTHEST - high));
                }
                while self.value(low) >= bound && low > -FARTHEST {
                    (low, high) = (low - (high - low).saturating_mul(16).min(FARTHEST + low), low);
                }
                while high - low > 1 {
                    let middle = low.midpoint(high);
                    *(if self.value(middle) < bound { &mut low } else { &mut high }) = middle;
                }
                high
            }
            _ => {
                // Eleven digits, and one more for the rest, place the bound as all its digits would.
                let scale = 11 - bound.abs().max(1e-60).log10().ceil() as i32;
                let Cut { negative, kept, rest } =
                    cut_f64(bound, scale).expect("a bound is finite");
                let digits = (10 * kept + u64::from(rest.nonzero)).into();
                self.word_from(Wide { negative, digits, exponent: -scale - 1 })
            }
        }
    }

    fn word_from(self, bound: Wide) -> i64 {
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
            (_, exponent) if exponent < 0 || bound.digits == 0 => (-1, true),
            (_, exponent @ ..=MAX_EXPONENT) => {
                let (mantissa, short) =
                    cut_at(exponent - UNITS_EXPONENT).expect("eight digits fit");
                (i64::from(exponent) * DECADE + mantissa - MANTISSA_MIN as i64, short)
            }
            (_, _) => (i64::from(MAX_EXPONENT + 1) * DECADE - 1, true),
        };
        match (bound.negative, self) {
            (false, _) => rank + i64::from(short),
            (true, Self::Fixed(_)) => -rank,
            (true, _) => -1 - rank,
        }
    }
}
