//! Integers of several words: their sums, products and shifts as sequences of instructions.
//!
//! A number is kept in one binary integer, and its words are loaded from that. A sequence whose
//! result fits one word ends with it in A.

use super::instruction::Observer;
use super::state::Registers;
use crate::words::Bcd10;
use crate::words::digits::WORD_LIMIT;
use crate::words::machine::Machine;

/// Room for the product of two numbers.
const MOST_WORDS: usize = 8;

/// A sign and words of ten digits, the lowest first.
#[derive(Clone, Copy)]
struct Words {
    negative: bool,
    words: [u64; MOST_WORDS],
}

impl Words {
    fn new(value: i128) -> Self {
        const LIMIT: u128 = WORD_LIMIT as u128;
        let (mut words, mut rest, mut index) = ([0; MOST_WORDS], value.unsigned_abs(), 0);
        while rest >= LIMIT {
            (words[index], rest, index) = ((rest % LIMIT) as u64, rest / LIMIT, index + 1);
        }
        words[index] = rest as u64;
        Self { negative: value < 0, words }
    }

    /// `None` past 127 bits.
    fn value(self) -> Option<i128> {
        let magnitude = self.words[..self.len()].iter().rev().try_fold(0_i128, |high, &word| {
            high.checked_mul(WORD_LIMIT.into())?.checked_add(word.into())
        })?;
        Some(if self.negative { -magnitude } else { magnitude })
    }

    /// At least 1.
    fn len(self) -> usize {
        self.words.iter().rposition(|&word| word != 0).unwrap_or(0) + 1
    }

    /// Each word carries the number's sign. Those beyond either end are zero.
    fn word(self, index: isize) -> Bcd10<0> {
        let digits = usize::try_from(index).ok().and_then(|index| self.words.get(index));
        Bcd10::from_parts(self.negative, digits.copied().unwrap_or(0))
    }
}

#[cold]
pub(super) fn lowest_word(value: i128) -> Bcd10<0> {
    Words::new(value).word(0)
}

/// Each gives `None` where its result, or the product before its shift, passes 127 bits.
impl<M: Machine, O: Observer> Registers<'_, M, O> {
    /// `a + d`.
    #[cold]
    pub(super) fn add_words(&mut self, a: i128, d: i128) -> Option<i128> {
        let (mut sum, mut addend) = (Words::new(a), Words::new(d));
        if a.unsigned_abs() < d.unsigned_abs() {
            (sum, addend) = (addend, sum);
        }
        for index in (0..addend.len()).filter(|&index| addend.words[index] != 0) {
            self.accumulate(&mut sum, index, addend.word(index as isize));
        }
        self.finish(sum)
    }

    /// Adds `d` to one word of `sum`, and carries or borrows upward. The sum keeps its sign.
    fn accumulate(&mut self, sum: &mut Words, index: usize, d: Bcd10<0>) {
        let with_sign = |digits| Bcd10::from_parts(sum.negative, digits);
        let (low, carry) = self.load(sum.word(index as isize)).add_with_carry(d);
        let mut low = low.store();
        let borrow = !low.is_zero() && low.is_sign_negative() != sum.negative;
        if borrow {
            low = self.load(low).plus(with_sign(WORD_LIMIT - 1)).plus(with_sign(1)).store();
        }
        sum.words[index] = low.to_word().digits();
        if carry || borrow {
            self.accumulate(sum, index + 1, Bcd10::from_parts(sum.negative != borrow, 1));
        }
    }

    /// `a` × `d` × 10^`places`, truncated.
    #[cold]
    pub(super) fn mul_words(&mut self, a: i128, d: i128, places: i32) -> Option<i128> {
        let (a, d) = (Words::new(a), Words::new(d));
        let mut product = Words { negative: a.negative != d.negative, words: [0; MOST_WORDS] };
        for (i, j) in (0..a.len()).flat_map(|i| (0..d.len()).map(move |j| (i, j))) {
            let high = self.load(a.word(i as isize)).times(d.word(j as isize)).store();
            for (index, half) in [(i + j, high.with_digits(self.r())), (i + j + 1, high)] {
                match product.words[index] {
                    0 => product.words[index] = half.to_word().digits(),
                    _ => self.accumulate(&mut product, index, half),
                }
            }
        }
        let exact = product.value()?;
        if places == 0 { self.finish(product) } else { self.shift_words(exact, places) }
    }

    /// `a` × 10^`places`, truncated, for `places` other than zero.
    #[cold]
    pub(super) fn shift_words(&mut self, a: i128, places: i32) -> Option<i128> {
        let order = a.unsigned_abs().checked_ilog10().map_or(0, |log| log as i32 + 1 + places);
        let (source, length) = (Words::new(a), (order.max(1) as usize).div_ceil(10));
        let mut shifted = Words { words: [0; MOST_WORDS], ..source };
        // Each word of the result lies across two of the source's.
        let (offset, count) = ((-places).div_euclid(10) as isize, (-places).rem_euclid(10) as u32);
        for (index, word) in shifted.words.get_mut(..length)?.iter_mut().enumerate().rev() {
            let [low, high] = [0, 1].map(|step| source.word(index as isize + offset + step));
            let loaded = match index as isize + offset + 1 >= source.len() as isize {
                true if places < 0 => self.load(low).shift_right(count),
                _ => self.load_r(low.to_word().digits()).load(high).shift_left(10 - count),
            };
            *word = loaded.store().to_word().digits();
        }
        shifted.value()
    }

    /// Brings a result of one word from R into A.
    fn finish(&mut self, result: Words) -> Option<i128> {
        if result.len() == 1 {
            self.load_r(result.words[0]).load(result.word(1)).shift_left(10);
        }
        result.value()
    }
}
