//! Sums, products and quotients: an exact ratio of integers, rounded.

use super::operand::Operand;
use crate::words::cut::Cut;
use crate::words::{ArithmeticError, Bcd10, Rounding};

impl Rounding {
    /// `x` at another scale.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.rescale::<2>(Bcd10::<3>::lit("2.665")), Ok(Bcd10::lit("2.66")));
    /// ```
    #[inline]
    pub fn rescale<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        self.mul(x, 1)
    }

    /// `a + b`.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.add::<2>(10, Bcd10::<3>::lit("0.126")), Ok(Bcd10::lit("10.13")));
    /// ```
    #[inline]
    pub fn add<const TO: u32>(
        self,
        a: impl Operand,
        b: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.mul_add(a, 1, b)
    }

    /// `a - b`.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(Floor.sub::<2>(10, Bcd10::<3>::lit("0.001")), Ok(Bcd10::lit("9.99")));
    /// ```
    #[inline]
    pub fn sub<const TO: u32>(
        self,
        a: impl Operand,
        b: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.mul_add(b, -1, a)
    }

    /// `a × b`.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// let (price, rate) = (Bcd10::<2>::lit("2.50"), Bcd10::<2>::lit("0.21"));
    /// assert_eq!(HalfAwayFromZero.mul::<2>(price, rate), Ok(Bcd10::lit("0.53")));
    /// assert_eq!(HalfEven.mul::<2>(price, rate), Ok(Bcd10::lit("0.52")));
    /// ```
    #[inline]
    pub fn mul<const TO: u32>(
        self,
        a: impl Operand,
        b: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.mul_div(a, b, 1)
    }

    /// `a / b`.
    ///
    /// # Errors
    /// If `b` is zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.div::<2>(2, 3), Ok(Bcd10::lit("0.67")));
    /// ```
    #[inline]
    pub fn div<const TO: u32>(
        self,
        a: impl Operand,
        b: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.mul_div(a, 1, b)
    }

    /// `a × b + c`.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.mul_add::<2>(Bcd10::<2>::lit("19.99"), Bcd10::<4>::lit("0.0825"), 5), Ok(Bcd10::lit("6.65")));
    /// ```
    #[inline]
    pub fn mul_add<const TO: u32>(
        self,
        a: impl Operand,
        b: impl Operand,
        c: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.fit(Cut::product_plus(a.exact()?, b.exact()?, c.exact()?, TO))
    }

    /// `a × b / c`.
    ///
    /// # Errors
    /// If `c` is zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.mul_div::<2>(10000, 10000, 30000), Ok(Bcd10::lit("3333.33")));
    /// ```
    #[inline]
    pub fn mul_div<const TO: u32>(
        self,
        a: impl Operand,
        b: impl Operand,
        c: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        self.fit(Cut::product_over(a.exact()?, b.exact()?, c.exact()?, TO)?)
    }
}
