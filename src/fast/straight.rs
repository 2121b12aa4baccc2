//! A calculator in binary floats that takes no branch, so that the compiler can vectorize a branchless
//! reduction.
//!
//! The definition checks each step for overflow. This calculator adds up the sizes of the
//! steps' results instead, and checks that sum once, at the end. A NaN or an infinity fails that
//! check too. If it fails, the angle goes to a slower path.

use core::cell::Cell;
use core::marker::PhantomData;

use num_traits::float::FloatCore;

use crate::sine::calculator::{Calculator, Private};
use crate::sine::{Constant, Function, Reduced, Reduction, SineError};
use crate::words::binary::EXACT_POWERS;
use crate::words::macros::table;

/// `f32` or `f64`.
pub trait Ieee: FloatCore + Send + Sync + 'static {
    /// Rounds a magnitude that is added to it to an integer, which is left in the low bits.
    const ROUNDER: Self;
    /// Integers below this are exact, with three bits to spare for an estimate's errors.
    const LIMIT: Self;

    fn of(exact: f64) -> Self;
    fn nearest(constant: &Constant) -> Self;
    /// The magnitude. Without its `std`, num-traits finds that by a branch.
    fn size(self) -> Self;
    fn with_sign_of(self, sign: Self) -> Self;
    /// The integer part, by an instruction where there is one.
    #[cfg(feature = "std")]
    fn cut(self) -> Self;
    /// -0 or +0, made from bits so that it never becomes a branch.
    fn signed_zero(is_negative: bool) -> Self;
    /// The number with its sign flipped if `zero` is -0.
    fn flipped_by(self, zero: Self) -> Self;
    fn sign_bit(self) -> usize;
    /// The value of an integer from 0 to `LIMIT`.
    fn count(self) -> u64;
}

macro_rules! ieee {
    ($($type:ident $bits:ident $constant:ident)*) => {$(
        impl Ieee for $type {
            const ROUNDER: Self = 1.0 / $type::EPSILON;
            const LIMIT: Self = Self::ROUNDER / 4.0;

            #[inline(always)]
            fn of(exact: f64) -> Self {
                exact as _
            }

            #[inline(always)]
            fn nearest(constant: &Constant) -> Self {
                constant.$constant
            }

            #[inline(always)]
            fn size(self) -> Self {
                self.abs()
            }

            #[inline(always)]
            fn with_sign_of(self, sign: Self) -> Self {
                self.copysign(sign)
            }

            #[cfg(feature = "std")]
            #[inline(always)]
            fn cut(self) -> Self {
                self.trunc()
            }

            #[inline(always)]
            fn signed_zero(is_negative: bool) -> Self {
                Self::from_bits($bits::from(is_negative) << ($bits::BITS - 1))
            }

            #[inline(always)]
            fn flipped_by(self, zero: Self) -> Self {
                Self::from_bits(self.to_bits() ^ zero.to_bits())
            }

            #[inline(always)]
            fn sign_bit(self) -> usize {
                (self.to_bits() >> ($bits::BITS - 1)) as usize
            }

            #[inline(always)]
            fn count(self) -> u64 {
                ((self + Self::ROUNDER).to_bits() ^ Self::ROUNDER.to_bits()).into()
            }
        }
    )*};
}
ieee!(f32 u32 single f64 u64 binary);

/// `units` / 10^`scale`. In binary floating point the scale is always 0.
#[derive(Clone, Copy)]
pub struct Real<F = f64> {
    pub units: F,
    pub scale: u32,
}

impl<F: Ieee> Real<F> {
    /// The units at a scale that is no coarser.
    #[inline(always)]
    pub fn at(self, scale: u32) -> F {
        self.units * F::of(power_of_ten(scale - self.scale))
    }
}

/// NaN where the power is not exact, so that the check fails.
#[inline(always)]
pub fn power_of_ten(exponent: u32) -> f64 {
    const POWERS: [f64; 24] =
        table!(24, n => if n < 23 { EXACT_POWERS[n as usize] } else { f64::NAN });
    POWERS[exponent.min(23) as usize]
}

/// The steps in which the number types differ. Each need only be right for results below `LIMIT`.
pub trait Rules<F> {
    /// The scale of a product.
    const SCALE: u32;
    /// Whether the code is compiled for a SIMD level.
    const IN_LANES: bool;

    fn constant(constant: &Constant) -> Real<F>;
    fn times(a: Real<F>, d: Real<F>) -> Real<F>;
    fn whole_part(a: Real<F>) -> F;
    /// A number with the sign that the type sees in `a`.
    fn sign(a: Real<F>) -> F;
    /// `total` plus the magnitude of `units`, or plus its square if that is quicker.
    fn add_size(total: F, units: F) -> F;
}

/// The reduced angle, which is NaN unless it is the definition's, and a zero with the sign by which to
/// flip the polynomial.
#[inline(always)]
pub fn reduce<F: Ieee, T: Rules<F>>(
    reduction: &impl Reduction,
    function: Function,
    angle: Real<F>,
) -> (Real<F>, F) {
    let total = Cell::new(T::add_size(F::neg_zero(), angle.units));
    let calc = &mut Straight::<F, T> { total, rules: PhantomData };
    match reduction.reduce(calc, function, angle) {
        Ok(Reduced { t, negate }) if calc.total.get() < T::add_size(F::zero(), F::LIMIT) => {
            (t, F::signed_zero(negate))
        }
        _ => (Real { units: F::nan(), scale: T::SCALE }, F::zero()),
    }
}

/// Writes a loop out six times, so that the function and the reduction's unit are constants in it.
/// Six calls of one closure would look alike to the compiler, which would merge them again.
#[cfg(feature = "std")]
macro_rules! specialized {
    ($reduction:ident, $function:ident, $loop:block) => {{
        use crate::sine::Function::{Cos, Sin};
        use crate::sine::Unit::{Degrees, Radians, Turns};
        match ($function, $reduction.unit()) {
            // A debug build is spared the copies.
            _ if cfg!(debug_assertions) => $loop,
            (Sin, Radians) => $loop,
            (Sin, Degrees) => $loop,
            (Sin, Turns) => $loop,
            (Cos, Radians) => $loop,
            (Cos, Degrees) => $loop,
            (Cos, Turns) => $loop,
        }
    }};
}
#[cfg(feature = "std")]
pub(crate) use specialized;

struct Straight<F, T> {
    /// The sum of the sizes of all results so far.
    total: Cell<F>,
    rules: PhantomData<T>,
}

impl<F: Ieee, T: Rules<F>> Straight<F, T> {
    #[inline(always)]
    fn note(&self, units: F) -> F {
        self.total.set(T::add_size(self.total.get(), units));
        units
    }

    #[inline(always)]
    fn step(&self, result: Real<F>) -> Result<Real<F>, SineError> {
        Ok(Real { units: self.note(result.units), ..result })
    }
}

/// The units of both at the finer of their scales, and that scale. If one becomes inexact it
/// outweighs the other, so that a comparison is still right and a sum fails the check.
#[inline(always)]
fn align<F: Ieee>(a: Real<F>, d: Real<F>) -> (F, F, u32) {
    let scale = a.scale.max(d.scale);
    (a.at(scale), d.at(scale), scale)
}

impl<F: Ieee, T: Rules<F>> Private<Real<F>> for Straight<F, T> {
    /// The result is no larger than its operands, whose sizes are noted already.
    #[inline(always)]
    fn sub_exactly(&mut self, a: Real<F>, d: Real<F>) -> Result<Real<F>, SineError> {
        let (a, d, scale) = align(a, d);
        Ok(Real { units: a - d, scale })
    }

    #[inline(always)]
    fn replace_if_odd(
        &mut self,
        count: u64,
        value: Real<F>,
        steps: impl FnOnce(&mut Self) -> Result<Real<F>, SineError>,
    ) -> Result<Real<F>, SineError> {
        if T::IN_LANES {
            return self.replace_if(count % 2 == 1, value, steps);
        }
        // x86-64 would choose by a branch. Here the other value is held down to -∞, and the larger is taken.
        let (odd, bound) =
            (steps(self)?.units, F::infinity().flipped_by(F::signed_zero(count % 2 == 1)));
        let at_most = |units: F, bound: F| if units < bound { units } else { bound };
        let (even, odd) = (at_most(value.units, bound), at_most(odd, -bound));
        Ok(Real { units: if even > odd { even } else { odd }, ..value })
    }
}

impl<F: Ieee, T: Rules<F>> Calculator for Straight<F, T> {
    type Value = Real<F>;

    #[inline(always)]
    fn constant(&self, constant: &Constant) -> Result<Real<F>, SineError> {
        let value = T::constant(constant);
        if value.units.size() >= F::LIMIT || value.units.is_nan() {
            self.note(value.units);
        }
        Ok(value)
    }

    #[inline(always)]
    fn add(&mut self, a: Real<F>, d: Real<F>) -> Result<Real<F>, SineError> {
        let (a, d, scale) = align(a, d);
        self.step(Real { units: a + d, scale })
    }

    #[inline(always)]
    fn sub(&mut self, a: Real<F>, d: Real<F>) -> Result<Real<F>, SineError> {
        self.add(a, self.neg(d))
    }

    #[inline(always)]
    fn mul(&mut self, a: Real<F>, d: Real<F>) -> Result<Real<F>, SineError> {
        self.step(T::times(a, d))
    }

    #[inline(always)]
    fn mul_split(&mut self, a: Real<F>, d: Real<F>) -> Result<(u64, Real<F>), SineError> {
        let product = self.mul(a, d)?;
        let size = self.abs(product);
        let whole = self.trunc(size);
        let units = (size.units - whole.at(size.scale)).with_sign_of(product.units);
        Ok((whole.units.count(), Real { units, ..product }))
    }

    #[inline(always)]
    fn trunc(&mut self, a: Real<F>) -> Real<F> {
        Real { units: T::whole_part(a), scale: 0 }
    }

    #[inline(always)]
    fn copysign(&self, a: Real<F>, sign: Real<F>) -> Real<F> {
        Real { units: a.units.with_sign_of(T::sign(sign)), ..a }
    }

    #[inline(always)]
    fn neg(&self, a: Real<F>) -> Real<F> {
        Real { units: -a.units, ..a }
    }

    #[inline(always)]
    fn abs(&self, a: Real<F>) -> Real<F> {
        Real { units: a.units.size(), ..a }
    }

    #[inline(always)]
    fn less(&self, a: Real<F>, d: Real<F>) -> bool {
        let (a, d, _) = align(a, d);
        a < d
    }

    #[inline(always)]
    fn replace_if(
        &mut self,
        condition: bool,
        value: Real<F>,
        steps: impl FnOnce(&mut Self) -> Result<Real<F>, SineError>,
    ) -> Result<Real<F>, SineError> {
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
