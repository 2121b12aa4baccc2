//! `Sine`: a definition, joined to the kernel of its number type.

use core::fmt;

use super::kernel::Kernel;
use super::number::Number;
use crate::sine::number::Storage;
use crate::sine::observer::StepObserver;
use crate::sine::{Definition, Function, Reduction, SineError, Table, TableError};

/// Sine and cosine in number type `N`, from a [`Reduction`] and a [`Table`] of the same span.
///
/// The reduction turns the angle into a number `t` from -1 to 1, and Horner's rule then sums the
/// table's polynomial. With `u = t × t`, that starts from the highest coefficient; for each lower one,
/// multiplies by `u` and adds it; and last multiplies by `t`. A polynomial for the cosine takes the
/// distance to 90° in place of `t`, and has no last product. On `Bcd10` the loop runs at the finest
/// scale that the table fits, and the result is a `Bcd10<9>`.
///
/// ```
/// use datatron::{Bcd10, Sine, Table, Unit, reduction::Balgol};
///
/// let sine = Sine::new(Balgol(Unit::Radians), &Table::HASTINGS_5)?;
/// let y = sine.sin(Bcd10::<9>::lit("1"))?;
/// assert!((y.to_f64() - 1_f64.sin()).abs() < 2e-8);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A table of another span does not compile:
///
/// ```compile_fail,E0308
/// use datatron::{Sine, Table, Unit, reduction::Balgol};
/// let _ = Sine::<f64, _>::new(Balgol(Unit::Radians), &Table::CLEVITE);
/// ```
#[derive(Clone)]
pub struct Sine<N: Number, R: Reduction> {
    pub(crate) definition: Definition<N::Value, R>,
    /// `None` if the kernel cannot take this reduction or table.
    pub(super) kernel: Option<N::Kernel>,
}

impl<N: Number, R: Reduction> Sine<N, R> {
    /// Rounds the coefficients to the number type, once.
    ///
    /// # Errors
    /// If they are too large for it, or the reduction [reaches](Reduction::REACH) further than the table
    /// [covers](Table::covers).
    ///
    /// ```
    /// # use datatron::{Float220, Sine, Table, TableError, Unit, reduction::Clevite};
    /// let sine = Sine::<Float220, _>::new(Clevite(Unit::Degrees), &Table::lit(&["1e60"]));
    /// assert_eq!(sine.unwrap_err(), TableError::TooLarge);
    /// ```
    pub fn new(reduction: R, table: &Table<R::Span>) -> Result<Self, TableError> {
        let definition = Definition::new(reduction, table)?;
        Ok(Self { kernel: N::Kernel::new(&definition), definition })
    }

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

    /// [`sin`](Self::sin) and [`cos`](Self::cos), with the digits of those two calls.
    ///
    /// # Errors
    /// If either fails.
    ///
    /// ```
    /// # use datatron::{Sine, Table, Unit, reduction::Quadrant};
    /// let sine = Sine::new(Quadrant(Unit::Turns), &Table::FDLIBM)?;
    /// assert_eq!(sine.sin_cos(1000.5_f32)?, (0.0, -1.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn sin_cos(&self, angle: N) -> Result<(N::Output, N::Output), SineError> {
        Ok((self.sin(angle)?, self.cos(angle)?))
    }

    #[inline(always)]
    pub(crate) fn compute(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        match self.try_kernel(function, angle) {
            Some(result) => Ok(result),
            None if N::default().word().is_some() => self.seldom(function, angle),
            None => self.observe(function, angle, &mut ()),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline(never))]
    pub(super) fn try_kernel(&self, function: Function, angle: N) -> Option<N::Output> {
        self.kernel.as_ref()?.one(&self.definition.reduction, function, angle)
    }

    /// On words the definition is long and seldom needed, so its callers share one copy.
    #[inline(never)]
    fn seldom(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        self.observe(function, angle, &mut ())
    }

    /// The definition's result, with each step shown to an observer.
    #[inline]
    pub(crate) fn observe(
        &self,
        function: Function,
        angle: N,
        observer: &mut impl StepObserver<N::Value>,
    ) -> Result<N::Output, SineError> {
        let angle = angle.load().ok_or(SineError::NotFinite)?;
        let y = self.definition.observe(function, angle, observer)?;
        N::Output::store(y, observer).ok_or(SineError::Overflow)
    }
}

impl<N: Number, R: Reduction + fmt::Debug> fmt::Debug for Sine<N, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sine")
            .field("reduction", &self.definition.reduction)
            .field("table", &self.definition.table)
            .finish_non_exhaustive()
    }
}
