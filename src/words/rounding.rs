//! The modes of rounding, and the one step that applies them.

use super::cut::Cut;

/// A way to round. Its methods give the **true** value of an operation, rounded once.
///
/// ```
/// use datatron::{Bcd10, Rounding::{HalfAwayFromZero, HalfEven, TowardZero}};
///
/// let (price, rate) = (Bcd10::<2>::lit("19.99"), Bcd10::<4>::lit("0.0825"));
/// let tax: Bcd10<2> = HalfAwayFromZero.mul(price, rate)?;
/// assert_eq!(tax.to_string(), "1.65");
/// assert_eq!(HalfEven.div::<2>(price, 3)?.to_string(), "6.66");
/// assert_eq!(TowardZero.sin::<10>(1)?.to_string(), "0.8414709848");
/// # Ok::<(), datatron::ArithmeticError>(())
/// ```
///
/// An [`Operand`](crate::Operand) is a `Bcd10` of any scale or an integer of up to ten digits,
/// and is taken as exact. The result has the scale `TO`, which you name or let the compiler infer. It is never -0,
/// and it is the same on every platform. A result that is exact, such as the sine of 30°, is exact
/// in every mode.
///
/// # Errors
/// Every method that computes gives [`Overflow`](crate::ArithmeticError::Overflow) if the rounded
/// result does not fit ten digits. Nothing on the way to it need fit. Other errors are listed with
/// the methods that have them.
///
/// # The modes
/// They are the eight of the General Decimal Arithmetic specification.
///
/// | mode | 2.5 | 3.5 | 5.2 | -2.7 |
/// |---|--:|--:|--:|--:|
/// | `TowardZero` | 2 | 3 | 5 | -2 |
/// | `AwayFromZero` | 3 | 4 | 6 | -3 |
/// | `Floor` | 2 | 3 | 5 | -3 |
/// | `Ceiling` | 3 | 4 | 6 | -2 |
/// | `HalfEven` | 2 | 4 | 5 | -3 |
/// | `HalfAwayFromZero` | 3 | 4 | 5 | -3 |
/// | `HalfTowardZero` | 2 | 3 | 5 | -3 |
/// | `ZeroFiveUp` | 2 | 3 | 6 | -2 |
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rounding {
    /// Drops the digits that do not fit, as the operators do.
    TowardZero,
    /// Goes to the next number away from zero, unless the value is exact.
    AwayFromZero,
    /// Goes down, toward minus infinity.
    Floor,
    /// Goes up, toward plus infinity.
    Ceiling,
    /// Goes to the nearest number, and from a tie to an even last digit: banker's rounding.
    HalfEven,
    /// Goes to the nearest number, and from a tie away from zero, as taught in school.
    HalfAwayFromZero,
    /// Goes to the nearest number, and from a tie toward zero.
    HalfTowardZero,
    /// Goes toward zero, but away from it if the value is not exact and the last digit would be 0
    /// or 5. Such a result can be rounded again, to fewer digits, with no harm from rounding twice.
    ZeroFiveUp,
}

impl Rounding {
    /// The magnitude that a value rounds to.
    #[inline(always)]
    pub(crate) const fn digits(self, Cut { negative, kept, rest }: Cut) -> u64 {
        let away = match self {
            Self::TowardZero => false,
            Self::AwayFromZero => rest.nonzero,
            Self::Floor => rest.nonzero & negative,
            Self::Ceiling => rest.nonzero & !negative,
            Self::HalfEven => rest.above_half | rest.at_least_half & (kept % 2 == 1),
            Self::HalfAwayFromZero => rest.at_least_half,
            Self::HalfTowardZero => rest.above_half,
            Self::ZeroFiveUp => rest.nonzero & kept.is_multiple_of(5),
        };
        kept + away as u64
    }

    /// Whether the result changes at the halves of a unit. Otherwise it changes at whole units.
    #[inline(always)]
    pub(crate) const fn is_to_nearest(self) -> bool {
        matches!(self, Self::HalfEven | Self::HalfAwayFromZero | Self::HalfTowardZero)
    }
}
