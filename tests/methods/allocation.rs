//! Nothing on the main paths allocates.

use datatron::{Float205, Float220, balgol, clevite};

#[test]
fn slices_do_not_allocate() {
    let radians: Vec<_> = (0..1000).map(|n| Float220::try_from(n * 100_000).unwrap()).collect();
    let degrees: Vec<_> = radians.iter().map(|&angle| Float205::from(angle)).collect();
    let (mut sines, mut cosines) = (radians.clone(), degrees.clone());
    let allocations = allocation_counter::measure(|| {
        assert_eq!(balgol::sin_slice(&radians, &mut sines).unwrap_err().index, 315);
        assert_eq!(balgol::cos_slice(&radians, &mut sines).unwrap_err().index, 315);
        clevite::sin_slice(&degrees, &mut cosines);
        clevite::cos_slice(&degrees, &mut cosines);
    });
    assert_eq!(allocations.count_total, 0);
}
