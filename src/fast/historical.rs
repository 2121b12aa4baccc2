//! The two historical sines as `Sine`s.

use super::float::Terms;
use super::sine::Sine;
use crate::sine::Definition;
use crate::sine::reduction::{Balgol, Clevite};
use crate::words::{Float205, Float220};

/// BALGOL's SIN and COS as a generic [`Sine`].
///
/// ```
/// # use datatron::{Float220, balgol};
/// assert_eq!(balgol::SINE.sin(Float220::ONE).ok(), balgol::sin(Float220::ONE).ok());
/// ```
pub static BALGOL_SINE: Sine<Float220, Balgol> =
    Sine { definition: Definition::BALGOL, kernel: Some(Terms::BALGOL) };

/// Clevite's SIN and COS as a generic [`Sine`].
///
/// ```
/// # use datatron::{Float205, clevite};
/// assert_eq!(clevite::SINE.sin(Float205::ONE), Ok(clevite::sin(Float205::ONE)));
/// ```
pub static CLEVITE_SINE: Sine<Float205, Clevite> =
    Sine { definition: Definition::CLEVITE, kernel: Some(Terms::CLEVITE) };
