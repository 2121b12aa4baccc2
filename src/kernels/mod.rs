//! The two routines made fast. The generic path defines their digits and is their oracle.
//!
//! The shortcuts hold for normalized angles far from underflow, and for plain zeros. On those the
//! two machines agree, so both routines share their steps. Other angles take the generic path.

mod backend;
mod constants;

pub mod scalar;

#[cfg(all(feature = "std", any(target_arch = "x86_64", target_arch = "aarch64")))]
mod vector;

/// Other targets have only the scalar kernels.
#[cfg(not(all(feature = "std", any(target_arch = "x86_64", target_arch = "aarch64"))))]
mod vector {
    pub trait VectorKernel {}
    impl<T> VectorKernel for T {}
}

pub use backend::Backend;

use crate::machine::{B205, B220, Machine};
use crate::sine::method::evaluate_each;
use crate::{Float, Float205, Float220, Function, SineError, SliceError, balgol, clevite};

pub trait Kernel: scalar::ScalarKernel + vector::VectorKernel {
    type Machine: Machine;

    fn generic(
        function: Function,
        angle: Float<Self::Machine>,
    ) -> Result<Float<Self::Machine>, SineError>;
}

impl Kernel for balgol::Routine {
    type Machine = B220;

    #[cold]
    fn generic(function: Function, angle: Float220) -> Result<Float220, SineError> {
        balgol::SINE.observe(function, angle, &mut ())
    }
}

impl Kernel for clevite::Routine {
    type Machine = B205;

    #[cold]
    fn generic(function: Function, angle: Float205) -> Result<Float205, SineError> {
        clevite::SINE.observe(function, angle, &mut ())
    }
}

#[inline(never)]
fn one_at_a_time<K: Kernel>(
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    evaluate_each(angles, results, |angle| scalar::evaluate::<K>(function, angle))
}
