//! The integer operations from which the kernels are written, for one angle or for many at once.

use core::ops::{Add, Mul, Sub};

/// One integer in each lane. Every operation is exact within the bounds that it states.
pub trait Lanes: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    /// One truth value in each lane.
    type Mask: Copy;
    /// A fraction, prepared for repeated use in [`times_ratio`](Self::times_ratio).
    type Ratio: Copy;

    /// `value` in every lane. `self` only proves that the instructions exist.
    fn splat(self, value: i64) -> Self;
    fn less(self, other: Self) -> Self::Mask;
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn abs(self) -> Self;
    /// `self × factor + addend`.
    fn mul_add(self, factor: Self, addend: Self) -> Self;

    /// Negates the lanes where the top bit of `sign` is set.
    fn negated_by(self, sign: Self) -> Self;
    /// Lanes whose top bit is the XOR of the top bits.
    fn sign_product(self, other: Self) -> Self;
    /// Lanes whose top bit is set where `self`, which is not negative, is odd.
    fn sign_if_odd(self) -> Self;

    /// 10^`self`, for 0 to 8.
    fn power_of_ten(self) -> Self;
    /// Drops the last `places` digits, 0 to 8, of a number below 10^9.
    fn shift_right(self, places: Self) -> Self;
    /// Drops the last `PLACES` digits of a number with at most 15 significant ones.
    fn drop_digits<const PLACES: u32>(self) -> Self;
    /// Shifts a number left until it has eight digits, and gives the count. 10^8 stays as it is.
    fn fill_mantissa(self) -> (Self, Self);

    /// ⌊`self` × `mantissa` / 10^8⌋, for a product up to 10^16.
    fn times_mantissa(self, mantissa: Self) -> Self;
    /// ⌊`self` × `mantissa` / 10^8⌋, where `self` is eight digits and then up to nine zeros.
    fn times_constant(self, mantissa: u32) -> Self;

    /// `self` / 10^(9 + `places`), for a normalized mantissa or zero, and `places` from 0 to 10.
    fn ratio(self, places: Self) -> Self::Ratio;
    /// ⌊`self` × `ratio`⌋, where `self` is eight digits and then up to two zeros.
    fn times_ratio(self, ratio: Self::Ratio) -> Self;
}

/// The most places that [`Lanes::ratio`] takes. With that many, every product truncates to zero.
pub const MAX_RATIO_PLACES: i64 = 10;
