//! The kernel for `f32` and `f64`: the definition's operations in the definition's order, without its
//! checks.

use super::kernel::Kernel;
use super::straight::{self, Ieee, Real, Rules};
#[cfg(feature = "std")]
use crate::simd::{Backend, TILE_LENGTH};
use crate::sine::number::Storage;
use crate::sine::span::sealed::Series;
use crate::sine::{Constant, Definition, Function, MAX_TERMS, Reduction};
use crate::words::binary::IS_X87;

/// A table in `F`.
#[derive(Clone, Debug)]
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

impl<F: Ieee + Storage> Kernel<F> for Coefficients<F> {
    fn new<R: Reduction>(definition: &Definition<F::Value, R>) -> Option<Self> {
        let table = &definition.table;
        let halves @ [odd, even] = [table.coefficients(), table.cosine_coefficients()];
        let term = |index| halves.map(|half| half.get(index).map_or(F::zero(), F::nearest));
        let [switch, right_angle] = R::Span::CORNERS.each_ref().map(F::nearest);
        Some(Self {
            terms: core::array::from_fn(term),
            count: odd.len().max(even.len()),
            adds_argument: table.adds_argument(),
            switch: (!even.is_empty()).then_some(if odd.is_empty() { -F::one() } else { switch }),
            origins: [F::zero(), right_angle],
            shares: [F::one(), F::zero()],
        })
    }

    #[inline(always)]
    fn one<R: Reduction>(&self, reduction: &R, function: Function, angle: F) -> Option<F> {
        // The x87's extra bits would spoil the rounding to an integer.
        if !R::IS_BRANCHLESS || IS_X87 {
            return None;
        }
        let (t, sign) = reduce::<F, false>(reduction, function, angle);
        Some(self.at(&[t], &[sign])?[0])
    }

    #[cfg(feature = "std")]
    fn tile<R: Reduction>(
        &self,
        backend: Backend,
        Definition { reduction, .. }: &Definition<F::Value, R>,
        function: Function,
        angles: &[F],
        results: &mut [F],
    ) -> Option<()> {
        if !R::IS_BRANCHLESS {
            return None;
        }
        backend.run(
            #[inline(always)]
            move || {
                let (mut t, mut signs) = ([F::zero(); TILE_LENGTH], [F::zero(); TILE_LENGTH]);
                straight::specialized!(reduction, function, {
                    for ((&angle, t), sign) in angles.iter().zip(&mut t).zip(&mut signs) {
                        (*t, *sign) = reduce::<F, true>(reduction, function, angle);
                    }
                });
                // At 128 bytes, a group's squares and running values fit the registers of AVX2.
                if const { size_of::<F>() == 4 } {
                    self.replace_by_results::<32>(backend, &mut t, &signs, angles.len())?;
                } else {
                    self.replace_by_results::<16>(backend, &mut t, &signs, angles.len())?;
                }
                results.copy_from_slice(&t[..angles.len()]);
                Some(())
            },
        )
    }
}

impl<F: Ieee> Coefficients<F> {
    /// Replaces the first `count` reduced angles by their results, `GROUP` at a time.
    ///
    /// All reductions share one copy. Inlined, its many uses of the arrays would also keep the compiler
    /// from seeing that those do not overlap the reduction, whose loop would then not be vectorized.
    #[cfg(feature = "std")]
    #[inline(never)]
    fn replace_by_results<const GROUP: usize>(
        &self,
        backend: Backend,
        t: &mut [F],
        signs: &[F],
        count: usize,
    ) -> Option<()> {
        let groups = &mut t.as_chunks_mut::<GROUP>().0[..count.div_ceil(GROUP)];
        backend.run(
            #[inline(always)]
            move || {
                for (t, signs) in groups.iter_mut().zip(signs.as_chunks().0) {
                    *t = self.at(t, signs)?;
                }
                Some(())
            },
        )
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
