//! One sine on three number types, two of them from outside the crate: `cargo run --example own_number`.

use std::error::Error;
use std::fmt::{self, Display};

use datatron::reduction::Balgol;
use datatron::{Arithmetic, Bcd10, Constant, Number, Sine, Table, Unit};
use fixed::types::I16F16;

/// Single-precision binary floating point.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Single(f32);

/// An overflow needs no check here, since a `Sine` notices an infinity.
impl Arithmetic for Single {
    fn from_constant(constant: &Constant) -> Option<Self> {
        Some(Self(constant.to_f64() as f32))
    }

    fn as_f64(self) -> f64 {
        self.0.into()
    }

    fn plus(self, other: Self) -> Option<Self> {
        Some(Self(self.0 + other.0))
    }

    fn times(self, other: Self) -> Option<Self> {
        Some(Self(self.0 * other.0))
    }

    fn negated(self) -> Self {
        Self(-self.0)
    }

    fn whole_part(self) -> Self {
        Self(self.0.trunc())
    }
}

impl Display for Single {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Binary fixed point, with 16 bits on each side of the point.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Fixed(I16F16);

impl Arithmetic for Fixed {
    fn from_constant(constant: &Constant) -> Option<Self> {
        I16F16::checked_from_num(constant.to_f64()).map(Self)
    }

    fn as_f64(self) -> f64 {
        self.0.to_num()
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
}

impl Display for Fixed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The largest error over ±6.25 radians, in steps of 1/512, which all three types hold exactly.
fn worst_error<N: Number>(
    from_f64: impl Fn(f64) -> N,
    to_f64: impl Fn(N::Output) -> f64,
) -> Result<f64, Box<dyn Error>> {
    let sine = Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5)?;
    let mut worst: f64 = 0.0;
    for angle in (-3200..=3200).map(|step| f64::from(step) / 512.0) {
        worst = worst.max((to_f64(sine.sin(from_f64(angle))?) - angle.sin()).abs());
    }
    Ok(worst)
}

fn main() -> Result<(), Box<dyn Error>> {
    let single = worst_error(|x| Single(x as f32), Single::as_f64)?;
    let fixed = worst_error(|x| Fixed(I16F16::from_num(x)), Fixed::as_f64)?;
    let decimal = worst_error(|x| Bcd10::<9>::try_from(x).expect("it is below 10"), Bcd10::to_f64)?;
    println!("The worst error of BALGOL's reduction with Hastings' five terms:");
    println!("  f32     {single:.2e}\n  I16F16  {fixed:.2e}\n  Bcd10   {decimal:.2e}");
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::f64::consts::FRAC_1_PI;

    use super::*;

    const TERMS: [f64; 5] =
        [1.57079631847, -0.64596371106, 0.07968967928, -0.00467376557, 0.00015148419];

    /// BALGOL's reduction and Horner's loop, in a type's own operators.
    macro_rules! by_hand {
        ($angle:expr, $number:expr, $trunc:ident) => {{
            let count = $angle * $number(FRAC_1_PI);
            let doubled = (count - count.$trunc()) + (count - count.$trunc());
            let t = match doubled.abs() < $number(1.0) {
                true => doubled,
                false => ($number(2.0) - doubled.abs()) * doubled.signum(),
            };
            let terms = TERMS.map($number).into_iter().rev();
            let y = terms.reduce(|p, term| p * (t * t) + term).unwrap() * t;
            if count.$trunc() % $number(2.0) == $number(0.0) { y } else { -y }
        }};
    }

    #[test]
    fn each_type_takes_the_steps_that_are_written_out_by_hand() {
        let single = Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
        let fixed = Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
        for angle in (-30_000..30_000).map(|step| f64::from(step) * 0.0137) {
            let x = angle as f32;
            assert_eq!(single.sin(Single(x)), Ok(Single(by_hand!(x, |c: f64| c as f32, trunc))));
            let x = I16F16::from_num(angle);
            let wanted = by_hand!(x, I16F16::from_num::<f64>, round_to_zero);
            assert_eq!(fixed.sin(Fixed(x)), Ok(Fixed(wanted)));
        }
    }
}
