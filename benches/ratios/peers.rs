//! The `f64` sines that the crate's are timed against.

use std::hint::black_box;

use crate::timing::Work;

/// Each call's input is fetched from an address that waits for the last call's result.
pub fn chained<'a, A: Copy>(inputs: &'a [A], function: impl Fn(A) -> u64 + 'a) -> Work<'a> {
    Work::new(inputs.len(), move || {
        let zero = black_box(0);
        let last = (0..inputs.len())
            .fold(0, |last, index| function(inputs[index + (last & zero) as usize]));
        black_box(last);
    })
}

/// Chooses its instructions at run time, up to AVX2.
pub fn thermite_sin(radians: &[f64]) -> Work<'_> {
    let mut results = radians.to_vec();
    Work::new(radians.len(), move || {
        let (radians, results) = (black_box(radians), black_box(results.as_mut_slice()));
        thermite::dispatch_dyn!(for<S> |radians: &[f64], results: &mut [f64]| {
            let lanes = f64xN::LANES;
            for (x, y) in radians.chunks_exact(lanes).zip(results.chunks_exact_mut(lanes)) {
                f64xN::from_slice(x).sin().copy_to_slice(y);
            }
        });
    })
}

/// Chooses its instructions at compile time: SSE2 in a default build.
pub fn wide_sin(radians: &[f64]) -> Work<'_> {
    let vectors = radians.as_chunks::<4>().0;
    let mut results = vectors.to_vec();
    Work::new(radians.len(), move || {
        common::angles::each(vectors, &mut results, |x| wide::f64x4::new(x).sin().to_array());
    })
}
