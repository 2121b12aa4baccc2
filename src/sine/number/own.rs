//! A user's own type as a number type for the sine.

use core::fmt::{self, Debug, Display};
use core::hint::select_unpredictable;

use super::traits::{Storage, Value};
use crate::registers::Observer;
use crate::sine::constant::Constant;
use crate::words::exact::{Exact, Wide};

/// The six operations that make your own type a [`Number`](crate::Number), so that a [`Sine`](crate::Sine) runs on
/// it with any reduction and table. `Default` must give zero.
///
/// A reduction computes in the type, which must hold the angle and these values beside it:
///
/// | reduction | largest value |
/// |---|---|
/// | `Clevite`, `Folded`, `HalfCycle` | 1 and the count of cycles; for a cosine, the angle plus a quarter cycle |
/// | `Balgol` | 2 and the count of half cycles; for a cosine, the angle plus a quarter cycle |
/// | `Quadrant` | 1 and the count of quarter cycles; in degrees, 180 |
/// | `Balgol` and `Quadrant` in turns | 4 |
///
/// It must hold the coefficients too: they reach 1.6 for a quarter cycle, 5.2 for a half and 86 for a
/// full one. So Q15 and Q31, which end below 1, need a wider type to compute in. A constant such as 1/180
/// has only the type's own digits, which in fixed point may be few. Turns need no such constant.
///
/// Sweeps and traces take an angle and a result to be exactly what [`as_f64`](Self::as_f64) gives,
/// so they cannot see digits that an `f64` does not hold.
///
/// ```
/// use datatron::{Arithmetic, Constant, Sine, Table, Unit, reduction::Balgol};
///
/// #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
/// struct Single(f32);
///
/// impl Arithmetic for Single {
///     fn from_constant(constant: &Constant) -> Option<Self> { Some(Self(constant.to_f64() as f32)) }
///     fn as_f64(self) -> f64 { self.0.into() }
///     fn plus(self, other: Self) -> Option<Self> { Some(Self(self.0 + other.0)) }
///     fn times(self, other: Self) -> Option<Self> { Some(Self(self.0 * other.0)) }
///     fn negated(self) -> Self { Self(-self.0) }
///     fn whole_part(self) -> Self { Self(self.0.trunc()) }
/// }
///
/// impl std::fmt::Display for Single {
///     fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { self.0.fmt(f) }
/// }
///
/// let sine = Sine::new(Balgol(Unit::Degrees), &Table::HASTINGS_5)?;
/// assert_eq!(format!("{:.6}", sine.sin(Single(45.0))?), "0.707107");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Arithmetic:
    Copy + Default + PartialOrd + Debug + Display + Send + Sync + 'static
{
    /// The constant, rounded as the type likes. `None` if it is too large.
    ///
    /// A table is converted once, but a reduction asks for its few constants in every sine. If this function is
    /// short and `#[inline]`, the compiler does that work beforehand.
    fn from_constant(constant: &Constant) -> Option<Self>;

    /// The nearest `f64`. If that is not finite, an angle is refused as
    /// [`NotFinite`](crate::SineError::NotFinite), and a result or a coefficient counts as an overflow. The steps
    /// between are not checked.
    fn as_f64(self) -> f64;

    /// `self + other`, or `None` on overflow.
    fn plus(self, other: Self) -> Option<Self>;

    /// `self × other`, or `None` on overflow.
    fn times(self, other: Self) -> Option<Self>;

    /// `-self`.
    fn negated(self) -> Self;

    /// The integer part, toward zero.
    fn whole_part(self) -> Self;

    /// The type's finite values in increasing order, with zero at index 0, and `None` past either end.
    ///
    /// With this, a sweep can try every angle. Without it, a sweep takes samples, each through
    /// [`from_constant`](Self::from_constant). For fixed point the index is the value's bits.
    fn nth_value(_index: i64) -> Option<Self> {
        None
    }
}

/// The wrapper keeps the methods of `Value` off the user's type.
#[derive(Clone, Copy, Debug, Default)]
pub struct Own<T>(T);

#[inline]
fn finite<T: Arithmetic>(value: T) -> Option<T> {
    value.as_f64().is_finite().then_some(value)
}

impl<T: Arithmetic> Storage for T {
    type Value = Own<T>;
    const DIGITS: Option<i32> = None;

    #[inline]
    fn load(self) -> Option<Own<T>> {
        finite(self).map(Own)
    }

    #[inline]
    fn store(value: Own<T>, _: &mut impl Observer) -> Option<Self> {
        finite(value.0)
    }

    fn from_decimal(value: Exact) -> Option<Self> {
        finite(T::from_constant(&Constant::new(value, value.widened()).ok()?)?)
    }

    #[inline]
    fn numbered(index: i64) -> Option<Self> {
        T::nth_value(index)
    }

    fn to_decimal(self) -> Option<Wide> {
        self.as_f64().to_decimal()
    }

    #[inline]
    fn approximate(self) -> f64 {
        self.as_f64()
    }
}

impl<T: Arithmetic> Value for Own<T> {
    #[inline]
    fn from_constant(constant: &Constant) -> Option<Self> {
        T::from_constant(constant).map(Self)
    }

    #[inline]
    fn plus(self, other: Self, _: &mut impl Observer) -> Option<Self> {
        self.0.plus(other.0).map(Self)
    }

    #[inline]
    fn times(self, other: Self, _: &mut impl Observer) -> Option<Self> {
        self.0.times(other.0).map(Self)
    }

    #[inline]
    fn times_split(self, other: Self, observer: &mut impl Observer) -> Option<(u64, Self)> {
        let product = self.times(other, observer)?;
        let whole = product.whole_part(observer);
        let fraction = product.plus(whole.negated(), observer)?;
        // A subtraction leaves +0, but a fraction of zero has the product's sign too.
        let has_lost_sign =
            fraction.0 == T::default() && product.has_minus_sign() && !fraction.has_minus_sign();
        Some((
            whole.0.as_f64().abs() as u64,
            if has_lost_sign { fraction.negated() } else { fraction },
        ))
    }

    #[inline]
    fn whole_part(self, _: &mut impl Observer) -> Self {
        Self(self.0.whole_part())
    }

    #[inline]
    fn negated(self) -> Self {
        Self(self.0.negated())
    }

    /// The default negates every value, and the least of a two's complement type may not allow that.
    /// So this negates zero in its place, and still takes no branch.
    #[inline]
    fn negated_if(self, condition: bool) -> Self {
        let negated = select_unpredictable(condition, self, Self::default()).negated();
        select_unpredictable(condition, negated, self)
    }

    #[inline]
    fn has_minus_sign(self) -> bool {
        // Only the rare zero takes a branch.
        let zero = T::default();
        (self.0 < zero) | (self.0 == zero && self.0.as_f64().is_sign_negative())
    }

    #[inline]
    fn is_less(self, other: Self) -> bool {
        self.0 < other.0
    }

    #[inline]
    fn binary(self) -> Option<f64> {
        Some(self.0.as_f64())
    }
}

impl<T: Display> Display for Own<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
