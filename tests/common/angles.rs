//! Seeded inputs, and the loop that both benchmarks run on them.

use std::f64::consts::TAU;

use datatron::machine::Machine;
use datatron::{Bcd10, Float, Unit};
use rust_decimal::Decimal;

pub const COUNT: usize = 65_536;

/// `count` values uniform over ±`bound`.
pub fn uniform(count: usize, bound: f64) -> Vec<f64> {
    let mut rng = fastrand::Rng::with_seed(1960);
    (0..count).map(|_| (2.0 * rng.f64() - 1.0) * bound).collect()
}

pub fn one_turn(unit: Unit) -> f64 {
    match unit {
        Unit::Radians => TAU,
        Unit::Degrees => 360.0,
        Unit::Turns => 1.0,
    }
}

pub fn floats<M: Machine>(values: &[f64]) -> Vec<Float<M>> {
    values.iter().map(|&value| Float::try_from(value).unwrap()).collect()
}

pub fn fixed<const SCALE: u32>(values: &[f64]) -> Vec<Bcd10<SCALE>> {
    values.iter().map(|&value| value.try_into().unwrap()).collect()
}

pub fn decimals(numbers: &[impl ToString]) -> Vec<Decimal> {
    numbers.iter().map(|number| number.to_string().parse().unwrap()).collect()
}

/// Each with the next.
pub fn pairs<T: Copy>(numbers: &[T]) -> Vec<(T, T)> {
    numbers.windows(2).map(|pair| (pair[0], pair[1])).collect()
}

/// The plain loop that every one-at-a-time figure uses.
#[inline(always)]
pub fn each<A: Copy, B>(inputs: &[A], outputs: &mut [B], function: impl Fn(A) -> B) {
    for (&input, output) in std::hint::black_box(inputs).iter().zip(&mut *outputs) {
        *output = function(input);
    }
    std::hint::black_box(outputs);
}
