//! Seeded choices of digits. They use only integers, so that every platform makes the same.

use datatron::Word;
use oorandom::Rand64;

pub const WORDS: u64 = 10_000_000_000;
pub const MANTISSAS: u64 = 100_000_000;

pub struct Draws(Rand64);

impl Draws {
    pub fn new(seed: u64) -> Self {
        Self(Rand64::new(seed.into()))
    }

    pub fn below(&mut self, limit: u64) -> u64 {
        self.0.rand_range(0..limit)
    }

    pub fn one_in(&mut self, count: u64) -> bool {
        self.below(count) == 0
    }

    pub fn among<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u64) as usize]
    }

    /// Up to `length` digits, often with runs of zeros or nines, which carries and shifts travel along.
    pub fn digits(&mut self, length: u32) -> u64 {
        let (limit, power) = (10_u64.pow(length), 10_u64.pow(self.below(length.into()) as u32));
        let any = self.below(limit);
        match self.below(16) {
            0 => 0,
            1 => power,
            2 => limit - power,
            3 => limit - 1,
            4 => 5 * power - self.below(2),
            5 => any / power,
            6 => any / power * power,
            7 => any / power * power + (power - 1),
            _ => any,
        }
    }

    /// `digits` itself half of the time, and otherwise a few units or a few last digits off.
    pub fn near(&mut self, digits: u64) -> u64 {
        let reach = self.among(&[0, 0, 0, 0, 1, 3, 100, 100_000]);
        (digits + self.below(2 * reach + 1)).saturating_sub(reach).min(WORDS - 1)
    }

    /// With either sign.
    pub fn word(&mut self, digits: u64) -> Word {
        Word::new(self.one_in(2), digits.min(WORDS - 1)).expect("ten digits fit")
    }

    /// The ten digits of a float, normalized but for about one in five.
    pub fn float(&mut self, exponent: u64) -> u64 {
        let mut mantissa = self.digits(8);
        if !self.one_in(4) {
            while (1..MANTISSAS / 10).contains(&mantissa) {
                mantissa *= 10;
            }
        }
        let exponent = if mantissa == 0 && self.one_in(2) { 0 } else { exponent.min(99) };
        exponent * MANTISSAS + mantissa
    }

    /// Mostly near that of 1, and sometimes at either end.
    pub fn exponent(&mut self) -> u64 {
        match self.below(8) {
            0 => self.below(4),
            1 => 96 + self.below(4),
            2 => self.below(100),
            3 => 42 + self.below(20),
            _ => 48 + self.below(6),
        }
    }
}
