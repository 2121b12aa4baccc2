//! Whole formulas in `Unrounded` against `rust_decimal`, each with its final rounding.

use std::hint::black_box;

use datatron::Rounding::HalfEven;
use datatron::{Bcd10, Unrounded};
use rust_decimal::{Decimal, MathematicalOps};

use crate::formulas::{Loan, continuous, daily, loans, mortgage, present_value, simple};
use crate::timing::{Work, compare, heading};

pub fn report() {
    heading("whole formulas, to the cent");
    let ours = loans();
    let theirs =
        Vec::from_iter(ours.iter().map(|loan| (decimal(loan.sum), decimal(loan.rate), loan.years)));
    macro_rules! row {
        ($name:literal, $formula:expr, |$p:ident, $r:ident, $years:ident| $peer:expr) => {
            let peer = Work::each(&theirs, |($p, $r, $years)| Decimal::round_dp(&$peer, 2));
            compare($name, Work::each(&ours, $formula), "`rust_decimal`", peer);
        };
    }
    let [one, months, bank_days, days] = [1, 12, 360, 365].map(Decimal::from);
    row!("a mortgage's payment", mortgage, |p, r, years| {
        let r = r / months;
        p * r / (one - (one + r).powi((-12 * years).into()))
    });
    row!("daily compounding", daily, |p, r, years| p * (one + r / days).powi((365 * years).into()));
    row!("p × r × days / 360 + p", simple, |p, r, years| p * r * Decimal::from(years)
        / bank_days
        + p);
    row!("p × exp(r × t)", continuous, |p, r, years| p * (r * Decimal::from(years)).exp());
    let discounted =
        |p: Decimal, growth: Decimal| (0..30).fold(Decimal::ZERO, |value, _| (value + p) / growth);
    row!("the present value of 30 monthly payments", present_value::<12>, |p, r, _years| {
        discounted(p, one + r / months)
    });
    // Here the divisor has five digits, for which `rust_decimal` has a quick path.
    row!("the same, of yearly payments", present_value::<1>, |p, r, _years| discounted(p, one + r));

    let average = Work::each(&ours, |loan| {
        let step = |mean: Unrounded, _| (mean + (loan.sum - mean) / 7).assume_exact();
        HalfEven.round::<2>((0..100).fold(loan.rate.unrounded(), step))
    });
    let peer = Work::each(&theirs, |(p, r, _)| {
        (0..100).fold(r, |mean, _| mean + (p - mean) / Decimal::from(7)).round_dp(2)
    });
    compare("100 steps of a moving average", average, "`rust_decimal`", peer);

    let (our_lines, their_lines) =
        (Vec::from_iter(ours.chunks(30)), Vec::from_iter(theirs.chunks(30)));
    let sum = Work::each(&our_lines, |lines| {
        HalfEven.round::<2>(
            lines.iter().map(|&Loan { sum, rate, .. }| sum.unrounded() * rate).sum::<Unrounded>(),
        )
    });
    let peer = Work::each(&their_lines, |lines| {
        lines.iter().map(|(p, r, _)| p * r).sum::<Decimal>().round_dp(2)
    });
    compare("a sum of 30 products", sum, "`rust_decimal`", peer);

    let words = Vec::from_iter(
        ours.iter().map(|loan| if loan.years % 2 == 0 { loan.sum } else { -loan.sum }),
    );
    let units = Vec::from_iter(words.iter().copied().map(Bcd10::to_units));
    let sum = Work::new(words.len(), || _ = black_box(black_box(&words).iter().sum::<Unrounded>()));
    let checked = Work::new(units.len(), || {
        black_box(black_box(&units).iter().try_fold(0_i64, |sum, &term| sum.checked_add(term)));
    });
    compare("`sum`, for each term", sum, "`i64`, checked", checked);
}

fn decimal<const SCALE: u32>(number: Bcd10<SCALE>) -> Decimal {
    Decimal::new(number.to_units(), SCALE)
}
