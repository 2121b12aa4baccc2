//! Conversions: packed BCD, integers, binary floats, and one number type to another.

use super::both::for_both_types;

use super::error::ConversionError;
use super::exact::{Exact, Truncated, Wide};
use super::fixed::Bcd10;
use super::float::{Float, Float205, Float220, UNITS_EXPONENT};
use super::integer::Integer;
use super::machine::Machine;
use super::macros::const_try;
use super::rounding::Rounding::HalfAwayFromZero;
use super::shortest::{cut_f64, shortest_digits};
use super::word::Word;

macro_rules! conversions {
    ([$($generics:tt)*] $number:ty) => {
        impl<$($generics)*> $number {
            /// The word as packed BCD: 11 nibbles in the low 44 bits, sign first.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::lit("-12.34").to_bcd(), 0x1_00000012_34);
            /// assert_eq!(Float205::lit("6.2831849").to_bcd(), 0x0_51_62831849);
            /// ```
            pub const fn to_bcd(self) -> u64 {
                self.to_word().to_bcd()
            }

            /// The inverse of [`to_bcd`](Self::to_bcd).
            ///
            /// # Errors
            /// If a nibble is above 9, the sign digit is above 1, or a bit above the 44 is set.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::from_bcd(0x1234), Ok(Bcd10::lit("12.34")));
            /// assert!(Float205::from_bcd(0x2_51_62831849).is_err());
            /// ```
            pub const fn from_bcd(packed: u64) -> Result<Self, ConversionError> {
                Ok(Self::from_word(const_try!(Word::from_bcd(packed))))
            }

            /// The nearest `f64`: the same as parsing the number's text.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(Bcd10::<2>::lit("12.34").to_f64(), 12.34);
            /// assert_eq!(Float205::lit("1.2345678e-40").to_f64(), 1.2345678e-40);
            /// ```
            #[inline]
            pub const fn to_f64(self) -> f64 {
                Self::shown(self.to_exact()).to_f64()
            }

            /// Truncates toward zero.
            #[inline]
            pub(crate) const fn convert(value: Exact) -> Result<Self, ConversionError> {
                match Self::from_exact(value) {
                    Some(truncated) => Ok(truncated.value),
                    None => Err(ConversionError::OutOfRange),
                }
            }

            /// Fails unless the type holds the value.
            #[inline]
            pub(crate) const fn exactly(value: Exact) -> Result<Self, ConversionError> {
                match Self::from_exact(value) {
                    Some(Truncated { value, inexact: false }) => Ok(value),
                    Some(_) => Err(ConversionError::Inexact),
                    None => Err(ConversionError::OutOfRange),
                }
            }

            /// The same for a longer value.
            pub(crate) fn exactly_wide(value: Wide) -> Result<Self, ConversionError> {
                let leading = value.leading();
                let number = Self::exactly(leading.value)?;
                if leading.inexact { Err(ConversionError::Inexact) } else { Ok(number) }
            }
        }

        /// The number nearest to the shortest decimal that names the `f64`, so `0.1 + 0.7` is 0.80
        /// and 1.005 is 1.01 at scale 2. A half goes away from zero. NaN, the infinities and values
        /// that are too large are errors.
        impl<$($generics)*> TryFrom<f64> for $number {
            type Error = ConversionError;

            #[inline]
            fn try_from(binary: f64) -> Result<Self, ConversionError> {
                Self::from_binary(binary)
            }
        }

        /// As for `f64`, by the shortest decimal that names the `f32`.
        impl<$($generics)*> TryFrom<f32> for $number {
            type Error = ConversionError;

            fn try_from(binary: f32) -> Result<Self, ConversionError> {
                Self::nearest(shortest_digits(binary)?)
            }
        }

        /// The same digits.
        impl<$($generics)*> From<$number> for Word {
            fn from(number: $number) -> Word {
                number.to_word()
            }
        }

        /// Correctly rounded.
        impl<$($generics)*> From<$number> for f64 {
            fn from(number: $number) -> f64 {
                number.to_f64()
            }
        }
    };
}
for_both_types!(conversions);

macro_rules! to_integer {
    ([$($generics:tt)*] $number:ty, $integer:ty) => {
        /// Fails unless the number is whole and in range.
        impl<$($generics)*> TryFrom<$number> for $integer {
            type Error = ConversionError;

            fn try_from(number: $number) -> Result<Self, ConversionError> {
                let whole = number.to_exact().whole_part().ok_or(ConversionError::OutOfRange)?;
                if number.fract().is_zero() { Ok(whole) } else { Err(ConversionError::Inexact) }
            }
        }
    };
}

macro_rules! try_from_integer {
    ([$($generics:tt)*] $number:ty, $integer:ty) => {
        /// Fails unless the type holds the integer exactly.
        impl<$($generics)*> TryFrom<$integer> for $number {
            type Error = ConversionError;

            fn try_from(integer: $integer) -> Result<Self, ConversionError> {
                Self::exactly_wide(integer.to_wide())
            }
        }
    };
}

macro_rules! integers {
    (narrow: $($narrow:ty),*; wide: $($wide:ty),*) => {
        $(
            for_both_types!(to_integer, $narrow);
            try_from_integer!([const SCALE: u32] Bcd10<SCALE>, $narrow);

            impl<M: Machine> From<$narrow> for Float<M> {
                fn from(integer: $narrow) -> Self {
                    Self::try_from(i32::from(integer)).expect("five digits fit a mantissa")
                }
            }
        )*
        $(
            for_both_types!(to_integer, $wide);
            for_both_types!(try_from_integer, $wide);
        )*
    };
}
integers!(narrow: i8, u8, i16, u16; wide: i32, u32, i64, u64, i128, u128, isize, usize);

impl<const SCALE: u32> Bcd10<SCALE> {
    #[inline(always)]
    fn from_binary(binary: f64) -> Result<Self, ConversionError> {
        HalfAwayFromZero.fit(cut_f64(binary, SCALE as i32)?).or(Err(ConversionError::OutOfRange))
    }

    /// A half goes away from zero, and a zero is +0.
    pub(crate) fn nearest(value: Exact) -> Result<Self, ConversionError> {
        Self::convert(value.rounded_at(-(SCALE as i32))).map(Self::normalize)
    }

    /// The same value in floating point, truncated to eight significant digits.
    ///
    /// ```
    /// # use datatron::{Bcd10, Float205};
    /// let x: Float205 = Bcd10::<9>::lit("3.141592653").to_float();
    /// assert_eq!(x.to_string(), "3.1415926");
    /// ```
    pub const fn to_float<M: Machine>(self) -> Float<M> {
        match Float::convert(self.to_exact()) {
            Ok(float) => float,
            Err(_) => unreachable!(),
        }
    }
}

impl<M: Machine> Float<M> {
    /// A half goes away from zero, and a zero keeps its sign.
    #[inline]
    pub(crate) const fn nearest(value: Exact) -> Result<Self, ConversionError> {
        let place = value.order() - 8;
        Self::convert(value.rounded_at(if place < -UNITS_EXPONENT {
            -UNITS_EXPONENT
        } else {
            place
        }))
    }

    #[inline]
    fn from_binary(binary: f64) -> Result<Self, ConversionError> {
        // 1233 / 4096 is about log10(2), so this scale keeps nine or ten digits where a float has eight.
        let twos = (binary.abs().to_bits() >> 52) as i32 - 1023;
        let scale = (8 - ((twos * 1233) >> 12)).clamp(-50, UNITS_EXPONENT + 1);
        let cut = cut_f64(binary, scale)?;
        // A half goes up whatever follows it, so the digits that were cut off do not matter.
        Self::nearest(Exact { negative: cut.negative, digits: cut.kept, exponent: -scale })
    }

    /// The float that a fixed-point word holds: the same digits, not the same value.
    ///
    /// ```
    /// # use datatron::{Bcd10, Float205};
    /// let word: Bcd10 = Bcd10::lit("0.5162831849");
    /// assert_eq!(Float205::from_fixed_word(word).to_string(), "6.2831849");
    /// ```
    #[inline]
    pub const fn from_fixed_word<const SCALE: u32>(word: Bcd10<SCALE>) -> Self {
        Self::from_word(word.to_word())
    }

    /// The fixed-point word that holds this float: the same digits, not the same value.
    ///
    /// ```
    /// assert_eq!(datatron::Float205::ONE.to_fixed_word().to_string(), "0.5110000000");
    /// ```
    #[inline]
    pub const fn to_fixed_word(self) -> Bcd10 {
        Bcd10::from_word(self.to_word())
    }
}

/// Fails unless the scale holds the value exactly. [`Rounding::round`](crate::Rounding::round) rounds it.
impl<const SCALE: u32, M: Machine> TryFrom<Float<M>> for Bcd10<SCALE> {
    type Error = ConversionError;

    fn try_from(float: Float<M>) -> Result<Self, ConversionError> {
        Self::exactly(float.to_exact())
    }
}

/// The same word on the other machine.
impl From<Float205> for Float220 {
    fn from(float: Float205) -> Self {
        Self::from_bits(float.bits())
    }
}

/// The same word on the other machine.
impl From<Float220> for Float205 {
    fn from(float: Float220) -> Self {
        Self::from_bits(float.bits())
    }
}
