//! Rounding a value that is given: to fewer digits, from text, or from an `f64`.

use super::operand::{Operand, domain};
use crate::words::cut::Cut;
use crate::words::digits::digit_count;
use crate::words::scan::{Scanned, scan};
use crate::words::shortest::cut_f64;
use crate::words::{ArithmeticError, Bcd10, ConversionError, ParseError, Rounding};

impl Rounding {
    /// `x` rounded to this many decimal places, at its own scale. -1 rounds to tens.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// let x = Bcd10::<2>::lit("1234.56");
    /// assert_eq!(HalfEven.round_dp(x, 1), Ok(Bcd10::lit("1234.60")));
    /// assert_eq!(Ceiling.round_dp(x, -2), Ok(Bcd10::lit("1300.00")));
    /// ```
    #[inline]
    pub fn round_dp<const SCALE: u32>(
        self,
        x: impl Operand<Fixed = Bcd10<SCALE>>,
        decimals: i32,
    ) -> Result<Bcd10<SCALE>, ArithmeticError> {
        self.clear_places(x.exact()?, SCALE.saturating_add_signed(decimals.saturating_neg()))
            .ok_or(ArithmeticError::Overflow)
    }

    /// `x` rounded to this many significant digits, at its own scale.
    ///
    /// # Errors
    /// If `digits` is zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.round_sf(12301, 3), Ok(Bcd10::lit("12300")));
    /// ```
    #[inline]
    pub fn round_sf<const SCALE: u32>(
        self,
        x: impl Operand<Fixed = Bcd10<SCALE>>,
        digits: u32,
    ) -> Result<Bcd10<SCALE>, ArithmeticError> {
        domain(digits > 0)?;
        self.clear_places(x.exact()?, digit_count(x.exact()?.digits).saturating_sub(digits))
            .ok_or(ArithmeticError::Overflow)
    }

    /// Reads a number of any length, in any form that `Bcd10`'s `FromStr` takes.
    ///
    /// # Errors
    /// If the text is not a number, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.parse::<2>("0.125"), Ok(Bcd10::lit("0.12")));
    /// assert_eq!(HalfEven.parse::<2>("0.12500000000000000000000001"), Ok(Bcd10::lit("0.13")));
    /// ```
    #[inline]
    pub fn parse<const TO: u32>(self, text: &str) -> Result<Bcd10<TO>, ParseError> {
        let Scanned { head, tail } = scan(text)?;
        // A last digit of 1 stands for any tail. Twenty digits vanish or overflow within 21 places.
        let digits = u128::from(head.digits) * 10 + u128::from(tail.nonzero);
        let places = (head.exponent - 1 + TO as i32).clamp(-21, 21);
        self.fit(Cut::ratio(head.negative, digits, 1, places)).map_err(|_| ParseError::OutOfRange)
    }

    /// Rounds the shortest decimal that names an `f64`, which is what the `f64` prints as.
    ///
    /// # Errors
    /// If the `f64` is NaN or infinite, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// // The binary value is a little below 2.675.
    /// assert_eq!(HalfAwayFromZero.round_f64::<2>(2.675), Ok(Bcd10::lit("2.68")));
    /// ```
    #[inline]
    pub fn round_f64<const TO: u32>(self, binary: f64) -> Result<Bcd10<TO>, ConversionError> {
        self.fit(cut_f64(binary, TO as i32)?).map_err(|_| ConversionError::OutOfRange)
    }
}
