//! A triangle wave over a tile: the one kind of reduction that needs no branch.

use super::backend::{Backend, Job};
use super::horner::TILE_LENGTH;
use crate::words::Bcd10;
use crate::words::exact::Exact;

/// With `n = (x + offset) × factor`, truncated to nine decimals, the wave is 0 where `n` is an
/// integer, 1 at a half, and -1 at one and a half.
#[derive(Clone, Copy, Debug)]
pub struct Wave {
    /// Not negative, with at most ten decimals.
    pub offset: Exact,
    /// Ten digits, below 1 and above 0.001.
    pub factor: Exact,
}

impl Backend {
    /// Replaces the words in `tile`, read with `scale` decimals, by the wave. Returns `false`, and
    /// leaves values that are wrong but at most 1, if there are no lanes, `n` reaches a million, or `x` has too many digits.
    pub(crate) fn wave(self, wave: Wave, scale: u32, tile: &mut [Bcd10<9>; TILE_LENGTH]) -> bool {
        self.run(Fold { wave, scale, tile })
    }
}

#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only lanes read it"))]
struct Fold<'a> {
    wave: Wave,
    scale: u32,
    tile: &'a mut [Bcd10<9>; TILE_LENGTH],
}

impl Job for Fold<'_> {
    type Output = bool;

    fn portable(self) -> bool {
        false
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn in_lanes<S: fearless_simd::Simd>(self, simd: S) -> bool {
        use super::instructions::TWO_TO_52;
        use super::vector::Lanes;
        use crate::words::binary::EXACT_POWERS;

        let Wave { offset, factor } = self.wave;
        let exponent = offset.exponent.min(-(self.scale as i32));
        let power = |count: i32| EXACT_POWERS[count as usize];
        let raise = power(-exponent - self.scale as i32);
        let offset = offset.digits as f64 * power(offset.exponent - exponent);
        let (dividend, divisor) = (factor.digits as f64, power(-factor.exponent - exponent - 9));
        let most = TWO_TO_52.min(1e15 * divisor / dividend);

        let mut largest = Lanes::splat(simd, 0.0);
        for numbers in self.tile.chunks_exact_mut(Lanes::<S>::LEN) {
            let words = Lanes::load(simd, numbers, Bcd10::bits);
            let sum = words.digits().negated_by(words).mul_add(raise, offset);
            largest = largest.max(sum.abs());
            let magnitude = sum.abs().min(most);
            // The estimate is the floor or one more. The remainder, which is exact, says which.
            let estimate = magnitude.mul_add(dividend / divisor, TWO_TO_52) - TWO_TO_52;
            let rounded = estimate * -divisor;
            let remainder =
                magnitude.mul_add(dividend, rounded) - estimate.mul_add(divisor, rounded);
            let n = estimate + (remainder * (0.5 / divisor)).floor();
            let (rest, sign) = n.folded(1e9);
            (rest + rest).negated_by(sign.xor(sum)).to_words().store(numbers, Bcd10::from_bits);
        }
        !largest.at_least(most).any()
    }
}
