//! The methods of the floats that need no library.

use crate::routines::notation::float;
use crate::words::Float;
use crate::words::machine::Machine;

impl<M: Machine> Float<M> {
    pub(super) const DEGREES_PER_RADIAN: Self = Self::lit("57.295780");

    /// -1, 0 or 1, by value. `Real::signum` gives ±1 for a zero, as `f64` does.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("-0.7").signum(), -Float205::ONE);
    /// ```
    #[inline]
    #[must_use]
    pub const fn signum(self) -> Self {
        if self.is_zero() { Self::ZERO } else { Self::ONE.with_sign(self.is_sign_negative()) }
    }

    /// `1 / self`.
    ///
    /// # Panics
    /// Where that division does: for zero, for an unnormalized word, and if the result overflows.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("3").recip().to_string(), "0.33333333");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn recip(self) -> Self {
        Self::ONE / self
    }

    /// Radians as degrees: the product with 57.295780.
    ///
    /// # Panics
    /// From 1e47 up in size, where the machine signals overflow.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::ONE.to_degrees().to_string(), "57.295780");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn to_degrees(self) -> Self {
        self.normalize() * Self::DEGREES_PER_RADIAN
    }

    /// Degrees as radians: the product with 0.017453293.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::lit("180").to_radians().to_string(), "3.1415927");
    /// ```
    #[inline]
    #[must_use]
    pub fn to_radians(self) -> Self {
        let per_degree: Self = float!("0.017453293");
        self.normalize() * per_degree
    }
}
