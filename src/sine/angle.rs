//! What is asked of a method: which function, of an angle in which unit.

use core::fmt;

/// Sine or cosine. Displays as `sin` or `cos`.
///
/// ```
/// assert_eq!(datatron::Function::Cos.to_string(), "cos");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
}

/// The unit of an angle. Displays as `radians`, `degrees` or `turns`.
///
/// ```
/// assert_eq!(datatron::Unit::Degrees.to_string(), "degrees");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unit {
    /// 2π to the cycle.
    Radians,
    /// 360 to the cycle.
    Degrees,
    /// 1 to the cycle, as a phase accumulator counts.
    Turns,
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Sin => "sin",
            Self::Cos => "cos",
        })
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Radians => "radians",
            Self::Degrees => "degrees",
            Self::Turns => "turns",
        })
    }
}
