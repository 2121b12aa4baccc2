//! Whole programs: iteration, sorting, generic code, and exactness where a user counts on it.

use std::cmp::Ordering::{Equal, Greater, Less};

use dashu_float::ops::Abs;
use datatron::ArithmeticError::{DivisionByZero, Domain, Undecided};
use datatron::Rounding::{Ceiling, Floor, HalfEven};
use datatron::{Bcd10, Unrounded};
use num_traits::real::Real as _;
use num_traits::{FloatConst, MulAdd, NumRef, RefNum};

use common::true_values::{MODES, Real};

fn n(text: &str) -> Unrounded {
    Unrounded::lit(text)
}

fn long(integer: i64) -> Real {
    Real::from(integer).with_precision(200).value()
}

#[track_caller]
fn assert_22_digits(x: Unrounded, truth: &Real) {
    let got = HalfEven.significant(x, 30).unwrap().to_string().parse::<dashu_float::DBig>();
    let truth = truth.to_decimal().value();
    let error = ((got.unwrap() - &truth) / truth).abs().to_f64().value();
    assert!(error < 1e-23, "{error:e}");
}

#[test]
fn a_moving_average_keeps_its_digits() {
    let (mut plain, mut assumed, mut truth) = (n("0"), n("0"), long(0));
    for day in 0..5000_i64 {
        let price = 1000 + day * day % 977;
        let step = |mean: Unrounded| mean + (Unrounded::from(price) - mean) / 10;
        (plain, assumed) = (step(plain), step(assumed).assume_exact());
        truth = &truth + (long(price) - &truth) / long(10);
    }
    assert_eq!(HalfEven.round::<2>(plain), Err(Undecided));
    assert_22_digits(assumed, &truth);
}

#[test]
fn a_pendulum_keeps_its_digits() {
    let (mut angle, mut speed) = (n("1"), n("0"));
    let (mut true_angle, mut true_speed) = (long(1), long(0));
    for _ in 0..40_000 {
        speed = (speed - angle.sin() / 100).assume_exact();
        angle = (angle + speed / 100).assume_exact();
        true_speed -= true_angle.sin() / long(100);
        true_angle += &true_speed / long(100);
    }
    assert_22_digits(angle, &true_angle);
}

#[test]
fn assumed_values_are_always_ordered() {
    let (root, long_sum) = (n("2").sqrt(), n("9999999999").powi(2) - n("1e-20"));
    let near_third = Unrounded::PI() / 3 / Unrounded::PI();
    #[rustfmt::skip]
    let values = [
        root, root * 1 + n("1e-37"), -root, root * root, n("2"), root * root - 2, n("0"), near_third,
        n("1") / 3, long_sum, long_sum * root / root, long_sum + n("1e-20"), n("1e40"), n("1e-330"),
        n("1.000000000000000000000001e-330"), n("1e-999"), Unrounded::max_value(), Unrounded::min_value(),
    ];
    let mut values = values.map(Unrounded::assume_exact);
    values.sort_by(|a, b| a.partial_cmp(b).unwrap());
    for (index, a) in values.iter().enumerate() {
        assert_eq!(a.partial_cmp(a), Some(Equal));
        for b in &values[index..] {
            let orders = (a.partial_cmp(b).unwrap(), b.partial_cmp(a).unwrap());
            assert!(matches!(orders, (Less, Greater) | (Equal, Equal)), "{a:?} and {b:?}");
        }
    }
    // No binary fraction is a third.
    assert!(near_third.assume_exact() != n("1") / 3);
    assert_eq!(Floor.round::<2>((root / 0).assume_exact()), Err(DivisionByZero));
}

#[test]
fn an_assumed_value_rounds_as_it_compares() {
    for hundredths in -300..300 {
        let exact = Unrounded::from(hundredths) / 100;
        let x = (exact * Unrounded::E() / Unrounded::E()).assume_exact();
        let (low, high) = (Floor.round::<2>(x).unwrap(), Ceiling.round::<2>(x).unwrap());
        assert!(x >= low && x <= high && (low == high) == (x == exact), "{x:?}");
        assert!(
            (high - low).to_units() <= 1 && x.floor() == low.floor() && x.ceil() == high.ceil()
        );
    }
    assert_eq!(Floor.round::<2>(n("-2").powf(n("2").sqrt().assume_exact())), Err(Domain));
}

#[test]
fn long_fractions_stay_exact() {
    let growth = n("1.05").powi(15);
    assert_eq!(Floor.round::<2>(1000 * growth / growth), Ok(Bcd10::lit("1000")));

    let (square, tiny) = (n("9999999999").powi(2), n("1e-10").powi(2));
    let sum = square - tiny;
    assert!(sum.floor() == square - 1 && sum.ceil() == square && sum.round() == square);
    assert!((-sum).trunc() == 1 - square && (-sum).floor() == -square && sum.fract() == 1 - tiny);
    assert!(sum.abs() == sum && sum.max(square) == square && sum < square);
}

#[test]
fn a_rational_function_of_degrees_is_exact() {
    for degrees in (-720..=720).step_by(15) {
        let x = Unrounded::from(degrees);
        for mode in MODES {
            assert_eq!(mode.round::<9>(x.sin_degrees()), mode.sin_degrees(degrees));
            assert_eq!(mode.round::<9>(x.cos_degrees()), mode.cos_degrees(degrees));
            assert_eq!(mode.round::<9>(x.tan_degrees()), mode.tan_degrees(degrees));
        }
    }
    let half = Unrounded::from(30).sin_degrees();
    assert_eq!(HalfEven.round::<2>(n("0.05") * half), Ok(Bcd10::lit("0.02")));
    assert!(n("3e40").cos_degrees() == -half && (n("90") / 3 * 3).sin_degrees() == 1);
    // An inexact angle on a whole turn is as good as any other.
    let turn = (Unrounded::PI() * 2).to_degrees();
    assert_eq!(HalfEven.round::<9>(turn.cos_degrees()), Ok(Bcd10::lit("1")));
}

#[test]
fn generic_code_can_borrow() {
    fn formula<T: NumRef + MulAdd<Output = T> + Clone>(a: &T, b: &T) -> T
    where
        for<'a> &'a T: RefNum<T>,
    {
        ((a + b) * a - b / a % b).mul_add(a.clone(), b.clone())
    }
    let (a, b) = (&n("2"), &n("3"));
    assert!(formula::<Unrounded>(a, b) == 20);
    assert!(-a == -2 && 1 - a == -1 && Bcd10::<2>::lit("3") / a == n("1.5") && a * 2 == 4);
}
