//! One angle after another, with the first error kept.

use super::error::{SineError, SliceError};
use crate::words::slices::assert_same_length;

#[inline]
#[track_caller]
pub fn evaluate_each<N: Copy, T: Default>(
    angles: &[N],
    results: &mut [T],
    evaluate: impl Fn(N) -> Result<T, SineError>,
) -> Result<(), SliceError> {
    assert_same_length(angles.len(), results.len());
    let mut outcome = Ok(());
    for (index, (&angle, result)) in angles.iter().zip(results).enumerate() {
        *result = or_zero(evaluate(angle), index, &mut outcome);
    }
    outcome
}

/// What goes in a slice's slot. Its first error goes in `outcome`.
#[inline]
pub fn or_zero<T: Default>(
    result: Result<T, SineError>,
    index: usize,
    outcome: &mut Result<(), SliceError>,
) -> T {
    result.unwrap_or_else(|cause| {
        *outcome = outcome.and(Err(SliceError { index, cause }));
        T::default()
    })
}
