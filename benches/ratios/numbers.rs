//! Arithmetic against `rust_decimal`, and text against `f64`.

use std::fmt::{Debug, Display, Write};
use std::hint::black_box;
use std::ops::{Add, Div, Mul};
use std::str::FromStr;

use datatron::{Bcd10, Float205, Float220};
use rust_decimal::Decimal;

use crate::timing::{Work, compare, heading};
use common::angles::{COUNT, pairs, uniform};

pub fn report() {
    heading("number types");
    // No sum, product or quotient of these overflows.
    let values: Vec<_> = uniform(COUNT + 1, 99.0).iter().map(|x| x + x.signum()).collect();
    one::<Bcd10<5>>("`Bcd10<5>`", &values);
    one::<Float205>("`Float205`", &values);
    one::<Float220>("`Float220`", &values);
}

fn one<T>(name: &str, values: &[f64])
where
    T: Copy + Display + FromStr<Err: Debug> + num_traits::NumCast + Add + Mul + Div,
{
    let numbers: Vec<T> = values.iter().map(|&value| num_traits::cast(value).unwrap()).collect();
    let texts: Vec<_> = numbers.iter().map(T::to_string).collect();
    let texts: Vec<_> = texts.iter().map(String::as_str).collect();
    let decimals: Vec<Decimal> = texts.iter().copied().map(parse).collect();
    let binary: Vec<f64> = texts.iter().copied().map(parse).collect();
    let (ours, theirs) = (pairs(&numbers), pairs(&decimals));

    let row =
        |what, ours, peer_name, peer| compare(&format!("{name} {what}"), ours, peer_name, peer);
    let peer = "`rust_decimal`";
    row("`+`", Work::each(&ours, |(a, b)| a + b), peer, Work::each(&theirs, |(a, b)| a + b));
    row("`*`", Work::each(&ours, |(a, b)| a * b), peer, Work::each(&theirs, |(a, b)| a * b));
    row("`/`", Work::each(&ours, |(a, b)| a / b), peer, Work::each(&theirs, |(a, b)| a / b));
    row("parsing", Work::each(&texts, parse::<T>), "`f64`", Work::each(&texts, parse::<f64>));
    row("`Display`", display(&numbers), "`f64`", display(&binary));
}

pub fn parse<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

pub fn display<T: Display>(numbers: &[T]) -> Work<'_> {
    let mut text = String::new();
    Work::new(numbers.len(), move || {
        for number in numbers {
            text.clear();
            write!(text, "{number}").unwrap();
            black_box(&text);
        }
    })
}
