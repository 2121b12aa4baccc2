//! The coefficients of an odd polynomial, tied to a span.

use core::{fmt, marker::PhantomData};

use super::constant::{Constant, MAX_TERMS, literals};
use super::error::TableError;
use super::span::Span;

/// The coefficients of t, t³, t⁵ … in a polynomial for the sine over span `S`: 1 to 20 exact
/// decimals.
///
/// ```
/// use datatron::{Sine, Table, Unit, reduction::Balgol, span::Quarter};
///
/// const CUBIC: Table<Quarter> = Table::lit(&["1.5", "-0.5"]);
/// let sine = Sine::<f64, _>::new(Balgol(Unit::Degrees), &CUBIC)?;
/// assert_eq!(sine.sin(45.0)?, 0.6875);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Table<S: Span> {
    coefficients: [Constant; MAX_TERMS],
    terms: usize,
    adds_argument: bool,
    span: PhantomData<S>,
}

impl<S: Span> Table<S> {
    /// A table of literals, lowest power first.
    ///
    /// # Panics
    /// Where [`parse`](Self::parse) fails. In `const` context that is a compile error.
    ///
    /// ```
    /// # use datatron::{Table, span::Quarter};
    /// const CUBIC: Table<Quarter> = Table::lit(&["1.5", "-0.5"]);
    /// ```
    #[track_caller]
    pub const fn lit(coefficients: &[&str]) -> Self {
        let terms = coefficients.len();
        assert!(0 < terms && terms <= MAX_TERMS, "a table has 1 to 20 terms");
        Self {
            coefficients: literals(coefficients),
            terms,
            adds_argument: false,
            span: PhantomData,
        }
    }

    /// A table of these coefficients, lowest power first.
    ///
    /// # Errors
    /// Unless there are 1 to 20.
    ///
    /// ```
    /// # use datatron::{Table, span::Full};
    /// let cut = Table::<Full>::new(&Table::CLEVITE.coefficients()[..5])?;
    /// assert_eq!(cut, Table::CLEVITE_CUT);
    /// # Ok::<(), datatron::TableError>(())
    /// ```
    pub fn new(coefficients: &[Constant]) -> Result<Self, TableError> {
        Self::from_fn(coefficients.len(), |index| Ok(coefficients[index]))
    }

    /// A table from text that is known only at run time, lowest power first.
    ///
    /// # Errors
    /// Unless there are 1 to 20 coefficients and each is a [`Constant`].
    ///
    /// ```
    /// # use datatron::{Table, span::Quarter};
    /// let error = Table::<Quarter>::parse(&["1.5", "-"]).unwrap_err();
    /// assert_eq!(error.to_string(), "the coefficient of t^3: the number has no digits");
    /// ```
    pub fn parse(coefficients: &[impl AsRef<str>]) -> Result<Self, TableError> {
        Self::from_fn(coefficients.len(), |index| {
            let text = coefficients[index].as_ref();
            text.parse().map_err(|cause| TableError::Parse { index, cause })
        })
    }

    /// The first `terms` terms of the Maclaurin series, to 30 digits.
    ///
    /// Nine terms are off by 2.2e-8 at 180° and by 1.1e-2 at 360°.
    ///
    /// # Errors
    /// Unless `terms` is 1 to 20.
    ///
    /// ```
    /// # use datatron::{Table, span::Half};
    /// let table = Table::<Half>::maclaurin(9)?;
    /// assert!(table.coefficients()[0].to_string().starts_with("3.14159265358979"));
    /// # Ok::<(), datatron::TableError>(())
    /// ```
    pub fn maclaurin(terms: usize) -> Result<Self, TableError> {
        Self::from_fn(terms, |index| Ok(S::MACLAURIN[index]))
    }

    /// Makes the polynomial `P(t) + t`. That gives a leading coefficient of 1.57… one more digit
    /// than a float holds, if it is stored as 0.57….
    ///
    /// ```
    /// # use datatron::{Table, span::Quarter};
    /// const CUBIC: Table<Quarter> = Table::lit(&["0.5", "-0.5"]).plus_argument();
    /// ```
    #[must_use]
    pub const fn plus_argument(self) -> Self {
        Self { adds_argument: true, ..self }
    }

    /// Whether `t` is added after the polynomial: see [`plus_argument`](Self::plus_argument).
    ///
    /// ```
    /// assert!(datatron::Table::BALGOL.adds_argument());
    /// ```
    pub const fn adds_argument(&self) -> bool {
        self.adds_argument
    }

    /// The coefficients as stored, lowest power first.
    ///
    /// ```
    /// assert_eq!(datatron::Table::CLEVITE.coefficients()[0].to_string(), "6.2831849");
    /// ```
    pub const fn coefficients(&self) -> &[Constant] {
        self.coefficients.split_at(self.terms).0
    }

    pub(crate) const fn first(mut self, terms: usize) -> Self {
        while self.terms > terms {
            self.terms -= 1;
            self.coefficients[self.terms] = Constant::ZERO;
        }
        self
    }

    fn from_fn(
        terms: usize,
        coefficient: impl Fn(usize) -> Result<Constant, TableError>,
    ) -> Result<Self, TableError> {
        if !(1..=MAX_TERMS).contains(&terms) {
            return Err(TableError::TermCount(terms));
        }
        let mut coefficients = [Constant::ZERO; MAX_TERMS];
        for (index, slot) in coefficients[..terms].iter_mut().enumerate() {
            *slot = coefficient(index)?;
        }
        Ok(Self { coefficients, terms, adds_argument: false, span: PhantomData })
    }
}

impl<S: Span> fmt::Debug for Table<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table")
            .field("span", &S::NAME)
            .field("coefficients", &self.coefficients())
            .field("adds_argument", &self.adds_argument)
            .finish()
    }
}
