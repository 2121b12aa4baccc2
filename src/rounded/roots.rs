//! Square roots. The careful try is exact, since one can lie within 10^-40 of a boundary.

use super::estimate::Estimate;
use super::operand::{Operand, domain};
use super::quick;
use crate::words::cut::Cut;
use crate::words::{ArithmeticError, Bcd10, Rounding};

impl Rounding {
    /// The square root.
    ///
    /// # Errors
    /// If `x` is below zero, or the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.sqrt::<4>(2), Ok(Bcd10::lit("1.4142")));
    /// ```
    #[inline]
    pub fn sqrt<const TO: u32>(self, x: impl Operand) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.exact()?;
        domain(x.units() >= 0)?;
        // The operand has an error of 2 u. The root halves that, and adds 1 u.
        let quick = Estimate::positive(quick::sqrt(quick::magnitude(x)), 3.0);
        self.by_two_tries(quick, move |scale| Cut::root(x, scale))
    }

    /// The square root of `a² + b²`.
    ///
    /// # Errors
    /// If the result does not fit.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// assert_eq!(HalfEven.hypot::<3>(1, 2), Ok(Bcd10::lit("2.236")));
    /// ```
    #[inline]
    pub fn hypot<const TO: u32>(
        self,
        a: impl Operand,
        b: impl Operand,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let (a, b) = (a.exact()?, b.exact()?);
        // The sum of squares has an error of 6 u. The root halves that, and adds 1 u.
        let (rise, run) = (quick::magnitude(a), quick::magnitude(b));
        let quick = Estimate::positive(quick::sqrt(rise * rise + run * run), 5.0);
        self.by_two_tries(quick, move |scale| Cut::hypot(a, b, scale))
    }
}
