//! The two arithmetics in which a true value is sought: `f64`, and decimals of any length.

use dashu_float::ops::Abs;
use dashu_float::round::mode::HalfAway;
use dashu_float::{Context, DBig, FpResult};

use super::program::Operator;
use crate::analysis::truth::functions::{Argument, Truth, unlimited};
use crate::analysis::truth::long;
use crate::routines::library::{Entry, Name};
use crate::sine::Unit;
use crate::words::exact::{Exact, Wide};

/// A step that passes this is given up on.
pub const LARGEST: f64 = 1e300;

/// Each number comes with a bound on its rounding, which is zero only if it is exact.
pub trait Precision {
    type Number: Clone;

    fn number(&self, value: Wide) -> (Self::Number, f64);
    fn operate(
        &self,
        operator: Operator,
        a: &Self::Number,
        d: &Self::Number,
    ) -> Option<(Self::Number, f64)>;
    fn call(&self, entry: &Entry, truth: &Truth, x: &Self::Number) -> Option<(Self::Number, f64)>;

    fn to_f64(x: &Self::Number) -> f64;
    fn negated(x: Self::Number) -> Self::Number;
    fn moved(&self, x: &Self::Number, step: f64) -> Self::Number;
    fn distance(&self, a: &Self::Number, b: &Self::Number) -> f64;
}

/// Most formulas need no more. A short decimal keeps its digits too, for as long as they stay exact.
pub struct Binary;

impl Binary {
    fn short(value: Wide) -> Option<(f64, Option<Exact>)> {
        let Wide { negative, mut digits, mut exponent } = value;
        while digits >= 10_u128.pow(15) && digits.is_multiple_of(10) {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        let exact = Exact { negative: negative && digits != 0, digits: digits as u64, exponent };
        (digits < 10_u128.pow(15) && exponent.abs() < 100).then(|| (exact.to_f64(), Some(exact)))
    }

    fn exactly(operator: Operator, a: Exact, d: Exact) -> Option<Wide> {
        let at = |x: Exact, place: i32| {
            10_i128.checked_pow((x.exponent - place) as u32)?.checked_mul(x.units().into())
        };
        let least = a.exponent.min(d.exponent);
        let (units, exponent) = match operator {
            Operator::Add => (at(a, least)?.checked_add(at(d, least)?)?, least),
            Operator::Subtract => (at(a, least)?.checked_sub(at(d, least)?)?, least),
            Operator::Multiply => {
                (i128::from(a.units()) * i128::from(d.units()), a.exponent + d.exponent)
            }
            Operator::Divide | Operator::Power => return None,
        };
        Some(Wide { negative: units < 0, digits: units.unsigned_abs(), exponent })
    }

    /// `doubt` counts the last binary place. An underflow is within the least `f64`.
    fn rounded(value: f64, doubt: f64) -> Option<((f64, Option<Exact>), f64)> {
        (value.abs() < LARGEST).then_some(((value, None), doubt * f64::EPSILON + f64::MIN_POSITIVE))
    }
}

/// An exponential's error grows with its logarithm.
fn growth(value: f64) -> f64 {
    if value == 0.0 { 0.0 } else { value.abs() * (4.0 + value.abs().ln().abs() / 2.0) }
}

impl Precision for Binary {
    type Number = (f64, Option<Exact>);

    fn number(&self, value: Wide) -> (Self::Number, f64) {
        let rounded = || ((value.to_f64(), None), value.to_f64().abs() * f64::EPSILON);
        Self::short(value).map_or_else(rounded, |short| (short, 0.0))
    }

    fn operate(
        &self,
        operator: Operator,
        a: &Self::Number,
        d: &Self::Number,
    ) -> Option<(Self::Number, f64)> {
        if let Some(exact) =
            a.1.zip(d.1).and_then(|(a, d)| Self::short(Self::exactly(operator, a, d)?))
        {
            return Some((exact, 0.0));
        }
        // An operand that is an exact decimal has been rounded to binary, so that counts here.
        let (a, d) = (a.0, d.0);
        match operator {
            Operator::Add => Self::rounded(a + d, a.abs() + d.abs()),
            Operator::Subtract => Self::rounded(a - d, a.abs() + d.abs()),
            Operator::Multiply => Self::rounded(a * d, 2.0 * (a * d).abs()),
            Operator::Divide => Self::rounded(a / d, 2.0 * (a / d).abs()),
            Operator::Power if a == 0.0 && d <= 0.0 => None,
            Operator::Power => {
                let power = a.powf(d);
                Self::rounded(power, growth(power) + power.abs() * d.abs() / 2.0)
            }
        }
    }

    fn call(
        &self,
        entry: &Entry,
        truth: &Truth,
        &(x, exact): &Self::Number,
    ) -> Option<(Self::Number, f64)> {
        let value = (truth.binary)(Argument { x, exact, unit: entry.unit });
        // Whole turns come off an angle's digits with 128 bits, which shows next to a zero or a pole.
        let is_reduced = matches!(entry.name(), Name::Sin | Name::Cos | Name::Tan)
            && entry.unit == Unit::Radians
            && x.abs() >= 1.0;
        let digits = exact.filter(|_| is_reduced).map_or(0.0, |exact| exact.digits as f64);
        Self::rounded(value, growth(value) + digits * 2e-22 * value.abs().clamp(1.0, 1e100).powi(2))
    }

    fn to_f64(x: &Self::Number) -> f64 {
        x.0
    }

    fn negated((x, exact): Self::Number) -> Self::Number {
        (-x, exact.map(|exact| Exact { negative: !exact.negative, ..exact }))
    }

    fn moved(&self, x: &Self::Number, step: f64) -> Self::Number {
        (x.0 + step, None)
    }

    fn distance(&self, a: &Self::Number, b: &Self::Number) -> f64 {
        (a.0 - b.0).abs()
    }
}

pub struct Long(Context<HalfAway>);

impl Long {
    pub fn new(digits: usize) -> Self {
        Self(Context::new(digits))
    }

    fn rounded(
        &self,
        result: FpResult<DBig>,
        is_exact: impl Fn(&DBig) -> bool,
    ) -> Option<(DBig, f64)> {
        let value = result.ok()?.value();
        let size =
            if value.repr().is_infinite() { f64::INFINITY } else { long::to_f64(&value).abs() };
        if size >= LARGEST {
            return None;
        }
        // What is too small for an `f64` is in doubt, or its size would pass for that of zero.
        let is_exact = (size.is_normal() || value == DBig::ZERO) && is_exact(&value);
        let last_place = 10_f64.powf(size.log10() + 1.0 - self.0.precision() as f64);
        Some((value, if is_exact { 0.0 } else { last_place + f64::MIN_POSITIVE }))
    }

    fn shortened(&self, exact: DBig) -> Option<(DBig, f64)> {
        // A number that has no limit on its digits is not rounded by getting one, so it gets two.
        let limited = exact.clone().with_precision(exact.digits().max(1)).value();
        self.rounded(Ok(limited.with_precision(self.0.precision())), |value| *value == exact)
    }

    fn power(&self, base: &DBig, exponent: &DBig) -> Option<(DBig, f64)> {
        let is_whole = exponent.repr().is_int();
        if *base == DBig::ZERO {
            return (*exponent > DBig::ZERO).then_some((DBig::ZERO, 0.0));
        } else if *base < DBig::ZERO && !is_whole {
            return None;
        }
        // Far outside the range of `f64` the digits do not matter, and would take long.
        let size = unlimited(base).abs();
        let ln = Context::<HalfAway>::new(size.digits() + 20).ln(size.repr(), None).ok()?.value();
        let count = long::to_f64(exponent);
        let is_short =
            is_whole && count >= 0.0 && count * base.digits() as f64 <= self.0.precision() as f64;
        match long::to_f64(&ln) * count {
            700.0.. => None,
            ..-800.0 => Some((DBig::ZERO, f64::MIN_POSITIVE)),
            _ if is_whole => {
                self.rounded(self.0.powi(base.repr(), exponent.to_int().value()), |_| is_short)
            }
            _ => self.rounded(self.0.powf(base.repr(), exponent.repr(), None), |_| false),
        }
    }
}

impl Precision for Long {
    type Number = DBig;

    fn number(&self, value: Wide) -> (DBig, f64) {
        (long::of_wide(value), 0.0)
    }

    fn operate(&self, operator: Operator, a: &DBig, d: &DBig) -> Option<(DBig, f64)> {
        let (a, d) = (unlimited(a), unlimited(d));
        match operator {
            Operator::Add => self.shortened(a + d),
            Operator::Subtract => self.shortened(a - d),
            Operator::Multiply => self.shortened(a * d),
            Operator::Divide => self
                .rounded(self.0.div(a.repr(), d.repr()), |quotient| unlimited(quotient) * &d == a),
            Operator::Power => self.power(&a, &d),
        }
    }

    fn call(&self, entry: &Entry, truth: &Truth, x: &DBig) -> Option<(DBig, f64)> {
        self.rounded((truth.long)(&self.0, x, entry.unit), |y| (truth.is_exact)(x, y, entry.unit))
    }

    fn to_f64(x: &DBig) -> f64 {
        long::to_f64(x)
    }

    fn negated(x: DBig) -> DBig {
        if x == DBig::ZERO { x } else { -x }
    }

    /// Exactly, since a step may be below the last place.
    fn moved(&self, x: &DBig, step: f64) -> DBig {
        unlimited(&long::of_text(&std::format!("{:.2e}", 1.01 * step))) + unlimited(x)
    }

    fn distance(&self, a: &DBig, b: &DBig) -> f64 {
        long::to_f64(&(unlimited(a) - unlimited(b))).abs()
    }
}
