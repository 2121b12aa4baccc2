//! One operation on decimals of a given length.

use dashu_float::ops::Abs;
use dashu_float::round::mode::HalfAway;
use dashu_float::{Context, DBig, FpResult};

use super::program::Operator;
use crate::analysis::truth::certain::LARGEST;
use crate::analysis::truth::decimals;
use crate::analysis::truth::functions::{Truth, unlimited};
use crate::routines::library::Entry;

/// Each result comes with its radius: one ulp, or zero if the result is exact.
pub struct Precision(Context<HalfAway>);

impl Precision {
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
            if value.repr().is_infinite() { f64::INFINITY } else { decimals::to_f64(&value).abs() };
        if size >= LARGEST {
            return None;
        }
        // A value that underflows an `f64` counts as inexact, since it would otherwise pass for zero.
        let is_exact = (size.is_normal() || value == DBig::ZERO) && is_exact(&value);
        let last_place = 10_f64.powf(size.log10() + 1.0 - self.0.precision() as f64);
        Some((value, if is_exact { 0.0 } else { last_place + f64::MIN_POSITIVE }))
    }

    fn shortened(&self, exact: DBig) -> Option<(DBig, f64)> {
        // `dashu-float` does not round a number of unlimited precision when it is given a precision. So
        // the number first gets a precision that holds all its digits, and then the one that is wanted.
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
        let near_one = decimals::to_f64(&(unlimited(base).abs() - DBig::ONE));
        let ln = if near_one.abs() < 0.5 { near_one.ln_1p() } else { decimals::ln_of_size(base) };
        let count = decimals::to_f64(exponent);
        let is_short =
            is_whole && count >= 0.0 && count * base.digits() as f64 <= self.0.precision() as f64;
        match ln * count {
            700.0.. => None,
            ..-800.0 => Some((DBig::ZERO, f64::MIN_POSITIVE)),
            _ if is_whole => {
                self.rounded(self.0.powi(base.repr(), exponent.to_int().value()), |_| is_short)
            }
            _ => self.rounded(self.0.powf(base.repr(), exponent.repr(), None), |_| false),
        }
    }

    pub fn operate(&self, operator: Operator, a: &DBig, d: &DBig) -> Option<(DBig, f64)> {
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

    pub fn call(&self, entry: &Entry, truth: &Truth, x: &DBig) -> Option<(DBig, f64)> {
        self.rounded((truth.long)(&self.0, x, entry.unit), |y| (truth.is_exact)(x, y, entry.unit))
    }
}
