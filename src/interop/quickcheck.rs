//! Generating and shrinking for `quickcheck`.

use std::boxed::Box;

use quickcheck::{Arbitrary, Gen};

use super::edges::Draw;
use crate::words::machine::Machine;
use crate::words::{Bcd10, Float, Word};

fn draw(source: &mut Gen) -> Draw {
    // `quickcheck`'s own integers favour their extremes, which are not a word's.
    let mut byte = || *source.choose(&BYTES).expect("there are bytes to choose from");
    Draw {
        negative: byte() % 2 == 1,
        shape: byte(),
        digits: u64::from_le_bytes(core::array::from_fn(|_| byte())),
        exponent_shape: byte(),
        exponent: byte() as i8,
    }
}

const BYTES: [u8; 256] = {
    let mut bytes = [0; 256];
    let mut index = 0;
    while index < 256 {
        bytes[index] = index as u8;
        index += 1;
    }
    bytes
};

/// Favours zeros and nines. Shrinks toward a plus sign and smaller digits.
impl Arbitrary for Word {
    fn arbitrary(source: &mut Gen) -> Self {
        draw(source).into()
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let fields = (self.is_sign_negative(), self.digits());
        Box::new(fields.shrink().map(|(negative, digits)| Self::from_parts(negative, digits)))
    }
}

/// As for [`Word`].
impl<const SCALE: u32> Arbitrary for Bcd10<SCALE> {
    fn arbitrary(source: &mut Gen) -> Self {
        draw(source).into()
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        Box::new(self.to_word().shrink().map(Self::from_word))
    }
}

/// Favours zeros, nines and extreme exponents. Shrinks toward a plus sign, the exponent of 1 and a
/// smaller mantissa.
impl<M: Machine> Arbitrary for Float<M> {
    fn arbitrary(source: &mut Gen) -> Self {
        draw(source).into()
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let home = i32::from(Self::ONE.exponent());
        let offset = i32::from(self.exponent()) - home;
        let fields = (self.is_sign_negative(), offset.unsigned_abs(), self.mantissa());
        Box::new(fields.shrink().map(move |(negative, distance, mantissa)| {
            Self::from_parts(negative, home + offset.signum() * distance as i32, mantissa.into())
        }))
    }
}
