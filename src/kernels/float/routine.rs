//! The generic sines that define the two routines.

use crate::sine::reduction::{Balgol, Clevite};
use crate::sine::{Function, Sine, SineError, Table, Unit};
use crate::words::machine::{B205, B220, Machine};
use crate::words::{Float, Float205, Float220};

/// BALGOL's SIN and COS as a generic [`Sine`].
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::SINE.sin(Float220::ONE), balgol::sin(Float220::ONE));
/// ```
pub static BALGOL_SINE: Sine<Float220, Balgol> =
    Sine::historical(Balgol(Unit::Radians), Table::BALGOL);

/// Clevite's SIN and COS as a generic [`Sine`].
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::SINE.sin(Float205::ONE), Ok(clevite::sin(Float205::ONE)));
/// ```
pub static CLEVITE_SINE: Sine<Float205, Clevite> =
    Sine::historical(Clevite(Unit::Degrees), Table::CLEVITE);

pub trait Kernel {
    type Machine: Machine;

    fn generic(
        function: Function,
        angle: Float<Self::Machine>,
    ) -> Result<Float<Self::Machine>, SineError>;
}

pub struct BalgolKernel;

impl Kernel for BalgolKernel {
    type Machine = B220;

    #[cold]
    fn generic(function: Function, angle: Float220) -> Result<Float220, SineError> {
        BALGOL_SINE.observe(function, angle, &mut ())
    }
}

pub struct CleviteKernel;

impl Kernel for CleviteKernel {
    type Machine = B205;

    #[cold]
    fn generic(function: Function, angle: Float205) -> Result<Float205, SineError> {
        CLEVITE_SINE.observe(function, angle, &mut ())
    }
}
