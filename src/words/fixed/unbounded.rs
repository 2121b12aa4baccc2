//! Exact arithmetic on operands of any scales, and its rounding into a word.
//!
//! `Rounding` and the methods of `Bcd10` share it. An operand has at most ten digits and at most
//! ten decimals, and `scale` is that of the result.

use super::number::Bcd10;
use crate::words::cut::Cut;
use crate::words::digits::pow10;
use crate::words::error::ArithmeticError;
use crate::words::exact::Exact;
use crate::words::rounding::Rounding;

impl Rounding {
    /// The rounded value, which is never -0.
    #[inline(always)]
    pub(crate) const fn fit<const TO: u32>(self, cut: Cut) -> Result<Bcd10<TO>, ArithmeticError> {
        match Bcd10::fitting(cut.negative, self.digits(cut) as u128) {
            Some(rounded) => Ok(rounded),
            None => Err(ArithmeticError::Overflow),
        }
    }

    /// Rounds away the last `places` digits of a number of scale `SCALE`, and leaves zeros there.
    #[inline(always)]
    pub(crate) const fn clear_places<const SCALE: u32>(
        self,
        x: Exact,
        places: u32,
    ) -> Option<Bcd10<SCALE>> {
        // From eleven places on, every number is below half a unit.
        let unit = pow10(if places < 11 { places } else { 11 });
        let digits = self.digits(Cut::ratio(x.negative, x.digits as u128, unit as u128, 0));
        Bcd10::fitting(x.negative, (digits * unit) as u128)
    }
}

impl Cut {
    /// `a × b / c`.
    #[inline(always)]
    pub const fn product_over(
        a: Exact,
        b: Exact,
        c: Exact,
        scale: u32,
    ) -> Result<Self, ArithmeticError> {
        if c.digits == 0 {
            return Err(ArithmeticError::DivisionByZero);
        }
        let places = a.exponent + b.exponent - c.exponent + scale as i32;
        let product = a.digits as u128 * b.digits as u128;
        Ok(Self::ratio(a.negative ^ b.negative ^ c.negative, product, c.digits as u128, places))
    }

    /// `a × b + c`. At their common scale, both terms have at most 30 digits.
    #[inline(always)]
    pub const fn product_plus(a: Exact, b: Exact, c: Exact, scale: u32) -> Self {
        let of_product = a.scale() + b.scale();
        let common = if of_product > c.scale() { of_product } else { c.scale() };
        let sum = a.units() as i128 * b.units() as i128 * 10_i128.pow(common - of_product)
            + c.units() as i128 * 10_i128.pow(common - c.scale());
        Self::ratio(sum < 0, sum.unsigned_abs(), 1, scale as i32 - common as i32)
    }

    /// The root of |`x`|.
    #[inline(always)]
    pub const fn root(x: Exact, scale: u32) -> Self {
        Square::new(x.digits as u128, x.exponent + 2 * scale as i32).root()
    }

    /// The root of `a² + b²`.
    #[inline(always)]
    pub const fn hypot(a: Exact, b: Exact, scale: u32) -> Self {
        let a = Square::new((a.digits as u128).pow(2), 2 * (a.exponent + scale as i32));
        let b = Square::new((b.digits as u128).pow(2), 2 * (b.exponent + scale as i32));
        let fraction = a.fraction + b.fraction;
        let carry = (fraction >= Square::ONE) as u128;
        let whole = a.whole.saturating_add(b.whole).saturating_add(carry);
        Square { whole, fraction: fraction - carry * Square::ONE }.root()
    }
}

/// The square of a result that is counted in halves of its last place. It can have 60 digits, so
/// it comes in two parts. The whole part saturates only for a result that does not fit.
struct Square {
    whole: u128,
    /// With twenty decimals.
    fraction: u128,
}

impl Square {
    const ONE: u128 = 10_u128.pow(20);

    /// From `digits` × 10^`places` square units.
    #[inline(always)]
    const fn new(digits: u128, places: i32) -> Self {
        let (quarters, power) = (4 * digits, 10_u128.pow(places.unsigned_abs()));
        if places >= 0 {
            Self { whole: quarters.saturating_mul(power), fraction: 0 }
        } else {
            Self { whole: quarters / power, fraction: quarters % power * (Self::ONE / power) }
        }
    }

    #[inline(always)]
    const fn root(self) -> Cut {
        let Self { whole, fraction } = self;
        let halves = if whole >> 64 == 0 { (whole as u64).isqrt() as u128 } else { whole.isqrt() };
        Cut::from_halves(false, halves, (halves * halves != whole) | (fraction != 0))
    }
}
