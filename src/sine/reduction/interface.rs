//! What a reduction is.

use crate::sine::angle::{Function, Unit};
use crate::sine::calculator::Calculator;
use crate::sine::error::SineError;
use crate::sine::span::Span;

/// A way to bring any angle into the span of a [`Table`](crate::Table).
///
/// It is written once against [`Calculator`], and then runs in every number type.
///
/// ```
/// use datatron::{Calculator, Constant, Function, Reduced, Reduction, SineError, Unit};
///
/// /// No reduction at all, for degrees known to lie within ±90.
/// struct Scale;
///
/// impl Reduction for Scale {
///     type Span = datatron::span::Quarter;
///
///     fn unit(&self) -> Unit {
///         Unit::Degrees
///     }
///
///     fn reduce<C: Calculator>(
///         &self,
///         calc: &mut C,
///         function: Function,
///         angle: C::Value,
///     ) -> Result<Reduced<C::Value>, SineError> {
///         const PER_DEGREE: Constant = Constant::lit("0.01111111111111111111");
///         const ONE: Constant = Constant::lit("1");
///         let mut t = calc.mul(angle, calc.constant(&PER_DEGREE)?)?;
///         if function == Function::Cos {
///             t = calc.sub(calc.constant(&ONE)?, calc.abs(t))?;
///         }
///         Ok(Reduced { t, negate: false })
///     }
/// }
///
/// let sine = datatron::Sine::<f64, _>::new(Scale, &datatron::Table::HASTINGS_5)?;
/// assert!((sine.cos(60.0)? - 0.5).abs() < 1e-8);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Reduction {
    /// What `t = 1` stands for.
    type Span: Span;

    /// The largest reduced angle that it gives, in degrees. By default that is the whole span. A table
    /// must [cover](crate::Table::covers) it.
    const REACH: u32 = <Self::Span as Span>::DEGREES;

    /// Set this to ask for the kernels, which are several times faster and use SIMD on slices.
    ///
    /// They check a result only at the end, and compute it again if it is wrong. So `reduce` may then
    /// be given values that mean nothing, and errors that are not real. It must end without a panic
    /// whatever they are: it has no loop or lookup that depends on them, and chooses by
    /// [`Calculator::replace_if`]. Mark it `#[inline(always)]` too.
    ///
    /// By default `reduce` sees only the true steps of the number type.
    const IS_BRANCHLESS: bool = false;

    /// The unit of the angles that it takes.
    fn unit(&self) -> Unit;

    /// Finds a `t` in [-1, 1] whose *sine* is `function` of `angle`, but perhaps for its sign.
    ///
    /// It may be called more than once for one angle, so it should have no other effect.
    ///
    /// # Errors
    /// If the reduction refuses the angle, or a step overflows.
    fn reduce<C: Calculator>(
        &self,
        calc: &mut C,
        function: Function,
        angle: C::Value,
    ) -> Result<Reduced<C::Value>, SineError>;

    /// Which of the crate's own reductions this is, so that a shortcut may stand in for `reduce`.
    #[doc(hidden)]
    #[inline(always)]
    fn known(&self) -> Option<Known> {
        None
    }
}

/// The reductions that have shortcuts. No other crate can name this type, and so claim to be one.
#[derive(Clone, Copy, Debug)]
pub enum Known {
    Balgol(Unit),
    Clevite(Unit),
    Quadrant(Unit),
}

/// What a [`Reduction`] leaves.
///
/// ```
/// // 225° in quarter cycles: the sine of 45°, negated.
/// let _ = datatron::Reduced { t: 0.5, negate: true };
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reduced<V> {
    /// The reduced angle, where 1 stands for the span.
    pub t: V,
    /// Whether to flip the sign of the polynomial's value.
    pub negate: bool,
}
