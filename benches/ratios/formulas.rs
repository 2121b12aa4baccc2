//! The formulas on which both benchmarks run `Unrounded`.

use datatron::Rounding::HalfEven;
use datatron::{Bcd10, Unrounded};

type Money = Bcd10<2>;

#[derive(Clone, Copy)]
pub struct Loan {
    pub sum: Money,
    pub rate: Bcd10<4>,
    pub years: i32,
}

/// From 1,000 to 500,000, at 0.5% to 12%, over 1 to 30 years.
pub fn loans() -> Vec<Loan> {
    let mut rng = fastrand::Rng::with_seed(1960);
    let loan = |_| Loan {
        sum: Money::from_units(rng.i64(100_000..50_000_000)),
        rate: Bcd10::from_units(rng.i64(50..1200)),
        years: rng.i32(1..=30),
    };
    (0..3000).map(loan).collect()
}

#[inline]
fn cents(value: Unrounded) -> Money {
    HalfEven.round(value).unwrap()
}

pub fn mortgage(Loan { sum, rate, years }: Loan) -> Money {
    let r = rate.unrounded() / 12;
    cents(sum * r / (1 - (1 + r).powi(-12 * years)))
}

pub fn daily(Loan { sum, rate, years }: Loan) -> Money {
    cents(sum * (1 + rate.unrounded() / 365).powi(365 * years))
}

/// Here the years stand for days.
pub fn simple(Loan { sum, rate, years }: Loan) -> Money {
    cents(sum.unrounded() * rate * years / 360 + sum)
}

pub fn continuous(Loan { sum, rate, years }: Loan) -> Money {
    cents(sum * (rate.unrounded() * years).exp())
}

/// Of 30 payments, by Horner's rule, with `PER_YEAR` of them to a year.
pub fn present_value<const PER_YEAR: i32>(Loan { sum, rate, .. }: Loan) -> Money {
    let growth = 1 + rate.unrounded() / PER_YEAR;
    cents((0..30).fold(Unrounded::from(0), |value, _| (value + sum) / growth))
}
