//! `Sine`: a definition, joined to the shortcut that its table allows.

use core::fmt;

use super::binary::Coefficients;
use super::cast::cast;
use super::fixed::{self, Polynomial};
use super::float::{self, Terms};
use crate::sine::number::Scaled;
use crate::sine::{
    Definition, Function, MAX_TERMS, Number, Reduction, SineError, Table, TableError,
};
use crate::words::binary::IS_X87;
use crate::words::machine::Machine;
use crate::words::{Float, Float205, Float220};

/// Sine and cosine in number type `N`, from a [`Reduction`] and a [`Table`] of the same span.
///
/// With `u = t × t`, it starts from the highest coefficient; for each lower one, multiplies by `u`
/// and adds it; and last multiplies by `t`. On `Bcd10` the loop runs at the finest scale that the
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
    Binary(Coefficients),
}

impl<N: Number, R: Reduction> Sine<N, R> {
    /// Rounds the coefficients to the number type, once.
    ///
    /// # Errors
    /// If they are too large for it.
    ///
    /// ```
    /// # use datatron::{Float220, Sine, Table, TableError, Unit, reduction::Clevite};
    /// let sine = Sine::<Float220, _>::new(Clevite(Unit::Degrees), &Table::lit(&["1e60"]));
    /// assert_eq!(sine.unwrap_err(), TableError::TooLarge);
    /// ```
    pub fn new(reduction: R, table: &Table<R::Span>) -> Result<Self, TableError> {
        let definition = Definition::<N, R>::new(reduction, table)?;
        let (terms, adds_argument) = (definition.terms(), table.adds_argument());
        let shortcut = if let Some(Scaled { scale, .. }) = cast(terms[0]) {
            let mut units = [0; MAX_TERMS];
            for (units, &term) in units.iter_mut().zip(terms) {
                *units = cast(term).map_or(0, |term: Scaled| term.units as i64);
            }
            Shortcut::Fixed(Polynomial::new(&units[..terms.len()], scale, adds_argument))
        } else if Self::is_float() {
            Terms::new(table.coefficients(), adds_argument).map_or(Shortcut::None, Shortcut::Float)
        } else if Self::is_binary() {
            Shortcut::Binary(Coefficients::new(table.coefficients(), adds_argument))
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

    /// The x87's extra bits would spoil the kernel's rounding to an integer.
    #[inline(always)]
    pub(super) fn is_binary() -> bool {
        cast::<_, f64>(N::default()).is_some() && !IS_X87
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
            Shortcut::Binary(coefficients) if Self::is_binary() && R::IS_BRANCHLESS => {
                cast(coefficients.evaluate(reduction, function, cast(angle)?)?)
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
