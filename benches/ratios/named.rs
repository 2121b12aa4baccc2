//! `Bcd10`'s named operations against `rust_decimal` and `cordic`.

use datatron::{Bcd10, Rounding::HalfEven};
use fixed::types::I32F32;
use rust_decimal::{Decimal, MathematicalOps, RoundingStrategy};

use crate::timing::{Work, compare, heading};
use common::angles::{COUNT, decimals, fixed, pairs, uniform};

pub fn report() {
    heading("named operations, on `Bcd10<5>`");
    let values: Vec<_> = uniform(COUNT + 1, 99.0).iter().map(|x| x + x.signum()).collect();
    let (ours, rates) = (fixed::<5>(&values), fixed::<9>(&uniform(COUNT + 1, 2.0)));
    let theirs = decimals(&ours);
    let row = |name, ours, peer| compare(name, ours, "`rust_decimal`", peer);

    let away = RoundingStrategy::MidpointAwayFromZero;
    let peer = Work::each(&theirs, |x| x.round_dp_with_strategy(2, away));
    row("`round_dp`", Work::each(&ours, |x| x.round_dp(2)), peer);

    let products: Vec<_> = ours.iter().copied().zip(rates.iter().rev().copied()).collect();
    let their_products: Vec<(Decimal, Decimal)> =
        theirs.iter().copied().zip(decimals(&rates).into_iter().rev()).collect();
    let scaled = || Work::each(&products, |(a, b)| a.mul_scaled(b));
    let peer = Work::each(&their_products, |(a, b)| (a * b).trunc_with_scale(5));
    compare("`mul_scaled`", scaled(), "`rust_decimal`, truncated", peer);
    compare(
        "`mul_scaled`",
        scaled(),
        "`rust_decimal`, `*` alone",
        Work::each(&their_products, |(a, b)| a * b),
    );

    let root = || Work::each(&ours, |x| x.abs().sqrt());
    row("`sqrt`", root(), Work::each(&theirs, |x| x.abs().sqrt()));
    let rounded = Work::each(&ours, |x| HalfEven.sqrt::<5>(x.abs()).unwrap());
    compare("`sqrt`", root(), "`HalfEven.sqrt`", rounded);

    let binary: Vec<_> = values.iter().map(|&x| I32F32::from_num(x)).collect();
    let peer = "`cordic`, `I32F32`";
    compare("`sqrt`", root(), peer, Work::each(&binary, |x| cordic::sqrt(x.abs())));
    let (points, their_points) = (pairs(&ours), pairs(&binary));
    let angle = Work::each(&points, |(y, x)| Bcd10::atan2(y, x));
    compare("`atan2`", angle, peer, Work::each(&their_points, |(y, x)| cordic::atan2(y, x)));
}
