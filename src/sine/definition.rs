//! The definition of the generic sine: a reduction, then Horner's loop.

use core::fmt;

use super::angle::Function;
use super::calculator::Calculator;
use super::constant::MAX_TERMS;
use super::error::{SineError, TableError};
use super::number::{Number, Storage, Value};
use super::observed::Observed;
use super::observer::StepObserver;
use super::reduction::Reduction;
use super::table::Table;
use crate::lanes::Polynomial;
use crate::words::Float;
use crate::words::machine::Machine;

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
    pub(crate) reduction: R,
    pub(crate) table: Table<R::Span>,
    coefficients: [N::Value; MAX_TERMS],
    /// For fixed point, the same again for the fast paths.
    pub(super) polynomial: Option<Polynomial>,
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
        let coefficients =
            N::Value::from_table(table.coefficients()).ok_or(TableError::TooLarge)?;
        let terms = &coefficients[..table.coefficients().len()];
        let polynomial = N::Value::polynomial(terms, table.adds_argument());
        Ok(Self { reduction, table: table.clone(), coefficients, polynomial })
    }

    /// The definition, with no fast path. Public only so that tests and fuzz targets can hold the
    /// fast paths to it; it is not part of the supported interface.
    #[doc(hidden)]
    #[inline]
    pub fn by_definition(&self, function: Function, angle: N) -> Result<N::Output, SineError> {
        self.observe(function, angle, &mut ())
    }

    /// The same, with each step shown to an observer.
    #[inline]
    pub(crate) fn observe(
        &self,
        function: Function,
        angle: N,
        observer: &mut impl StepObserver<N::Value>,
    ) -> Result<N::Output, SineError> {
        let calc = &mut Observed::new(observer);
        let angle = angle.load().ok_or(SineError::NotFinite)?;
        let reduced = self.reduction.reduce(calc, function, angle)?;
        calc.observer.reduced(reduced);

        let t = reduced.t;
        let u = calc.mul(t, t)?;
        let terms = &self.coefficients[..self.table.coefficients().len()];
        let (&highest, lower) = terms.split_last().expect("a table is not empty");
        let mut p = highest;
        for &coefficient in lower.iter().rev() {
            p = calc.mul_in_place(p, u)?;
            p = calc.add(p, coefficient)?;
        }
        let mut y = calc.mul(p, t)?;
        if self.table.adds_argument() {
            y = calc.add(y, t)?;
        }
        N::Output::store(y.negated_if(reduced.negate), calc.observer).ok_or(SineError::Overflow)
    }
}

impl<M: Machine, R: Reduction> Sine<Float<M>, R> {
    /// [`new`](Self::new) at compile time, which a trait's methods do not allow.
    pub(crate) const fn historical(reduction: R, table: Table<R::Span>) -> Self {
        let mut coefficients = [Float::ZERO; MAX_TERMS];
        let mut index = 0;
        while index < table.coefficients().len() {
            coefficients[index] = Float::rounded_from(&table.coefficients()[index]).unwrap();
            index += 1;
        }
        Self { reduction, table, coefficients, polynomial: None }
    }
}

impl<N: Number, R: Reduction + fmt::Debug> fmt::Debug for Sine<N, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sine")
            .field("reduction", &self.reduction)
            .field("table", &self.table)
            .finish_non_exhaustive()
    }
}
