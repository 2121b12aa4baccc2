//! The two routines made fast. The generic path defines their digits and is their oracle.
//!
//! Each routine is written once, in `balgol` and `clevite`, from the steps in `decimal`. Those are
//! written over `Lanes`, which `scalar` supplies in integers and `vector` in SIMD.

mod backend;
mod balgol;
mod clevite;
mod decimal;
mod lanes;

pub mod scalar;

#[cfg(all(feature = "std", any(target_arch = "x86_64", target_arch = "aarch64")))]
mod blocks;
#[cfg(all(feature = "std", any(target_arch = "x86_64", target_arch = "aarch64")))]
mod lookup;
#[cfg(all(feature = "std", any(target_arch = "x86_64", target_arch = "aarch64")))]
mod vector;

pub use backend::Backend;

use crate::machine::Machine;
use crate::sine::method::evaluate_each;
use crate::{Float, Function, SineError, SliceError};
use decimal::Decimal;
use lanes::Lanes;

/// From this exponent up, no product that affects the result underflows.
const LOWEST_FAST_EXPONENT: u8 = 3;

pub trait Kernel {
    type Machine: Machine;

    /// The results, and the lanes that the routine refuses. They are right for plain zeros and for
    /// normalized angles from `LOWEST_FAST_EXPONENT` up.
    fn evaluate<L: Lanes>(function: Function, angle: Decimal<L>) -> (Decimal<L>, L::Mask);

    /// For all other angles.
    fn generic(
        function: Function,
        angle: Float<Self::Machine>,
    ) -> Result<Float<Self::Machine>, SineError>;
}

fn one_at_a_time<K: Kernel>(
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    evaluate_each(angles, results, |angle| scalar::evaluate::<K>(function, angle))
}
