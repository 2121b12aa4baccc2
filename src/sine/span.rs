//! How much of a cycle the reduced angle `t = 1` stands for.
//!
//! A [`Reduction`](crate::Reduction) and a [`Table`](crate::Table) each name one, and
//! [`Sine::new`](crate::Sine::new) compiles only if they name the same.

use super::constant::Constant;
use super::maclaurin;

/// [`Quarter`], [`Half`] or [`Full`]. Sealed.
///
/// ```
/// use datatron::span::{Half, Span};
/// assert_eq!((Half::NAME, Half::DEGREES), ("half", 180));
/// ```
pub trait Span: sealed::Series + Copy + Send + Sync + 'static {
    /// `quarter`, `half` or `full`.
    const NAME: &'static str;
    /// The angle that `t = 1` stands for.
    const DEGREES: u32;
}

mod sealed {
    use crate::sine::constant::Constant;

    pub trait Series {
        const MACLAURIN: &'static [Constant];
    }
}

/// The polynomial approximates sin(πt/2).
///
/// ```
/// let _: datatron::Table<datatron::span::Quarter> = datatron::Table::BALGOL;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quarter;

/// The polynomial approximates sin(πt).
///
/// ```
/// let _: datatron::Table<datatron::span::Half> = datatron::Table::HALF_CYCLE;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Half;

/// The polynomial approximates sin(2πt).
///
/// ```
/// let _: datatron::Table<datatron::span::Full> = datatron::Table::CLEVITE;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Full;

impl Span for Quarter {
    const NAME: &'static str = "quarter";
    const DEGREES: u32 = 90;
}

impl Span for Half {
    const NAME: &'static str = "half";
    const DEGREES: u32 = 180;
}

impl Span for Full {
    const NAME: &'static str = "full";
    const DEGREES: u32 = 360;
}

impl sealed::Series for Quarter {
    const MACLAURIN: &'static [Constant] = &maclaurin::QUARTER;
}

impl sealed::Series for Half {
    const MACLAURIN: &'static [Constant] = &maclaurin::HALF;
}

impl sealed::Series for Full {
    const MACLAURIN: &'static [Constant] = &maclaurin::FULL;
}
