//! The kernel for `f32` and `f64`: the definition's operations in the definition's order, without its
//! checks.

#[cfg(feature = "std")]
use super::cast::cast;
use super::straight::{self, Ieee, Real, Rules};
use crate::sine::span::Span;
use crate::sine::{Constant, Function, MAX_TERMS, Reduction, Table};
#[cfg(feature = "std")]
use crate::{simd::Backend, simd::Job, simd::TILE_LENGTH, sine::Number};

/// A table in `F`.
#[derive(Clone)]
pub struct Coefficients<F> {
    /// For each power from the lowest, that of the sine's polynomial and that of the cosine's. The
    /// shorter polynomial ends in zeros, which change no bit.
    terms: [[F; 2]; MAX_TERMS],
    count: usize,
    adds_argument: bool,
    /// If there is a cosine's polynomial: the size of t above which it serves.
    switch: Option<F>,
    /// For each polynomial, the t at which its argument is zero.
    origins: [F; 2],
    /// For each polynomial, the share of t in its last factor. The rest of that is the sign of t.
    shares: [F; 2],
}

impl<F: Ieee> Coefficients<F> {
    pub fn new<S: Span>(table: &Table<S>) -> Self {
        let halves @ [odd, even] = [table.coefficients(), table.cosine_coefficients()];
        let term = |index| halves.map(|half| half.get(index).map_or(F::zero(), F::nearest));
        let [switch, right_angle] = S::CORNERS.each_ref().map(F::nearest);
        Self {
            terms: core::array::from_fn(term),
            count: odd.len().max(even.len()),
            adds_argument: table.adds_argument(),
            switch: (!even.is_empty()).then_some(if odd.is_empty() { -F::one() } else { switch }),
            origins: [F::zero(), right_angle],
            shares: [F::one(), F::zero()],
        }
    }

    /// `None` where the definition must say.
    #[inline(always)]
    pub fn evaluate(&self, reduction: &impl Reduction, function: Function, angle: F) -> Option<F> {
        let (t, sign) = reduce::<F, false>(reduction, function, angle);
        Some(self.at(&[t], &[sign])?[0])
    }

    /// The values at several `t` in step, each flipped by its sign. `None` unless all are finite.
    #[inline(always)]
    fn at<const N: usize>(&self, t: &[F; N], signs: &[F; N]) -> Option<[F; N]> {
        match self.switch {
            None => self.horner::<N, false>(t, signs, F::zero()),
            Some(switch) => self.horner::<N, true>(t, signs, switch),
        }
    }

    #[inline(always)]
    fn horner<const N: usize, const HAS_COSINE: bool>(
        &self,
        t: &[F; N],
        signs: &[F; N],
        switch: F,
    ) -> Option<[F; N]> {
        // Each choice between the polynomials must take no branch. So lanes blend two values that are
        // loaded already, and one angle indexes the table by a sign bit.
        let pick = |pair: &[F; 2]| {
            let [odd, even] = *pair;
            let at_first =
                pair[if HAS_COSINE && N == 1 { (switch - t[0].size()).sign_bit() } else { 0 }];
            move |lane: usize| {
                if N == 1 {
                    at_first
                } else if HAS_COSINE && switch < t[lane].size() {
                    even
                } else {
                    odd
                }
            }
        };
        let (highest, lower) = self.terms[..self.count.min(MAX_TERMS)].split_last()?;
        let (origin, highest, share) = (pick(&self.origins), pick(highest), pick(&self.shares));
        let (mut u, mut p) = ([F::zero(); N], [F::zero(); N]);
        for lane in 0..N {
            let x = if HAS_COSINE { origin(lane) - t[lane].size() } else { t[lane] };
            (u[lane], p[lane]) = (x * x, highest(lane));
        }
        for terms in lower.iter().rev() {
            let term = pick(terms);
            for lane in 0..N {
                p[lane] = p[lane] * u[lane] + term(lane);
            }
        }
        let mut are_finite = true;
        for lane in 0..N {
            let (mut argument, mut factor) = (t[lane], t[lane]);
            if HAS_COSINE {
                let share = share(lane);
                argument = argument * share;
                factor = argument + (F::one() - share).with_sign_of(factor);
            }
            let y = if self.adds_argument { p[lane] * factor + argument } else { p[lane] * factor };
            // A t that passed the check has a finite square, and a later overflow leaves y not finite.
            // A t that is NaN makes the last factor NaN.
            are_finite &= y.size() < F::infinity();
            p[lane] = y.flipped_by(signs[lane]);
        }
        are_finite.then_some(p)
    }
}

/// The reduced angle, and a zero with the sign of the result.
#[inline(always)]
fn reduce<F: Ieee, const IN_LANES: bool>(
    reduction: &impl Reduction,
    function: Function,
    angle: F,
) -> (F, F) {
    let angle = Real { units: angle, scale: 0 };
    let (t, sign) = straight::reduce::<F, Binary<IN_LANES>>(reduction, function, angle);
    (t.units, sign)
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
        let nearest = (units.size() + F::ROUNDER) - F::ROUNDER;
        (nearest - if nearest > units.size() { F::one() } else { F::zero() }).with_sign_of(units)
    }

    #[inline(always)]
    fn sign(a: Real<F>) -> F {
        a.units
    }

    #[inline(always)]
    fn add_size(total: F, units: F) -> F {
        total + units.size()
    }
}

/// A tile of angles, for an `N` that is `F`. The job gives `None` unless it computed every result.
///
/// `GROUP` angles step together. At 128 bytes, their squares and running values fit the registers of AVX2.
#[cfg(feature = "std")]
pub struct Tile<'a, F, N: Number, R, const GROUP: usize> {
    pub backend: Backend,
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
        let Self { backend, coefficients, reduction, function, angles, results } = self;
        let (mut t, mut signs) = ([F::zero(); TILE_LENGTH], [F::zero(); TILE_LENGTH]);
        straight::specialized!(reduction, function, {
            for ((&angle, t), sign) in angles.iter().zip(&mut t).zip(&mut signs) {
                (*t, *sign) = reduce::<F, true>(reduction, function, cast(angle)?);
            }
        });
        let t = &mut t[..angles.len().next_multiple_of(GROUP)];
        Horner::<F, GROUP> { coefficients, t, signs: &signs }.run(backend)?;
        for (result, value) in results.iter_mut().zip(t) {
            *result = cast(*value)?;
        }
        Some(())
    }
}

/// Replaces each reduced angle by its result.
#[cfg(feature = "std")]
struct Horner<'a, F, const GROUP: usize> {
    coefficients: &'a Coefficients<F>,
    t: &'a mut [F],
    signs: &'a [F],
}

#[cfg(feature = "std")]
impl<F: Ieee, const GROUP: usize> Horner<'_, F, GROUP> {
    /// All reductions share one copy. Inlined, its many uses of the arrays would also keep the compiler
    /// from seeing that those do not overlap the reduction, whose loop would then not be vectorized.
    #[inline(never)]
    fn run(self, backend: Backend) -> Option<()> {
        backend.run(self)
    }
}

#[cfg(feature = "std")]
impl<F: Ieee, const GROUP: usize> Job for Horner<'_, F, GROUP> {
    type Output = Option<()>;

    fn portable(self) -> Option<()> {
        None
    }

    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, _: S) -> Option<()> {
        for (t, signs) in self.t.as_chunks_mut::<GROUP>().0.iter_mut().zip(self.signs.as_chunks().0)
        {
            *t = self.coefficients.at(t, signs)?;
        }
        Some(())
    }
}
