//! `Bcd10` as a number type for the sine, scaled as a programmer of the time would scale it.

use core::fmt;

use super::traits::{Storage, Value, convert_each};
use crate::registers::{Observer, Registers};
use crate::sine::constant::{Constant, MAX_TERMS};
use crate::words::digits::WORD_LIMIT;
use crate::words::exact::{Exact, Wide};
use crate::words::machine::B205;
use crate::words::{Bcd10, Word};

/// The scale of products, of the reduced angle and of the result: the finest that holds 1.
const PRODUCT_SCALE: u32 = 9;

/// A number of one or more words, and the programmer's note of where the point stands.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scaled {
    pub(crate) units: i128,
    pub(crate) scale: u32,
}

impl Scaled {
    #[inline(always)]
    pub const fn new(units: i64, scale: u32) -> Self {
        Self { units: units as i128, scale }
    }

    fn from_exact(value: Exact) -> Option<Self> {
        let scale = (-value.exponent).max(0);
        let digits = i128::from(value.in_units_of(-scale)?.value);
        Some(Self { units: if value.negative { -digits } else { digits }, scale: scale as u32 })
    }

    /// The value in units of 10^-`scale`, truncated.
    pub fn units_at(self, scale: u32, observer: &mut impl Observer) -> Option<i128> {
        registers(observer).shift_long(self.units, scale as i32 - self.scale as i32)
    }

    fn times_at(self, other: Self, scale: u32, observer: &mut impl Observer) -> Option<Self> {
        let places = scale as i32 - (self.scale + other.scale) as i32;
        Some(Self { units: registers(observer).mul_long(self.units, other.units, places)?, scale })
    }
}

/// The operators of `Bcd10` are the 205's, and so are these instructions.
fn registers<O: Observer>(observer: &mut O) -> Registers<'_, B205, O> {
    Registers::new(observer)
}

impl Value for Scaled {
    fn from_constant(constant: &Constant) -> Option<Self> {
        Self::from_exact(constant.ten_digits)
    }

    /// At the finest scale where no coefficient, and no running value for |t| ≤ 1, passes ten digits.
    fn from_table(halves: [&[Constant]; 2]) -> Option<[[Self; MAX_TERMS]; 2]> {
        let fits = |terms: &[Self; MAX_TERMS]| {
            let (mut low, mut high) = (0, 0);
            terms.iter().rev().all(|term| {
                (low, high) = (term.units + low.min(0), term.units + high.max(0));
                high.max(-low) < i128::from(WORD_LIMIT)
            })
        };
        (0..=10).rev().find_map(|scale| {
            let table = convert_each(halves, |coefficient| {
                let rounded = Self::from_exact(coefficient.leading.rounded_at(-(scale as i32)))?;
                Some(Self { units: rounded.units_at(scale, &mut ())?, scale })
            });
            table.filter(|table| table.iter().all(fits))
        })
    }

    fn plus(self, other: Self, observer: &mut impl Observer) -> Option<Self> {
        let scale = self.scale.max(other.scale);
        let (a, d) = (self.units_at(scale, observer)?, other.units_at(scale, observer)?);
        Some(Self { units: registers(observer).add_long(a, d)?, scale })
    }

    fn times(self, other: Self, observer: &mut impl Observer) -> Option<Self> {
        self.times_at(other, PRODUCT_SCALE, observer)
    }

    fn times_in_place(self, other: Self, observer: &mut impl Observer) -> Option<Self> {
        self.times_at(other, self.scale, observer)
    }

    fn times_split(self, other: Self, observer: &mut impl Observer) -> Option<(u64, Self)> {
        let product = self.times(other, observer)?;
        let whole = product.units_at(0, observer)?.unsigned_abs().try_into().unwrap_or(u64::MAX);
        Some((whole, Self::new(registers(observer).last_nine_digits(product.units), PRODUCT_SCALE)))
    }

    fn whole_part(self, observer: &mut impl Observer) -> Self {
        Self {
            units: self.units_at(0, observer).expect("dropping digits cannot overflow"),
            scale: 0,
        }
    }

    fn negated(self) -> Self {
        Self { units: -self.units, ..self }
    }

    fn has_minus_sign(self) -> bool {
        self.units < 0
    }

    fn is_less(self, other: Self) -> bool {
        let scale = self.scale.max(other.scale);
        // A value that overflows on the way to the finer scale is the larger in magnitude.
        match (self.units_at(scale, &mut ()), other.units_at(scale, &mut ())) {
            (Some(a), Some(d)) => a < d,
            (None, _) => self.units < 0,
            (_, None) => other.units > 0,
        }
    }

    fn fixed_scale(self) -> Option<u32> {
        Some(self.scale)
    }

    fn held_in(self) -> Option<Word> {
        Word::new(self.units < 0, self.units.unsigned_abs().try_into().ok()?)
    }
}

impl fmt::Display for Scaled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, exponent) = (self.units.unsigned_abs(), -(self.scale as i32));
        let value = Wide { negative: self.units < 0, digits, exponent };
        write!(f, "{value:.*}", self.scale as usize)
    }
}

impl<const SCALE: u32> Storage for Bcd10<SCALE> {
    type Value = Scaled;
    const DIGITS: Option<i32> = Some(10);
    const FIXED_SCALE: Option<u32> = Some(SCALE);

    fn load(self) -> Option<Scaled> {
        Some(Scaled::new(self.to_units(), SCALE))
    }

    fn store(value: Scaled, observer: &mut impl Observer) -> Option<Self> {
        Scaled { units: value.units_at(SCALE, observer)?, scale: SCALE }
            .held_in()
            .map(Self::from_word)
    }

    #[inline]
    fn from_decimal(value: Exact) -> Option<Self> {
        Self::convert(value).ok()
    }

    fn to_decimal(self) -> Option<Wide> {
        Some(self.to_exact().widened())
    }

    #[inline]
    fn approximate(self) -> f64 {
        self.to_f64()
    }

    #[inline]
    fn word(self) -> Option<Word> {
        Some(self.to_word())
    }
}
