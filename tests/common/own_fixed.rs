//! A number type from outside the crate, for tests and benchmarks.

use std::fmt;

use datatron::{Arithmetic, Constant};
use fixed::types::I16F16;

/// Binary fixed point, which numbers its values if `IS_NUMBERED`.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Fixed<const IS_NUMBERED: bool>(pub I16F16);

impl<const IS_NUMBERED: bool> Arithmetic for Fixed<IS_NUMBERED> {
    #[inline]
    fn from_constant(constant: &Constant) -> Option<Self> {
        let bits = (constant.to_f64() * 65536.0).round_ties_even();
        (bits.abs() <= f64::from(i32::MAX)).then_some(Self(I16F16::from_bits(bits as i32)))
    }

    fn as_f64(self) -> f64 {
        f64::from(self.0.to_bits()) / 65536.0
    }

    fn plus(self, other: Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }

    fn times(self, other: Self) -> Option<Self> {
        self.0.checked_mul(other.0).map(Self)
    }

    fn negated(self) -> Self {
        Self(self.0.saturating_neg())
    }

    fn whole_part(self) -> Self {
        Self(self.0.round_to_zero())
    }

    fn nth_value(index: i64) -> Option<Self> {
        index.try_into().ok().filter(|_| IS_NUMBERED).map(I16F16::from_bits).map(Self)
    }
}

impl<const IS_NUMBERED: bool> fmt::Display for Fixed<IS_NUMBERED> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
