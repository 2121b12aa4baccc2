//! Deriving the historical tables, and fits at the ends of the range.

use dashu_float::DBig;
use dashu_float::ops::Abs;
use datatron::Table;
use datatron::fit::{Criterion, Fit, FitError};
use datatron::span::{Full, Half, Quarter, Span};

const CRITERIA: [Criterion; 3] =
    [Criterion::Minimax, Criterion::MinimaxRelative, Criterion::LeastSquares];

fn values(texts: &[impl ToString]) -> Vec<f64> {
    texts.iter().map(|text| text.to_string().parse().unwrap()).collect()
}

#[test]
fn hastings_tables_are_near_the_relative_minimax_fits() {
    for (table, error, distance) in [
        (Table::HASTINGS_3, "1.0818e-4", 3.6e-6),
        (Table::HASTINGS_4, "9.391e-7", 8.1e-9),
        (Table::HASTINGS_5, "5.314e-9", 1.1e-9),
    ] {
        let fit = Fit::<Quarter>::new(Criterion::MinimaxRelative, table.coefficients().len(), 20)
            .unwrap();
        assert_eq!(format!("{:.*e}", error.len() - 5, fit.worst_error()), error);
        let pairs = values(fit.coefficients()).into_iter().zip(values(table.coefficients()));
        let largest = pairs.map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
        assert!((0.9 * distance..=distance).contains(&largest), "{largest:e}");
    }
}

#[test]
fn clevites_table_is_the_least_squares_fit() {
    let fit = |digits| Fit::<Full>::new(Criterion::LeastSquares, 9, digits).unwrap();
    assert_eq!(
        fit(12).coefficients().join(" "),
        "6.28318491003 -41.3416770697 81.6047826555 -76.7019335391 42.0407965355 -15.0465962317 \
         3.74146510425 -0.640697529006 0.0606752712008"
    );
    let (rounded, clevite) = (fit(8), Table::CLEVITE);
    assert_eq!(rounded.table().coefficients()[..7], clevite.coefficients()[..7]);
    let (ours, theirs) = (values(rounded.coefficients()), values(clevite.coefficients()));
    assert_eq!(
        [((ours[7] - theirs[7]) * 1e8).round(), ((theirs[8] - ours[8]) * 1e9).round()],
        [2.0, 5.0]
    );

    let minimax = Fit::<Full>::new(Criterion::Minimax, 9, 14).unwrap();
    assert_eq!(minimax.coefficients()[..2], ["6.2831847748658", "-41.341669961517"]);
    assert_eq!(format!("{:.3e}", minimax.unrounded_error()), "2.787e-8");
}

/// The reported worst error is the one that dashu's own sine finds on a grid.
fn check<S: Span>(criterion: Criterion, terms: usize, digits: usize) {
    let fit = match Fit::<S>::new(criterion, terms, digits) {
        Err(FitError::TooFewForZeros) if (terms, S::DEGREES) == (2, 360) => return,
        fit => fit.unwrap(),
    };
    assert_eq!(fit.coefficients().len(), terms);
    let long = |text: &str| text.parse::<DBig>().unwrap().with_precision(100).value();
    let error = |step: u32| {
        let t = long(&format!("{:.9}", (f64::from(step) * 0.005236).sin().clamp(1e-9, 1.0 - 1e-9)));
        let got = fit
            .coefficients()
            .iter()
            .rev()
            .fold(DBig::ZERO, |sum, term| sum * &t * &t + long(term))
            * &t;
        let wanted = (t * DBig::from(S::DEGREES)).sin_unit(360);
        let error = if criterion == Criterion::MinimaxRelative {
            got / wanted - DBig::ONE
        } else {
            got - wanted
        };
        error.abs().to_f64().value()
    };
    let ratio = (0..=300).map(error).fold(0.0, f64::max) / fit.worst_error();
    assert!(
        (0.99..1.000_001).contains(&ratio),
        "{criterion:?} {} {terms} {digits}: {ratio}",
        S::NAME
    );
}

fn check_every_span(terms: usize, digits: usize) {
    for criterion in CRITERIA {
        check::<Quarter>(criterion, terms, digits);
        check::<Half>(criterion, terms, digits);
        check::<Full>(criterion, terms, digits);
    }
}

#[test]
fn the_worst_error_is_that_of_the_rounded_coefficients() {
    check_every_span(7, 6);
}

#[test]
#[ignore = "takes a quarter of a minute; .ci/run runs it"]
fn fits_at_the_ends_of_the_range_report_their_worst_errors() {
    for (terms, digits) in [(2, 40), (3, 1), (20, 40)] {
        check_every_span(terms, digits);
    }
}

#[test]
#[ignore = "takes a minute or two; see docs/testing.md"]
fn every_fit_converges() {
    (2..=20).for_each(|terms| check_every_span(terms, 40));
}

#[test]
fn requests_out_of_range_are_refused() {
    let error =
        |terms, digits| Fit::<Full>::new(Criterion::MinimaxRelative, terms, digits).unwrap_err();
    assert_eq!([error(0, 9), error(21, 9)], [FitError::Terms(0), FitError::Terms(21)]);
    assert_eq!([error(5, 0), error(5, 41)], [FitError::Digits(0), FitError::Digits(41)]);
    assert_eq!(error(2, 9), FitError::TooFewForZeros);
}
