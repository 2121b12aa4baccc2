//! CORDIC against the `cordic` crate, and the generic sine against `rust_decimal`'s.

use std::hint::black_box;

use datatron::{Cordic, Sine, Table, Unit, reduction::Balgol};
use fixed::types::{I4F28, I32F32};
use rust_decimal::MathematicalOps;

use crate::timing::{Work, compare, heading};
use common::angles::{COUNT, decimals, fixed, one_turn, uniform};

pub fn report() {
    heading("other methods, on `Bcd10<9>`");
    let values = uniform(COUNT, one_turn(Unit::Radians));
    let angles = fixed::<9>(&values);

    let cordic = black_box(Cordic(Unit::Radians));
    let ours = || Work::each(&angles, |x| cordic.sin_cos(x));
    let short: Vec<_> = values.iter().map(|&x| I4F28::from_num(x)).collect();
    let long: Vec<_> = values.iter().map(|&x| I32F32::from_num(x)).collect();
    compare("`Cordic`", ours(), "`cordic`, `I4F28`", Work::each(&short, cordic::sin_cos));
    compare("`Cordic`", ours(), "`cordic`, `I32F32`", Work::each(&long, cordic::sin_cos));

    let sine = black_box(Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap());
    let decimals = decimals(&angles);
    let ours = Work::each(&angles, |x| sine.sin(x).unwrap());
    compare(
        "`Sine`, Hastings' five",
        ours,
        "`rust_decimal` `sin`",
        Work::each(&decimals, |x| x.sin()),
    );
}
