//! Random words that favour the edges, for all three generator crates.

use crate::sine::{Function, Unit};
use crate::words::Rounding::{self, *};
use crate::words::digits::{WORD_LIMIT, pow10};
use crate::words::machine::Machine;
use crate::words::{Bcd10, Float, Word};

/// The choices behind one number. Where they are all zero it is +0, and smaller is simpler.
#[derive(Clone, Copy, Debug)]
pub struct Draw {
    pub negative: bool,
    pub shape: u8,
    pub digits: u64,
    pub exponent_shape: u8,
    pub exponent: i8,
}

/// How many shapes there are; larger numbers wrap.
pub const SHAPES: u8 = 16;

impl Draw {
    /// `length` digits, half of the time of some special kind.
    fn digits(self, length: u32) -> u64 {
        let limit = pow10(length);
        let digits = self.digits % limit;
        let power = pow10((self.digits % u64::from(length)) as u32);
        match self.shape % SHAPES {
            0..8 => digits,
            8 => digits / power * power,
            9 => digits / power,
            10 => 0,
            11 => 1,
            12 => power,
            13 => power * 10 - 1,
            14 => power * 5,
            _ => limit - 1,
        }
    }

    /// Mostly near that of 1, so that two floats overlap in a sum.
    fn exponent(self) -> i32 {
        let offset = i32::from(self.exponent);
        match self.exponent_shape % SHAPES {
            0..8 => 51 + offset % 10,
            8..12 => (51 + offset).rem_euclid(100),
            12 => offset.abs() % 8,
            13 => 99 - offset.abs() % 8,
            14 => 0,
            _ => 99,
        }
    }
}

impl From<Draw> for Word {
    fn from(draw: Draw) -> Self {
        Self::from_parts(draw.negative, draw.digits(WORD_LIMIT.ilog10()))
    }
}

impl<const SCALE: u32> From<Draw> for Bcd10<SCALE> {
    fn from(draw: Draw) -> Self {
        Self::from_word(draw.into())
    }
}

impl<M: Machine> From<Draw> for Float<M> {
    fn from(draw: Draw) -> Self {
        Self::from_parts(draw.negative, draw.exponent(), draw.digits(8))
    }
}

/// Expands `$items!(Type, [variants])` for each enum that is generated. The simplest comes first.
macro_rules! for_enums {
    ($items:ident) => {
        $items!(crate::words::Rounding, super::edges::MODES);
        $items!(crate::sine::Unit, super::edges::UNITS);
        $items!(crate::sine::Function, super::edges::FUNCTIONS);
    };
}
pub(super) use for_enums;

pub const MODES: &[Rounding] = &[
    TowardZero,
    AwayFromZero,
    Floor,
    Ceiling,
    HalfEven,
    HalfAwayFromZero,
    HalfTowardZero,
    ZeroFiveUp,
];
pub const UNITS: &[Unit] = &[Unit::Radians, Unit::Degrees, Unit::Turns];
pub const FUNCTIONS: &[Function] = &[Function::Sin, Function::Cos];
