//! Compares the fast paths with the generic one. The fuzz targets use this too.

use datatron::machine::Machine;
use datatron::{Backend, Float, Function, Method, SineError, SliceError, Word, balgol, clevite};

/// Panics unless the scalar path, and the slice path on each backend, agree with the generic path
/// on every word, for all four functions.
pub fn assert_agree(words: &[Word], backends: &[Backend]) {
    let (balgol_slice, clevite_slice) = (Backend::balgol, Backend::clevite);
    compare(words, backends, Function::Sin, &balgol::SINE, balgol::sin, balgol_slice);
    compare(words, backends, Function::Cos, &balgol::SINE, balgol::cos, balgol_slice);
    compare(words, backends, Function::Sin, &clevite::SINE, |x| Ok(clevite::sin(x)), clevite_slice);
    compare(words, backends, Function::Cos, &clevite::SINE, |x| Ok(clevite::cos(x)), clevite_slice);
}

fn compare<M: Machine>(
    words: &[Word],
    backends: &[Backend],
    function: Function,
    generic: &impl Method<Angle = Float<M>>,
    scalar: impl Fn(Float<M>) -> Result<Float<M>, SineError>,
    slice: impl Fn(Backend, Function, &[Float<M>], &mut [Float<M>]) -> Result<(), SliceError>,
) {
    let angles: Vec<_> = words.iter().map(|&word| Float::from_word(word)).collect();
    let mut wanted = vec![Float::ZERO; angles.len()];
    let error = generic.evaluate_slice(function, &angles, &mut wanted).err();
    let check = |path: &str, results: &[Float<M>]| {
        if let Some(at) = results.iter().zip(&wanted).position(|(a, b)| !a.same_digits(*b)) {
            panic!(
                "{path} {function} {:?}: got {:?}, wanted {:?}",
                angles[at], results[at], wanted[at]
            );
        }
    };

    let mut results = vec![Float::MAX; angles.len()];
    for (&angle, result) in angles.iter().zip(&mut results) {
        let outcome = scalar(angle);
        *result = outcome.unwrap_or_default();
        // A zero may stand for a refusal. Where the generic path refused nothing, it cannot.
        if result.is_zero() && (error.is_some() || outcome.is_err()) {
            assert_eq!(outcome, generic.evaluate(function, angle), "scalar {function} {angle:?}");
        }
    }
    check("scalar", &results);

    for &backend in backends {
        results.fill(Float::MAX);
        assert_eq!(
            slice(backend, function, &angles, &mut results).err(),
            error,
            "{}",
            backend.name()
        );
        check(backend.name(), &results);
    }
}
