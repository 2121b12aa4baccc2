//! What a sine asks of a number type.

use core::fmt::{Debug, Display};
use core::hint::select_unpredictable;

use crate::registers::Observer;
use crate::sine::constant::{Constant, MAX_TERMS};
use crate::words::Word;
use crate::words::exact::{Exact, Wide};
use crate::words::shortest::shortest_digits;

/// How a number enters a computation, and how the analyses read one.
pub trait Storage: Sized {
    type Value: Value;
    /// The significant decimal digits that the type holds. A user's type does not say.
    const DIGITS: Option<i32>;
    /// For fixed point, the digits after the point.
    const FIXED_SCALE: Option<u32> = None;

    /// `None` if the number is not finite.
    fn load(self) -> Option<Self::Value>;
    /// `None` on overflow.
    fn store(value: Self::Value, observer: &mut impl Observer) -> Option<Self>;
    /// `None` if the value is out of range.
    fn from_decimal(value: Exact) -> Option<Self>;
    /// As `from_decimal`, for an angle of a sweep: a normalized float, or a word of `FIXED_SCALE`.
    #[inline]
    fn from_grid(value: Exact) -> Option<Self> {
        Self::from_decimal(value)
    }
    /// As `from_decimal`, for the shortest decimal of an `f64`.
    fn from_double(value: f64) -> Option<Self> {
        Self::from_decimal(shortest_digits(value).ok()?)
    }
    /// As [`Arithmetic::nth_value`](crate::Arithmetic::nth_value).
    fn numbered(_index: i64) -> Option<Self> {
        None
    }

    /// The value that its text names. `None` if the number is not finite.
    fn to_decimal(self) -> Option<Wide>;
    /// Within two units in the last place.
    fn approximate(self) -> f64;
    fn word(self) -> Option<Word> {
        None
    }
}

/// A number in the middle of a computation. `None` is overflow.
pub trait Value: Copy + Default + Debug + Display + Send + Sync + 'static {
    fn from_constant(constant: &Constant) -> Option<Self>;
    fn plus(self, other: Self, observer: &mut impl Observer) -> Option<Self>;
    fn times(self, other: Self, observer: &mut impl Observer) -> Option<Self>;
    fn times_split(self, other: Self, observer: &mut impl Observer) -> Option<(u64, Self)>;
    fn whole_part(self, observer: &mut impl Observer) -> Self;
    fn negated(self) -> Self;
    fn has_minus_sign(self) -> bool;
    fn is_less(self, other: Self) -> bool;

    /// The coefficients of the sine's polynomial, and of the cosine's.
    fn from_table(halves: [&[Constant]; 2]) -> Option<[[Self; MAX_TERMS]; 2]> {
        convert_each(halves, |constant| {
            Self::from_constant(constant).filter(|term| term.binary().is_none_or(f64::is_finite))
        })
    }

    #[inline(always)]
    fn times_in_place(self, other: Self, observer: &mut impl Observer) -> Option<Self> {
        self.times(other, observer)
    }

    #[inline(always)]
    fn negated_if(self, condition: bool) -> Self {
        select_unpredictable(condition, self.negated(), self)
    }

    /// The same value in a form that a multiplication does not take for zero.
    #[inline(always)]
    fn fit_to_multiply(self) -> Self {
        self
    }

    /// The value, if the analyses read it as an `f64`. Otherwise `Display` gives it exactly.
    #[inline(always)]
    fn binary(self) -> Option<f64> {
        None
    }

    /// For fixed point, the digits after the point.
    fn fixed_scale(self) -> Option<u32> {
        None
    }

    /// The word that holds the value, if one does.
    fn held_in(self) -> Option<Word> {
        None
    }
}

pub fn convert_each<V: Value>(
    halves: [&[Constant]; 2],
    convert: impl Fn(&Constant) -> Option<V>,
) -> Option<[[V; MAX_TERMS]; 2]> {
    let mut values = [[V::default(); MAX_TERMS]; 2];
    for (values, coefficients) in values.iter_mut().zip(halves) {
        for (value, coefficient) in values.iter_mut().zip(coefficients) {
            *value = convert(coefficient)?;
        }
    }
    Some(values)
}
