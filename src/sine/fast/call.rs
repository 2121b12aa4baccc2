//! The generic sine of one angle. In fixed point each step takes one binary word, where it fits.

use super::short;
use crate::sine::angle::Function;
use crate::sine::definition::Sine;
use crate::sine::error::SineError;
use crate::sine::number::{Number, Storage};
use crate::sine::reduction::Reduction;

impl<N: Number, R: Reduction> Sine<N, R> {
    /// The sine of an angle in the reduction's unit.
    ///
    /// # Errors
    /// If the reduction refuses the angle, a step overflows, or the angle is not finite.
    ///
    /// ```
    /// let y = datatron::clevite::SINE.sin("7245".parse()?)?;
    /// assert_eq!(y.to_string(), "0.70710677");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn sin(&self, angle: N) -> Result<N::Output, SineError> {
        self.compute(Function::Sin, angle)
    }

    /// The cosine of an angle in the reduction's unit.
    ///
    /// # Errors
    /// As for [`sin`](Self::sin).
    ///
    /// ```
    /// let y = datatron::balgol::SINE.cos("0.78539816".parse()?)?;
    /// assert_eq!(y.to_string(), "0.70710689");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn cos(&self, angle: N) -> Result<N::Output, SineError> {
        self.compute(Function::Cos, angle)
    }

    #[inline(always)]
    pub(super) fn compute(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        if let Some(t) = short::reduce(&self.reduction, function, angle)
            && let Some(y) = self.polynomial.as_ref().and_then(|polynomial| polynomial.at(t))
            && let Some(y) = N::Output::with_word(y.to_word())
        {
            return Ok(y);
        }
        self.by_definition(function, angle)
    }
}
