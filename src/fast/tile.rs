//! Handing a tile of a `Sine`'s angles to a vector kernel.
//!
//! The angles are copied, so that one compiled kernel serves every scale and every reduction.

use core::any::Any;

use super::binary;
use super::cast::cast;
use super::fixed::{self, Reduce, Wave};
use super::float::{BalgolKernel, CleviteKernel};
use super::sine::{Shortcut, Sine};
use crate::simd::{Backend, TILE_LENGTH};
use crate::sine::reduction::Known;
use crate::sine::{Function, Number, Reduction, Unit};
use crate::words::Bcd10;
use crate::words::digits::SIGN_BIT;

/// A multiple of every level's count of lanes.
const WIDEST: usize = 32;

impl Backend {
    /// `None` if the lanes cannot give every result.
    pub(super) fn tile<N: Number, R: Reduction>(
        self,
        sine: &Sine<N, R>,
        function: Function,
        angles: &[N],
        results: &mut [N::Output],
    ) -> Option<()> {
        if matches!(self, Self::Portable) || angles.len() < WIDEST / 2 {
            return None;
        }
        let (reduction, is_float) = (&sine.definition.reduction, Sine::<N, R>::is_float());
        match (&sine.shortcut, reduction.known()) {
            (Shortcut::Fixed(polynomial), known) if N::FIXED_SCALE.is_some() => {
                let kernel = |wave| {
                    move |words: &mut [_], values: &mut _| {
                        self.fixed_tile(wave, polynomial, words, values)
                    }
                };
                let reduced = |angle| {
                    let (t, sign) = fixed::reduce(reduction, function, angle)?;
                    Some(Bcd10::from_bits(sign & SIGN_BIT | t))
                };
                let any_reduction = |angles: &mut [_], values: &mut _| {
                    let scale = N::FIXED_SCALE.unwrap_or(0);
                    self.run(Reduce { reduction, function, scale, angles })
                        && kernel(Wave::Reduced)(angles, values)
                };
                match known.and_then(|known| Wave::of::<N>(known, function)) {
                    Some(wave) => through_copies(angles, results, as_nine_decimals, &kernel(wave)),
                    None if matches!(known, Some(Known::Quadrant(_))) || !R::IS_BRANCHLESS => None,
                    None => through_copies(angles, results, as_nine_decimals, &any_reduction),
                }
                // Integers reduce the angles that are too large for the lanes.
                .or_else(|| through_copies(angles, results, reduced, &kernel(Wave::Reduced)))
            }
            (Shortcut::Single(coefficients), _) if Sine::<N, R>::is_binary::<f32>() => {
                self.run(binary::Tile::<_, _, _, 32> {
                    backend: self,
                    coefficients,
                    reduction,
                    function,
                    angles,
                    results,
                })
            }
            (Shortcut::Double(coefficients), _) if Sine::<N, R>::is_binary::<f64>() => {
                self.run(binary::Tile::<_, _, _, 16> {
                    backend: self,
                    coefficients,
                    reduction,
                    function,
                    angles,
                    results,
                })
            }
            (Shortcut::Float(terms), Some(Known::Balgol(Unit::Radians))) if is_float => {
                through_copies(angles, results, cast, &|angles, values| {
                    self.float_tile::<BalgolKernel>(terms, function, angles, values)
                })
            }
            (Shortcut::Float(terms), Some(Known::Clevite(Unit::Degrees))) if is_float => {
                through_copies(angles, results, cast, &|angles, values| {
                    self.float_tile::<CleviteKernel>(terms, function, angles, values)
                })
            }
            _ => None,
        }
    }
}

/// The angle's own digits, in the one type that the kernels take.
#[inline(always)]
fn as_nine_decimals<N: Number>(angle: N) -> Option<Bcd10<9>> {
    angle.word().map(Bcd10::from_word)
}

/// Runs `kernel` on the converted angles, with the first repeated to fill the last lanes.
#[cfg_attr(not(debug_assertions), inline(always))]
fn through_copies<N: Copy, T: Any + Copy + Default, Y: Any + Copy>(
    angles: &[N],
    results: &mut [Y],
    convert: impl Fn(N) -> Option<T>,
    kernel: &dyn Fn(&mut [T], &mut [T]) -> bool,
) -> Option<()> {
    let (mut copies, mut values) = ([T::default(); TILE_LENGTH], [T::default(); TILE_LENGTH]);
    for (copy, &angle) in copies.iter_mut().zip(angles) {
        *copy = convert(angle)?;
    }
    let (first, length) = (copies[0], angles.len().next_multiple_of(WIDEST));
    copies[angles.len()..length].fill(first);
    kernel(&mut copies[..length], &mut values[..length]).then_some(())?;
    for (result, &value) in results.iter_mut().zip(&values) {
        *result = cast(value)?;
    }
    Some(())
}
