//! The routines in integers, one angle at a time: single calls, and the portable path for slices.

mod balgol;
mod clevite;
mod decimal;
mod horner;
mod sum;

use super::Kernel;
use super::constants::LOWEST_FAST_EXPONENT;
use crate::words::digits::SIGN_BIT;
use crate::{Float, Function, SineError};
use decimal::Decimal;

pub trait ScalarKernel {
    /// `None` if the routine refuses the angle.
    fn scalar(function: Function, angle: Decimal) -> Option<Decimal>;
}

/// Whether the kernels leave an angle to the generic path: it is unnormalized or near underflow,
/// where the machines' quirks show, and is not a plain zero.
#[inline(always)]
pub fn is_rare<K: Kernel>(angle: Float<K::Machine>) -> bool {
    if angle.is_normalized() && i64::from(angle.exponent()) >= LOWEST_FAST_EXPONENT {
        return false;
    }
    decimal::seldom();
    angle.bits() & !SIGN_BIT != 0
}

/// `K`'s `function` of one angle.
#[inline(always)]
pub fn evaluate<K: Kernel>(
    function: Function,
    angle: Float<K::Machine>,
) -> Result<Float<K::Machine>, SineError> {
    if is_rare::<K>(angle) {
        return K::generic(function, angle);
    }
    let angle = Decimal {
        sign: angle.bits(),
        exponent: angle.exponent().into(),
        mantissa: angle.mantissa().into(),
    };
    let y = K::scalar(function, angle).ok_or(SineError::IllDefined(function))?;
    Ok(Float::from_bits(y.sign & SIGN_BIT | (y.exponent as u64) << 32 | y.mantissa))
}
