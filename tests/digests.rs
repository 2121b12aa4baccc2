//! Every operation keeps its pinned digits.

#[path = "platforms/src/operations.rs"]
mod operations;

#[test]
fn every_operation_has_its_pinned_digest() {
    let (got, pinned) = (operations::report(), include_str!("platforms/digests.tsv"));
    let changed =
        Vec::from_iter(got.lines().filter(|&line| !pinned.lines().any(|pin| pin == line)));
    assert_eq!(changed, [""; 0]);
    assert_eq!(got.lines().count(), pinned.lines().count());
}
