//! The long decimal arithmetic against which a trace measures.

use std::{format, string::ToString};

use dashu_float::DBig;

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
    of_text(&if V::BINARY { format!("{value:.BINARY_DECIMALS$}") } else { value.to_string() })
}

pub fn of_wide(Wide { negative, digits, exponent }: Wide) -> DBig {
    of_text(&format!("{}{digits}e{exponent}", if negative { "-" } else { "" }))
}

pub fn to_f64(value: &DBig) -> f64 {
    let repr = value.repr();
    format!("{}e{}", repr.significand(), repr.exponent()).parse().expect("a number's text parses")
}

/// The n for which 10^(n-1) ≤ |value| < 10^n. `None` for zero.
pub fn order(value: &DBig) -> Option<isize> {
    (*value != DBig::ZERO).then(|| value.digits() as isize + value.repr().exponent())
}

pub fn true_value(function: Function, unit: Unit, angle: &DBig) -> DBig {
    // A huge angle must still have decimals.
    let whole_digits = order(angle).unwrap_or(0).max(0) as usize;
    let angle = angle.clone().with_precision(SINE_DIGITS.max(whole_digits + 40)).value();
    let value = match (function, unit) {
        (Function::Sin, Unit::Radians) => angle.sin(),
        (Function::Cos, Unit::Radians) => angle.cos(),
        (Function::Sin, Unit::Degrees) => angle.sin_unit(360),
        (Function::Cos, Unit::Degrees) => angle.cos_unit(360),
    };
    value.with_precision(EXACT_DIGITS).value()
}
