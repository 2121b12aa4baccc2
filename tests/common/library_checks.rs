//! What must hold of every routine on any word.

use datatron::library::{Entry, Kind, Name};
use datatron::{Bcd10, Float220, RoutineError, Word, balgol, clevite};

type Trace = fn(&Entry, &[Word]) -> Result<Word, RoutineError>;
type Truth = fn(&Entry, Word) -> Option<f64>;

/// Panics if a routine does, if its trace ends elsewhere, or if it is far from the truth where it
/// should be near. The trace and the truth need `std`, so the caller passes them.
pub fn assert_sound(x: Word, y: Word, trace: Trace, truth: Truth) {
    for entry in balgol::LIBRARY.entries().iter().chain(clevite::LIBRARY.entries()) {
        let arguments = &[x, y][..entry.arguments().len()];
        let outcome = entry.run(arguments);
        assert_eq!(trace(entry, arguments), outcome, "{entry:?} of {arguments:?}");
        if let ([Kind::Float], Kind::Float) = (entry.arguments(), entry.result()) {
            assert_plausible(entry, Float220::from_word(x), outcome, truth);
        }
    }
    // These promise a result for every word.
    let (float, integer) = (Float220::from_word(x), Bcd10::from_word(x));
    assert!(balgol::atan(float).to_f64().abs() < 1.571, "{x}");
    assert!(balgol::tanh(float).to_f64().abs() < 1.000_001, "{x}");
    assert!(clevite::atan(float.into()).to_f64().abs() < 90.001, "{x}");
    assert!((balgol::float(integer).to_f64() - integer.to_f64()).abs() < 100.0, "{x}");
    assert_eq!(balgol::entire(float).is_sign_negative(), float.is_sign_negative(), "{x}");
}

fn assert_plausible(entry: &Entry, x: Float220, outcome: Result<Word, RoutineError>, truth: Truth) {
    let largest = match entry.name() {
        Name::Sin | Name::Cos => 10.0,
        Name::Tan => 1.5,
        Name::Asin | Name::Acos | Name::Romxx => 0.999,
        Name::Entire => 8e7,
        Name::Exp | Name::Exp10 | Name::Sinh | Name::Cosh => 47.0,
        _ => 1e49,
    };
    if !x.is_normalized() || !(1e-7..largest).contains(&x.to_f64().abs()) {
        return;
    }
    match (outcome, truth(entry, x.to_word())) {
        (Ok(got), Some(wanted)) => {
            let got = Float220::from_word(got).to_f64();
            let is_near = (got - wanted).abs() < 1e-5 * wanted.abs().max(1.0);
            assert!(is_near, "{entry:?} of {x}: got {got}, wanted {wanted}");
        }
        (outcome, wanted) => {
            assert!(outcome.is_err() && wanted.is_none(), "{entry:?} of {x}: {outcome:?}");
        }
    }
}
