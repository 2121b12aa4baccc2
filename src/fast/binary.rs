//! The kernel for `f32` and `f64`: the definition's operations in the definition's order, without its
//! checks.

#[cfg(feature = "std")]
use super::cast::cast;
use super::straight::{self, Ieee, Real, Rules, choose};
use crate::sine::span::Span;
use crate::sine::{Constant, Function, MAX_TERMS, Reduction, Table};
#[cfg(feature = "std")]
use crate::{simd::Job, simd::TILE_LENGTH, sine::Number};

/// A table in `F`.
#[derive(Clone)]
pub struct Coefficients<F> {
    /// For each power from the lowest, that of the sine's polynomial and that of the cosine's. The
    /// shorter polynomial ends in zeros, which change no bit.
    terms: [[F; 2]; MAX_TERMS],
    count: usize,
    adds_argument: bool,
    /// If there is a cosine's polynomial: the size of t above which it serves, and that at 90°.
    corners: Option<[F; 2]>,
}

impl<F: Ieee> Coefficients<F> {
    pub fn new<S: Span>(table: &Table<S>) -> Self {
        let halves @ [odd, even] = [table.coefficients(), table.cosine_coefficients()];
        let term = |index| halves.map(|half| half.get(index).map_or(F::zero(), F::nearest));
        let [switch, right_angle] = S::CORNERS.each_ref().map(F::nearest);
        let corners = [if odd.is_empty() { -F::one() } else { switch }, right_angle];
        Self {
            terms: core::array::from_fn(term),
            count: odd.len().max(even.len()),
            adds_argument: table.adds_argument(),
            corners: (!even.is_empty()).then_some(corners),
        }
    }

    /// `None` where the definition must say.
    #[inline(always)]
    pub fn evaluate(&self, reduction: &impl Reduction, function: Function, angle: F) -> Option<F> {
        let (t, sign) = reduce::<F, false>(reduction, function, angle);
        Some(self.at(&[t], &[sign])?[0])
    }

    /// The values at several `t` in step, each times its sign. `None` unless all are finite.
    #[inline(always)]
    fn at<const N: usize>(&self, t: &[F; N], signs: &[F; N]) -> Option<[F; N]> {
        // Each arm has a copy of the loop, and in the first every choice is a constant.
        match self.corners {
            None => self.horner(t, signs, |_| false, F::zero()),
            Some([switch, right_angle]) => self.horner(t, signs, |t| switch < t.abs(), right_angle),
        }
    }

    #[inline(always)]
    fn horner<const N: usize>(
        &self,
        t: &[F; N],
        signs: &[F; N],
        by_cosine: impl Fn(F) -> bool,
        right_angle: F,
    ) -> Option<[F; N]> {
        let pick = |lane: usize, pair: [F; 2]| choose(N > 1, by_cosine(t[lane]), pair);
        let (&highest, lower) = self.terms[..self.count.min(MAX_TERMS)].split_last()?;
        let (mut u, mut p) = ([F::zero(); N], [F::zero(); N]);
        for lane in 0..N {
            let x = pick(lane, [t[lane], right_angle - t[lane].abs()]);
            (u[lane], p[lane]) = (x * x, pick(lane, highest));
        }
        for &terms in lower.iter().rev() {
            for lane in 0..N {
                p[lane] = p[lane] * u[lane] + pick(lane, terms);
            }
        }
        let mut are_finite = true;
        for lane in 0..N {
            let product = p[lane] * pick(lane, [t[lane], F::one().with_sign_of(t[lane])]);
            let y = match self.adds_argument {
                true => product + pick(lane, [t[lane], F::neg_zero()]),
                false => product,
            };
            // A t that passed the check has a finite square, and a later overflow leaves y not finite.
            // A t that is NaN takes the sine's polynomial, and so makes y NaN.
            are_finite &= y.abs() < F::infinity();
            p[lane] = y * signs[lane];
        }
        are_finite.then_some(p)
    }
}

/// The reduced angle, and 1 or -1.
#[inline(always)]
fn reduce<F: Ieee, const IN_LANES: bool>(
    reduction: &impl Reduction,
    function: Function,
    angle: F,
) -> (F, F) {
    let angle = Real { units: angle, scale: 0 };
    let (t, negate) = straight::reduce::<F, Binary<IN_LANES>>(reduction, function, angle);
    (t.units, choose(IN_LANES, negate, [F::one(), -F::one()]))
}

struct Binary<const IN_LANES: bool>;

impl<F: Ieee, const IN_LANES: bool> Rules<F> for Binary<IN_LANES> {
    const SCALE: u32 = 0;
    const IN_LANES: bool = IN_LANES;

    #[inline(always)]
    fn constant(constant: &Constant) -> Real<F> {
        Real { units: F::nearest(constant), scale: 0 }
    }

    #[inline(always)]
    fn times(a: Real<F>, d: Real<F>) -> Real<F> {
        Real { units: a.units * d.units, scale: 0 }
    }

    #[inline(always)]
    fn whole_part(Real { units, .. }: Real<F>) -> F {
        // Every SIMD level has an instruction for this. On plain x86-64 it would be a call.
        #[cfg(feature = "std")]
        if IN_LANES {
            return units.cut();
        }
        let nearest = (units.abs() + F::ROUNDER) - F::ROUNDER;
        (nearest - if nearest > units.abs() { F::one() } else { F::zero() }).with_sign_of(units)
    }

    #[inline(always)]
    fn sign(a: Real<F>) -> F {
        a.units
    }

    #[inline(always)]
    fn add_size(total: F, units: F) -> F {
        total + units.abs()
    }
}

/// A tile of angles, for an `N` that is `F`. The job gives `None` unless it computed every result.
///
/// `GROUP` angles step together. At 128 bytes, their squares and running values fit the registers of AVX2.
#[cfg(feature = "std")]
pub struct Tile<'a, F, N: Number, R, const GROUP: usize> {
    pub coefficients: &'a Coefficients<F>,
    pub reduction: &'a R,
    pub function: Function,
    pub angles: &'a [N],
    pub results: &'a mut [N::Output],
}

#[cfg(feature = "std")]
impl<F: Ieee, N: Number, R: Reduction, const GROUP: usize> Job for Tile<'_, F, N, R, GROUP> {
    type Output = Option<()>;

    fn portable(self) -> Option<()> {
        None
    }

    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, _: S) -> Option<()> {
        let Self { coefficients, reduction, function, angles, results } = self;
        let (mut t, mut signs) = ([F::zero(); TILE_LENGTH], [F::zero(); TILE_LENGTH]);
        straight::specialized!(reduction, function, {
            for ((&angle, t), sign) in angles.iter().zip(&mut t).zip(&mut signs) {
                (*t, *sign) = reduce::<F, true>(reduction, function, cast(angle)?);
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
