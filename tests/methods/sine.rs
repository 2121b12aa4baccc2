//! Every reduction with every table of its span, in every number type, and CORDIC.

use std::f64::consts::TAU;

use datatron::reduction::{Balgol, Clevite, Folded, HalfCycle};
use datatron::span::{Full, Half, Quarter};
use datatron::{
    Bcd10, Cordic, Float205, Float220, Function, Method, Number, Reduction, Sine, SineError, Table,
    TableError, Unit, Word, balgol, clevite,
};

const UNITS: [Unit; 2] = [Unit::Radians, Unit::Degrees];

fn value(number: impl ToString) -> f64 {
    number.to_string().parse().unwrap()
}

/// The worst error of the sine and the cosine at `steps` angles each way, up to one turn.
fn worst<N: Number + std::str::FromStr>(method: &impl Method<Angle = N>, steps: i32) -> f64 {
    let turn = if method.unit() == Unit::Radians { TAU } else { 360.0 };
    let error = |step: i32| {
        let at =
            |places| format!("{:.places$}", turn * f64::from(step) / f64::from(steps)).parse().ok();
        let angle: N = (0..=12).rev().find_map(at).unwrap();
        let (sin, cos) = (value(angle) * (TAU / turn)).sin_cos();
        let got = |function| value(method.evaluate(function, angle).unwrap());
        (got(Function::Sin) - sin).abs().max((got(Function::Cos) - cos).abs())
    };
    (-steps..=steps).map(error).fold(0.0, f64::max)
}

/// `own` is the table's error in exact arithmetic.
fn check_in_every_type<R: Reduction>(reduction: fn(Unit) -> R, table: &Table<R::Span>, own: f64) {
    for unit in UNITS {
        macro_rules! check {
            ($number:ty, $least:expr, $allowance:expr) => {
                let error = worst(&Sine::<$number, _>::new(reduction(unit), table).unwrap(), 1440);
                let name = stringify!($number);
                assert!(
                    ($least..own + $allowance).contains(&error),
                    "{name} {unit} {table:?}: {error:e}"
                );
            };
        }
        check!(f64, 0.8 * own - 1e-13, 1e-13);
        #[cfg(feature = "rust_decimal")]
        check!(rust_decimal::Decimal, 0.8 * own - 1e-13, 1e-13);
        check!(Bcd10<7>, 0.0, 1e-7);
        check!(Bcd10<0>, 0.0, 1e-7);
        check!(Float205, 0.0, 6e-6);
        check!(Float220, 0.0, 6e-6);
    }
}

#[test]
fn quarter_cycle_tables() {
    check_in_every_type(Balgol, &Table::HASTINGS_3, 1.12e-4);
    check_in_every_type(Balgol, &Table::HASTINGS_4, 1e-6);
    check_in_every_type(Balgol, &Table::HASTINGS_5, 5.4e-9);
    check_in_every_type(Balgol, &Table::BALGOL, 8e-9);
    check_in_every_type(Balgol, &Table::maclaurin(20).unwrap(), 0.0);
}

#[test]
fn half_cycle_tables() {
    check_in_every_type(HalfCycle, &Table::HALF_CYCLE, 4e-9);
    check_in_every_type(HalfCycle, &Table::maclaurin(9).unwrap(), 2.3e-8);
}

#[test]
fn full_cycle_tables() {
    check_in_every_type(Clevite, &Table::CLEVITE, 7.26e-7); // The coefficients' sum.
    check_in_every_type(Clevite, &Table::maclaurin(9).unwrap(), 1.1e-2);
    check_in_every_type(Folded, &Table::CLEVITE_CUT, 3.65e-6);
}

#[test]
fn hastings_five_on_bcd10_is_within_2e_8() {
    let (radians, degrees) = (Balgol(Unit::Radians), Balgol(Unit::Degrees));
    assert!(worst(&Sine::<Bcd10<9>, _>::new(radians, &Table::HASTINGS_5).unwrap(), 99_991) < 2e-8);
    assert!(worst(&Sine::<Bcd10<2>, _>::new(radians, &Table::HASTINGS_5).unwrap(), 997) < 2e-8);
    assert!(worst(&Sine::<Bcd10<7>, _>::new(degrees, &Table::HASTINGS_5).unwrap(), 99_991) < 2e-8);
}

#[test]
fn cordic_is_within_1e_7() {
    assert!(worst(&Cordic::<9>(Unit::Radians), 99_991) < 1e-7);
    assert!(worst(&Cordic::<7>(Unit::Degrees), 99_991) < 1e-7);
    assert!(worst(&Cordic::<0>(Unit::Degrees), 360) < 1e-7);
}

#[test]
fn the_ends_of_every_scale_have_results() {
    fn check<const SCALE: u32>() {
        for angle in [Bcd10::<SCALE>::MAX, Bcd10::MIN, Bcd10::MIN_POSITIVE] {
            // Ten digits of the constant leave this much doubt.
            let allowed = 3e-7 + 1e-9 * angle.to_f64().abs();
            let close = |got: Bcd10<9>| (got.to_f64() - angle.to_f64().cos()).abs() < allowed;
            assert!(close(Cordic(Unit::Radians).sin_cos(angle).1), "{angle}");
            let sine = Sine::new(HalfCycle(Unit::Radians), &Table::HALF_CYCLE).unwrap();
            assert!(close(sine.cos(angle).unwrap()), "{angle}");
        }
    }
    check::<0>();
    check::<5>();
    check::<9>();
    check::<10>();
}

#[test]
fn the_known_values() {
    let sin = |text| balgol::sin(Float220::lit(text)).map(|y| y.to_string());
    assert_eq!(sin("0.78539816").unwrap(), "0.70710678");
    assert_eq!(sin("126.44910").unwrap(), "0.70710480");
    assert!(sin("-31415926").is_ok());
    assert_eq!(sin("-31415927").unwrap_err().to_string(), "RESULT ILL-DEFINED FOR   SIN");
    assert!(
        balgol::cos(Float220::lit("31415926")).is_ok()
            && balgol::cos(Float220::lit("31415927")).is_err()
    );
    for (angle, wanted) in [
        ("45", "0.70710677"),
        ("7245", "0.70710677"),
        ("180", "-0.000000050000000"),
        ("269.96027", "-1.0000001"),
    ] {
        assert_eq!(clevite::sin(Float205::lit(angle)).to_string(), wanted);
    }
}

#[test]
fn a_sine_built_at_run_time_has_the_routines_digits() {
    let on_220 = Sine::new(Balgol(Unit::Radians), &Table::BALGOL).unwrap();
    let on_205 = Sine::new(Clevite(Unit::Degrees), &Table::CLEVITE).unwrap();
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..20_000 {
        let word = Word::new(rng.bool(), rng.u64(4_500_000_000..6_100_000_000)).unwrap();
        let (x, y) = (Float220::from_word(word), Float205::from_word(word));
        assert_eq!(
            on_220.cos(x).map(Float220::to_word).map_err(Into::into),
            balgol::cos(x).map(Float220::to_word)
        );
        assert!(on_205.sin(y).unwrap().same_digits(clevite::sin(y)));
    }
}

#[test]
fn coefficients_are_rounded_once_from_their_own_digits() {
    // By way of `f64` this would round up.
    let table = Table::<Quarter>::lit(&["1.23456784999999999999"]);
    let sine = Sine::new(Balgol(Unit::Degrees), &table).unwrap();
    assert_eq!(sine.sin(Float205::lit("90")).unwrap().to_string(), "1.2345678");

    for text in
        ["0.1", "1.5707963267948966192313216916397514420", "9.8765432109876543210987e-77", "1e23"]
    {
        let sine = Sine::new(HalfCycle(Unit::Degrees), &Table::parse(&[text]).unwrap()).unwrap();
        assert_eq!(sine.sin(180.0), Ok(text.parse::<f64>().unwrap()));
    }
}

#[test]
fn what_cannot_be_computed_is_an_error() {
    let wild = Sine::new(Clevite(Unit::Degrees), &Table::maclaurin(3).unwrap()).unwrap();
    assert_eq!(wild.sin(Bcd10::<0>::lit("359")), Err(SineError::Overflow));

    let binary = Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5).unwrap();
    assert_eq!(binary.sin(f64::NAN), Err(SineError::NotFinite));
    assert_eq!(binary.cos(f64::MAX), Err(SineError::IllDefined(Function::Cos)));

    let huge = Table::<Full>::lit(&["9e9", "9e9"]);
    assert_eq!(
        Sine::<Bcd10, _>::new(Clevite(Unit::Degrees), &huge).unwrap_err(),
        TableError::TooLarge
    );
    assert_eq!(Table::<Half>::parse(&["1"; 21]), Err(TableError::TermCount(21)));
}

#[test]
fn the_maclaurin_coefficients_are_recomputed() {
    use dashu_float::DBig;
    fn check<S: datatron::span::Span>() {
        let span = DBig::pi(60) * DBig::from(S::DEGREES) / DBig::from(180);
        let mut term = span.clone();
        for (index, stored) in (1..).zip(Table::<S>::maclaurin(20).unwrap().coefficients()) {
            assert_eq!(
                stored.to_string().parse::<DBig>().unwrap(),
                term.clone().with_precision(30).value()
            );
            term = -term * &span * &span / DBig::from(2 * index * (2 * index + 1));
        }
    }
    check::<Quarter>();
    check::<Half>();
    check::<Full>();
}
