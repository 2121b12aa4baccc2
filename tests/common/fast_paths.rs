//! Compares the fast paths with the definition.

use datatron::machine::Machine;
use datatron::{
    Backend, Float, Function, Reduction, RoutineError, Sine, SliceError, Word, balgol, clevite,
};

/// Panics unless the scalar path, and the slice path on each backend, agree with the definition
/// on every word, for all four functions.
pub fn assert_agree(words: &[Word], backends: &[Backend]) {
    let (balgol_slice, clevite_slice) = (Backend::routine, Backend::routine);
    compare(words, backends, Function::Sin, &balgol::SINE, balgol::sin, balgol_slice);
    compare(words, backends, Function::Cos, &balgol::SINE, balgol::cos, balgol_slice);
    compare(words, backends, Function::Sin, &clevite::SINE, |x| Ok(clevite::sin(x)), clevite_slice);
    compare(words, backends, Function::Cos, &clevite::SINE, |x| Ok(clevite::cos(x)), clevite_slice);
}

fn compare<M: Machine>(
    words: &[Word],
    backends: &[Backend],
    function: Function,
    sine: &Sine<Float<M>, impl Reduction>,
    scalar: impl Fn(Float<M>) -> Result<Float<M>, RoutineError>,
    slice: impl Fn(Backend, Function, &[Float<M>], &mut [Float<M>]) -> Result<(), SliceError>,
) {
    let angles: Vec<_> = words.iter().map(|&word| Float::from_word(word)).collect();
    let mut error = None;
    let defined = |(index, &angle)| {
        let outcome = sine.by_definition(function, angle);
        error = error.or(outcome.err().map(|cause| (index, cause)));
        outcome.unwrap_or_default()
    };
    let wanted: Vec<Float<M>> = angles.iter().enumerate().map(defined).collect();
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
        // A zero may stand for a refusal. Where the definition refused nothing, it cannot.
        if result.is_zero() && (error.is_some() || outcome.is_err()) {
            assert_eq!(
                outcome,
                sine.by_definition(function, angle).map_err(Into::into),
                "scalar {function} {angle:?}"
            );
        }
    }
    check("scalar", &results);

    for &backend in backends {
        results.fill(Float::MAX);
        assert_eq!(
            slice(backend, function, &angles, &mut results).err().map(|at| (at.index, at.cause)),
            error,
            "{}",
            backend.name()
        );
        check(backend.name(), &results);
    }
}
