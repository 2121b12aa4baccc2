//! Signs and comparison.

use core::cmp::Ordering::{self, Equal, Greater, Less};

use super::ball::Ball;
use super::example::example;
use super::radius::Radius;
use super::value::{State, Unrounded};

impl Unrounded {
    /// How the value compares with zero, if that is certain.
    #[inline]
    pub(super) fn sign(self) -> Option<Ordering> {
        if let State::Exact(fraction) = self.0 {
            return Some(fraction.top.cmp(&0));
        }
        let ball = self.ball().ok().filter(|ball| !ball.may_be_zero())?;
        Some(if ball.middle.negative { Less } else { Greater })
    }

    /// The difference is not held to the range, since it only has to show its sign.
    fn general_order(self, other: Self) -> Option<Ordering> {
        let (a, b) = (self.ball().ok()?, other.ball().ok()?);
        let difference = a.plus(b.negated_if(true));
        if !difference.may_be_zero() {
            return Some(if difference.middle.negative { Less } else { Greater });
        }
        let by_size = self.magnitude()?.compare(other.magnitude()?);
        Some(if a.middle.negative { by_size.reverse() } else { by_size })
    }

    /// Whether the value is certainly zero or above.
    ///
    /// ```
    /// assert!(datatron::Unrounded::from(0).is_sign_positive());
    /// ```
    pub fn is_sign_positive(self) -> bool {
        matches!(self.sign(), Some(Greater | Equal))
    }

    /// Whether the value is certainly below zero.
    ///
    /// ```
    /// assert!(datatron::Unrounded::from(2).cos().is_sign_negative());
    /// ```
    pub fn is_sign_negative(self) -> bool {
        self.sign() == Some(Less)
    }

    /// -1 below zero, and otherwise 1. If the sign is in doubt, the bound holds both.
    #[doc = example!("Unrounded::from(-7).signum()", "-1")]
    pub fn signum(self) -> Self {
        match self.sign() {
            Some(sign) => Self::ONE.negated_if(sign == Less),
            None => Self::near(self.ball().and(Ok(Ball::around_zero(Radius::power_of_two(0))))),
        }
    }

    /// The magnitude.
    #[doc = example!("Unrounded::from(-7).abs()", "7")]
    pub fn abs(self) -> Self {
        self.max(-self)
    }

    /// The greater of the two.
    #[doc = example!("Unrounded::from(2).sqrt().max(1)", "1.4142")]
    pub fn max(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        match self.partial_cmp(&other) {
            Some(order) => [self, other][usize::from(order == Less)],
            // The greater moves no further than the operand that moves most.
            None => self.with_balls(other, |a, b| {
                let middle = if a.middle.is_less(b.middle) { b.middle } else { a.middle };
                let is_wider = a.radius.to_long().exceeds(b.radius.to_long());
                Ok(Ball { middle, radius: if is_wider { a.radius } else { b.radius } })
            }),
        }
    }

    /// The lesser of the two.
    #[doc = example!("Unrounded::from(2).sqrt().min(1)", "1")]
    pub fn min(self, other: impl Into<Self>) -> Self {
        -(-self).max(-other.into())
    }
}

/// Only exact values, and those that are assumed to be, are ever equal.
impl<T: Into<Self> + Copy> PartialEq<T> for Unrounded {
    fn eq(&self, other: &T) -> bool {
        self.partial_cmp(other) == Some(Equal)
    }
}

/// `None` after a failure, and where the bounds leave the order in doubt.
impl<T: Into<Self> + Copy> PartialOrd<T> for Unrounded {
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        let other: Self = (*other).into();
        match (self.0, other.0) {
            (State::Exact(a), State::Exact(b)) => Some(a.compare(b)),
            _ => self.general_order(other),
        }
    }
}
