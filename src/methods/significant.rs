//! An `Unrounded` to many digits, as a `Constant`.

use crate::rounded::Unrounded;
use crate::sine::Constant;
use crate::words::ArithmeticError::{self, Domain, Overflow, Undecided};
use crate::words::Rounding;

impl Rounding {
    /// The true value of a [formula](Unrounded), rounded once to 1 to 30 significant digits.
    ///
    /// A [`Constant`] prints no trailing zeros, and converts back into an `Unrounded`.
    ///
    /// # Errors
    /// `Domain` for another count of digits. Otherwise the formula's first failure, `Overflow` for a
    /// size that no `Constant` has, or `Undecided` if the error bound leaves the digits in doubt.
    /// An inexact value that may be zero has no first digit, so it is undecided.
    ///
    /// ```
    /// # use datatron::{Rounding::HalfEven, Unrounded};
    /// let root = HalfEven.significant(Unrounded::from(2).sqrt(), 25)?;
    /// assert_eq!(root.to_string(), "1.414213562373095048801689");
    ///
    /// let product = Unrounded::lit("5.972e24") * Unrounded::lit("6.674e-11");
    /// assert_eq!(HalfEven.significant(product, 4)?, "3.986e14".parse().unwrap());
    /// # Ok::<(), datatron::ArithmeticError>(())
    /// ```
    pub fn significant(
        self,
        x: impl Into<Unrounded>,
        digits: u32,
    ) -> Result<Constant, ArithmeticError> {
        if !(1..=30).contains(&digits) {
            return Err(Domain);
        }
        // No mode rounds a higher value to a lower result, so if the two ends agree, all between do.
        let ends = x.into().rounded_ends(self, digits)?;
        let sides = ends.map(|end| (end.negative, end.exponent > 0));
        match ends.map(|end| Constant::new(end.leading().value, end)) {
            [Ok(low), Ok(high)] if low == high => Ok(low),
            [Err(_), Err(_)] if sides[0] == sides[1] => Err(Overflow),
            _ => Err(Undecided),
        }
    }
}

/// The same value as [`Unrounded::lit`] gives for the constant's text.
impl From<Constant> for Unrounded {
    fn from(constant: Constant) -> Self {
        Self::decimal(constant.exact)
    }
}

/// As for the constant itself, so that a table's coefficients can be summed.
impl From<&Constant> for Unrounded {
    fn from(constant: &Constant) -> Self {
        Self::decimal(constant.exact)
    }
}
