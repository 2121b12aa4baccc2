//! Running a kernel over a slice, a block of vectors at a time.

use fearless_simd::prelude::*;

use super::decimal::Decimal;
use super::lanes::Lanes;
use super::vector::{TWO_TO_52, Vectors, each};
use super::{Kernel, LOWEST_FAST_EXPONENT};
use crate::machine::Machine;
use crate::words::digits::{MANTISSA_MIN, SIGN_BIT};
use crate::{Float, Function, SliceError};

/// `K`'s `function` of each angle, `N` vectors at a time. The slices are of equal length.
pub fn evaluate<K: Kernel, S: Simd, const N: usize>(
    simd: S,
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    if angles.len() < N * S::f64s::LEN {
        return super::one_at_a_time::<K>(function, angles, results);
    }
    // Each function gets a loop of its own.
    match function {
        Function::Sin => simd.vectorize(
            #[inline(always)]
            || in_blocks::<K, S, N>(simd, Function::Sin, angles, results),
        ),
        Function::Cos => simd.vectorize(
            #[inline(always)]
            || in_blocks::<K, S, N>(simd, Function::Cos, angles, results),
        ),
    }
}

#[inline(always)]
fn in_blocks<K: Kernel, S: Simd, const N: usize>(
    simd: S,
    function: Function,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    let block = N * S::f64s::LEN;
    let mut outcome = Ok(());
    for start in (0..angles.len()).step_by(block) {
        // The last block steps back to be whole. Computing an angle twice does no harm.
        let start = start.min(angles.len() - block);
        let (angles, results) = (&angles[start..][..block], &mut results[start..][..block]);
        let x = load::<S, N, _>(simd, angles);
        let rare = rare_lanes(x);
        let (y, refused) = K::evaluate(function, x);
        store(y, results);

        let mut lanes = 0;
        for (index, refused) in refused.into_iter().enumerate() {
            lanes |= refused.to_bitmask() << (index * S::f64s::LEN);
        }
        if lanes | rare != 0 {
            let redone = redo::<K>(function, lanes | rare, angles, results);
            outcome = outcome
                .and(redone.map_err(|error| SliceError { index: start + error.index, ..error }));
        }
    }
    outcome
}

#[inline(always)]
fn load<S: Simd, const N: usize, M: Machine>(
    simd: S,
    angles: &[Float<M>],
) -> Decimal<Vectors<S, N>> {
    let mut words = [S::u64s::splat(simd, 0); N];
    for (vector, angles) in words.iter_mut().zip(angles.chunks_exact(S::f64s::LEN)) {
        for (lane, angle) in vector.as_mut_slice().iter_mut().zip(angles) {
            *lane = angle.bits();
        }
    }
    Decimal {
        sign: Vectors(each!(i => S::f64s::from_bits(words[i]))),
        exponent: Vectors(each!(i => to_float::<S>((words[i] >> 32) & u64::from(u8::MAX)))),
        mantissa: Vectors(each!(i => to_float::<S>(words[i] & u64::from(u32::MAX)))),
    }
}

#[inline(always)]
fn to_float<S: Simd>(integers: S::u64s) -> S::f64s {
    S::f64s::from_bits(integers | TWO_TO_52.to_bits()) - TWO_TO_52
}

#[inline(always)]
fn store<S: Simd, const N: usize, M: Machine>(y: Decimal<Vectors<S, N>>, results: &mut [Float<M>]) {
    let fields = y.exponent.mul_add(y.sign.splat(1 << 32), y.mantissa);
    for (index, results) in results.chunks_exact_mut(S::f64s::LEN).enumerate().take(N) {
        let magnitudes = (fields.0[index] + TWO_TO_52).to_bits() ^ TWO_TO_52.to_bits();
        let words = magnitudes | (y.sign.0[index].to_bits() & SIGN_BIT);
        for (result, &bits) in results.iter_mut().zip(words.as_slice()) {
            *result = Float::from_bits(bits);
        }
    }
}

/// A bit for each angle that is unnormalized or near underflow, unless it is plain zero.
#[inline(always)]
fn rare_lanes<S: Simd, const N: usize>(x: Decimal<Vectors<S, N>>) -> u64 {
    let mut lanes = 0;
    for index in 0..N {
        let (exponent, mantissa) = (x.exponent.0[index], x.mantissa.0[index]);
        let unusual = mantissa.simd_lt(MANTISSA_MIN as f64)
            | exponent.simd_lt(f64::from(LOWEST_FAST_EXPONENT));
        let rare = unusual & (exponent + mantissa).simd_gt(0.0);
        lanes |= rare.to_bitmask() << (index * S::f64s::LEN);
    }
    lanes
}

/// Computes again, one at a time, the angles whose bits are set.
#[cold]
#[inline(never)]
fn redo<K: Kernel>(
    function: Function,
    mut lanes: u64,
    angles: &[Float<K::Machine>],
    results: &mut [Float<K::Machine>],
) -> Result<(), SliceError> {
    let mut outcome = Ok(());
    while lanes != 0 {
        let index = lanes.trailing_zeros() as usize;
        lanes &= lanes - 1;
        results[index] = K::generic(function, angles[index]).unwrap_or_else(|cause| {
            outcome = outcome.and(Err(SliceError { index, cause }));
            Float::ZERO
        });
    }
    outcome
}
