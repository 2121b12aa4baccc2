//! What a `Sine` asks of a kernel.

#[cfg(feature = "std")]
use crate::simd::{Backend, TILE_LENGTH};
use crate::sine::number::Storage;
use crate::sine::{Definition, Function, Reduction};

/// Twice the least length of a tile, and a multiple of every SIMD level's count of lanes.
#[cfg(feature = "std")]
pub const WIDEST: usize = 32;

/// A table in the form that a shortcut takes, for angles of type `N` and results of type `Y`.
///
/// Each method gives `None` where only the definition can say, and by default that is everywhere.
#[expect(unused_variables)]
pub trait Kernel<N: Storage, Y = N>: Clone + Send + Sync + 'static {
    fn new<R: Reduction>(definition: &Definition<N::Value, R>) -> Option<Self> {
        None
    }

    fn one<R: Reduction>(&self, reduction: &R, function: Function, angle: N) -> Option<Y> {
        None
    }

    /// Computes up to `TILE_LENGTH` angles in lanes.
    #[cfg(feature = "std")]
    fn tile<R: Reduction>(
        &self,
        backend: Backend,
        definition: &Definition<N::Value, R>,
        function: Function,
        angles: &[N],
        results: &mut [Y],
    ) -> Option<()> {
        None
    }
}

/// No kernel.
impl<N: Storage> Kernel<N> for () {}

/// Computes results from angles, which it may overwrite.
#[cfg(feature = "std")]
type Lanes<'a, T> = &'a dyn Fn(&mut [T], &mut [T]) -> Option<()>;

/// Runs `lanes` on converted copies of the angles, with the first repeated to fill the last lanes. So
/// one compiled kernel serves every scale and every reduction.
#[cfg(feature = "std")]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn through_copies<N: Copy, T: Copy + Default>(
    angles: &[N],
    results: &mut [T],
    convert: impl Fn(N) -> Option<T>,
    lanes: Lanes<'_, T>,
) -> Option<()> {
    let mut copies = [T::default(); TILE_LENGTH];
    for (copy, &angle) in copies.iter_mut().zip(angles) {
        *copy = convert(angle)?;
    }
    let (first, length) = (copies[0], angles.len().next_multiple_of(WIDEST));
    if length == angles.len() {
        return lanes(&mut copies[..length], results);
    }
    let mut values = [T::default(); TILE_LENGTH];
    copies[angles.len()..length].fill(first);
    lanes(&mut copies[..length], &mut values[..length])?;
    results.copy_from_slice(&values[..angles.len()]);
    Some(())
}
