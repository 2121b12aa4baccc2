//! Conversions: packed BCD, integers, binary floats, and one number type to another.

use super::both::for_both_types;
use super::cut::Cut;
use super::digits::{digit_count, pow10};
use super::error::ConversionError;
use super::exact::{Exact, Truncated, Wide};
use super::fixed::Bcd10;
use super::float::{Float, Float205, Float220, UNITS_EXPONENT};
use super::machine::Machine;
use super::macros::const_try;
use super::rounding::Rounding;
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
                self.to_exact().to_f64()
            }

            /// Truncates toward zero.
            #[inline]
            pub(crate) const fn convert(value: Exact) -> Result<Self, ConversionError> {
                match Self::from_exact(value) {
                    Some(truncated) => Ok(truncated.value),
                    None => Err(ConversionError::OutOfRange),
                }
            }

            /// Truncates toward zero.
            pub(crate) fn from_integer(
                negative: bool,
                magnitude: u128,
            ) -> Result<Truncated<Self>, ConversionError> {
                let leading = Wide { negative, digits: magnitude, exponent: 0 }.leading();
                let cut = Self::from_exact(leading.value).ok_or(ConversionError::OutOfRange)?;
                Ok(Truncated { inexact: cut.inexact || leading.inexact, ..cut })
            }

            /// The number nearest to the shortest decimal digits that name `binary`. Halves go
            /// away from zero, and a zero is +0. `TryFrom` truncates.
            ///
            /// # Errors
            /// If `binary` is NaN, infinite or too large.
            ///
            /// ```
            /// # use datatron::{Bcd10, Float205};
            /// assert_eq!(1.15 * 100.0, 114.99999999999999);
            /// assert_eq!(Bcd10::<2>::from_f64_rounded(1.15 * 100.0), Ok(Bcd10::lit("115")));
            /// assert_eq!(Float205::from_f64_rounded(2.0 / 3.0), Ok(Float205::lit("0.66666667")));
            /// ```
            #[inline]
            pub fn from_f64_rounded(binary: f64) -> Result<Self, ConversionError> {
                let rounded = Self::from_binary(binary, Rounding::HalfAwayFromZero)?;
                // Negating the rest of the word sets the top bit unless it is zero.
let magnitude = rounded.abs().bits();
Ok(Self::from_bits(rounded.bits() & (magnitude.wrapping_neg() | magnitude)))
            }
        }

        /// Takes the shortest decimal digits that name the value, so 0.3 stays 0.3, and truncates
        /// them to fit. NaN, infinities and values too large are errors.
        impl<$($generics)*> TryFrom<f64> for $number {
            type Error = ConversionError;

            #[inline]
            fn try_from(binary: f64) -> Result<Self, ConversionError> {
                Self::from_binary(binary, Rounding::TowardZero)
            }
        }

        /// As for `f64`, by the shortest digits of the `f32`.
        impl<$($generics)*> TryFrom<f32> for $number {
            type Error = ConversionError;

            fn try_from(binary: f32) -> Result<Self, ConversionError> {
                Self::convert(shortest_digits(binary)?)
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
        /// Drops the fraction, and fails if what is left is out of range.
        impl<$($generics)*> TryFrom<$number> for $integer {
            type Error = ConversionError;

            fn try_from(number: $number) -> Result<Self, ConversionError> {
                whole_part(number.to_exact()).ok_or(ConversionError::OutOfRange)
            }
        }
    };
}

fn whole_part<T: TryFrom<i128> + TryFrom<u128>>(value: Exact) -> Option<T> {
    let magnitude = value.whole_magnitude()?;
    if value.negative {
        T::try_from(0_i128.checked_sub_unsigned(magnitude)?).ok()
    } else {
        T::try_from(magnitude).ok()
    }
}

/// The sign and magnitude of any primitive integer.
pub(crate) fn sign_and_magnitude<T: num_traits::PrimInt>(integer: T) -> (bool, u128) {
    let magnitude = integer.to_u128().or(integer.to_i128().map(i128::unsigned_abs));
    (integer < T::zero(), magnitude.expect("a primitive integer fits 128 bits"))
}

macro_rules! try_from_integer {
    ([$($generics:tt)*] $number:ty, $integer:ty) => {
        /// Fails unless the type holds the integer exactly.
        impl<$($generics)*> TryFrom<$integer> for $number {
            type Error = ConversionError;

            fn try_from(integer: $integer) -> Result<Self, ConversionError> {
                let (negative, magnitude) = sign_and_magnitude(integer);
                match Self::from_integer(negative, magnitude)? {
                    Truncated { value, inexact: false } => Ok(value),
                    Truncated { inexact: true, .. } => Err(ConversionError::Inexact),
                }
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
    /// A zero keeps the sign of `binary`.
    #[inline(always)]
    fn from_binary(binary: f64, mode: Rounding) -> Result<Self, ConversionError> {
        let cut = cut_f64(binary, SCALE as i32)?;
        Word::new(cut.negative, mode.digits(cut))
            .map(Self::from_word)
            .ok_or(ConversionError::OutOfRange)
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
    /// A zero keeps the sign of `binary`.
    #[inline]
    fn from_binary(binary: f64, mode: Rounding) -> Result<Self, ConversionError> {
        // 1233 / 4096 is about log10(2), so this scale keeps nine or ten digits where a float has eight.
        let twos = (binary.abs().to_bits() >> 52) as i32 - 1023;
        let scale = (8 - ((twos * 1233) >> 12)).clamp(-50, UNITS_EXPONENT + 1);
        let cut = cut_f64(binary, scale)?;
        let places = (digit_count(cut.kept) as i32 - 8).max(scale - UNITS_EXPONENT).max(0);
        // A last digit of 1 stands for any rest.
        let tenths = u128::from(cut.kept * 10 + u64::from(cut.rest.nonzero));
        let digits =
            mode.digits(Cut::ratio(cut.negative, tenths, pow10(places as u32 + 1).into(), 0));
        Self::convert(Exact { negative: cut.negative, digits, exponent: places - scale })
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

/// The same value, truncated toward zero. Fails if the integer part does not fit.
impl<const SCALE: u32, M: Machine> TryFrom<Float<M>> for Bcd10<SCALE> {
    type Error = ConversionError;

    fn try_from(float: Float<M>) -> Result<Self, ConversionError> {
        Self::convert(float.to_exact())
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
