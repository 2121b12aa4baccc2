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
    let mut wanted = Vec::with_capacity(angles.len());
    let mut first_error = None;
    for (index, &angle) in angles.iter().enumerate() {
        match (generic.evaluate(function, angle), scalar(angle)) {
            (Ok(slow), Ok(fast)) if slow.same_digits(fast) => wanted.push(slow),
            (Err(slow), Err(fast)) if slow == fast => {
                first_error.get_or_insert((index, slow));
                wanted.push(Float::ZERO);
            }
            (slow, fast) => panic!("scalar {function} {angle:?}: got {fast:?}, wanted {slow:?}"),
        }
    }
    for &backend in backends {
        let name = backend.name();
        let mut results = vec![Float::MAX; angles.len()];
        let error = slice(backend, function, &angles, &mut results).err();
        assert_eq!(error.map(|error| (error.index, error.cause)), first_error, "{name} {function}");
        for ((angle, got), wanted) in angles.iter().zip(results).zip(&wanted) {
            assert!(
                got.same_digits(*wanted),
                "{name} {function} {angle:?}: got {got:?}, wanted {wanted:?}"
            );
        }
    }
}
