//! `Bcd10` against the other decimal fixed-point types of 64 bits. Each checks for overflow.

use std::hint::black_box;

use datatron::Bcd10;
use datatron::Rounding::HalfEven;
use decimal_scaled::D18;
use primitive_fixed_point_decimal::ConstScaleFpdec;

use crate::numbers::{display, parse};
use crate::timing::{Work, compare, heading};
use common::angles::{COUNT, fixed, pairs, uniform};

type Primitive<const SCALE: i32> = ConstScaleFpdec<i64, SCALE>;

const SCALED: &str = "`decimal-scaled`";
const PRIMITIVE: &str = "`primitive_fixed_point_decimal`";

fn both<'a>(name: &str, ours: impl Fn() -> Work<'a>, scaled: Work, primitive: Work) {
    compare(name, ours(), SCALED, scaled);
    compare(name, ours(), PRIMITIVE, primitive);
}

fn converted<T: std::str::FromStr<Err: std::fmt::Debug>>(numbers: &[impl ToString]) -> Vec<T> {
    numbers.iter().map(|number| parse(&number.to_string())).collect()
}

fn whole<'a, T, R>(terms: &'a [T], function: impl Fn(&[T]) -> R + 'a) -> Work<'a> {
    Work::new(terms.len(), move || _ = black_box(function(black_box(terms))))
}

pub fn report() {
    operators();
    rounded();
}

#[rustfmt::skip]
fn operators() {
    heading("`Bcd10<5>`");
    // No sum, product or quotient of these overflows.
    let values: Vec<_> = uniform(COUNT + 1, 99.0).iter().map(|x| x + x.signum()).collect();
    let ours = fixed::<5>(&values);
    let (scaled, primitive) = (converted::<D18<5>>(&ours), converted::<Primitive<5>>(&ours));
    let (our_pairs, scaled_pairs, primitive_pairs) = (pairs(&ours), pairs(&scaled), pairs(&primitive));

    both("`+`", || Work::each(&our_pairs, |(a, b)| a + b),
        Work::each(&scaled_pairs, |(a, b)| a.checked_add(b).unwrap()),
        Work::each(&primitive_pairs, |(a, b)| a.checked_add(b).unwrap()));
    both("`*`", || Work::each(&our_pairs, |(a, b)| a * b),
        Work::each(&scaled_pairs, |(a, b)| a.checked_mul(b).unwrap()),
        Work::each(&primitive_pairs, |(a, b)| -> Primitive<5> { a.checked_mul(b).unwrap() }));
    both("`/`", || Work::each(&our_pairs, |(a, b)| a / b),
        Work::each(&scaled_pairs, |(a, b)| a.checked_div(b).unwrap()),
        Work::each(&primitive_pairs, |(a, b)| -> Primitive<5> { a.checked_div(b).unwrap() }));
    both("`sum`", || whole(&ours, |terms| terms.iter().sum::<Bcd10<5>>()),
        whole(&scaled, |terms| terms.iter().try_fold(D18::ZERO, |sum, &term| sum.checked_add(term))),
        whole(&primitive, |terms| terms.iter().try_fold(Primitive::ZERO, |sum, &term| sum.checked_add(term))));

    let texts: Vec<_> = ours.iter().map(Bcd10::to_string).collect();
    let texts: Vec<_> = texts.iter().map(String::as_str).collect();
    both("parsing", || Work::each(&texts, parse::<Bcd10<5>>),
        Work::each(&texts, parse::<D18<5>>),
        Work::each(&texts, parse::<Primitive<5>>));
    both("`Display`", || display(&ours), display(&scaled), display(&primitive));
    both("`try_from` an `f64`", || Work::each(&values, |x| Bcd10::<5>::try_from(x).unwrap()),
        Work::each(&values, |x| D18::<5>::try_from(x).unwrap()),
        Work::each(&values, |x| Primitive::<5>::try_from(x).unwrap()));

    // The other crate has no powers.
    let bases = fixed::<5>(&uniform(COUNT, 5.0));
    let scaled = converted::<D18<5>>(&bases);
    compare("`powi(7)`", Work::each(&bases, |x| x.powi(7)), SCALED, Work::each(&scaled, |x| x.checked_pow(7).unwrap()));
}

#[rustfmt::skip]
fn rounded() {
    heading("`HalfEven`, at scale 9");
    let values: Vec<_> = uniform(COUNT + 1, 2.0).iter().map(|x| x + x.signum()).collect();
    let ours = fixed::<9>(&values);
    let (scaled, primitive) = (converted::<D18<9>>(&ours), converted::<Primitive<9>>(&ours));
    let (ours, scaled, primitive) = (pairs(&ours), pairs(&scaled), pairs(&primitive));

    // Both rivals round to the nearest by default.
    both("`mul`", || Work::each(&ours, |(a, b)| HalfEven.mul::<9>(a, b).unwrap()),
        Work::each(&scaled, |(a, b)| a.checked_mul(b).unwrap()),
        Work::each(&primitive, |(a, b)| -> Primitive<9> { a.checked_mul(b).unwrap() }));
    both("`div`", || Work::each(&ours, |(a, b)| HalfEven.div::<9>(a, b).unwrap()),
        Work::each(&scaled, |(a, b)| a.checked_div(b).unwrap()),
        Work::each(&primitive, |(a, b)| -> Primitive<9> { a.checked_div(b).unwrap() }));
}
