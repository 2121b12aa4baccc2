//! Traces show what the generic code did, and account for its error.

use datatron::reduction::{Balgol, Clevite, Folded};
use datatron::trace::{Operation, Traceable};
use datatron::{
    Bcd10, Cordic, Float205, Float220, Function, Sine, SineError, Table, Unit, balgol, clevite,
};

#[test]
fn balgol_loses_two_digits_at_126_radians() {
    let trace = balgol::SINE.trace(Function::Sin, Float220::lit("126.44910"));
    let results: Vec<_> = trace.steps.iter().map(|step| step.result.text.as_str()).collect();
    assert_eq!(results[..3], ["0.24999911", "0.49999822", "0.24999822"]);
    assert_eq!((trace.reduction_steps, trace.multiplications(), trace.additions()), (2, 7, 6));
    // 0.49999822² = 0.2499982200031684
    assert_eq!((trace.steps[2].dropped.as_str(), trace.steps[2].lost), ("31684", 3.1684e-12));

    let outcome = trace.outcome.unwrap();
    assert_eq!((outcome.result.text.as_str(), outcome.significant_digits), ("0.70710480", 6));
    let reduced = (0.49999822 * std::f64::consts::FRAC_PI_2).sin();
    assert!((outcome.reduction_error - (reduced - 126.4491_f64.sin())).abs() < 1e-13);
}

#[test]
fn clevite_reduces_7245_degrees_exactly_by_luck() {
    let trace = clevite::SINE.trace(Function::Sin, Float205::lit("7245"));
    let operations: Vec<_> = trace.steps[..3].iter().map(|step| step.operation).collect();
    assert_eq!(operations, [Operation::Multiply, Operation::IntegerPart, Operation::Subtract]);
    // 7245 × 0.0027777778 = 20.125000161
    assert_eq!((trace.steps[0].dropped.as_str(), trace.steps[2].dropped.as_str()), ("161", ""));
    let outcome = trace.outcome.unwrap();
    assert_eq!((outcome.reduced.text.as_str(), outcome.reduction_error), ("0.12500000", 0.0));
}

#[test]
fn significant_digits_count_cancellation() {
    let digits = |function, angle| {
        clevite::SINE.trace(function, Float205::lit(angle)).outcome.unwrap().significant_digits
    };
    assert_eq!(
        ["45", "1e-20", "765", "360.36", "1e12"].map(|angle| digits(Function::Sin, angle)),
        [8, 8, 7, 5, 0]
    );
    assert_eq!(digits(Function::Cos, "-89.99"), 4);
}

/// The method takes degrees, and a reduced angle of 1 stands for `span` of them.
fn check_accounts<M: Traceable>(method: &M, angle: M::Angle, span: f64, most_truncation: f64) {
    let radians = angle.to_string().parse::<f64>().unwrap().to_radians();
    for (function, truth) in [(Function::Sin, radians.sin()), (Function::Cos, radians.cos())] {
        let outcome = method.trace(function, angle).outcome.unwrap();
        assert_eq!(outcome.result.text, method.evaluate(function, angle).unwrap().to_string());
        let [result, t] =
            [&outcome.result, &outcome.reduced].map(|x| x.text.parse::<f64>().unwrap());
        assert!((outcome.error - (result - truth)).abs() < 1e-14, "{outcome:?}");
        // What the reduced angle stands for, but for its sign. CORDIC may swap sine and cosine.
        let (sin, cos) = (t * span).to_radians().sin_cos();
        let reached = (truth + outcome.reduction_error).abs();
        assert!([sin, cos].iter().any(|y| (y.abs() - reached).abs() < 1e-14), "{outcome:?}");
        let left = result - truth - outcome.reduction_error - outcome.polynomial_error;
        assert!((left - outcome.truncation_error).abs() < 1e-14, "{outcome:?}");
        assert!(
            outcome.truncation_error.abs() < most_truncation,
            "{function} {angle}: {outcome:?}"
        );
        assert!(outcome.reduction_error.abs() < 2e-6, "{function} {angle}: {outcome:?}");
    }
}

#[test]
fn every_kind_of_method_accounts_for_its_error() {
    let degrees = Unit::Degrees;
    let balgol = Sine::new(Balgol(degrees), &Table::BALGOL).unwrap();
    let clevite = Sine::new(Clevite(degrees), &Table::CLEVITE).unwrap();
    let folded = Sine::new(Folded(degrees), &Table::CLEVITE_CUT).unwrap();
    for text in ["0", "-1e-7", "30", "100", "-200", "290", "-359.5", "700"] {
        check_accounts(&balgol, Float220::lit(text), 90.0, 2e-7);
        check_accounts(&clevite, Bcd10::<7>::lit(text), 360.0, 1e-7);
        check_accounts(&folded, text.parse::<f64>().unwrap(), 360.0, 1e-15);
        check_accounts(&Cordic(degrees), Bcd10::<7>::lit(text), 90.0, 5e-8);
    }
}

#[test]
fn a_failure_keeps_the_steps_before_it() {
    let trace = balgol::SINE.trace(Function::Cos, Float220::MAX);
    assert_eq!((trace.steps.len(), trace.reduction_steps), (3, 3));
    assert_eq!(trace.steps[0].dropped, "78539816");
    assert_eq!(trace.outcome.unwrap_err(), SineError::IllDefined(Function::Cos));
}

#[test]
fn cordic_has_the_digits_of_its_trace() {
    use datatron::{Bcd10, Cordic, Function, Method, Unit};

    let mut rng = fastrand::Rng::with_seed(1960);
    for unit in [Unit::Radians, Unit::Degrees, Unit::Turns].repeat(60) {
        let units = rng.i64(-99..100) * rng.choice([25, 4500, 99_999_989]).unwrap();
        for function in [Function::Sin, Function::Cos] {
            let angle = Bcd10::<2>::from_units(units);
            let wanted = Cordic(unit).trace(function, angle).outcome.unwrap().result.text;
            assert_eq!(
                Cordic(unit).evaluate(function, angle).unwrap().to_string(),
                wanted,
                "{angle}"
            );
        }
    }
}
