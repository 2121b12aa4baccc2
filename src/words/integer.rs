//! The primitive integers, as one kind of operand.

use super::exact::Wide;

/// A primitive integer, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a `Bcd10` of the same scale nor an integer",
    note = "`mul_scaled`, `div_scaled` and `Rounding` take other scales, and `try_from` takes a float"
)]
pub trait Integer: Copy {
    fn to_wide(self) -> Wide;
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Integer for $integer {
            #[inline(always)]
            fn to_wide(self) -> Wide {
                Wide { negative: self < 1 && self != 0, digits: self.abs_diff(0) as u128, exponent: 0 }
            }
        }

        impl Integer for &$integer {
            #[inline(always)]
            fn to_wide(self) -> Wide {
                (*self).to_wide()
            }
        }
    )*};
}
integers!(i8, u8, i16, u16, i32, u32, i64, u64, i128, u128, isize, usize);
