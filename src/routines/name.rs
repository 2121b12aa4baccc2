//! The functions of the libraries.

use core::fmt;

/// A function that one library has, or both. Displays as the crate names it.
///
/// ```
/// assert_eq!(datatron::library::Name::Ln.to_string(), "ln");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Name {
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
    /// The tangent.
    Tan,
    /// The arcsine.
    Asin,
    /// The arccosine.
    Acos,
    /// The arctangent.
    Atan,
    /// The square root.
    Sqrt,
    /// The root of 1 - x².
    Romxx,
    /// The power of e.
    Exp,
    /// The power of ten.
    Exp10,
    /// The natural logarithm.
    Ln,
    /// The common logarithm.
    Log10,
    /// The hyperbolic sine.
    Sinh,
    /// The hyperbolic cosine.
    Cosh,
    /// The hyperbolic tangent.
    Tanh,
    /// The floor, as a float.
    Entire,
    /// A float cut to an integer.
    Fix,
    /// An integer as a float.
    Float,
    /// A float to a floating power.
    Powf,
    /// A float to an integer power.
    Powi,
}

impl Name {
    pub(crate) const fn as_str(self) -> &'static str {
        match self {
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
            Self::Asin => "asin",
            Self::Acos => "acos",
            Self::Atan => "atan",
            Self::Sqrt => "sqrt",
            Self::Romxx => "romxx",
            Self::Exp => "exp",
            Self::Exp10 => "exp10",
            Self::Ln => "ln",
            Self::Log10 => "log10",
            Self::Sinh => "sinh",
            Self::Cosh => "cosh",
            Self::Tanh => "tanh",
            Self::Entire => "entire",
            Self::Fix => "fix",
            Self::Float => "float",
            Self::Powf => "powf",
            Self::Powi => "powi",
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}
