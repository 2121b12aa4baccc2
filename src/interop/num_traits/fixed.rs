//! The traits for the named operations of `Bcd10`. They hold at every scale, with no bound.

use num_traits::{
    CheckedEuclid, Euclid, Inv, MulAdd, MulAddAssign, Pow, Saturating, SaturatingAdd,
    SaturatingMul, SaturatingSub,
};

use crate::words::exact::Exact;
use crate::words::failure::or_halt;
use crate::words::{Bcd10, Rounding};

macro_rules! powers {
    ($($integer:ty),*) => {$(
        impl<const SCALE: u32> Pow<$integer> for Bcd10<SCALE> {
            type Output = Self;

            #[track_caller]
            fn pow(self, exponent: $integer) -> Self {
                let count = Exact::integer(exponent.into());
                let power = Rounding::TowardZero.whole_power(self.to_exact(), count.units());
                or_halt!(power.ok(), self.why_no_power(count), "pow", self, count)
            }
        }
    )*};
}
powers!(i8, u8, i16, u16, i32, u32);

impl<const SCALE: u32> Inv for Bcd10<SCALE> {
    type Output = Self;

    #[inline]
    fn inv(self) -> Self {
        self.recip()
    }
}

impl<const SCALE: u32> MulAdd for Bcd10<SCALE> {
    type Output = Self;

    #[inline]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self::mul_add(self, factor, addend)
    }
}

impl<const SCALE: u32> MulAddAssign for Bcd10<SCALE> {
    #[inline]
    fn mul_add_assign(&mut self, factor: Self, addend: Self) {
        *self = Self::mul_add(*self, factor, addend);
    }
}

impl<const SCALE: u32> Euclid for Bcd10<SCALE> {
    #[inline]
    fn div_euclid(&self, operand: &Self) -> Self {
        Self::div_euclid(*self, *operand)
    }

    #[inline]
    fn rem_euclid(&self, operand: &Self) -> Self {
        Self::rem_euclid(*self, *operand)
    }
}

impl<const SCALE: u32> CheckedEuclid for Bcd10<SCALE> {
    #[inline]
    fn checked_div_euclid(&self, operand: &Self) -> Option<Self> {
        Self::checked_div_euclid(*self, *operand)
    }

    #[inline]
    fn checked_rem_euclid(&self, operand: &Self) -> Option<Self> {
        Self::checked_rem_euclid(*self, *operand)
    }
}

impl<const SCALE: u32> Saturating for Bcd10<SCALE> {
    #[inline]
    fn saturating_add(self, operand: Self) -> Self {
        Self::saturating_add(self, operand)
    }

    #[inline]
    fn saturating_sub(self, operand: Self) -> Self {
        Self::saturating_sub(self, operand)
    }
}

impl<const SCALE: u32> SaturatingAdd for Bcd10<SCALE> {
    #[inline]
    fn saturating_add(&self, operand: &Self) -> Self {
        Self::saturating_add(*self, *operand)
    }
}

impl<const SCALE: u32> SaturatingSub for Bcd10<SCALE> {
    #[inline]
    fn saturating_sub(&self, operand: &Self) -> Self {
        Self::saturating_sub(*self, *operand)
    }
}

impl<const SCALE: u32> SaturatingMul for Bcd10<SCALE> {
    #[inline]
    fn saturating_mul(&self, operand: &Self) -> Self {
        Self::saturating_mul(*self, *operand)
    }
}
