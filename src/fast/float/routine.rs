//! The two routines: the table of each, and the definition of its digits.

use super::terms::Terms;
use crate::sine::reduction::{Balgol, Clevite};
use crate::sine::{Definition, Function, SineError, Table, Unit};
use crate::words::machine::{B205, B220, Machine};
use crate::words::{Float, Float205, Float220};

pub trait Kernel {
    type Machine: Machine;
    const TERMS: &Terms;

    fn by_definition(
        function: Function,
        angle: Float<Self::Machine>,
    ) -> Result<Float<Self::Machine>, SineError>;
}

pub struct BalgolKernel;

impl Kernel for BalgolKernel {
    type Machine = B220;
    const TERMS: &Terms = &Terms::BALGOL;

    #[cold]
    fn by_definition(function: Function, angle: Float220) -> Result<Float220, SineError> {
        static SINE: Definition<Float220, Balgol> =
            Definition::historical(Balgol(Unit::Radians), Table::BALGOL);
        SINE.observe(function, angle, &mut ())
    }
}

pub struct CleviteKernel;

impl Kernel for CleviteKernel {
    type Machine = B205;
    const TERMS: &Terms = &Terms::CLEVITE;

    #[cold]
    fn by_definition(function: Function, angle: Float205) -> Result<Float205, SineError> {
        static SINE: Definition<Float205, Clevite> =
            Definition::historical(Clevite(Unit::Degrees), Table::CLEVITE);
        SINE.observe(function, angle, &mut ())
    }
}
