//! Equality of double-length numbers.

use core::hash::{Hash, Hasher};

use super::digits::WORD_LIMIT;
use super::double::DoubleWord;
use super::exact::{Exact, Wide};
use super::fixed::Bcd10;
use super::float::{Float, UNITS_EXPONENT};
use super::machine::Machine;
use super::word::Word;

/// What A can hold.
pub trait Accumulator: Copy {
    /// The same for two pairs just when they are equal.
    fn key(self, r: u64) -> Wide;
}

/// A's digits continued by R's, with no trailing zeros and only one zero.
fn value(a: Exact, r: u64) -> Wide {
    let digits = u128::from(a.digits) * u128::from(WORD_LIMIT) + u128::from(r);
    Wide { digits, ..a.widened() }.trimmed()
}

impl<const SCALE: u32> Accumulator for Bcd10<SCALE> {
    fn key(self, r: u64) -> Wide {
        value(self.to_exact(), r)
    }
}

impl<M: Machine> Accumulator for Float<M> {
    fn key(self, r: u64) -> Wide {
        // The exponent of a zero mantissa still places R.
        value(Exact { exponent: i32::from(self.exponent()) - UNITS_EXPONENT, ..self.to_exact() }, r)
    }
}

/// Words compare by digits, so the sign of a zero counts.
impl Accumulator for Word {
    fn key(self, r: u64) -> Wide {
        Wide { negative: self.is_sign_negative(), ..Bcd10::<0>::from_word(self).key(r) }
    }
}

impl<T: Accumulator> PartialEq for DoubleWord<T> {
    fn eq(&self, other: &Self) -> bool {
        self.a.key(self.r) == other.a.key(other.r)
    }
}

impl<T: Accumulator> Eq for DoubleWord<T> {}

impl<T: Accumulator> Hash for DoubleWord<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.a.key(self.r).hash(state);
    }
}
