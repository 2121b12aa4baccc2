//! Reading a binary float as the shortest decimal that names it, so that 0.3 is 0.3.

use core::fmt::LowerExp;

use super::binary::{IS_X87, nearest_f64};
use super::cut::Cut;
use super::error::ConversionError;
use super::exact::Exact;
use super::scan::scan;
use super::text::TextBuffer;

/// All of those digits, for an `f32` or an `f64`.
pub fn shortest_digits(binary: impl LowerExp) -> Result<Exact, ConversionError> {
    let text = TextBuffer::format(format_args!("{binary:e}"));
    Ok(scan(text.as_str()).map_err(|_| ConversionError::NotFinite)?.head)
}

/// The shortest decimal, cut after `scale` decimals, if at most twelve digits are kept.
///
/// The digits need not be found. The nearest boundary, a multiple of half a unit, has under 15
/// digits, so it is the shortest decimal of its own `f64`. Comparing the two `f64`s therefore
/// compares the two decimals.
#[inline(always)]
pub fn cut_f64(binary: f64, scale: i32) -> Result<Cut, ConversionError> {
    /// Rounds what is added to it to an integer, in the low bits.
    const ROUNDER: f64 = (1_u64 << 52) as f64;

    let magnitude = binary.abs();
    let per_unit = nearest_f64(false, 2, scale);
    let biased = magnitude * per_unit + ROUNDER;
    let halves = biased.to_bits() - ROUNDER.to_bits();
    if halves >= 2_000_000_000_000 {
        let is_finite = binary.is_finite();
        return Err(if is_finite {
            ConversionError::OutOfRange
        } else {
            ConversionError::NotFinite
        });
    }
    let boundary = match scale {
        // Both terms are exact, so this is the nearest too, and sooner.
        0..=22 if !IS_X87 => (biased - ROUNDER) / per_unit,
        _ => nearest_f64(false, (5 * halves).into(), -scale - 1),
    };
    let held = halves - u64::from(magnitude < boundary);
    Ok(Cut::from_halves(binary.is_sign_negative(), held.into(), magnitude != boundary))
}
