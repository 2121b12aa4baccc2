//! Rounding: at the end of a formula, and to a whole number inside it.

use super::ball::Ball;
use super::example::example;
use super::radius::Radius;
use super::value::{State, Unrounded};
use crate::rounded::long::Long;
use crate::rounded::operand::domain;
use crate::words::ArithmeticError::{self, Overflow, Undecided};
use crate::words::cut::Cut;
use crate::words::{Bcd10, Rounding};

impl Rounding {
    /// The true value of a [formula](Unrounded), rounded once. It also rounds anything that converts
    /// into one, such as an `i64` or a `Decimal`.
    ///
    /// # Errors
    /// The formula's first failure, `Overflow` if the result does not fit, or `Undecided` if the
    /// formula's error bound leaves the digits in doubt.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*, Unrounded};
    /// assert_eq!(Floor.round::<2>(Unrounded::from(1) / 3 * 3), Ok(Bcd10::lit("1.00")));
    /// ```
    #[inline]
    pub fn round<const TO: u32>(
        self,
        x: impl Into<Unrounded>,
    ) -> Result<Bcd10<TO>, ArithmeticError> {
        let x = x.into();
        self.fit(match x.0 {
            State::Exact(fraction) => fraction.cut(TO),
            _ => self.settled_cut(x, TO)?,
        })
    }

    /// The same, rounded to a multiple of `step`, and at its scale.
    ///
    /// # Errors
    /// As for [`round`](Self::round), and `Domain` if the step is not above zero.
    ///
    /// ```
    /// # use datatron::{Bcd10, Rounding::*};
    /// let (price, coin) = (Bcd10::<2>::lit("20.86"), Bcd10::<2>::lit("0.05"));
    /// assert_eq!(HalfEven.round_to(price, coin), Ok(Bcd10::lit("20.85")));
    /// ```
    #[inline]
    pub fn round_to<const SCALE: u32>(
        self,
        x: impl Into<Unrounded>,
        step: Bcd10<SCALE>,
    ) -> Result<Bcd10<SCALE>, ArithmeticError> {
        domain(step.to_units() > 0)?;
        self.mul(self.round::<0>(x.into() / step)?, step)
    }

    /// No mode rounds a higher value to a lower result, so if the two ends agree, all between do.
    #[inline]
    fn settled_cut(self, x: Unrounded, scale: u32) -> Result<Cut, ArithmeticError> {
        let [lowest, highest] = x.ball()?.ends();
        let (lowest, highest) = (lowest.cut(scale), highest.cut(scale));
        match (self.fit::<0>(lowest), self.fit::<0>(highest)) {
            (Ok(low), Ok(high)) if low == high => Ok(lowest),
            (Err(_), Err(_)) if lowest.negative == highest.negative => Err(Overflow),
            _ => Err(Undecided),
        }
    }
}

/// A whole number is exact. If the bound leaves it in doubt, the new bound holds all that it may be.
impl Unrounded {
    /// The whole number at or below.
    #[doc = example!(r#"Unrounded::lit("-2.5").floor()"#, "-3")]
    pub fn floor(self) -> Self {
        self.to_whole(Rounding::Floor)
    }

    /// The whole number at or above.
    #[doc = example!("Unrounded::from(2).sqrt().ceil()", "2")]
    pub fn ceil(self) -> Self {
        self.to_whole(Rounding::Ceiling)
    }

    /// The nearest whole number, and from a tie the one away from zero.
    #[doc = example!(r#"Unrounded::lit("2.5").round()"#, "3")]
    pub fn round(self) -> Self {
        self.to_whole(Rounding::HalfAwayFromZero)
    }

    /// The integer part.
    #[doc = example!(r#"Unrounded::lit("-2.5").trunc()"#, "-2")]
    pub fn trunc(self) -> Self {
        self.to_whole(Rounding::TowardZero)
    }

    /// What is left without the integer part.
    #[doc = example!(r#"Unrounded::lit("-2.5").fract()"#, "-0.5")]
    pub fn fract(self) -> Self {
        self - self.trunc()
    }

    /// For a mode that does not look at the digits that are kept.
    fn to_whole(self, mode: Rounding) -> Self {
        let step = |rest: Cut| i128::from(mode.digits(rest)) * if rest.negative { -1 } else { 1 };
        // An end lies beyond the true value, so it can be taken as inexact.
        let of_end = |end: Long| {
            let halves = (end.exponent < -1).then(|| end.in_units_of(-1))?;
            let kept = (halves / 2) as i128 * if end.negative { -1 } else { 1 };
            Some(kept + step(Cut::from_halves(end.negative, halves % 2, true)))
        };
        if let State::Exact(fraction) = self.0 {
            let (whole, rest) = fraction.split();
            return Self::whole(whole + step(rest.cut(0)));
        }
        let Ok(ball) = self.ball() else { return self };
        match ball.ends().map(of_end) {
            [Some(low), Some(high)] if low == high => Self::whole(low),
            _ => Self::near(Ok(Ball { radius: ball.radius.plus(Radius::power_of_two(0)), ..ball })),
        }
    }

    /// The integer part, if it is certain.
    pub(crate) fn to_integer(self) -> Option<i128> {
        if let State::Exact(whole) = self.trunc().0 { Some(whole.top) } else { None }
    }
}
