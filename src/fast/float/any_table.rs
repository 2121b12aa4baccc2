//! One angle of a `Sine` on floats.

use super::routine::{BalgolKernel, CleviteKernel};
use super::scalar::{self, Parts, ScalarKernel, is_rare};
use super::terms::Terms;
use crate::fast::cast::cast;
use crate::sine::reduction::Known;
use crate::sine::{Definition, Function, Number, Reduced, Reduction, Unit};
use crate::words::digits::sign_bit;
use crate::words::{Float, Float205, Float220};

/// `None` where the definition must say.
#[inline(always)]
pub fn of_any_table<N: Number, R: Reduction>(
    definition: &Definition<N, R>,
    terms: &Terms,
    function: Function,
    angle: N,
) -> Option<N::Output> {
    let y = match (definition.reduction.known(), cast(angle), cast(angle)) {
        (Some(Known::Balgol(Unit::Radians)), Some(angle), _) => {
            with_reduction_of::<BalgolKernel>(terms, function, angle)?
        }
        (Some(Known::Clevite(Unit::Degrees)), _, Some(angle)) => {
            with_reduction_of::<CleviteKernel>(terms, function, angle)?
        }
        _ => {
            let Reduced { t, negate } = definition.reduce(function, angle, &mut ()).ok()?;
            let t =
                cast::<_, Float205>(t).map(Parts::of).or(cast::<_, Float220>(t).map(Parts::of))?;
            scalar::polynomial(terms, Parts { sign: t.sign ^ sign_bit(negate), ..t })?
        }
    };
    cast(Float205::from_bits(y.bits())).or(cast(Float220::from_bits(y.bits())))
}

#[inline(always)]
fn with_reduction_of<K: ScalarKernel>(
    terms: &Terms,
    function: Function,
    angle: Float<K::Machine>,
) -> Option<Parts> {
    if is_rare::<K>(function, angle) {
        None
    } else if terms.is_proved {
        // The table is the routine's own, and as a constant it unrolls the loop.
        K::scalar(K::TERMS, function, Parts::of(angle))
    } else {
        K::scalar(terms, function, Parts::of(angle))
    }
}
