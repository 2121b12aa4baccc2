//! Rounding to significant digits, against exact integers.

use dashu_int::IBig;
use dashu_int::ops::{Abs, DivRem};
use datatron::ArithmeticError::{DivisionByZero, Domain, Overflow, Undecided};
use datatron::Rounding::{self, *};
use datatron::{Constant, Unrounded};
use fastrand::Rng;
use num_traits::FromPrimitive;

use common::effort;
use common::true_values::{MODES, power_of_ten};

fn n(text: &str) -> Unrounded {
    Unrounded::lit(text)
}

/// `top / bottom` by long division.
fn wanted(mode: Rounding, top: &IBig, bottom: &IBig, digits: u32) -> Constant {
    let (is_negative, scaled) = (*top < IBig::ZERO, top.abs() * power_of_ten(140));
    let dropped = (&scaled / bottom).to_string().len() as u32 - digits;
    let unit = bottom * power_of_ten(dropped);
    let (kept, rest) = scaled.div_rem(&unit);
    let (is_more, to_half) = (!rest.is_zero(), (rest * IBig::from(2)).cmp(&unit));
    let goes_away = match mode {
        TowardZero => false,
        AwayFromZero => is_more,
        Floor => is_more && is_negative,
        Ceiling => is_more && !is_negative,
        HalfEven => to_half.is_gt() || to_half.is_eq() && &kept % 2_u8 == 1,
        HalfAwayFromZero => to_half.is_ge(),
        HalfTowardZero => to_half.is_gt(),
        _ => is_more && &kept % 5_u8 == 0,
    };
    let sign = if is_negative { "-" } else { "" };
    format!("{sign}{}e{}", kept + u8::from(goes_away), dropped as i32 - 140).parse().unwrap()
}

/// Often round, or next to a round number.
fn integer(rng: &mut Rng) -> i128 {
    let round = rng.choice([1, 1, 5, 25, 15, 99]).unwrap() * 10_i128.pow(rng.u32(..37));
    [rng.i128(1..) >> rng.u32(..126), round, round + rng.i128(-1..=1)][rng.usize(..3)].max(1)
}

#[test]
fn an_exact_value_is_always_decided() {
    let mut rng = Rng::with_seed(1960);
    let exactly = |integer| Unrounded::from_i128(integer).unwrap();
    for _ in 0..6000 * effort() {
        let (a, b, sign) = (integer(&mut rng), integer(&mut rng), rng.choice([-1, 1]).unwrap());
        let (value, top, bottom) = match rng.u8(..3) {
            0 => (exactly(a) / exactly(b), IBig::from(a), IBig::from(b)),
            // These are too long for one fraction.
            1 => (exactly(a) + 1 / exactly(b), IBig::from(a) * b + 1, IBig::from(b)),
            _ => (exactly(a + 1) - 1 / exactly(b), IBig::from(a + 1) * b - 1, IBig::from(b)),
        };
        let (value, top, digits) = (value, top * sign, rng.u32(1..=30));
        let value = if sign < 0 { -value } else { value };
        for mode in MODES {
            let wanted = wanted(mode, &top, &bottom, digits);
            assert_eq!(mode.significant(value, digits), Ok(wanted), "{mode:?} {digits} {value:?}");
        }
    }
}

#[test]
fn an_inexact_value_is_right_or_undecided() {
    let (mut rng, mut decided) = (Rng::with_seed(1960), 0);
    for _ in 0..3000 * effort() {
        let (top, bottom, tens) = (rng.i64(..), rng.u64(1..), rng.i32(-70..70));
        let value = Unrounded::from(top) / bottom * n("2").sqrt().powi(2) * n("10").powi(tens);
        let top = IBig::from(top) * 2 * power_of_ten(tens.max(0) as u32);
        let (bottom, digits) = (bottom * power_of_ten((-tens).max(0) as u32), rng.u32(1..=30));
        for mode in MODES {
            let got = mode.significant(value, digits);
            assert!(got == Ok(wanted(mode, &top, &bottom, digits)) || got == Err(Undecided));
            decided += usize::from(got.is_ok());
        }
    }
    assert!(decided > 23_950 * effort(), "{decided}");
}

#[test]
fn the_edges() {
    let ten = n("10").sqrt().powi(2);
    assert_eq!(HalfEven.significant(ten, 30), Ok(Constant::lit("10")));
    assert_eq!(Floor.significant(ten, 3), Err(Undecided));
    assert_eq!(Floor.significant(ten - n("1e-30"), 3), Ok(Constant::lit("9.99")));
    assert_eq!(Ceiling.significant(n("1e45"), 1), Ok(Constant::lit("1e45")));
    assert_eq!(Floor.significant(0, 5), Ok(Constant::lit("0")));
    assert_eq!(HalfEven.significant(ten - 10, 5), Err(Undecided));
    assert_eq!([0, 31].map(|digits| Floor.significant(1, digits)), [Err(Domain); 2]);
    assert_eq!(Floor.significant(n("1") / 0, 3), Err(DivisionByZero));
    for size in ["9.99e98", "1e99", "-1e300", "1e-100", "1e-330"] {
        assert_eq!(HalfEven.significant(n(size), 2), Err(Overflow), "{size}");
        assert_eq!(HalfEven.significant(n(size).assume_exact(), 2), Err(Overflow), "{size}");
    }
    assert_eq!(HalfEven.significant(n("9.99e-100"), 2), Ok(Constant::lit("1e-99")));
    assert!(Unrounded::from(Constant::lit("-1.25e-20")) == n("-1.25e-20"));
}
