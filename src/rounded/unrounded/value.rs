//! What an unrounded value is, and its four operations.

use super::ball::{Ball, PackedBall};
use super::radius::Radius;
use crate::rounded::fraction::Fraction;
use crate::rounded::long::Long;
use crate::words::ArithmeticError::{self, DivisionByZero, Overflow, Undecided};

/// A value on its way to being rounded: write a whole formula with ordinary operators, and
/// [round](crate::Rounding::round) it once. The result is the true value, or else an error.
///
/// ```
/// use datatron::{Bcd10, Rounding::HalfEven, Unrounded};
///
/// let (loan, rate) = (Bcd10::<2>::lit("200000"), Bcd10::<3>::lit("0.065"));
/// let r = rate.unrounded() / 12;
/// let payment: Bcd10<2> = HalfEven.round(loan * r / (1 - (1 + r).powi(-360)))?;
/// assert_eq!(payment.to_string(), "1264.14");
///
/// let prices = ["19.99", "4.50", "38.10"].map(Bcd10::<2>::lit);
/// let mean = prices.iter().sum::<Unrounded>() / prices.len();
/// assert_eq!(HalfEven.round::<2>(mean)?.to_string(), "20.86");
/// # Ok::<(), datatron::ArithmeticError>(())
/// ```
///
/// It has no scale and no limit of ten digits: [`significant`](crate::Rounding::significant) gives up
/// to 30. It is not for storing or showing, so it has no serde form and no `Display`. To the right of
/// an operator may stand anything that converts into it. To the left may also stand a `Bcd10` or an
/// `i32`; a second integer type would stop the compiler from inferring `(1 + r).powi(n)`. It
/// implements `Real`, `FloatConst` and `MulAdd`, and the operators on references, for generic code.
///
/// # Exact and inexact values
/// A value is kept as an exact fraction where that can be done quickly, so a tie such as 2.50 × 0.21
/// is a tie. A fraction's *terms* are its numerator and denominator, with no common factor. These at
/// least are exact:
///
/// - `+ - * / %`, while the operands' terms are below 2^63;
/// - `*` and `/` of any two fractions, if the result's terms are below 2^127;
/// - sums of `Bcd10`s, and of products of two, at any scales;
/// - powers, roots and logarithms, such as 4096^(1/12), if the operands and the result are fractions
///   with terms below 2^63;
/// - `abs`, `min`, `max`, `floor` and their kin on exact values, and such values as exp 0 and sin 30°.
///
/// Any other value carries a bound on its error, to which one operation adds about 1e-33 of its
/// operands' size or less. `Debug` shows it. If the bound leaves the digits in doubt, rounding gives
/// [`Undecided`](ArithmeticError::Undecided). A comparison that it leaves in doubt is `None`, as with
/// NaN, so an inexact value is not even equal to itself. [`assume_exact`](Self::assume_exact) drops
/// the bound.
///
/// ```
/// use datatron::{ArithmeticError::Undecided, Bcd10, Rounding::*, Unrounded};
///
/// let (sin, cos) = Unrounded::from(1).sin_cos();
/// let one = sin * sin + cos * cos;
/// assert_eq!(HalfEven.round::<2>(one), Ok(Bcd10::lit("1.00")));
/// assert_eq!(Floor.round::<2>(one), Err(Undecided)); // It could be 0.99.
/// assert_eq!(one.partial_cmp(&1), None);
/// ```
///
/// # Failures
/// Nothing panics but [`lit`](Self::lit). Division by zero, an operand outside a domain, or a step
/// beyond the range of `f64`, about 1e308, makes a value that has *failed*. It passes through later
/// steps, and rounding returns the first failure. A step that is too small for that range is within
/// its bound of zero. A divisor that may be zero is `Undecided`. An argument that may lie on the edge
/// of a closed domain, as of `sqrt` or `acos`, is taken to be inside.
#[derive(Clone, Copy)]
#[must_use]
pub struct Unrounded(pub(super) State);

#[derive(Clone, Copy)]
#[repr(u64)]
pub(super) enum State {
    Exact(Fraction),
    /// An exact sum that is too long for one fraction: an integer, and a rest of the same sign that
    /// is between 0 and 1 in size. Products of `Bcd10`s need it, since they span 40 digits.
    Mixed(i128, Fraction),
    /// With a radius of zero this is a *point*, which is exact too. A point is never a whole number
    /// below 2^127, since that is a fraction.
    Near(PackedBall),
    Failed(ArithmeticError),
}
use State::{Exact, Failed, Mixed, Near};

/// The powers of two between which a value's size must lie. They leave room for every `f64`.
const LEAST: i32 = -1100;
const MOST: i32 = 1025;

impl Unrounded {
    pub(super) const ZERO: Self = Self::whole(0);
    pub(super) const ONE: Self = Self::whole(1);
    pub(crate) const UNDECIDED: Self = Self(Failed(Undecided));
    /// It is short of 2^`MOST` by as much as a radius can be rounded up.
    pub(crate) const MAX: Self = Self::point(Long::new(false, (1 << 28) - 1, MOST - 28));
    pub(crate) const MIN_POSITIVE: Self = Self::point(Long::ONE.shifted(LEAST));

    /// The value as it was computed, with its error bound set to zero. A fraction and a failure stay
    /// as they are.
    ///
    /// In a long iteration, the bound can grow much faster than the real error. Calling this after
    /// each step cures that, and keeps about 36 digits. It also lets values be sorted, since any two
    /// results are ordered unless one has failed.
    ///
    /// This is the one call that gives up the promise of true digits. What is rounded in the end is
    /// the true value of the *later* operations, starting from the value that was assumed.
    ///
    /// ```
    /// use datatron::{Rounding::HalfEven, Unrounded};
    ///
    /// // Newton's method for the square root of 2.
    /// let mut x = Unrounded::from(1);
    /// for _ in 0..1000 {
    ///     x = (x - (x * x - 2) / (2 * x)).assume_exact();
    /// }
    /// assert_eq!(HalfEven.significant(x, 22)?.to_string(), "1.414213562373095048802");
    /// # Ok::<(), datatron::ArithmeticError>(())
    /// ```
    #[inline]
    pub const fn assume_exact(self) -> Self {
        if let Near(packed) = self.0 { Self::point(packed.ball().middle) } else { self }
    }

    #[inline]
    pub(super) const fn point(x: Long) -> Self {
        if x.mantissa == 0 || x.exponent < 0 && x.mantissa.trailing_zeros() as i32 >= -x.exponent {
            Self::whole(x.in_units_of(0) as i128).negated_if(x.negative)
        } else {
            Self::unchecked(Ball::point(x))
        }
    }

    #[inline]
    pub(super) fn as_point(self) -> Option<Long> {
        let Near(packed) = self.0 else { return None };
        packed.ball().radius.is_zero().then_some(packed.ball().middle)
    }

    #[inline(always)]
    pub(super) const fn whole(value: i128) -> Self {
        Self(Exact(Fraction::whole(value)))
    }

    /// Holds a result to the range.
    #[inline(always)]
    pub(super) const fn near(result: Result<Ball, ArithmeticError>) -> Self {
        match result {
            Ok(ball) if ball.is_moderate() => Self::unchecked(ball),
            Ok(ball) => Self::extreme(ball.packed()),
            Err(error) => Self(Failed(error)),
        }
    }

    #[inline(always)]
    pub(super) const fn unchecked(ball: Ball) -> Self {
        Self(Near(ball.packed()))
    }

    #[cold]
    const fn extreme(packed: PackedBall) -> Self {
        let ball = packed.ball();
        if ball.size().is_within_power_of_two(LEAST) {
            Self::unchecked(Ball::around_zero(Radius::power_of_two(LEAST)))
        } else if !ball.size().is_within_power_of_two(MOST) {
            Self(Failed(if ball.may_be_zero() { Undecided } else { Overflow }))
        } else if ball.middle.mantissa != 0 && ball.middle.exponent < LEAST - 256 {
            // The radius dwarfs such a middle, whose exponent would otherwise fall without limit.
            Self::unchecked(Ball::around_zero(ball.size()))
        } else {
            Self(Near(packed))
        }
    }

    #[inline(always)]
    pub(super) const fn ball(&self) -> Result<Ball, ArithmeticError> {
        if let Failed(error) = self.0 { Err(error) } else { Ok(self.ball_or_zero()) }
    }

    /// With no `Result` around it, a ball stays in registers.
    #[inline(always)]
    const fn ball_or_zero(&self) -> Ball {
        match self.0 {
            Exact(fraction) => Ball::of(fraction),
            Mixed(whole, rest) => PackedBall::of_mixed(whole, rest).ball(),
            Near(packed) => packed.ball(),
            Failed(_) => Ball::around_zero(Radius::ZERO),
        }
    }

    /// Whether the value is exactly 0.
    #[inline(always)]
    pub(super) const fn is_nought(self) -> bool {
        matches!(self.0, Exact(Fraction { top: 0, .. }))
    }

    /// The operation on their fractions, if both have one and it has a result.
    #[inline(always)]
    pub(super) fn with_fractions(
        self,
        other: Self,
        operation: impl FnOnce(Fraction, Fraction) -> Option<Fraction>,
    ) -> Option<Self> {
        let (Exact(a), Exact(b)) = (self.0, other.0) else { return None };
        Some(Self(Exact(operation(a, b)?)))
    }

    /// The first failure of the two, or else the operation on their balls.
    #[inline(always)]
    pub(super) fn with_balls(
        self,
        other: Self,
        operation: impl FnOnce(Ball, Ball) -> Result<Ball, ArithmeticError>,
    ) -> Self {
        match (self.0, other.0) {
            (Failed(error), _) | (_, Failed(error)) => Self(Failed(error)),
            _ => Self::near(operation(self.ball_or_zero(), other.ball_or_zero())),
        }
    }

    /// This value, unless an operand has failed.
    #[inline(always)]
    pub(super) fn unless_failed(self, [a, b]: [Self; 2]) -> Self {
        match (a.0, b.0) {
            (Failed(error), _) | (_, Failed(error)) => Self(Failed(error)),
            _ => self,
        }
    }

    #[inline(always)]
    pub(super) const fn negated_if(self, flip: bool) -> Self {
        Self(match self.0 {
            Exact(fraction) => Exact(fraction.negated_if(flip)),
            Mixed(whole, rest) => Mixed(if flip { -whole } else { whole }, rest.negated_if(flip)),
            Near(packed) => Near(packed.ball().negated_if(flip).packed()),
            failed => failed,
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn plus(self, other: Self) -> Self {
        self.with_fractions(other, Fraction::quick_plus).unwrap_or_else(|| self.general_plus(other))
    }

    fn general_plus(self, other: Self) -> Self {
        if matches!((self.0, other.0), (Exact(_) | Mixed(..), Exact(_) | Mixed(..)))
            && let Some(sum) = self.exact_sum(other)
        {
            return sum;
        }
        self.with_balls(other, |a, b| Ok(a.plus(b)))
    }

    #[inline(never)]
    fn exact_sum(self, other: Self) -> Option<Self> {
        let shortened = |a: Fraction, b: Fraction| a.shortened().quick_plus(b.shortened());
        (self.with_fractions(other, Fraction::common_plus))
            .or_else(|| mixed_sum(self.0, other.0).map(Self))
            .or_else(|| self.with_fractions(other, shortened))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn times(self, other: Self) -> Self {
        self.with_fractions(other, Fraction::quick_times)
            .unwrap_or_else(|| self.general_times(other))
    }

    fn general_times(self, other: Self) -> Self {
        if self.is_nought() || other.is_nought() {
            return Self::ZERO.unless_failed([self, other]);
        }
        if let (Near(packed), Exact(factor @ Fraction { bottom: 2.., .. })) = (&self.0, &other.0) {
            return Self::near(Ok(packed.ball().times_fraction(*factor)));
        }
        self.with_fractions(other, Fraction::times)
            .unwrap_or_else(|| self.with_balls(other, |a, b| Ok(a.times(b))))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn over(self, divisor: Self) -> Self {
        match divisor.0 {
            Exact(fraction) if fraction.top != 0 => {
                self.times(Self(Exact(fraction.inverted_if(true))))
            }
            _ => self.general_over(divisor),
        }
    }

    fn general_over(self, divisor: Self) -> Self {
        if divisor.is_nought() {
            return Self(Failed(DivisionByZero)).unless_failed([self, divisor]);
        }
        let quotient = self.with_balls(divisor, Ball::over);
        if self.is_nought() { Self::ZERO.unless_failed([quotient; 2]) } else { quotient }
    }
}

/// Adds the integer parts and the rests apart, and joins them again if they fit.
fn mixed_sum(a: State, b: State) -> Option<State> {
    let parts = |state| match state {
        Exact(fraction) => Some(fraction.split()),
        Mixed(whole, rest) => Some((whole, rest)),
        _ => None,
    };
    let ((a, a_rest), (b, b_rest)) = (parts(a)?, parts(b)?);
    let (carry, rest) = a_rest.common_plus(b_rest)?.split();
    let whole = a.checked_add(b)?.checked_add(carry)?;
    // One unit of the integer turns a rest of the other sign around.
    let borrowed = if whole.signum() == -rest.top.signum() { whole.signum() } else { 0 };
    let whole = Some(whole - borrowed).filter(|&whole| whole != i128::MIN)?;
    let rest = Fraction { top: rest.top + borrowed * rest.bottom, ..rest };
    Some(Fraction::whole(whole).common_plus(rest.reduced()).map_or(Mixed(whole, rest), Exact))
}
