//! The methods of the floats that need no library.
//!
//! `Real` shares some names with `Ord`, `Bounded` and `Signed`. An inherent method comes before
//! them all, so a call is not ambiguous, and keeps its meaning, whichever are in scope.

use core::borrow::Borrow;

use crate::routines::notation::float;
use crate::words::Float;
use crate::words::machine::Machine;

impl<M: Machine> Float<M> {
    /// The greater by value, as `Ord::max` gives it.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::ONE.max(Float205::ZERO), Float205::ONE);
    /// ```
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        Ord::max(self, other)
    }

    /// The lesser by value, as `Ord::min` gives it.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::ONE.min(Float205::ZERO), Float205::ZERO);
    /// ```
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        Ord::min(self, other)
    }

    /// [`MAX`](Self::MAX).
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::max_value(), Float205::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn max_value() -> Self {
        Self::MAX
    }

    /// [`MIN`](Self::MIN).
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::min_value(), Float205::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn min_value() -> Self {
        Self::MIN
    }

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

    /// The difference if it is positive, and otherwise zero.
    ///
    /// # Panics
    /// On overflow.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::ZERO.abs_sub(Float205::ONE), Float205::ZERO);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn abs_sub(self, other: impl Borrow<Self>) -> Self {
        if self <= *other.borrow() { Self::ZERO } else { self - other.borrow() }
    }

    /// `1 / self`.
    ///
    /// # Panics
    /// Where that division does.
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

    /// `self * factor + addend`. Neither machine could fuse the two, so each truncates.
    ///
    /// # Panics
    /// On overflow.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let two = Float205::lit("2");
    /// assert_eq!(two.mul_add(two, two), Float205::lit("6"));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    /// Radians as degrees: the product with 57.295780.
    ///
    /// # Panics
    /// On overflow.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::ONE.to_degrees().to_string(), "57.295780");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn to_degrees(self) -> Self {
        let per_radian: Self = float!("57.295780");
        self.normalize() * per_radian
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
