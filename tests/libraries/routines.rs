//! Every row measured on the emulators, and words that were not.

use datatron::library::{Library, Name};
use datatron::{Float205, Float220, RoutineError, Word, balgol, clevite};

fn check_folder(folder: &str, library: &Library) {
    let folder = format!("{}/tests/vectors/{folder}", env!("CARGO_MANIFEST_DIR"));
    let paths: Vec<_> =
        std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    // The sine and the cosine have their own file.
    assert_eq!(paths.len() + 2, library.entries().len());
    for path in paths {
        let entry = library.find(path.file_stem().unwrap().to_str().unwrap()).unwrap();
        let text = std::fs::read_to_string(&path).unwrap();
        assert!(text.lines().count() > 500, "{entry:?} has few rows");
        for line in text.lines().skip(1) {
            let (arguments, wanted) = line.rsplit_once('\t').unwrap();
            let got = match entry.run(&arguments.split('\t').map(Word::lit).collect::<Vec<_>>()) {
                Ok(word) => &word.to_string(),
                Err(RoutineError::Undefined(_)) => "undefined",
                Err(RoutineError::IllDefined(_)) => "ill-defined",
                Err(RoutineError::OutOfRange(_)) => "out-of-range",
                Err(RoutineError::Overflow) => "overflow",
                Err(RoutineError::Halt(_)) => "halt",
                Err(RoutineError::EndlessLoop(_)) => "hang",
                Err(other) => &other.to_string(),
            };
            assert_eq!(got, wanted, "{entry:?} of {arguments}");
        }
    }
}

#[test]
fn balgol_vectors() {
    check_folder("balgol", &balgol::LIBRARY);
}

#[test]
fn clevite_vectors() {
    check_folder("clevite", &clevite::LIBRARY);
}

#[test]
fn an_error_names_the_routine_that_was_called() {
    let x = Float220::lit;
    for (outcome, message) in [
        (balgol::ln(x("0")), "RESULT UNDEFINED FOR     LOG"),
        (balgol::acos(x("2")), "RESULT UNDEFINED FOR     ACOS"),
        (balgol::romxx(x("2")), "RESULT UNDEFINED FOR     ROMXX"),
        (balgol::tan(x("742.98667")), "RESULT UNDEFINED FOR     TAN"),
        (balgol::cosh(x("113")), "RESULT OUT OF RANGE IN   COSH"),
        (balgol::powf(x("10"), x("50")), "RESULT OUT OF RANGE IN   FLFL"),
        (balgol::acos(x("1e-50")), "ARITHMETIC OVERFLOW"),
    ] {
        assert_eq!(outcome.unwrap_err().to_string(), message);
    }
    let cutter = Float220::from_word(Word::lit("05800000000"));
    assert_eq!(balgol::tan(cutter), Err(RoutineError::EndlessLoop(Name::Tan)));
    assert_eq!(balgol::sqrt(cutter), Err(RoutineError::NotEstablished));
    assert_eq!(clevite::exp(Float205::lit("-111")), Err(RoutineError::Halt(Name::Exp)));
}

/// EXP builds its result from a quotient, which must not reach nine digits as the power turns over.
#[test]
fn exp_is_sound_next_to_every_power_of_ten() {
    for power in 1..=48 {
        let crossing = Float220::try_from(f64::from(power) * std::f64::consts::LN_10).unwrap();
        for step in 0..200 {
            let x = Float220::from_word(
                Word::new(false, crossing.to_word().digits() + step - 100).unwrap(),
            );
            let ratio = balgol::exp(x).unwrap().to_f64() / x.to_f64().exp();
            assert!((ratio - 1.0).abs() < 2e-7, "{x}");
        }
    }
}

#[cfg(all(feature = "sweep", feature = "trace"))]
#[test]
fn no_word_troubles_a_routine() {
    use common::library_checks::assert_sound;
    use common::words::mixed_word;

    let rng = &mut fastrand::Rng::with_seed(1960);
    for _ in 0..4_000 {
        let (x, y) = (mixed_word(rng), mixed_word(rng));
        assert_sound(
            x,
            y,
            |entry, words| entry.trace(words).result,
            |entry, x| entry.true_value(x),
        );
    }
}
