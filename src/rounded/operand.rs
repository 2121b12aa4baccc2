//! What the methods take, and how they refuse it.

use crate::words::digits::WORD_LIMIT;
use crate::words::exact::{Exact, Wide};
use crate::words::integer::Integer;
use crate::words::{ArithmeticError, Bcd10};

/// An operand of [`Rounding`](crate::Rounding): a `Bcd10` of any scale, or a primitive integer.
/// An integer of more than ten digits gives `Overflow`. Sealed.
///
/// ```
/// use datatron::{ArithmeticError, Bcd10, Operand, Rounding};
///
/// fn half(amount: impl Operand) -> Result<Bcd10<2>, ArithmeticError> {
///     Rounding::HalfEven.div(amount, 2)
/// }
/// assert_eq!(half(5), half(Bcd10::<9>::lit("5")));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a `Bcd10` nor an integer",
    note = "convert it first, with `Bcd10::try_from` or `Rounding::round_f64`"
)]
pub trait Operand: Copy + Sealed {}

pub trait Sealed {
    /// The `Bcd10` of the operand's own scale.
    type Fixed;

    /// At most ten digits, and at most ten of them after the point.
    fn exact(self) -> Result<Exact, ArithmeticError>;
}

impl<const SCALE: u32> Operand for Bcd10<SCALE> {}

impl<const SCALE: u32> Sealed for Bcd10<SCALE> {
    type Fixed = Self;

    #[inline(always)]
    fn exact(self) -> Result<Exact, ArithmeticError> {
        Ok(self.to_exact())
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Operand for $integer {}

        impl Sealed for $integer {
            type Fixed = Bcd10<0>;

            #[inline(always)]
            fn exact(self) -> Result<Exact, ArithmeticError> {
                let Wide { negative, digits, exponent } = self.to_wide();
                let fits = digits < u128::from(WORD_LIMIT);
                fits.then_some(Exact { negative, digits: digits as u64, exponent }).ok_or(ArithmeticError::Overflow)
            }
        }
    )*};
}
integers!(i8, u8, i16, u16, i32, u32, i64, u64, i128, u128, isize, usize);

#[inline(always)]
pub const fn domain(is_inside: bool) -> Result<(), ArithmeticError> {
    if is_inside { Ok(()) } else { Err(ArithmeticError::Domain) }
}
