//! Handing a tile of a `Sine`'s angles to a vector kernel.
//!
//! The angles are copied, so that one compiled kernel serves every scale and every reduction.

use core::any::Any;

use super::cast::cast;
use super::fixed::{self, Wave};
use super::float::{BalgolKernel, CleviteKernel};
use super::sine::{Shortcut, Sine, TILE_LENGTH};
use crate::simd::Backend;
use crate::sine::reduction::Known;
use crate::sine::{Function, Number, Reduction, Unit};
use crate::words::Bcd10;
use crate::words::digits::SIGN_BIT;

/// A multiple of every level's count of lanes.
const WIDEST: usize = 32;

/// `None` if the lanes cannot give every result.
pub fn evaluate<N: Number, R: Reduction>(
    backend: Backend,
    sine: &Sine<N, R>,
    function: Function,
    angles: &[N],
    results: &mut [N::Output],
) -> Option<()> {
    if matches!(backend, Backend::Portable) || angles.len() < WIDEST / 2 {
        return None;
    }
    let (reduction, is_float) = (&sine.definition.reduction, Sine::<N, R>::is_float());
    match (&sine.shortcut, reduction.known()) {
        (Shortcut::Fixed(polynomial), known) if N::FIXED_SCALE.is_some() => {
            let kernel = |wave| {
                move |words: &_, values: &mut _| backend.fixed_tile(wave, polynomial, words, values)
            };
            let word = |angle: N| angle.word().map(Bcd10::from_word);
            let reduced = |angle| {
                let (t, sign) = fixed::reduce(reduction, function, angle)?;
                Some(Bcd10::from_bits(sign & SIGN_BIT | t))
            };
            known
                .and_then(|known| Wave::of::<N>(known, function))
                .and_then(|wave| through_copies(angles, results, word, kernel(wave)))
                .or_else(|| through_copies(angles, results, reduced, kernel(Wave::Reduced)))
        }
        (Shortcut::Float(terms), Some(Known::Balgol(Unit::Radians))) if is_float => {
            through_copies(angles, results, cast, |angles, values| {
                backend.float_tile::<BalgolKernel>(terms, function, angles, values)
            })
        }
        (Shortcut::Float(terms), Some(Known::Clevite(Unit::Degrees))) if is_float => {
            through_copies(angles, results, cast, |angles, values| {
                backend.float_tile::<CleviteKernel>(terms, function, angles, values)
            })
        }
        _ => None,
    }
}

/// Runs `kernel` on the converted angles, with the first repeated to fill the last lanes.
#[inline(always)]
fn through_copies<N: Copy, T: Any + Copy + Default, Y: Any + Copy>(
    angles: &[N],
    results: &mut [Y],
    convert: impl Fn(N) -> Option<T>,
    kernel: impl FnOnce(&[T], &mut [T]) -> bool,
) -> Option<()> {
    let (mut copies, mut values) = ([T::default(); TILE_LENGTH], [T::default(); TILE_LENGTH]);
    for (copy, &angle) in copies.iter_mut().zip(angles) {
        *copy = convert(angle)?;
    }
    let (first, length) = (copies[0], angles.len().next_multiple_of(WIDEST));
    copies[angles.len()..length].fill(first);
    kernel(&copies[..length], &mut values[..length]).then_some(())?;
    for (result, &value) in results.iter_mut().zip(&values) {
        *result = cast(value)?;
    }
    Some(())
}
