//! Numbers as long decimals, and back.

use std::{format, string::ToString};

use dashu_float::{Context, DBig};

use super::functions;
use crate::routines::library::Name;
use crate::sine::number::Value;
use crate::sine::{Function, Unit};
use crate::words::exact::Wide;

/// The most decimals that an `f64` has.
const BINARY_DECIMALS: usize = 1074;
/// Enough for the exact sum or product of any two values.
const EXACT_DIGITS: usize = 2 * BINARY_DECIMALS;
/// For sines: far past the 28 of the longest number type.
const SINE_DIGITS: usize = 60;

pub fn of_text(text: &str) -> DBig {
    text.parse::<DBig>().expect("a number's text parses").with_precision(EXACT_DIGITS).value()
}

pub fn of_value<V: Value>(value: V) -> DBig {
    let binary = value.binary().map(|binary| format!("{binary:.BINARY_DECIMALS$}"));
    of_text(&binary.unwrap_or_else(|| value.to_string()))
}

pub fn of_wide(Wide { negative, digits, exponent }: Wide) -> DBig {
    of_text(&format!("{}{digits}e{exponent}", if negative { "-" } else { "" }))
}

pub fn to_f64(value: &DBig) -> f64 {
    let repr = value.repr();
    format!("{}e{}", repr.significand(), repr.exponent()).parse().expect("a number's text parses")
}

/// To the precision of an `f64`, for a value that is not zero and may be outside its range.
pub fn ln_of_size(value: &DBig) -> f64 {
    let order = order(value).unwrap_or(0);
    to_f64(&(value.clone() >> order)).abs().ln() + order as f64 * core::f64::consts::LN_10
}

/// The n for which 10^(n-1) ≤ |value| < 10^n. `None` for zero.
pub fn order(value: &DBig) -> Option<isize> {
    (*value != DBig::ZERO).then(|| value.digits() as isize + value.repr().exponent())
}

pub fn sine(function: Function, unit: Unit, angle: &DBig) -> DBig {
    // A huge angle must still have decimals.
    let whole_digits = order(angle).unwrap_or(0).max(0) as usize;
    let digits = Context::new(SINE_DIGITS.max(whole_digits + 40));
    let name = if function == Function::Sin { Name::Sin } else { Name::Cos };
    let angle = angle.clone().with_precision(digits.precision()).value();
    let value = functions::of(name).and_then(|truth| (truth.long)(&digits, &angle, unit).ok());
    value.expect("every angle has a sine").value().with_precision(EXACT_DIGITS).value()
}
