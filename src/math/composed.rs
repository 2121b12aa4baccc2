//! The methods of the floats that neither library has, composed in the machine's arithmetic from
//! those that it does.

use crate::routines::notation::float;
use crate::words::Float;
use crate::words::machine::Machine;

impl<M: Machine> Float<M> {
    pub(super) const HALF: Self = Self::lit("0.5");
    pub(super) const TWO: Self = Self::lit("2");
    pub(super) const LOG10_E: Self = Self::lit("0.43429448");
    const QUARTER_CYCLE: Self = Self::lit("1.5707963");
    const HALF_CYCLE: Self = Self::lit("3.1415927");
    const LN_2: Self = Self::lit("0.69314718");
    /// From here up, 1 is lost beside the square.
    const LARGE: Self = Self::lit("10000");

    /// [`sin`](Self::sin) and [`cos`](Self::cos).
    ///
    /// # Panics
    /// Where they do.
    ///
    /// ```
    /// # use datatron::Float205;
    /// assert_eq!(Float205::ZERO.sin_cos(), (Float205::ZERO, Float205::ONE));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn sin_cos(self) -> (Self, Self) {
        (self.sin(), self.cos())
    }

    /// The angle of the point (`x`, `self`) in radians, from -π to π. The signs of zeros do not
    /// count, and the angle of the origin is 0.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.atan2(Float205::lit("-2")).to_f64() - 0.7_f64.atan2(-2.0)).abs() < 3e-6);
    /// ```
    #[must_use]
    pub fn atan2(self, x: Self) -> Self {
        let (rise, run) = (self.abs().flushed(), x.abs().flushed());
        let (least, most) = (rise.min(run), rise.max(run));
        let octant = if least.is_zero() { Self::ZERO } else { (least / most).atan() };
        let acute = if rise > run { -octant + Self::QUARTER_CYCLE } else { octant };
        let angle = if x < Self::ZERO { -acute + Self::HALF_CYCLE } else { acute };
        angle.with_sign(self < Self::ZERO)
    }

    /// The root of `self² + other²`. The squares need not fit.
    ///
    /// # Panics
    /// If the result is 1e48 or more.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.hypot(Float205::lit("2")).to_f64() - 0.7_f64.hypot(2.0)).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn hypot(self, other: Self) -> Self {
        let (a, b) = (self.abs().flushed(), other.abs().flushed());
        let (least, most) = (a.min(b), a.max(b));
        if least.is_zero() {
            return most;
        }
        let ratio = least / most;
        most * (ratio * ratio + Self::ONE).sqrt()
    }

    /// The cube root: from the logarithm and the exponential, then one Newton step.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.cbrt().to_f64() - 0.7_f64.cbrt()).abs() < 3e-6);
    /// ```
    #[must_use]
    pub fn cbrt(self) -> Self {
        let (x, three): (_, Self) = (self.abs().flushed(), float!("3"));
        if x.is_zero() {
            return self.flushed();
        }
        let y = (x.ln() / three).exp();
        (y + (x / (y * y) - y) / three).with_sign(self.is_sign_negative())
    }

    /// Two to this power, by the exponential.
    ///
    /// # Panics
    /// Where [`exp`](Self::exp) does.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.exp2().to_f64() - 0.7_f64.exp2()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp2(self) -> Self {
        (self.normalize() * Self::LN_2).exp()
    }

    /// The exponential less 1. Below 0.5 in size it sums the series, so as to keep its digits.
    ///
    /// # Panics
    /// Where [`exp`](Self::exp) does.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.exp_m1().to_f64() - 0.7_f64.exp_m1()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn exp_m1(self) -> Self {
        let x = self.flushed();
        if x.abs() >= Self::HALF {
            return x.exp() - Self::ONE;
        }
        (2..=9_u8).rev().fold(x, |sum, power| x + sum * x / Self::from(power))
    }

    /// The logarithm to this base, as a quotient of natural ones.
    ///
    /// # Panics
    /// Where [`ln`](Self::ln) does, and for base 1.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.log(Float205::lit("2")).to_f64() - 0.7_f64.log(2.0)).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn log(self, base: Self) -> Self {
        self.ln() / base.ln()
    }

    /// The logarithm to base 2, from the natural one.
    ///
    /// # Panics
    /// Where [`ln`](Self::ln) does.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.log2().to_f64() - 0.7_f64.log2()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn log2(self) -> Self {
        self.ln() / Self::LN_2
    }

    /// The natural logarithm of 1 more. Below 0.5 in size it sums a series, so as to keep its digits.
    ///
    /// # Panics
    /// At -1 and below.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.ln_1p().to_f64() - 0.7_f64.ln_1p()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn ln_1p(self) -> Self {
        let x = self.flushed();
        if x.abs() >= Self::HALF {
            return (-x).less_than_one_by().ln();
        }
        let z = x / (x + Self::TWO);
        let terms = (0..9_u8).rev().map(|index| Self::TWO / Self::from(2 * index + 1));
        terms.fold(Self::ZERO, |sum, term| sum * z * z + term) * z
    }

    /// The inverse hyperbolic sine, from the square root and the logarithm.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.asinh().to_f64() - 0.7_f64.asinh()).abs() < 3e-6);
    /// ```
    #[must_use]
    pub fn asinh(self) -> Self {
        let x = self.abs().flushed();
        let magnitude = if x >= Self::LARGE {
            x.ln() + Self::LN_2
        } else {
            (x + x * x / (Self::ONE + (Self::ONE + x * x).sqrt())).ln_1p()
        };
        magnitude.with_sign(self.is_sign_negative())
    }

    /// The inverse hyperbolic cosine, from the square root and the logarithm.
    ///
    /// # Panics
    /// With the machine's message, below 1.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("1.7");
    /// assert!((x.acosh().to_f64() - 1.7_f64.acosh()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn acosh(self) -> Self {
        let x = self.flushed();
        if x.abs() >= Self::LARGE {
            return x.ln() + Self::LN_2;
        }
        let past_one = x - Self::ONE;
        (past_one + (past_one * (x + Self::ONE)).sqrt()).ln_1p()
    }

    /// The inverse hyperbolic tangent, from the logarithm.
    ///
    /// # Panics
    /// From 1 up in size.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let x = Float205::lit("0.7");
    /// assert!((x.atanh().to_f64() - 0.7_f64.atanh()).abs() < 3e-6);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn atanh(self) -> Self {
        let x = self.abs().flushed();
        (((x + x) / x.less_than_one_by()).ln_1p() * Self::HALF).with_sign(self.is_sign_negative())
    }

    /// 1 - x, in two halves, since aligning a float with 1 would drop its last digit.
    pub(super) fn less_than_one_by(self) -> Self {
        Self::HALF - self + Self::HALF
    }

    /// Normalized, or a plain zero if it is too small for that, so that it can be divided.
    fn flushed(self) -> Self {
        let x = self.normalize();
        if x.is_normalized() { x } else { Self::ZERO.with_sign(self.is_sign_negative()) }
    }
}
