//! Each way to a `Sine`'s result by itself, so that tests can hold one to another.

use super::number::Number;
use super::sine::Sine;
use crate::simd::{Backend, TILE_LENGTH};
use crate::sine::{Function, Reduction, SineError};

#[doc(hidden)]
impl<N: Number, R: Reduction> Sine<N, R> {
    #[inline]
    pub fn by_definition(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        self.observe(function, angle, &mut ())
    }

    pub fn kernel_takes(&self, function: Function, angle: N) -> bool {
        self.try_kernel(function, angle).is_some()
    }

    /// Whether the lanes take the first tile of `angles`.
    pub fn lanes_take(&self, backend: Backend, function: Function, angles: &[N]) -> bool {
        let length = angles.len().min(TILE_LENGTH);
        let results = &mut [N::Output::default(); TILE_LENGTH][..length];
        backend.tile(self, function, &angles[..length], results).is_some()
    }
}
