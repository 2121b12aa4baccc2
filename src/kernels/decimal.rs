//! The decimal steps that both routines share, over any lanes.
//!
//! They agree with both machines because their operands are normalized or zero, and nothing here
//! is near overflow or underflow: that is where the machines differ, and the generic path takes it.

use super::lanes::{Lanes, MAX_RATIO_PLACES};
use crate::words::digits::{MANTISSA_LIMIT, pow10};
use crate::words::float::BIAS;
use crate::{Constant, Float205};

/// One more than the largest mantissa.
pub const LIMIT: i64 = MANTISSA_LIMIT as i64;
/// The exponent of a pure fraction.
pub const FRACTION: i64 = BIAS as i64;

/// A float taken apart. Only the top bit of `sign` counts.
#[derive(Clone, Copy)]
pub struct Decimal<L> {
    pub sign: L,
    pub exponent: L,
    pub mantissa: L,
}

/// A table's or a reduction's constant, as the generic path rounds it.
pub const fn rounded(constant: &Constant) -> Float205 {
    Float205::rounded_from(constant).expect("the constant fits a float")
}

impl<L: Lanes> Decimal<L> {
    #[inline(always)]
    pub fn normalized(self) -> Self {
        let (mantissa, shift) = self.mantissa.fill_mantissa();
        Self { mantissa, exponent: self.exponent - shift, ..self }
    }

    /// Drops the last digit of a nine-digit sum.
    #[inline(always)]
    pub fn carried(self) -> Self {
        let Self { sign, exponent, mantissa } = self;
        let fits = mantissa.less(sign.splat(LIMIT));
        Self {
            sign,
            exponent: L::select(fits, exponent, exponent + sign.splat(1)),
            mantissa: L::select(fits, mantissa, mantissa.drop_digits::<1>()),
        }
    }

    /// Shifts one digit left where `short` holds. That is how a product is normalized beforehand.
    #[inline(always)]
    pub fn widened(self, short: L::Mask) -> Self {
        let Self { sign, exponent, mantissa } = self;
        Self {
            sign,
            exponent: L::select(short, exponent - sign.splat(1), exponent),
            mantissa: L::select(short, mantissa * sign.splat(10), mantissa),
        }
    }

    /// Gives a zero exponent 0, and the sign `zero_sign`.
    #[inline(always)]
    pub fn with_clean_zero(self, zero_sign: L) -> Self {
        let zero = self.mantissa.less(self.sign.splat(1));
        Self {
            sign: L::select(zero, zero_sign, self.sign),
            exponent: L::select(zero, self.sign.splat(0), self.exponent),
            ..self
        }
    }

    /// The floating sum with a positive constant, not yet normalized after a cancellation.
    #[inline(always)]
    pub fn plus(self, constant: Float205) -> Self {
        let Self { sign, exponent, mantissa } = self;
        let addend = sign.splat(constant.mantissa().into());
        let addend_exponent = sign.splat(constant.exponent().into());
        let leads = addend_exponent.less(exponent);
        let gap = (exponent - addend_exponent).abs().min(sign.splat(8));
        let aligned = L::select(leads, addend, mantissa).shift_right(gap);
        let sum = L::select(leads, mantissa, aligned).negated_by(sign)
            + L::select(leads, aligned, addend);
        Self { sign: sum, exponent: exponent.max(addend_exponent), mantissa: sum.abs() }.carried()
    }

    /// Readies a product with a positive constant: the exponent is the normalized product's, and
    /// the mantissa times the constant's has 16 digits.
    #[inline(always)]
    pub fn before_product_with(self, constant: Float205) -> Self {
        let least_long = pow10(15).div_ceil(constant.mantissa().into());
        let short = self.mantissa.less(self.sign.splat(least_long as i64));
        let exponent = self.exponent + self.sign.splat(i64::from(constant.exponent()) - FRACTION);
        Self { exponent, ..self }.widened(short)
    }

    /// How many digits stand before the point, up to eight.
    #[inline(always)]
    pub fn whole_digits(self) -> L {
        (self.exponent - self.sign.splat(FRACTION)).max(self.sign.splat(0)).min(self.sign.splat(8))
    }

    /// Splits `shifted`, the digits moved left by [`whole_digits`](Self::whole_digits), into the
    /// integer part and the fraction, which may be unnormalized.
    #[inline(always)]
    pub fn split(self, shifted: L) -> (L, Self) {
        let whole = shifted.drop_digits::<8>();
        let fraction = Self {
            sign: self.sign,
            exponent: self.exponent.min(whole.splat(FRACTION)),
            mantissa: whole.mul_add(whole.splat(-LIMIT), shifted),
        };
        (whole, fraction)
    }

    /// The floating product.
    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        let short = (self.mantissa * other.mantissa).less(self.sign.splat(pow10(15) as i64));
        let widened = self.widened(short);
        Self {
            sign: self.sign.sign_product(other.sign),
            exponent: widened.exponent + other.exponent - self.sign.splat(FRACTION),
            mantissa: widened.mantissa.times_mantissa(other.mantissa),
        }
    }
}

/// A table of `TERMS` floats of alternating sign, laid out for Horner's loop in fixed point.
///
/// In each step the product `p × u` is no larger in exponent than the coefficient, and opposite in
/// sign. So truncating it to eight digits and then aligning it is one truncation at the
/// coefficient's last place, and normalizing the difference only appends zeros.
pub struct Horner<const TERMS: usize> {
    mantissas: [i64; TERMS],
    /// What turns each running value into tenths of the next coefficient's last place.
    scales: [i64; TERMS],
    /// The exponent of the lowest coefficient, and so of the value.
    pub exponent: i64,
}

impl<const TERMS: usize> Horner<TERMS> {
    pub const fn new(coefficients: &[Constant]) -> Self {
        assert!(coefficients.len() == TERMS);
        let (mut mantissas, mut scales) = ([0; TERMS], [1; TERMS]);
        let mut index = 0;
        while index < TERMS {
            let coefficient = rounded(&coefficients[index]);
            assert!(coefficient.is_sign_negative() == (index % 2 == 1));
            mantissas[index] = coefficient.mantissa() as i64;
            if index > 0 {
                let zeros =
                    coefficient.exponent() + 1 - rounded(&coefficients[index - 1]).exponent();
                assert!(zeros <= 2);
                scales[index] = pow10(zeros as u32) as i64;
            }
            index += 1;
        }
        Self { mantissas, scales, exponent: rounded(&coefficients[0]).exponent() as i64 }
    }

    /// The polynomial at `t` before its last multiplication by `t`, as a signed, unnormalized
    /// mantissa. `t` is normalized, with exponent at most 50.
    #[inline(always)]
    pub fn evaluate<L: Lanes>(&self, t: Decimal<L>) -> L {
        let any = t.sign;
        let short = t.mantissa.less(any.splat(pow10(15).isqrt() as i64 + 1));
        let widened = t.widened(short);
        let u = widened.mantissa.times_mantissa(t.mantissa);
        let zeros_after_point = any.splat(2 * FRACTION) - t.exponent - widened.exponent;
        let tenth_of_u = u.ratio(zeros_after_point.min(any.splat(MAX_RATIO_PLACES)));

        let mut p = any.splat(self.mantissas[TERMS - 1] * self.scales[TERMS - 1]);
        for index in (0..TERMS - 1).rev() {
            let (mantissa, scale) = (self.mantissas[index], self.scales[index]);
            let product = p.times_ratio(tenth_of_u);
            p = match scale {
                1 => any.splat(mantissa) - product,
                _ => product.mul_add(any.splat(-scale), any.splat(mantissa * scale)),
            };
        }
        p
    }
}
