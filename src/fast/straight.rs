//! A calculator in `f64` that takes no branch, so that the compiler can vectorize a branchless
//! reduction.
//!
//! The definition checks each step for overflow. This calculator adds up the sizes of the
//! steps' results instead, and checks that sum once, at the end. A NaN or an infinity fails that
//! check too. If it fails, the angle goes to a slower path.

use core::cell::Cell;
use core::marker::PhantomData;

use crate::sine::calculator::{Calculator, Private};
use crate::sine::{Constant, Function, Reduced, Reduction, SineError};
use crate::words::binary::EXACT_POWERS;
use crate::words::digits::sign_bit;
use crate::words::macros::table;

/// Integers below this are exact in an `f64`, with three bits to spare for an estimate's errors.
const LIMIT: f64 = (1_u64 << 50) as f64;

/// Rounds a magnitude that is added to it to an integer, which is left in the low bits.
pub const ROUNDER: f64 = (1_u64 << 52) as f64;

/// `units` / 10^`scale`. In binary floating point the scale is always 0.
#[derive(Clone, Copy)]
pub struct Real {
    pub units: f64,
    pub scale: u32,
}

impl Real {
    /// The units at a scale that is no coarser.
    #[inline(always)]
    pub fn at(self, scale: u32) -> f64 {
        self.units * power_of_ten(scale - self.scale)
    }
}

/// NaN where the power is not exact, so that the check fails.
#[inline(always)]
pub fn power_of_ten(exponent: u32) -> f64 {
    const POWERS: [f64; 24] =
        table!(24, n => if n < 23 { EXACT_POWERS[n as usize] } else { f64::NAN });
    POWERS[exponent.min(23) as usize]
}

/// The steps in which the number types differ. Each need only be right for results below 2^50.
pub trait Rules {
    /// The scale of a product.
    const SCALE: u32;
    /// Whether the code is compiled for a SIMD level.
    const IN_LANES: bool;

    fn constant(constant: &Constant) -> Real;
    fn times(a: Real, d: Real) -> Real;
    fn whole_part(a: Real) -> f64;
    /// A number with the sign that the type sees in `a`.
    fn sign(a: Real) -> f64;
    /// `total` plus the magnitude of `units`, or plus its square if that is quicker.
    fn add_size(total: f64, units: f64) -> f64;
}

/// The reduced angle, which is NaN unless it is the definition's, and in the top bit the sign by
/// which to flip the polynomial.
#[inline(always)]
pub fn reduce<T: Rules>(
    reduction: &impl Reduction,
    function: Function,
    angle: Real,
) -> (Real, u64) {
    let calc =
        &mut Straight::<T> { total: Cell::new(T::add_size(-0.0, angle.units)), rules: PhantomData };
    match reduction.reduce(calc, function, angle) {
        Ok(Reduced { t, negate }) if calc.total.get() < T::add_size(0.0, LIMIT) => {
            (t, sign_bit(negate))
        }
        _ => (Real { units: f64::NAN, scale: T::SCALE }, 0),
    }
}

/// Writes a loop out four times, so that the function and the reduction's unit are constants in it.
/// Four calls of one closure would look alike to the compiler, which would merge them again.
#[cfg(feature = "std")]
macro_rules! specialized {
    ($reduction:ident, $function:ident, $loop:block) => {{
        use crate::sine::Function::{Cos, Sin};
        use crate::sine::Unit::{Degrees, Radians};
        match ($function, $reduction.unit()) {
            // A debug build is spared the copies.
            _ if cfg!(debug_assertions) => $loop,
            (Sin, Radians) => $loop,
            (Sin, Degrees) => $loop,
            (Cos, Radians) => $loop,
            (Cos, Degrees) => $loop,
        }
    }};
}
#[cfg(feature = "std")]
pub(crate) use specialized;

struct Straight<T> {
    /// The sum of the sizes of all results so far.
    total: Cell<f64>,

    rules: PhantomData<T>,
}

impl<T: Rules> Straight<T> {
    #[inline(always)]
    fn note(&self, units: f64) -> f64 {
        self.total.set(T::add_size(self.total.get(), units));
        units
    }

    #[inline(always)]
    fn step(&self, result: Real) -> Result<Real, SineError> {
        Ok(Real { units: self.note(result.units), ..result })
    }
}

/// The units of both at the finer of their scales, and that scale. If one becomes inexact it
/// outweighs the other, so that a comparison is still right and a sum fails the check.
#[inline(always)]
fn align(a: Real, d: Real) -> (f64, f64, u32) {
    let scale = a.scale.max(d.scale);
    (a.at(scale), d.at(scale), scale)
}

impl<T: Rules> Private<Real> for Straight<T> {
    #[inline(always)]
    fn mul_split_as_shifted(&mut self, a: Real, d: Real) -> Result<(u64, Real), SineError> {
        self.mul_split(a, d)
    }
}

impl<T: Rules> Calculator for Straight<T> {
    type Value = Real;

    #[inline(always)]
    fn constant(&self, constant: &Constant) -> Result<Real, SineError> {
        let value = T::constant(constant);
        if value.units.abs() >= LIMIT || value.units.is_nan() {
            self.note(value.units);
        }
        Ok(value)
    }

    #[inline(always)]
    fn add(&mut self, a: Real, d: Real) -> Result<Real, SineError> {
        let (a, d, scale) = align(a, d);
        self.step(Real { units: a + d, scale })
    }

    #[inline(always)]
    fn sub(&mut self, a: Real, d: Real) -> Result<Real, SineError> {
        self.add(a, self.neg(d))
    }

    #[inline(always)]
    fn mul(&mut self, a: Real, d: Real) -> Result<Real, SineError> {
        self.step(T::times(a, d))
    }

    #[inline(always)]
    fn mul_split(&mut self, a: Real, d: Real) -> Result<(u64, Real), SineError> {
        let product = self.mul(a, d)?;
        let size = self.abs(product);
        let whole = self.trunc(size);
        let units = (size.units - whole.at(size.scale)).copysign(product.units);
        Ok(((whole.units + ROUNDER).to_bits() ^ ROUNDER.to_bits(), Real { units, ..product }))
    }

    #[inline(always)]
    fn trunc(&mut self, a: Real) -> Real {
        Real { units: T::whole_part(a), scale: 0 }
    }

    #[inline(always)]
    fn copysign(&self, a: Real, sign: Real) -> Real {
        Real { units: a.units.copysign(T::sign(sign)), ..a }
    }

    #[inline(always)]
    fn neg(&self, a: Real) -> Real {
        Real { units: -a.units, ..a }
    }

    #[inline(always)]
    fn abs(&self, a: Real) -> Real {
        Real { units: a.units.abs(), ..a }
    }

    #[inline(always)]
    fn less(&self, a: Real, d: Real) -> bool {
        let (a, d, _) = align(a, d);
        a < d
    }

    #[inline(always)]
    fn replace_if(
        &mut self,
        condition: bool,
        value: Real,
        steps: impl FnOnce(&mut Self) -> Result<Real, SineError>,
    ) -> Result<Real, SineError> {
        let other = steps(self)?;
        let (if_true, if_false, scale) = align(other, value);
        let units = match (T::IN_LANES, condition) {
            (true, true) => if_true,
            (true, false) => if_false,
            // Outside lanes, x86-64 would choose between two floats by a branch.
            (false, _) => [if_false, if_true][usize::from(condition)],
        };
        Ok(Real { units: if other.scale == value.scale { units } else { self.note(units) }, scale })
    }
}
