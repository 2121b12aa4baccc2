//! `Bcd10` as a number type for the sine, scaled as a programmer of the time would scale it.

use core::fmt;

use super::{FromValue, Number, Storage, Value, convert_each};
use crate::sine::table::MAX_TERMS;
use crate::words::digits::{WORD_LIMIT, pow10};
use crate::words::exact::{Exact, Wide};
use crate::{Bcd10, Constant, Word};

/// The scale of products, of the reduced angle and of the result: the finest that holds 1.
const PRODUCT_SCALE: u32 = 9;

/// The contents of A and R, and the programmer's note of where the point stands.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scaled {
    units: i128,
    scale: u32,
}

impl Scaled {
    #[inline(always)]
    pub const fn new(units: i64, scale: u32) -> Self {
        Self { units: units as i128, scale }
    }

    #[inline(always)]
    fn from_exact(value: Exact) -> Option<Self> {
        let scale = (-value.exponent).max(0);
        let digits = i128::from(value.in_units_of(-scale)?.value);
        Some(Self { units: if value.negative { -digits } else { digits }, scale: scale as u32 })
    }

    /// The value in units of 10^-`scale`, truncated.
    #[inline(always)]
    pub fn units_at(self, scale: u32) -> Option<i128> {
        // Nearly every value fits 64 bits, where division is several times faster.
        match (i64::try_from(self.units), scale as i32 - self.scale as i32) {
            (_, 0) => Some(self.units),
            (Ok(short), places @ 1..=18) => {
                Some(i128::from(short) * i128::from(pow10(places as u32)))
            }
            (Ok(short), -9) => Some((short / pow10(9) as i64).into()),
            (Ok(short), places @ -18..0) => {
                Some((short / pow10(places.unsigned_abs()) as i64).into())
            }
            (_, places) => shift_long(self.units, places),
        }
    }

    #[inline(always)]
    fn times_at(self, other: Self, scale: u32) -> Option<Self> {
        let units = match (i64::try_from(self.units), i64::try_from(other.units)) {
            (Ok(a), Ok(d)) => i128::from(a) * i128::from(d),
            _ => self.units.checked_mul(other.units)?,
        };
        let product = Self { units, scale: self.scale + other.scale };
        Some(Self { units: product.units_at(scale)?, scale })
    }
}

fn shift_long(units: i128, places: i32) -> Option<i128> {
    match 10_i128.checked_pow(places.unsigned_abs()) {
        Some(power) if places < 0 => Some(units / power),
        Some(power) => units.checked_mul(power),
        None => (places < 0 || units == 0).then_some(0),
    }
}

impl Value for Scaled {
    #[inline(always)]
    fn from_constant(constant: &Constant) -> Option<Self> {
        Self::from_exact(constant.ten_digits)
    }

    /// At the finest scale where no coefficient, and no running value for |t| ≤ 1, passes ten digits.
    fn from_table(coefficients: &[Constant]) -> Option<[Self; MAX_TERMS]> {
        (0..=10).rev().find_map(|scale| {
            let table = convert_each(coefficients, |coefficient| {
                let rounded = Self::from_exact(coefficient.leading.rounded_at(-(scale as i32)))?;
                Some(Self { units: rounded.units_at(scale)?, scale })
            })?;
            let (mut low, mut high) = (0, 0);
            for coefficient in table.iter().rev() {
                (low, high) = (coefficient.units + low.min(0), coefficient.units + high.max(0));
                if high.max(-low) >= i128::from(WORD_LIMIT) {
                    return None;
                }
            }
            Some(table)
        })
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Option<Self> {
        let scale = self.scale.max(other.scale);
        let units = self.units_at(scale)?.checked_add(other.units_at(scale)?)?;
        (units != i128::MIN).then_some(Self { units, scale })
    }

    #[inline(always)]
    fn times(self, other: Self) -> Option<Self> {
        self.times_at(other, PRODUCT_SCALE)
    }

    #[inline(always)]
    fn times_in_place(self, other: Self) -> Option<Self> {
        self.times_at(other, self.scale)
    }

    #[inline(always)]
    fn times_split(self, other: Self) -> Option<(u64, Self)> {
        let product = self.times(other)?;
        let whole = product.units_at(0)?;
        let units = product.units - whole * i128::from(pow10(PRODUCT_SCALE));
        Some((whole.unsigned_abs().try_into().unwrap_or(u64::MAX), Self { units, ..product }))
    }

    #[inline(always)]
    fn whole_part(self) -> Self {
        Self { units: self.units_at(0).expect("dropping digits cannot overflow"), scale: 0 }
    }

    #[inline(always)]
    fn negated(self) -> Self {
        Self { units: -self.units, ..self }
    }

    #[inline(always)]
    fn has_minus_sign(self) -> bool {
        self.units < 0
    }

    #[inline(always)]
    fn is_less(self, other: Self) -> bool {
        let scale = self.scale.max(other.scale);
        // A value that overflows on the way to the finer scale is the larger in magnitude.
        match (self.units_at(scale), other.units_at(scale)) {
            (Some(a), Some(d)) => a < d,
            (None, _) => self.units < 0,
            (_, None) => other.units > 0,
        }
    }

    #[inline]
    fn held_in(self) -> Option<Word> {
        Word::new(self.units < 0, self.units.unsigned_abs().try_into().ok()?)
    }
}

impl fmt::Display for Scaled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.units < 0 { "-" } else { "" };
        let (digits, width) = (self.units.unsigned_abs(), self.scale as usize);
        match 10_u128.checked_pow(self.scale) {
            Some(1) => write!(f, "{sign}{digits}"),
            Some(one) => write!(f, "{sign}{}.{:0width$}", digits / one, digits % one),
            None => write!(f, "{sign}0.{digits:0width$}"),
        }
    }
}

impl<const SCALE: u32> Number for Bcd10<SCALE> {
    type Output = Bcd10<PRODUCT_SCALE>;
}

impl FromValue<Scaled> for Bcd10<PRODUCT_SCALE> {
    #[inline(always)]
    fn from_value(value: Scaled) -> Option<Self> {
        let result = Scaled { units: value.units_at(PRODUCT_SCALE)?, scale: PRODUCT_SCALE };
        result.held_in().map(Self::from_word)
    }
}

impl<const SCALE: u32> Storage for Bcd10<SCALE> {
    type Value = Scaled;
    const DIGITS: i32 = 10;
    const FIXED_SCALE: Option<u32> = Some(SCALE);

    #[inline(always)]
    fn load(self) -> Option<Scaled> {
        Some(Scaled::new(self.units(), SCALE))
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

    fn word(self) -> Option<Word> {
        Some(self.to_word())
    }
}
