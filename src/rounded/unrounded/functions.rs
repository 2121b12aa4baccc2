//! Powers, logarithms and angles. Each finds its exact results, or is composed of others that do.

use core::cmp::Ordering::{Equal, Greater, Less};

use super::ball::Ball;
use super::example::example;
use super::kernels::QUARTER_TURN;
use super::value::State::{Exact, Failed};
use super::value::Unrounded;
use crate::rounded::fraction::Fraction;
use crate::words::ArithmeticError::{self, DivisionByZero, Domain, Undecided};

/// These are `f64`'s methods, with angles in radians. Outside its domain a method gives a value that
/// has [failed](Self#failures).
impl Unrounded {
    pub(crate) const FRAC_PI_2: Self = Self::unchecked(QUARTER_TURN);

    /// `1 / self`.
    #[doc = example!("Unrounded::from(3).recip()", "0.3333")]
    pub fn recip(self) -> Self {
        Self::ONE / self
    }

    /// `self * factor + addend`.
    #[doc = example!("Unrounded::from(2).mul_add(3, 4)", "10")]
    pub fn mul_add(self, factor: impl Into<Self>, addend: impl Into<Self>) -> Self {
        self * factor + addend
    }

    /// The square root, from 0 up.
    #[doc = example!("Unrounded::from(2).sqrt()", "1.4142")]
    pub fn sqrt(self) -> Self {
        let half = Self(Exact(Fraction { top: 1, bottom: 2 }));
        self.exact_power(half).unwrap_or_else(|| self.by_kernel(0, Ball::sqrt))
    }

    /// The cube root.
    #[doc = example!("Unrounded::from(-8).cbrt()", "-2")]
    pub fn cbrt(self) -> Self {
        self.odd(|x| x.powf(Self::ONE / 3))
    }

    /// The root of `self² + other²`. The squares need not be in range.
    #[doc = example!("Unrounded::from(3).hypot(4)", "5")]
    pub fn hypot(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        // A ratio drops what the two have in common, so that its square fits.
        let by_ratio = |a: Self, b: Self| a.abs() * (1 + (b / a).powi(2)).sqrt();
        match (self.0, other.0) {
            (Exact(_), Exact(_)) if self.is_nought() => other.abs(),
            (Exact(_), Exact(_)) => by_ratio(self, other),
            _ => self.with_balls(other, |a, b| a.times(a).plus(b.times(b)).sqrt()),
        }
    }

    /// A whole power. 0^0 is 1.
    #[doc = example!(r#"Unrounded::lit("1.05").powi(10)"#, "1.6289")]
    pub fn powi(self, exponent: i32) -> Self {
        self.powf(exponent)
    }

    /// Any power. 0^0 is 1, and a negative base needs an exponent that is exactly whole.
    #[doc = example!("Unrounded::from(4096).powf(Unrounded::from(1) / 12)", "2")]
    pub fn powf(self, exponent: impl Into<Self>) -> Self {
        self.power(exponent.into())
    }

    fn power(self, y: Self) -> Self {
        let failure = |error| Self(Failed(error)).unless_failed([self, y]);
        match (self.sign(), y.sign()) {
            (_, Some(Equal)) => Self::ONE.unless_failed([self, y]),
            (Some(Greater), _) => (self.exact_power(y).or_else(|| self.power_by_squaring(y)))
                .unwrap_or_else(|| (self.ln() * y).exp()),
            (Some(Less), _) => {
                y.is_odd().map_or_else(failure, |odd| (-self).power(y).negated_if(odd))
            }
            (Some(Equal), Some(Greater)) => Self::ZERO,
            (Some(Equal), Some(Less)) => failure(DivisionByZero),
            // The base may be zero, so only the power's size is known.
            (None, Some(Greater)) => Self::near(self.ball().and_then(|base| {
                let most = Self::unchecked(Ball::point(base.size().to_long())).power(y);
                Ok(Ball::around_zero(most.ball().or(Err(Undecided))?.size()))
            })),
            _ => failure(Undecided),
        }
    }

    #[inline(always)]
    fn exact_power(self, y: Self) -> Option<Self> {
        self.with_fractions(y, |x, y| if x.top > 0 { x.power(y) } else { None })
    }

    /// Each factor adds to the error, so for a large count the logarithm does better.
    #[inline(always)]
    fn power_by_squaring(self, y: Self) -> Option<Self> {
        let Exact(Fraction { top, bottom: 1 }) = y.0 else { return None };
        let count = i16::try_from(top).ok()?;
        let base = if count < 0 { self.recip() } else { self };
        Some(Self::near(Ok(base.ball().ok()?.powi(count.unsigned_abs())?)))
    }

    /// For an exponent that must be whole.
    fn is_odd(self) -> Result<bool, ArithmeticError> {
        match self.residue(2) {
            Some(rest) => Ok(rest == 1),
            None => Err(if self.floor() < self.ceil() { Domain } else { Undecided }),
        }
    }

    /// e to this power.
    #[doc = example!("Unrounded::from(1).exp()", "2.7183")]
    pub fn exp(self) -> Self {
        self.by_kernel(1, Ball::exp)
    }

    /// 2 to this power.
    #[doc = example!("Unrounded::from(10).exp2()", "1024")]
    pub fn exp2(self) -> Self {
        Self::whole(2).power(self)
    }

    /// e to this power, less 1. It keeps its digits near zero.
    #[doc = example!(r#"Unrounded::lit("0.05").exp_m1()"#, "0.0513")]
    pub fn exp_m1(self) -> Self {
        self.if_small(Ball::small_exp_m1).unwrap_or_else(|| self.exp() - 1)
    }

    /// The natural logarithm, above 0.
    #[doc = example!("Unrounded::from(10).ln()", "2.3026")]
    pub fn ln(self) -> Self {
        (self - 1)
            .if_small(Ball::small_ln_1p)
            .unwrap_or_else(|| Self::near(self.ball().and_then(Ball::ln)))
    }

    /// The natural logarithm of 1 more. It keeps its digits near zero.
    #[doc = example!(r#"Unrounded::lit("0.05").ln_1p()"#, "0.0488")]
    pub fn ln_1p(self) -> Self {
        self.if_small(Ball::small_ln_1p).unwrap_or_else(|| (self + 1).ln())
    }

    /// The logarithm to a base that is above 0, and not 1.
    #[doc = example!("Unrounded::from(8).log(4)", "1.5")]
    pub fn log(self, base: impl Into<Self>) -> Self {
        let base = base.into();
        if base == 1 {
            return Self(Failed(Domain)).unless_failed([self, base]);
        }
        let exact =
            self.with_fractions(base, |x, b| if x.top.min(b.top) > 0 { x.log(b) } else { None });
        exact.unwrap_or_else(|| (self.ln() / base.ln()).unless_failed([self, base]))
    }

    /// The logarithm to base 2.
    #[doc = example!("Unrounded::from(10).log2()", "3.3219")]
    pub fn log2(self) -> Self {
        self.log(2)
    }

    /// The logarithm to base 10.
    #[doc = example!("Unrounded::from(1000).log10()", "3")]
    pub fn log10(self) -> Self {
        self.log(10)
    }

    /// Radians as degrees.
    #[doc = example!("Unrounded::from(1).to_degrees()", "57.2958")]
    pub fn to_degrees(self) -> Self {
        self / Self::FRAC_PI_2 * 90
    }

    /// Degrees as radians.
    #[doc = example!("Unrounded::from(180).to_radians()", "3.1416")]
    pub fn to_radians(self) -> Self {
        self / 90 * Self::FRAC_PI_2
    }

    /// The sine.
    #[doc = example!("Unrounded::from(1).sin()", "0.8415")]
    pub fn sin(self) -> Self {
        self.by_kernel(0, |x| Ok(x.sine(false)))
    }

    /// The cosine.
    #[doc = example!("Unrounded::from(1).cos()", "0.5403")]
    pub fn cos(self) -> Self {
        self.by_kernel(1, |x| Ok(x.sine(true)))
    }

    /// The sine and the cosine.
    #[doc = example!("Unrounded::from(0).sin_cos().1", "1")]
    pub fn sin_cos(self) -> (Self, Self) {
        (self.sin(), self.cos())
    }

    /// The tangent. At a pole it is undecided, since π is not exact.
    #[doc = example!("Unrounded::from(1).tan()", "1.5574")]
    pub fn tan(self) -> Self {
        self.sin() / self.cos()
    }

    /// The arcsine, for a value from -1 to 1.
    #[doc = example!("Unrounded::from(1).asin()", "1.5708")]
    pub fn asin(self) -> Self {
        self.atan2((1 - self).sqrt() * (1 + self).sqrt())
    }

    /// The arccosine, for a value from -1 to 1.
    #[doc = example!("Unrounded::from(-1).acos()", "3.1416")]
    pub fn acos(self) -> Self {
        // The half angle keeps away from the jump of `atan2` at π.
        (1 - self).sqrt().atan2((1 + self).sqrt()) * 2
    }

    /// The arctangent.
    #[doc = example!("Unrounded::from(1).atan()", "0.7854")]
    pub fn atan(self) -> Self {
        self.atan2(1)
    }

    /// The angle of the point (`x`, `self`), from -π to π. That of the origin is 0.
    #[doc = example!("Unrounded::from(1).atan2(-1)", "2.3562")]
    pub fn atan2(self, x: impl Into<Self>) -> Self {
        let x = x.into();
        if self.is_nought() && x.is_sign_positive() {
            return Self::ZERO;
        }
        self.with_balls(x, |y, x| Ok(y.angle(x)))
    }

    /// The hyperbolic sine.
    #[doc = example!("Unrounded::from(1).sinh()", "1.1752")]
    pub fn sinh(self) -> Self {
        (self.exp_m1() - (-self).exp_m1()) / 2
    }

    /// The hyperbolic cosine.
    #[doc = example!("Unrounded::from(1).cosh()", "1.5431")]
    pub fn cosh(self) -> Self {
        (self.exp() + (-self).exp()) / 2
    }

    /// The hyperbolic tangent.
    #[doc = example!("Unrounded::from(1).tanh()", "0.7616")]
    pub fn tanh(self) -> Self {
        self.odd(|x| {
            let fall = (x * -2).exp_m1();
            -fall / (fall + 2)
        })
    }

    /// The inverse hyperbolic sine.
    #[doc = example!("Unrounded::from(1).asinh()", "0.8814")]
    pub fn asinh(self) -> Self {
        // x + √(x² + 1), less 1, in a form that does not cancel.
        self.odd(|x| (x + x * (x / (1 + x.hypot(1)))).ln_1p())
    }

    /// The inverse hyperbolic cosine, from 1 up.
    #[doc = example!("Unrounded::from(2).acosh()", "1.3170")]
    pub fn acosh(self) -> Self {
        (self - 1 + (self - 1).sqrt() * (self + 1).sqrt()).ln_1p()
    }

    /// The inverse hyperbolic tangent, between -1 and 1.
    #[doc = example!(r#"Unrounded::lit("0.5").atanh()"#, "0.5493")]
    pub fn atanh(self) -> Self {
        (self.ln_1p() - (-self).ln_1p()) / 2
    }

    /// A kernel's function, whose only rational value at a rational argument is the one at zero.
    #[inline(always)]
    fn by_kernel(
        self,
        at_zero: i128,
        kernel: impl FnOnce(Ball) -> Result<Ball, ArithmeticError>,
    ) -> Self {
        if self.is_nought() {
            Self::whole(at_zero)
        } else {
            Self::near(self.ball().and_then(kernel))
        }
    }

    /// A kernel that takes 0 to 0, if the value is small enough for it.
    fn if_small(self, kernel: fn(Ball) -> Ball) -> Option<Self> {
        let ball = self.ball().ok().filter(|ball| ball.is_small())?;
        Some(if self.is_nought() { self } else { Self::near(Ok(kernel(ball))) })
    }

    /// An odd function, from a formula that does well from zero up.
    fn odd(self, function: impl FnOnce(Self) -> Self) -> Self {
        let negative = self.is_sign_negative();
        function(self.negated_if(negative)).negated_if(negative)
    }
}
