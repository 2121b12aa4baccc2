//! `Sine`: a definition, joined to the shortcut that its table allows.

use core::fmt;

use super::binary::Coefficients;
use super::cast::cast;
use super::fixed::{self, Polynomial};
use super::float::{self, Terms};

use crate::sine::{Definition, Function, Number, Reduction, SineError, Table, TableError};
use crate::words::binary::IS_X87;
use crate::words::machine::Machine;
use crate::words::{Float, Float205, Float220};

/// Sine and cosine in number type `N`, from a [`Reduction`] and a [`Table`] of the same span.
///
/// With `u = t × t`, it starts from the highest coefficient; for each lower one, multiplies by `u`
/// and adds it; and last multiplies by `t`. A polynomial for the cosine takes the distance to 90°
/// in place of `t`, and has no last product. On `Bcd10` the loop runs at the finest scale that the
/// table fits, and the result is a `Bcd10<9>`.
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
    pub(crate) definition: Definition<N, R>,
    pub(super) shortcut: Shortcut,
}

/// The table again, in the form that a kernel takes.
#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "there may be no allocator")]
pub enum Shortcut {
    None,
    Fixed(Polynomial),
    Float(Terms),
    Single(Coefficients<f32>),
    Double(Coefficients<f64>),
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
        let definition = Definition::<N, R>::new(reduction, table)?;
        let shortcut = if N::FIXED_SCALE.is_some() {
            Shortcut::Fixed(Polynomial::of(&definition))
        } else if Self::is_float() && table.cosine_coefficients().is_empty() {
            Terms::new(table.coefficients(), table.adds_argument())
                .map_or(Shortcut::None, Shortcut::Float)
        } else if Self::is_binary::<f32>() {
            Shortcut::Single(Coefficients::new(table))
        } else if Self::is_binary::<f64>() {
            Shortcut::Double(Coefficients::new(table))
        } else {
            Shortcut::None
        };
        Ok(Self { definition, shortcut })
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

    /// The definition, with no fast path. Public only so that tests and fuzz targets can hold the
    /// fast paths to it; it is not part of the supported interface.
    #[doc(hidden)]
    #[inline]
    pub fn by_definition(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        self.definition.observe(function, angle, &mut ())
    }

    #[inline(always)]
    pub(super) fn is_float() -> bool {
        cast::<_, Float205>(N::default()).is_some() || cast::<_, Float220>(N::default()).is_some()
    }

    /// Whether the kernel for `F` may run. The x87's extra bits would spoil its rounding to an integer.
    #[inline(always)]
    pub(super) fn is_binary<F: Copy + 'static>() -> bool {
        cast::<_, F>(N::default()).is_some() && R::IS_BRANCHLESS && !IS_X87
    }

    /// The kernel alone, or `None` where it gives up. It is public only for tests.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline(never))]
    pub fn by_kernel(&self, function: Function, angle: N) -> Option<N::Output> {
        let reduction = &self.definition.reduction;
        // The guards are constants, which leave each number type the code of its own kernel alone.
        match &self.shortcut {
            Shortcut::Fixed(polynomial) if N::FIXED_SCALE.is_some() => {
                let (t, sign) = fixed::reduce(reduction, function, angle)?;
                cast(polynomial.at(t, sign, u64::MAX)?)
            }
            Shortcut::Float(terms) if Self::is_float() => {
                float::of_any_table(&self.definition, terms, function, angle)
            }
            Shortcut::Single(terms) if Self::is_binary::<f32>() => {
                cast(terms.evaluate(reduction, function, cast(angle)?)?)
            }
            Shortcut::Double(terms) if Self::is_binary::<f64>() => {
                cast(terms.evaluate(reduction, function, cast(angle)?)?)
            }
            _ => None,
        }
    }

    #[inline(always)]
    pub(crate) fn compute(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        match (self.by_kernel(function, angle), N::FIXED_SCALE.is_some() || Self::is_float()) {
            (Some(result), _) => Ok(result),
            (None, true) => self.by_long_definition(function, angle),
            (None, false) => self.by_definition(function, angle),
        }
    }

    /// On words the definition is long and seldom needed, so its callers share one copy.
    #[inline(never)]
    fn by_long_definition(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        self.by_definition(function, angle)
    }
}

impl<M: Machine, R: Reduction> Sine<Float<M>, R> {
    /// [`new`](Self::new) at compile time, which a trait's methods do not allow.
    pub(super) const fn historical(reduction: R, table: Table<R::Span>, terms: Terms) -> Self {
        Self {
            definition: Definition::historical(reduction, table),
            shortcut: Shortcut::Float(terms),
        }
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
