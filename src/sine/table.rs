//! The coefficients of a polynomial or a pair, tied to a span.

use core::{fmt, marker::PhantomData};

use super::constant::{Constant, MAX_TERMS, literals};
use super::error::TableError;
use super::span::{Basis, Span};
use crate::words::exact::Exact;

/// The coefficients of t, t³, t⁵ … in a polynomial for the sine over span `S`: 1 to 20 exact
/// decimals. A [published](Self::published) table can also have those of 1, t², t⁴ … for the cosine.
/// Two tables are equal if their polynomials are.
///
/// ```
/// use datatron::{Sine, Table, Unit, reduction::Balgol, span::Quarter};
///
/// const CUBIC: Table<Quarter> = Table::lit(&["1.5", "-0.5"]);
/// let sine = Sine::<f64, _>::new(Balgol(Unit::Degrees), &CUBIC)?;
/// assert_eq!(sine.sin(45.0)?, 0.6875);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Table<S: Span> {
    /// Those of the sine, and those of the cosine.
    coefficients: [[Constant; MAX_TERMS]; 2],
    terms: [usize; 2],
    up_to: u32,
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
        Self::odd(literals(coefficients), terms)
    }

    /// A table as it was printed, rescaled to span `S` at the full length of a [`Constant`].
    ///
    /// `basis` is what t = 1 stands for. `sine` has the coefficients of t, t³ …, and `cosine` those of
    /// 1, t² …. Either may be empty. With both they are a *pair*: the sine's polynomial serves up to
    /// 45°, and beyond that the cosine's serves, at the distance to 90°. The cosine's alone serves
    /// everywhere, so that sin 0 shows its error and is not 0.
    ///
    /// The polynomials hold `up_to` 45, 90, 180 or 360 degrees. By default that is 45 for a pair, 90
    /// for a cosine alone, and otherwise the whole of `basis`.
    ///
    /// # Errors
    /// If a coefficient is no [`Constant`], there is none, or a polynomial has more than 20. Also if
    /// `up_to` is another angle, or is left out for a sine alone in radians.
    ///
    /// ```
    /// use datatron::{Sine, Table, Unit, reduction::Quadrant, span::Basis};
    ///
    /// let sine = ["1", "-1.6666654611e-1", "8.3321608736e-3", "-1.9515295891e-4"];
    /// let cosine = ["1", "-0.5", "4.166664568298827e-2", "-1.388731625493765e-3", "2.443315711809948e-5"];
    /// let cephes = Table::published(Basis::Radian, None, &sine, &cosine)?;
    /// let y = Sine::<f64, _>::new(Quadrant(Unit::Radians), &cephes)?.sin(1.0)?;
    /// assert!((y - 1_f64.sin()).abs() < 3e-9);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn published(
        basis: Basis,
        up_to: Option<u32>,
        sine: &[&str],
        cosine: &[&str],
    ) -> Result<Self, TableError> {
        let most = if sine.len() > cosine.len() { sine.len() } else { cosine.len() };
        if most == 0 || most > MAX_TERMS {
            return Err(TableError::TermCount(most));
        }
        let up_to = match (up_to, sine, cosine, basis.degrees()) {
            (Some(degrees @ (45 | 90 | 180 | 360)), ..) | (None, _, [], Some(degrees)) => degrees,
            (None, [], ..) => 90,
            (None, _, [_, ..], _) => 45,
            _ => return Err(TableError::UpTo),
        };
        let mut table =
            Self { terms: [sine.len(), cosine.len()], up_to, ..Self::odd(literals(&[]), 0) };
        let ratio =
            basis.right_angle().exact.times(Exact::integer(S::DEGREES as i64 / 90).widened());
        let (mut power, mut factor) = (0, Exact::integer(1).widened());
        while power < 2 * most {
            let (half, index) = (1 - power % 2, power / 2);
            if index < table.terms[half] {
                let term = match Constant::parse([sine, cosine][half][index]) {
                    Ok(term) if factor.digits != 1 => Constant::of(term.exact.times(factor)),
                    as_printed => as_printed,
                };
                table.coefficients[half][index] = match term {
                    Ok(term) => term,
                    Err(cause) => return Err(TableError::Published { power, cause }),
                };
            }
            (power, factor) = (power + 1, factor.times(ratio));
        }
        Ok(table)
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

    /// The coefficients of the sine's polynomial as stored, lowest power first.
    ///
    /// ```
    /// assert_eq!(datatron::Table::CLEVITE.coefficients()[0].to_string(), "6.2831849");
    /// ```
    pub const fn coefficients(&self) -> &[Constant] {
        self.coefficients[0].split_at(self.terms[0]).0
    }

    /// The same for the cosine's polynomial, which most tables lack.
    ///
    /// ```
    /// assert_eq!(datatron::Table::FDLIBM.cosine_coefficients().len(), 8);
    /// ```
    pub const fn cosine_coefficients(&self) -> &[Constant] {
        self.coefficients[1].split_at(self.terms[1]).0
    }

    /// The largest reduced angle that the table serves, in degrees.
    ///
    /// ```
    /// # use datatron::Table;
    /// assert_eq!((Table::CLEVITE.covers(), Table::CLEVITE_CUT.covers()), (360, 90));
    /// ```
    pub const fn covers(&self) -> u32 {
        let is_pair = self.terms[0] > 0 && self.terms[1] > 0;
        if is_pair && self.up_to < 90 { 90 } else { self.up_to }
    }

    pub(crate) const fn first(self, terms: usize, up_to: u32) -> Self {
        Self { terms: [terms, 0], up_to, ..self }
    }

    const fn odd(coefficients: [Constant; MAX_TERMS], terms: usize) -> Self {
        let (coefficients, terms) = ([coefficients, [Constant::ZERO; MAX_TERMS]], [terms, 0]);
        Self { coefficients, terms, up_to: S::DEGREES, adds_argument: false, span: PhantomData }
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
        Ok(Self::odd(coefficients, terms))
    }
}

impl<S: Span> PartialEq for Table<S> {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients() == other.coefficients()
            && self.cosine_coefficients() == other.cosine_coefficients()
            && self.adds_argument == other.adds_argument
    }
}

impl<S: Span> Eq for Table<S> {}

impl<S: Span> fmt::Debug for Table<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table")
            .field("span", &S::NAME)
            .field("coefficients", &self.coefficients())
            .field("cosine_coefficients", &self.cosine_coefficients())
            .field("up_to", &self.up_to)
            .field("adds_argument", &self.adds_argument)
            .finish()
    }
}
