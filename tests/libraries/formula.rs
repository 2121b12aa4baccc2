//! Formulas against the same operations written in Rust.

use datatron::formula::Formula;
use datatron::{Bcd10, Float205, Float220, RoutineError, Word, balgol, clevite};

use common::effort;

/// `x` for each variable.
fn all(formula: &Formula, x: Word) -> Vec<Word> {
    vec![x; formula.variables().len()]
}

fn value(text: &str, x: Float220) -> Result<Word, RoutineError> {
    let formula = Formula::parse(&balgol::LIBRARY, text).unwrap();
    formula.evaluate_with(&all(&formula, x.to_word()))
}

fn truth(text: &str, x: &str) -> Option<f64> {
    let formula = Formula::parse(&balgol::LIBRARY, text).unwrap();
    formula.true_value_with(&all(&formula, Float220::lit(x).to_word()))
}

#[test]
fn operations_go_as_written() {
    let (x, n) = (Float220::lit("0.71234567"), Float220::lit);
    for (text, wanted) in [
        ("1 - x - x*x", n("1") - x - x * x),
        ("x / 3 * 3", x / n("3") * n("3")),
        ("x*x/7", x * x / n("7")),
        ("1e7 + x - 1e7", n("0")),
        ("1e7 - 1e7 + x", x),
        ("-x^2", -x.powi(2)),
        ("2*-x", n("2") * -x),
        ("x**-3", balgol::powi(x, Bcd10::lit("-3")).unwrap()),
        ("2^2", n("4")),
        ("2^2.0", n("3.9999997")),
        ("x^x^x", x.powf(x.powf(x))),
        ("(1 + X)*(.5 - x)", (n("1") + x) * (n("0.5") - x)),
        ("ArcSin(SQRT(x)) + log(x)/Ln(2)", x.sqrt().asin() + x.ln() / n("2").ln()),
        ("flfl(x, 2)", x.powf(n("2"))),
        ("fix(sqrt(16)) + 0.5", n("3.5")),
    ] {
        assert_eq!(value(text, x), Ok(wanted.to_word()), "{text}");
    }
}

#[test]
fn clevite_keeps_its_degrees_and_its_minus_zero() {
    let value = |text| Formula::parse(&clevite::LIBRARY, text).unwrap().evaluate_with(&[]);
    let wanted = clevite::atan(clevite::sin(Float205::lit("45")));
    assert_eq!(value("atan(sin(45))"), Ok(wanted.to_word()));
    assert_eq!(value("5 - 5"), Ok(Word::lit("10000000000")));
}

#[test]
fn the_true_value_survives_cancellation() {
    let truth = |text| truth(text, "0");
    let near = |got: Option<f64>, wanted: f64| (got.unwrap() / wanted - 1.0).abs() < 1e-12;
    assert!(near(truth("(1 - cos(1e-9)) * 1e18"), 0.5));
    assert!(near(truth("exp(1e-20) - 1"), 1e-20));
    assert_eq!((truth("sqrt(-1)"), truth("1/x")), (None, None));
}

#[test]
fn a_fault_is_pointed_at() {
    for (text, offset) in [
        ("", 0),
        ("1 +", 3),
        ("2 x", 2),
        ("(1))", 3),
        ("1 + log10(2)", 4),
        ("sqrt(1, 2)", 6),
        ("1 $ 2", 2),
        ("3 * 1e99", 4),
    ] {
        let error = Formula::parse(&balgol::LIBRARY, text).unwrap_err();
        assert_eq!(error.offset, offset, "{text}: {error}");
    }
}

#[test]
fn limits_are_far_off_and_hold() {
    let nested = |open: &str, close: &str, depth| open.repeat(depth) + "1" + &close.repeat(depth);
    for (open, close) in [("(", ")"), ("-", ""), ("sqrt(", ")"), ("1^", "")] {
        assert!(value(&nested(open, close, 100), Float220::ZERO).is_ok(), "{open}");
        for depth in [1_500, 20_000] {
            assert!(
                Formula::parse(&balgol::LIBRARY, &nested(open, close, depth)).is_err(),
                "{open}"
            );
        }
    }
    assert_eq!(
        value(&nested("1+", "", 4_000), Float220::ZERO),
        Ok(Float220::lit("4001").to_word())
    );
}

#[test]
fn the_true_value_is_right_or_absent() {
    for (text, x, wanted) in [
        ("(cos(x)-1+x^2/2)/x^2/x^2", "1e-32", 1.0 / 24.0),
        ("(cos(x)-1+x^2/2)/x^2/x^2", "1e-40", 1.0 / 24.0),
        ("(sin(x)-x)/x^3", "1e-50", -1.0 / 6.0),
        ("(1+x)^(1/x)", "1e-45", std::f64::consts::E),
        ("((1+x^4)-1)/x^4", "1e-48", 1.0),
        ("sin(3.14159265358979)", "0", 3.238_462_643_383_279_5e-15),
        ("sin(x)", "1e22", -0.852_200_849_767_188_8),
        ("sin(x)^2+cos(x)^2-1", "0.7", 0.0),
        ("fix(sqrt(x))+entire(10*0.1)", "16", 5.0),
        ("entire(cos(x))", "1e-50", 0.0),
        ("abs(-x)^(6/2)*pi", "2", 8.0 * 3.141_592_700_000_001),
        ("(romxx(x)-1)/x^2+(cosh(x)-1)/x^2+(tan(x)-x)/x^3", "1e-50", 1.0 / 3.0),
        ("(exp(x)-1-x)/x^2+(ln(1+x)-x)/x^2+(atan(x)-asin(x))/x^3", "1e-50", -0.5),
        ("exp(-x)", "1e40", 0.0),
        ("tanh(x)", "1e40", 1.0),
    ] {
        let got = truth(text, x).unwrap_or_else(|| panic!("{text} at {x} has no true value"));
        assert!((got - wanted).abs() <= 1e-13 * f64::abs(wanted), "{text} at {x}: {got}");
    }
    for (text, x) in [
        ("1/(sin(x)^2+cos(x)^2-1)", "0.7"),
        ("entire(tanh(x))", "1e10"),
        ("exp(-x)*1e48^6*1e48^6", "800"),
        ("(x^7)^0.001", "1e-48"),
        ("1+1e-48^5/(1/3*3-1)", "0"),
        ("1.0000000000000000000000000000000000000000001-1", "0"),
    ] {
        assert_eq!(truth(text, x), None, "{text}");
    }
}

#[test]
fn the_true_value_of_each_function_is_the_same_in_both_arithmetics() {
    let mut rng = fastrand::Rng::with_seed(1960);
    for library in [&balgol::LIBRARY, &clevite::LIBRARY] {
        for entry in library.entries().iter().filter(|entry| entry.arguments().len() == 1) {
            // The second loses its argument in `Unrounded`, and so takes long decimals.
            let [quick, long] = ["x", "x+1e45-1e45"]
                .map(|x| Formula::parse(library, &format!("{}({x})", entry.name())).unwrap());
            for _ in 0..15 * effort() {
                let x = Float220::lit(&format!(
                    "{}e{}",
                    rng.i32(-99_999_999..100_000_000),
                    rng.i32(-10..-4)
                ))
                .to_word();
                match (quick.true_value_with(&[x]), long.true_value_with(&[x])) {
                    (Some(a), Some(b)) => assert!(
                        (a - b).abs() <= 1e-13 * b.abs(),
                        "{} of {x}: {a} and {b}",
                        entry.name()
                    ),
                    (a, b) => assert_eq!(a, b, "{} of {x}", entry.name()),
                }
            }
        }
    }
}

#[test]
fn a_fixed_formula_gives_the_digits_of_generic_code() {
    use datatron::Bcd10;
    use num_traits::{FloatConst, real::Real};

    fn generic<T: Real + FloatConst>(x: T) -> [(&'static str, T); 5] {
        let n = |value: f64| T::from(value).unwrap();
        [
            ("sin(x)*cos(x)-tan(x*1.5)/pi", x.sin() * x.cos() - (x * n(1.5)).tan() / T::PI()),
            ("asin(x)+acos(-x)*atan(x)", x.asin() + (-x).acos() * x.atan()),
            ("sqrt(x)+exp(x)/ln(x+2)-log10(x)", x.sqrt() + x.exp() / (x + n(2.0)).ln() - x.log10()),
            (
                "sinh(x)*cosh(x)+tanh(x)+entire(-x)+fix(7*x)",
                x.sinh() * x.cosh() + x.tanh() + (-x).floor() + (n(7.0) * x).trunc(),
            ),
            (
                "(x+1)^-3+x^0.123456789+abs(x-1)",
                (x + n(1.0)).powi(-3) + x.powf(n(0.123_456_789)) + (x - n(1.0)).abs(),
            ),
        ]
    }
    for x in (1..=1_000_000).step_by(4999).map(Bcd10::<6>::from_units) {
        for (text, wanted) in generic(x) {
            assert_eq!(
                Formula::parse_fixed(6, text).unwrap().evaluate_with(&[x.to_word()]),
                Ok(wanted.to_word()),
                "{text} at {x}"
            );
        }
    }
}
