//! Sweeps against plain loops, and the true sine against dashu's.

use dashu_float::DBig;
use datatron::sweep::{Spread, Sweep, SweepError, true_value_as_held};
use datatron::{
    Bcd10, Constant, Cordic, Float205, Float220, Function, Number, Unit, Word, balgol, clevite,
};

fn sweep(function: Function, from: &str, to: &str) -> Sweep {
    Sweep::new(function, Constant::lit(from), Constant::lit(to))
}

fn check_true_value<N: Number>(angle: N, text: &str) {
    let exact = text.parse::<DBig>().unwrap();
    let exact = exact.clone().with_precision(exact.digits().max(40)).value();
    for (unit, (sin, cos)) in
        [(Unit::Radians, exact.sin_cos()), (Unit::Degrees, exact.sin_cos_unit(360))]
    {
        for (function, wanted) in [(Function::Sin, sin), (Function::Cos, cos)] {
            let (got, wanted) =
                (true_value_as_held(function, unit, angle), wanted.to_f64().value());
            let allowed = (1e-15 * wanted.abs()).min(4e-16);
            assert!(
                (got - wanted).abs() <= allowed,
                "{function} {text} {unit}: {got:e}, not {wanted:e}"
            );
        }
    }
}

#[test]
fn the_true_value_holds_at_every_exponent() {
    let mut rng = fastrand::Rng::with_seed(9);
    for index in 0..1_000 {
        let word =
            Word::new(rng.bool(), index % 100 * 100_000_000 + rng.u64(..100_000_000)).unwrap();
        check_true_value(Float205::from_word(word), &Float205::from_word(word).to_string());
    }
    for text in ["0", "180", "-270", "30", "3.1415926", "355", "1.5707963", "1e22"] {
        check_true_value(Float205::lit(text), text);
    }
    for binary in [f64::MAX, -1e-300, 123_456.789_012_345_67] {
        check_true_value(binary, &format!("{binary:.800e}"));
    }
    #[cfg(feature = "rust_decimal")]
    for decimal in [rust_decimal::Decimal::MAX, "3.1415926535897932384626433".parse().unwrap()] {
        let exact = decimal.to_string().parse::<DBig>().unwrap().with_precision(40).value();
        let got = true_value_as_held(Function::Sin, Unit::Radians, decimal);
        assert!((got - exact.sin().to_f64().value()).abs() < 4e-16);
    }
}

#[test]
#[ignore = "visits tens of millions of words; .ci/run runs it"]
fn clevite_from_100_to_1000() {
    let report = sweep(Function::Sin, "100", "1000").run(&clevite::SINE).unwrap();
    assert_eq!((report.count, report.above_one, report.ill_defined), (90_000_000, 3_609, 0));
    let worst = report.worst.unwrap();
    assert_eq!(format!("{:.4e} at {}", worst.error.abs(), worst.angle), "2.6029e-6 at 717.64473");
}

#[test]
#[ignore = "visits tens of millions of words; .ci/run runs it"]
fn balgol_from_1_to_10() {
    let worst = sweep(Function::Sin, "1", "10").run(&balgol::SINE).unwrap().worst.unwrap();
    assert_eq!(format!("{:.4e} at {}", worst.error.abs(), worst.angle), "1.2120e-7 at 9.3244913");
}

#[test]
fn a_report_is_what_a_plain_loop_finds() {
    // Across a decade, with ends that are not words, for each sign and function.
    for (function, sign, from, to) in [
        (Function::Sin, 1, "9.99950005", "10.0050005"),
        (Function::Cos, -1, "-10.0050005", "-9.99950005"),
    ] {
        let units = (99_995_001..100_000_000).chain((100_000_000..=100_050_000).step_by(10));
        let angles =
            units.map(|units: i64| format!("{}e-7", sign * units).parse::<Float220>().unwrap());
        let error = |x: Float220| match function {
            Function::Sin => balgol::sin(x).unwrap().to_f64() - x.to_f64().sin(),
            Function::Cos => balgol::cos(x).unwrap().to_f64() - x.to_f64().cos(),
        };
        let errors: Vec<_> = angles.map(|x| (x, error(x))).collect();
        let count = errors.len() as f64;

        let report = sweep(function, from, to).spread(Spread::Words).run(&balgol::SINE).unwrap();
        assert_eq!(report.count, errors.len() as u64);
        let worst = errors.iter().max_by(|a, b| a.1.abs().total_cmp(&b.1.abs())).unwrap();
        assert_eq!(report.worst.unwrap().angle, worst.0);
        let rms = (errors.iter().map(|(_, error)| error * error).sum::<f64>() / count).sqrt();
        assert!((report.rms_error.unwrap() / rms - 1.0).abs() < 1e-7);
        let good = errors.iter().filter(|(_, error)| error.abs() < 5e-8).count();
        assert_eq!(report.good_share, Some(good as f64 / count));
    }
}

#[test]
fn ranges_count_their_words() {
    let count = |from, to| sweep(Function::Sin, from, to).count::<Float205>();
    assert_eq!(
        [count("1", "1"), count("2", "1"), count("1", "1.00000000000000000000001")],
        [0, 0, 1]
    );
    assert_eq!(
        [count("-10", "-1"), count("0", "1e-50"), count("-1e-50", "0")],
        [90_000_000, 90_000_000, 90_000_001]
    );
    assert_eq!(
        [count("-1e90", "1e90"), count("1e49", "1e50"), count("-1e-60", "1e-60")],
        [18_000_000_000, 0, 0]
    );
    let fixed = |from, to| sweep(Function::Sin, from, to).count::<Bcd10<1>>();
    assert_eq!(
        [fixed("-1", "1"), fixed("-0.15", "0.15"), fixed("-1e20", "1e20")],
        [20, 3, 19_999_999_999]
    );
    assert_eq!(
        sweep(Function::Sin, "1e49", "1e50").run(&clevite::SINE).unwrap_err(),
        SweepError::Empty
    );
}

#[test]
fn the_report_does_not_depend_on_the_threads() {
    let on = |threads, sweep: &Sweep| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| format!("{:?}", sweep.run(&clevite::SINE)))
    };
    let all = sweep(Function::Cos, "-103", "-97");
    for sweep in [all.clone(), all.samples(100_000.try_into().unwrap())] {
        assert_eq!(on(1, &sweep), on(5, &sweep));
    }
}

#[test]
fn refusals_and_fixed_point_are_counted() {
    let refused = sweep(Function::Sin, "1e9", "1.001e9").run(&balgol::SINE).unwrap();
    assert_eq!((refused.count, refused.ill_defined, refused.rms_error), (10_000, 10_000, None));
    assert!(refused.worst.is_none());

    let cordic = sweep(Function::Cos, "-360", "360").run(&Cordic::<2>(Unit::Degrees)).unwrap();
    assert_eq!((cordic.count, cordic.good_share), (72_000, Some(1.0)));
}

#[test]
#[ignore = "visits tens of millions of words; .ci/run runs it"]
fn the_worst_errors_in_the_rustdoc() {
    let worst = |error: f64, angle: String| format!("{:.4e} at {angle}", error.abs());
    let of_balgol = |function| {
        let found = sweep(function, "1", "6.2831854").run(&balgol::SINE).unwrap().worst.unwrap();
        worst(found.error, found.angle.to_string())
    };
    let of_clevite = |function| {
        let found = sweep(function, "100", "360").run(&clevite::SINE).unwrap().worst.unwrap();
        worst(found.error, found.angle.to_string())
    };
    let functions = [Function::Sin, Function::Cos];
    assert_eq!(functions.map(of_balgol), ["1.2026e-7 at 2.9399341", "2.4654e-7 at 1.5295239"]);
    assert_eq!(functions.map(of_clevite), ["2.5319e-6 at 359.12179", "2.5319e-6 at 269.12179"]);
}
