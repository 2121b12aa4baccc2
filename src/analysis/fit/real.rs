//! Long floating point: polynomials, linear systems, and the way to decimal text.

use core::ops::{Div, Mul, Neg, SubAssign};
use std::{format, string::String, string::ToString, vec, vec::Vec};

use dashu_float::ops::Abs;
use dashu_float::round::mode::{HalfAway, HalfEven};
use dashu_float::{DBig, FBig};

use super::request::Precision;

pub type Real = FBig<HalfEven, 2>;

/// 154 digits. The smallest coefficient, 1e-39, needs 79 decimals, and a system loses up to 30.
pub const BITS: usize = 512;

const LONG_DIGITS: usize = 150;

pub fn real(value: f64) -> Real {
    Real::try_from(value).expect("the value is finite").with_precision(BITS).value()
}

pub fn magnitude(value: &Real) -> Real {
    value.clone().abs()
}

/// The polynomial with these coefficients, lowest power first, at `u`.
pub fn evaluate(coefficients: &[Real], u: &Real) -> Real {
    coefficients.iter().rev().fold(real(0.0), |value, coefficient| value * u + coefficient)
}

pub fn derivative(coefficients: &[Real]) -> Vec<Real> {
    coefficients
        .iter()
        .enumerate()
        .skip(1)
        .map(|(power, value)| value * real(power as f64))
        .collect()
}

pub fn product(a: &[Real], b: &[Real]) -> Vec<Real> {
    let mut product = vec![real(0.0); a.len() + b.len()];
    for (i, a) in a.iter().enumerate() {
        for (j, b) in b.iter().enumerate() {
            product[i + j] += a * b;
        }
    }
    product
}

pub fn difference(a: &[Real], b: &[Real]) -> Vec<Real> {
    let zero = real(0.0);
    (0..a.len().max(b.len()))
        .map(|i| a.get(i).unwrap_or(&zero) - b.get(i).unwrap_or(&zero))
        .collect()
}

/// Solves the equations whose rows end in their right-hand sides. `None` if they are singular.
pub fn solve<T>(mut rows: Vec<Vec<T>>) -> Option<Vec<T>>
where
    T: Clone + Default + PartialOrd + Neg<Output = T> + SubAssign,
    for<'a> &'a T: Mul<Output = T> + Div<Output = T>,
{
    let size = |value: &T| if *value < T::default() { -value.clone() } else { value.clone() };
    for column in 0..rows.len() {
        let larger = |a: usize, b: usize| {
            if size(&rows[b][column]) > size(&rows[a][column]) { b } else { a }
        };
        let largest = (column..rows.len()).reduce(larger)?;
        rows.swap(column, largest);
        let pivot = Some(&rows[column][column]).filter(|pivot| size(pivot) > T::default())?;
        let scaled: Vec<_> = rows[column].iter().map(|value| value / pivot).collect();
        for row in &mut rows {
            let factor = row[column].clone();
            for (value, scaled) in row.iter_mut().zip(&scaled).skip(column) {
                *value -= &factor * scaled;
            }
        }
        rows[column] = scaled;
    }
    rows.iter_mut().map(Vec::pop).collect()
}

/// A change of base to only a few digits is not correctly rounded, so this keeps many.
pub fn to_decimal(value: &Real) -> DBig {
    value.clone().with_rounding::<HalfAway>().with_base_and_precision(LONG_DIGITS).value()
}

pub fn from_decimal(value: &DBig) -> Real {
    value
        .clone()
        .with_precision(LONG_DIGITS)
        .value()
        .with_rounding::<HalfEven>()
        .with_base_and_precision(BITS)
        .value()
}

/// At least as many digits as asked for. Significant digits have an exponent below 1e-6.
pub fn text(value: &DBig, precision: Precision) -> String {
    let digits = match precision {
        Precision::Digits(digits) => digits,
        Precision::Decimals(decimals) => return format!("{value:.decimals$}"),
    };
    let sign = if *value < DBig::ZERO { "-" } else { "" };
    let held = value.clone().abs().repr().significand().to_string();
    let order = held.len() as isize + value.repr().exponent();
    let all = format!("{held:0<width$}", width = digits.max(order.max(0) as usize));
    let with_point = |at| match all.split_at(at) {
        (whole, "") => whole.into(),
        (whole, fraction) => format!("{whole}.{fraction}"),
    };
    match order {
        1.. => format!("{sign}{}", with_point(order as usize)),
        -5..=0 => format!("{sign}0.{}{all}", "0".repeat(order.unsigned_abs())),
        _ => format!("{sign}{}e{}", with_point(1), order - 1),
    }
}
