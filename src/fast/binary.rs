//! The kernel for `f64`: the definition's operations in the definition's order, without its checks.

#[cfg(feature = "std")]
use super::cast::cast;
use super::straight::{self, ROUNDER, Real, Rules};
use crate::sine::{Constant, Function, MAX_TERMS, Reduction};
use crate::words::digits::SIGN_BIT;
#[cfg(feature = "std")]
use crate::{simd::Job, simd::TILE_LENGTH, sine::Number};

/// A table in `f64`.
#[derive(Clone)]
pub struct Coefficients {
    highest: f64,
    /// The others, from the lowest power.
    lower: [f64; MAX_TERMS],
    count: usize,
    adds_argument: bool,
}

impl Coefficients {
    pub fn new(constants: &[Constant], adds_argument: bool) -> Self {
        let lower =
            core::array::from_fn(|index| constants.get(index).map_or(0.0, Constant::to_f64));
        let count = constants.len() - 1;
        Self { highest: lower[count], lower, count, adds_argument }
    }

    /// `None` where the definition must say.
    #[inline(always)]
    pub fn evaluate(
        &self,
        reduction: &impl Reduction,
        function: Function,
        angle: f64,
    ) -> Option<f64> {
        let angle = Real { units: angle, scale: 0 };
        let (t, sign) = straight::reduce::<Binary<false>>(reduction, function, angle);
        Some(self.at(&[t.units], &[sign])?[0])
    }

    /// The values at several `t` in step, each flipped by its sign. `None` unless all are finite.
    #[inline(always)]
    fn at<const N: usize>(&self, t: &[f64; N], signs: &[u64; N]) -> Option<[f64; N]> {
        let mut p = [self.highest; N];
        for &coefficient in self.lower[..self.count.min(MAX_TERMS)].iter().rev() {
            for lane in 0..N {
                p[lane] = p[lane] * (t[lane] * t[lane]) + coefficient;
            }
        }
        let mut carries = 0;
        for lane in 0..N {
            let product = p[lane] * t[lane];
            let y = if self.adds_argument { product + t[lane] } else { product }.to_bits();
            // A t that passed the check has a finite square, and a later overflow leaves y not finite.
            // Then its exponent is all ones, and adding 1 to that carries into the sign.
            carries |= y ^ y.wrapping_add(1 << 52);
            p[lane] = f64::from_bits(y ^ signs[lane]);
        }
        (carries & SIGN_BIT == 0).then_some(p)
    }
}

struct Binary<const IN_LANES: bool>;

impl<const IN_LANES: bool> Rules for Binary<IN_LANES> {
    const SCALE: u32 = 0;
    const IN_LANES: bool = IN_LANES;

    #[inline(always)]
    fn constant(constant: &Constant) -> Real {
        Real { units: constant.to_f64(), scale: 0 }
    }

    #[inline(always)]
    fn times(a: Real, d: Real) -> Real {
        Real { units: a.units * d.units, scale: 0 }
    }

    #[inline(always)]
    fn whole_part(a: Real) -> f64 {
        // Every SIMD level has an instruction for this. On plain x86-64 it would be a call.
        #[cfg(feature = "std")]
        if IN_LANES {
            return a.units.trunc();
        }
        let nearest = (a.units.abs() + ROUNDER) - ROUNDER;
        (nearest - if nearest > a.units.abs() { 1.0 } else { 0.0 }).copysign(a.units)
    }

    #[inline(always)]
    fn sign(a: Real) -> f64 {
        a.units
    }

    #[inline(always)]
    fn add_size(total: f64, units: f64) -> f64 {
        total + units.abs()
    }
}

/// Angles that step together. Their squares and running values fit the registers of AVX2.
#[cfg(feature = "std")]
const GROUP: usize = 16;

/// A tile of angles, for an `N` that is `f64`. The job gives `None` unless it computed every result.
#[cfg(feature = "std")]
pub struct Tile<'a, N: Number, R> {
    pub coefficients: &'a Coefficients,
    pub reduction: &'a R,
    pub function: Function,
    pub angles: &'a [N],
    pub results: &'a mut [N::Output],
}

#[cfg(feature = "std")]
impl<N: Number, R: Reduction> Job for Tile<'_, N, R> {
    type Output = Option<()>;

    fn portable(self) -> Option<()> {
        None
    }

    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, _: S) -> Option<()> {
        let Self { coefficients, reduction, function, angles, results } = self;
        let (mut t, mut signs) = ([0.0; TILE_LENGTH], [0; TILE_LENGTH]);
        straight::specialized!(reduction, function, {
            for ((&angle, t), sign) in angles.iter().zip(&mut t).zip(&mut signs) {
                let angle = Real { units: angle.approximate(), scale: 0 };
                let reduced = straight::reduce::<Binary<true>>(reduction, function, angle);
                (*t, *sign) = (reduced.0.units, reduced.1);
            }
        });
        let groups = t.as_chunks_mut::<GROUP>().0.iter_mut().zip(signs.as_chunks().0);
        for (t, signs) in groups.take(angles.len().div_ceil(GROUP)) {
            *t = coefficients.at(t, signs)?;
        }
        for (result, value) in results.iter_mut().zip(&t) {
            *result = cast(*value)?;
        }
        Some(())
    }
}
