//! A fixed-point number and the integers: as a count of units, from one, and times or over one.

use core::ops::{Div, DivAssign, Mul, MulAssign};

use super::number::Bcd10;
use crate::words::digits::{WORD_LIMIT, pow10};
use crate::words::exact::Exact;
use crate::words::failure::{halt, or_halt};
use crate::words::integer::Integer;

impl<const SCALE: u32> Bcd10<SCALE> {
    /// The number that is this many units of the last place.
    ///
    /// # Panics
    /// If the count has more than ten digits.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::from_units(-1234).to_string(), "-12.34");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn from_units(units: i64) -> Self {
        or_halt!(
            Self::checked_from_units(units),
            Self::OVERFLOW,
            "from_units",
            Exact::integer(units)
        )
    }

    /// [`from_units`](Self::from_units), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::checked_from_units(10_000_000_000), None);
    /// ```
    #[inline]
    pub const fn checked_from_units(units: i64) -> Option<Self> {
        Self::fitting(units < 0, units.unsigned_abs() as u128)
    }

    /// -1, 0 or 1, by value.
    ///
    /// # Panics
    /// At scale 10, which cannot hold 1, unless the number is zero.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::lit("-12.34").signum().to_string(), "-1.00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn signum(self) -> Self {
        or_halt!(self.checked_signum(), Self::OVERFLOW, "signum", self)
    }

    /// [`signum`](Self::signum), or `None` where that panics.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<10>::lit("0.5").checked_signum(), None);
    /// ```
    #[inline]
    pub const fn checked_signum(self) -> Option<Self> {
        Self::fitting(self.is_sign_negative(), !self.is_zero() as u128 * pow10(SCALE) as u128)
    }

    /// Converts a value that always fits: an integer of a type whose every value this scale holds, or
    /// anything else that is `Into<Self>`.
    ///
    /// | integer | scales |
    /// |---|---|
    /// | `i8`, `u8` | 0 to 7 |
    /// | `i16`, `u16` | 0 to 5 |
    /// | `i32`, `u32` | 0 |
    ///
    /// For integers this is a function and not the `From` trait, since that would rule out the
    /// `TryFrom` that serves every scale.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// assert_eq!(Bcd10::<2>::from(-360_i16).to_string(), "-360.00");
    /// ```
    #[inline]
    pub fn from(value: impl AlwaysFits<SCALE>) -> Self {
        value.to_fixed()
    }
}

#[diagnostic::on_unimplemented(message = "this scale does not hold every `{Self}`; use `try_from`")]
pub trait AlwaysFits<const SCALE: u32> {
    fn to_fixed(self) -> Bcd10<SCALE>;
}

impl<const SCALE: u32, T: Into<Bcd10<SCALE>>> AlwaysFits<SCALE> for T {
    #[inline]
    fn to_fixed(self) -> Bcd10<SCALE> {
        self.into()
    }
}

macro_rules! always_fit {
    ($integers:tt at $($scale:literal)*) => {
        $(always_fit!(@one $integers $scale);)*
    };
    (@one [$($integer:ty),*] $scale:literal) => {$(
        impl AlwaysFits<$scale> for $integer {
            #[inline]
            fn to_fixed(self) -> Bcd10<$scale> {
                Bcd10::from_signed(i64::from(self) * pow10($scale) as i64)
            }
        }
    )*};
}
always_fit!([i8, u8] at 0 1 2 3 4 5 6 7);
always_fit!([i16, u16] at 0 1 2 3 4 5);
always_fit!([i32, u32] at 0);

// One blanket implementation leaves `x / Bcd10::lit("3")` and `(x * 3).abs()` to type inference,
// which one for each integer would not.
macro_rules! by_integer {
    ($Op:ident $op:ident $Assign:ident $assign:ident, $name:literal $symbol:literal, $digits:expr) => {
        impl<const SCALE: u32, T: Integer> $Op<T> for Bcd10<SCALE> {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $op(self, integer: T) -> Self {
                let integer = integer.to_wide();
                // Every larger integer gives the same result: an overflow, or zero.
                let size = integer.digits.min(WORD_LIMIT.into()) as u64;
                match $digits(self.to_word().digits(), size) {
                    Some(digits @ ..WORD_LIMIT) => {
                        Self::from_parts(self.is_sign_negative() != integer.negative, digits)
                    }
                    _ => {
                        let cause = Self::OVERFLOW.unless_zero(size == 0);
                        halt(cause, $name, &[self.to_exact(), integer.leading().value], $symbol)
                    }
                }
            }
        }

        impl<const SCALE: u32, T: Integer> $Op<T> for &Bcd10<SCALE> {
            type Output = Bcd10<SCALE>;

            #[inline]
            #[track_caller]
            fn $op(self, integer: T) -> Bcd10<SCALE> {
                $Op::$op(*self, integer)
            }
        }

        impl<const SCALE: u32, T: Integer> $Assign<T> for Bcd10<SCALE> {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, integer: T) {
                *self = $Op::$op(*self, integer);
            }
        }
    };
}
by_integer!(Mul mul MulAssign mul_assign, "the multiplication " " * ", u64::checked_mul);
by_integer!(Div div DivAssign div_assign, "the division " " / ", u64::checked_div);
