//! Rounding: at the end of a formula, and to a whole number inside it.

use super::ball::Ball;
use super::example::example;
use super::radius::Radius;
use super::value::{State, Unrounded};
use crate::rounded::long::Long;
use crate::rounded::operand::domain;
use crate::words::ArithmeticError::{self, Overflow, Undecided};
use crate::words::cut::Cut;
use crate::words::exact::Wide;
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
            _ => {
                let (halves, is_more) = x.halves(scale as i32).ok_or(Undecided)?;
                Ok(Cut::from_halves(lowest.negative, halves, is_more))
            }
        }
    }
}

impl Unrounded {
    /// The lowest and the highest that the true value can be, rounded to `count` significant digits.
    pub(crate) fn rounded_ends(
        self,
        mode: Rounding,
        count: u32,
    ) -> Result<[Wide; 2], ArithmeticError> {
        Ok(match self.magnitude() {
            Some(_) => [self.to_digits(mode, count); 2],
            None => self.ball()?.ends().map(|end| Self::point(end).to_digits(mode, count)),
        })
    }

    /// An exact value, rounded to `count` significant digits. That count is from 1 to 30.
    fn to_digits(self, mode: Rounding, count: u32) -> Wide {
        let middle = self.ball().expect("the value is exact").middle;
        // The size is at least 2^n and about 2^(n + 1) at most, so it has `least` digits before the
        // point, or one more. 30103 / 100000 is log10(2), closely enough for every n in range.
        let n = if self.is_nought() { 0 } else { middle.exponent + 127 };
        let least = (n * 30103).div_euclid(100_000) + 1;
        let mut places = count as i32 - least;
        let (mut halves, mut is_more) = self.halves(places).expect("the value is exact");
        if halves >= 2 * 10_u128.pow(count) {
            (halves, is_more, places) = (halves / 10, is_more || halves % 10 != 0, places - 1);
        }
        // A mode looks at no digit but the last, and a `Cut` has no room for them all.
        let last = mode.digits(Cut::from_halves(middle.negative, halves % 20, is_more));
        let digits = halves / 20 * 10 + u128::from(last);
        Wide { negative: middle.negative, digits, exponent: -places }.trimmed()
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
        let of_long = |x: Long, is_end: bool| {
            let (halves, is_more) = (x.exponent < 0).then(|| x.halves_of(0))?;
            let kept = (halves / 2) as i128 * if x.negative { -1 } else { 1 };
            // An end lies beyond the true value, so it can be taken as inexact.
            Some((kept, step(Cut::from_halves(x.negative, halves % 2, is_more || is_end))))
        };
        let (whole, step) = match (self.0, self.as_point()) {
            (State::Exact(fraction), _) => {
                let (whole, rest) = fraction.split();
                (whole, step(rest.cut(0)))
            }
            (State::Mixed(whole, rest), _) => (whole, step(rest.cut(0))),
            (State::Near(packed), None) => {
                let ball = packed.ball();
                let whole =
                    |end| of_long(end, true).and_then(|(kept, step)| kept.checked_add(step));
                let radius = ball.radius.plus(Radius::power_of_two(0));
                return match ball.ends().map(whole) {
                    [Some(low), Some(high)] if low == high && low != i128::MIN => Self::whole(low),
                    _ => Self::near(Ok(Ball { radius, ..ball })),
                };
            }
            (_, point) => match point.and_then(|point| of_long(point, false)) {
                Some(parts) => parts,
                None => return self,
            },
        };
        // The step can carry the magnitude to 2^127, which only a point holds.
        let digits = whole.unsigned_abs() + step.unsigned_abs();
        Self::decimal(Wide { negative: whole < 0 || step < 0, digits, exponent: 0 })
    }

    /// The sign and the magnitude of the integer part, if that is certain and fits.
    pub(crate) fn to_integer(self) -> Option<(bool, u128)> {
        let whole = self.trunc();
        if let State::Exact(fraction) = whole.0 {
            return Some((fraction.top < 0, fraction.top.unsigned_abs()));
        }
        whole.as_point().filter(|x| x.exponent == 0).map(|x| (x.negative, x.mantissa))
    }
}
