//! Values that can be checked by hand, the failures, and the conversions.

use datatron::ArithmeticError::{self, DivisionByZero, Domain, Overflow, Undecided};
use datatron::Rounding::*;
use datatron::{Bcd10, ConversionError, Float205, Float220, ParseError, Unrounded};
use num_traits::real::Real;
use num_traits::{FloatConst, FromPrimitive, Num, NumCast, ToPrimitive, Zero};

use common::true_values::MODES;

fn n(text: &str) -> Unrounded {
    Unrounded::lit(text)
}

#[track_caller]
fn is(x: Unrounded, wanted: &str) {
    assert_eq!(HalfEven.round::<2>(x).map(|y| y.to_string()).as_deref(), Ok(wanted), "{x:?}");
}

#[track_caller]
fn fails(x: Unrounded, error: ArithmeticError) {
    assert_eq!(HalfEven.round::<2>(x), Err(error), "{x:?}");
}

/// Zero, but not known to be.
fn nearly_zero() -> Unrounded {
    n("2").sqrt() * n("2").sqrt() - 2
}

#[test]
fn money() {
    let (loan, r) = (Bcd10::<2>::lit("200000"), Bcd10::<3>::lit("0.065").unrounded() / 12);
    is(loan * r / (1 - (1 + r).powi(-360)), "1264.14");
    is(10_000 * (1 + n("0.05") / 365).powi(3650), "16486.65");
    is(10_000 * (1 + n("0.05") / 365).powi(10_950), "44812.29");
    is(["6e7", "6e7", "-6e7"].map(Bcd10::<2>::lit).iter().sum(), "60000000.00");
    is(n("2.50") * n("0.21"), "0.52");
    is(n("2.5").round() - n("-0.5").round(), "4.00");
    is([2, 3, 7].into_iter().product(), "42.00");
    is([0; 0].into_iter().product(), "1.00");

    let coin = Bcd10::<2>::lit("0.05");
    assert_eq!(HalfEven.round_to(n("20.86"), coin), Ok(Bcd10::lit("20.85")));
    assert_eq!(HalfEven.round_to(n("0.125"), coin), Ok(Bcd10::lit("0.10")));
    assert!(Ceiling.round_to(n("-0.01"), coin).unwrap().same_digits(Bcd10::ZERO));
    assert_eq!(Ceiling.round_to(Bcd10::<2>::MAX, coin), Err(Overflow));
    assert_eq!([-coin, Bcd10::ZERO].map(|step| Floor.round_to(1, step)), [Err(Domain); 2]);
}

#[test]
fn an_exact_result_is_exact_in_every_mode() {
    let mut assigned = n("7");
    assigned += 1;
    assigned -= 2;
    assigned *= 3;
    assigned /= 4;
    assigned %= n("2.5");
    let (zero, one) = (n("0"), n("1"));
    #[rustfmt::skip]
    let twos = [
        n("4096").powf(one / 12), one / 3 * 6, n("0.6").hypot(n("0.8")) * 2, zero.hypot(-2), assigned,
        n("-8").cbrt().abs(), n("4").sqrt(), n("0.25").powf(n("-0.5")), n("-2").powi(3) / -4,
        n("100").log10(), n("4").log2(), one.exp2(), n("7.5").sqrt().floor(), n("-2.5").ceil().abs(),
        zero.exp() + zero.cos(), zero.cosh() + zero.powi(0), one.powf(Unrounded::PI()) * 2,
        Unrounded::PI().powi(0) + n("-1").powf(n("1e40")), Unrounded::PI().min(2), n("-3").signum() * -2,
        n("3e15").hypot(n("4e15")) / n("2.5e15"), n("5").abs_sub(n("3")), n("-1").powi(i32::MAX) + 3,
    ];
    #[rustfmt::skip]
    let zeros = [
        one.ln(), one.acos(), one.acosh(), zero.sin(), zero.tan(), zero.asin(), zero.atan(), zero.sqrt(),
        zero.sinh(), zero.tanh(), zero.asinh(), zero.atanh(), zero.exp_m1(), zero.ln_1p(), zero.cbrt(),
        zero.atan2(0), zero.to_radians(), zero * Unrounded::E(), zero / Unrounded::E(), zero.powf(Unrounded::E()),
        one.log(Unrounded::E()), zero.hypot(0), Unrounded::default(),
    ];
    for (index, x) in twos.into_iter().chain(zeros.map(|x| x + 2)).enumerate() {
        assert!(x == 2, "{index}: {x:?}");
        assert_eq!(MODES.map(|mode| mode.round::<9>(x)), [Ok(Bcd10::lit("2")); 8]);
    }
}

#[test]
fn small_and_large_values_keep_their_digits() {
    let tiny = n("1e-200");
    for y in [tiny.sin(), tiny.tan(), tiny.asin(), tiny.atan(), tiny.exp_m1(), tiny.ln_1p()] {
        is(y / tiny, "1.00");
    }
    for y in
        [tiny.sinh(), tiny.tanh(), tiny.asinh(), tiny.atanh(), tiny.hypot(tiny) / n("2").sqrt()]
    {
        is(y / tiny, "1.00");
    }
    is(n("1e300").hypot(n("1e300")) / n("1e300"), "1.41");
    is(n("-1e300").asinh(), "-691.47");
    is(n("1e300").acosh(), "691.47");
    is(n("-1e300").tanh(), "-1.00");
    is(n("700").exp().ln(), "700.00");
    is(n("1e22").sin(), "-0.85");
    is((1 + n("1e-30")).powf(n("1e30")), "2.72");
    is(n("-1e50").exp() + n("0.5").powi(i32::MAX) + n("1e-99999"), "0.00");
    is((Unrounded::PI() * n("1e20")).fract(), "0.26");
    is(n("1e200").sin() / 1000, "0.00");
    assert_eq!(Ceiling.round::<9>(n("-50").exp()), Ok(Bcd10::MIN_POSITIVE));
}

#[test]
fn a_failure_passes_through_and_the_first_counts() {
    let (by_zero, outside) = (n("1") / 0, n("-1").sqrt());
    let others = [n("0"), n("1"), n("-2"), nearly_zero(), outside];
    let operations: [fn(Unrounded, Unrounded) -> Unrounded; _] = [
        |x, y| x + y,
        |x, y| x * y,
        |x, y| x / y,
        |x, y| x % y,
        Real::powf,
        Real::log,
        Real::hypot,
        Real::atan2,
        Real::min,
        Real::abs_sub,
        |x, y| [x, y].iter().sum(),
    ];
    for operation in operations {
        others.into_iter().for_each(|other| fails(operation(by_zero, other), DivisionByZero));
        others.into_iter().for_each(|other| fails(operation(other, outside), Domain));
    }
    for x in [by_zero.powi(0), by_zero.signum(), by_zero.floor(), by_zero.abs(), by_zero.cos()] {
        fails(x, DivisionByZero);
    }
    assert!(by_zero.to_f64().is_nan() && by_zero.partial_cmp(&0).is_none());

    fails(n("1") % 0, DivisionByZero);
    fails(n("0").powi(-1), DivisionByZero);
    for x in [
        n("1e200") * n("1e200") * n("0"),
        n("1000").exp().ln(),
        n("1e40").exp(),
        n("2").powi(i32::MAX),
    ] {
        fails(x, Overflow);
    }
    #[rustfmt::skip]
    let outside = [
        n("0").ln(), n("-1").ln_1p(), n("-2").log2(), n("2").log(1), n("2").log(0), n("1e300").asin(),
        n("-1.01").acos(), n("0.99").acosh(), n("1").atanh(), n("-8").powf(n("1") / 3),
        n("-2").powf(Unrounded::PI()),
    ];
    outside.into_iter().for_each(|x| fails(x, Domain));
}

#[test]
fn what_the_bound_leaves_open_is_undecided() {
    let zero = nearly_zero();
    is(zero, "0.00");
    assert_eq!(
        (TowardZero.round::<2>(zero), Floor.round::<2>(zero)),
        (Ok(Bcd10::ZERO), Err(Undecided))
    );
    #[rustfmt::skip]
    let open = [
        1 / zero, n("0") / zero, zero.ln(), zero.powi(-1), zero.floor(), zero.signum(), zero.atan2(-1),
        zero.atan2(zero), n("0").powf(zero), n("-1").powf(zero + 2), Unrounded::FRAC_PI_2().tan(),
        zero + n("0.005"), zero + n("99999999.995"), zero * n("1e60"), (zero * n("1e60")).exp(),
        zero * n("1e300") * n("1e300"), n("-1000").exp().recip(),
    ];
    open.into_iter().for_each(|x| fails(x, Undecided));
    assert!(zero != zero && zero.partial_cmp(&0).is_none() && zero < n("1e-30") && !zero.is_zero());
    assert!(!zero.is_sign_negative() && !zero.is_sign_positive());
    assert!(Undecided.to_string().contains("try"));

    // The edge of a closed domain counts as inside.
    for x in [zero.sqrt(), zero.cbrt(), zero.powf(n("1.5")), (zero + 1).acos(), (zero + 1).acosh()]
    {
        is(x, "0.00");
    }
    is((zero - 1).acos(), "3.14");
    is((zero - 1).asin(), "-1.57");
    is(n("0").atan2(-1), "3.14");
}

#[test]
fn conversions_are_exact() {
    const RATE: Unrounded = Unrounded::lit("1_0e-2");
    let tenths = [
        Unrounded::try_from(0.1).unwrap(),
        Unrounded::try_from(0.1_f32).unwrap(),
        Float205::lit("0.1").into(),
        (&Float220::lit("0.1")).into(),
        "0.100000000000000000000000000000000000000000000".parse().unwrap(),
        Unrounded::from_str_radix(".1", 10).unwrap(),
        Unrounded::from_f32(0.1).unwrap(),
        NumCast::from(0.1_f32).unwrap(),
        NumCast::from(0.1).unwrap(),
        NumCast::from(Bcd10::<4>::lit("0.1")).unwrap(),
        #[cfg(feature = "rust_decimal")]
        rust_decimal::Decimal::new(1, 1).into(),
    ];
    assert!(tenths.iter().all(|&x| x == RATE && x.to_f64() == 0.1), "{tenths:?}");
    assert_eq!(Unrounded::from_i128(-i128::MAX).unwrap().to_i128(), Some(-i128::MAX));
    let cast = |x: Option<Unrounded>| x.unwrap().to_u128();
    assert_eq!(cast(NumCast::from(u64::MAX)), Some(u64::MAX.into()));
    assert_eq!(cast(NumCast::from(i128::MAX)), Some(i128::MAX as u128));
    is(n("-1").powf(Unrounded::from_u128(u128::MAX).unwrap()), "-1.00");
    assert_eq!(
        (n("-7.9").to_i64(), n("7.9").to_u64(), nearly_zero().to_i64()),
        (Some(-7), Some(7), Some(0))
    );
    assert_eq!(((nearly_zero() + 1).to_i64(), ToPrimitive::to_f64(&(RATE / 0))), (None, None));
    for binary in [f64::MAX, f64::MIN_POSITIVE, 5e-324, -1.2345e-77] {
        assert_eq!(Unrounded::try_from(binary).unwrap().to_f64(), binary);
    }

    // What passes through an `f64`, or has digits past the 38th, is not taken for exact.
    fails(NumCast::from(n("0.125") + n("1e-30")).unwrap(), Undecided);
    fails(n("0.12500000000000000000000000000000000000000001"), Undecided);
    assert_eq!(Unrounded::try_from(f64::NAN).unwrap_err(), ConversionError::NotFinite);
    let errors = ["1e400", "1,5"].map(|text| text.parse::<Unrounded>().unwrap_err());
    assert_eq!(errors, [ParseError::OutOfRange, ParseError::Comma]);
}

#[test]
fn the_constants_are_those_of_f64() {
    fn all<T: FloatConst + Real>() -> [f64; 19] {
        macro_rules! values {
            ($($name:ident)*) => { [$(T::$name().to_f64().unwrap()),*] };
        }
        values!(E FRAC_1_PI FRAC_1_SQRT_2 FRAC_2_PI FRAC_2_SQRT_PI FRAC_PI_2 FRAC_PI_3 FRAC_PI_4
            FRAC_PI_6 FRAC_PI_8 LN_10 LN_2 LOG10_E LOG2_E PI SQRT_2 TAU LOG10_2 LOG2_10)
    }
    assert_eq!(all::<Unrounded>(), all::<f64>());
    assert_eq!(Unrounded::epsilon().to_f64(), 1e-33);
}

#[test]
fn the_limits_are_those_of_the_range() {
    let (most, least) = (Unrounded::max_value(), Unrounded::min_positive_value());
    assert!(most * 1 > Unrounded::try_from(f64::MAX).unwrap() && Unrounded::min_value() == -most);
    fails(most * n("1.00000001") / most, Overflow);
    assert!(least * 1 > 0 && least < n("5e-324"));
    assert_eq!((least * n("0.99")).partial_cmp(&0), None);
}

#[test]
fn a_tiny_middle_in_a_wide_bound_can_be_squared_without_end() {
    let start = Unrounded::PI().sin().floor();
    for step in [|x: Unrounded| x * x, |x: Unrounded| x.powi(3), |x: Unrounded| (x * x).sin()] {
        let x = (0..200).fold(start, |x, _| step(x));
        assert!(matches!(Floor.round::<2>(x), Err(Undecided)), "{x:?}");
    }
}

#[test]
fn debug_shows_the_value_and_what_is_known_of_it() {
    let shown = [n("-1200"), n("0"), n("2") / 3].map(|x| format!("{x:?}"));
    let thirds = "Unrounded(0.66666666666666666666666666667… = 2/3)";
    assert_eq!(shown, ["Unrounded(-1200)", "Unrounded(0)", thirds]);
    assert!(format!("{:?}", n("1.5e-300")).starts_with("Unrounded(1.5e-300 ± "));
    assert!(format!("{:?}", n("1e-999")).starts_with("Unrounded(0 ± "));
}

#[test]
fn the_exact_origin_has_the_angle_zero() {
    for mode in MODES {
        assert_eq!(mode.round::<9>(n("0").atan2(0)), Ok(Bcd10::ZERO));
    }
}
