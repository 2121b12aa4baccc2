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

/// What `t = 1` stands for in a [table as it was published](crate::Table::published).
///
/// ```
/// assert_eq!(datatron::span::Basis::Half.degrees(), Some(180));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// 90°.
    Quarter,
    /// 180°.
    Half,
    /// 360°.
    Full,
    /// One radian.
    Radian,
}

impl Basis {
    /// The angle at t = 1, if it is a whole number of degrees. The [type](Self) has an example.
    pub const fn degrees(self) -> Option<u32> {
        match self {
            Self::Quarter => Some(90),
            Self::Half => Some(180),
            Self::Full => Some(360),
            Self::Radian => None,
        }
    }

    /// The value of its `t` at 90°.
    pub(super) const fn right_angle(self) -> &'static Constant {
        match self {
            Self::Quarter => const { &Constant::lit("1") },
            Self::Half => const { &Constant::lit("0.5") },
            Self::Full => const { &Constant::lit("0.25") },
            Self::Radian => const { &Constant::lit("1.5707963267948966192313216916397514421") },
        }
    }
}

pub(crate) mod sealed {
    use crate::sine::constant::Constant;

    pub trait Series {
        const MACLAURIN: &'static [Constant];
        /// The value of `t` at 45° and at 90°.
        const CORNERS: [Constant; 2];
        #[allow(dead_code, reason = "only a fit asks")]
        const BASIS: super::Basis;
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
    const BASIS: Basis = Basis::Quarter;
    const CORNERS: [Constant; 2] = [Constant::lit("0.5"), Constant::lit("1")];
}

impl sealed::Series for Half {
    const MACLAURIN: &'static [Constant] = &maclaurin::HALF;
    const BASIS: Basis = Basis::Half;
    const CORNERS: [Constant; 2] = [Constant::lit("0.25"), Constant::lit("0.5")];
}

impl sealed::Series for Full {
    const MACLAURIN: &'static [Constant] = &maclaurin::FULL;
    const BASIS: Basis = Basis::Full;
    const CORNERS: [Constant; 2] = [Constant::lit("0.125"), Constant::lit("0.25")];
}
