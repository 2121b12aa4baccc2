//! What every function of a slice asks of its arguments.

#[inline]
#[track_caller]
pub fn assert_same_length(angles: usize, results: usize) {
    assert!(angles == results, "the slices differ in length: {angles} angles, {results} results");
}
