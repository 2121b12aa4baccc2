//! The floating-point operations of both machines.

use core::hint::select_unpredictable;

use super::number::{BIAS, Float, MAX_EXPONENT};
use crate::words::digits::{
    MANTISSA_LIMIT, MANTISSA_MIN, SIGN_BIT, digit_count, pow10, shift_right, signed,
};
use crate::words::double::DoubleWord;
use crate::words::error::ArithmeticError;
use crate::words::exact::Exact;
use crate::words::machine::Machine;

impl<M: Machine> Float<M> {
    /// The machine's multiplication with all 16 digits: the first eight in A, the next eight and
    /// then `00` in R.
    ///
    /// # Errors
    /// If the sum of the exponents overflows. That is judged before the product is normalized.
    ///
    /// ```
    /// # use datatron::Float220;
    /// let product = Float220::lit("126.44910").widening_mul(Float220::lit("0.31830989"))?;
    /// assert_eq!(product.a().to_string(), "40.249999");
    /// assert_eq!(product.r(), 1115990000);
    /// # Ok::<(), datatron::ArithmeticError>(())
    /// ```
    #[inline(always)]
    pub fn widening_mul(self, operand: Self) -> Result<DoubleWord<Self>, ArithmeticError> {
        // The 205's zeros are found on the rare branches below, which spares the common path a test.
        if M::UNNORMALIZED_IS_ZERO && (self.counts_as_zero() || operand.counts_as_zero()) {
            return Ok(Self::ZERO.into());
        }
        let (a, d) = (self.fields(), operand.fields());
        let (exponent, product) = (a.exponent + d.exponent - BIAS, a.mantissa * d.mantissa);
        if exponent > MAX_EXPONENT {
            return if product == 0 {
                Ok(Self::ZERO.into())
            } else {
                Err(ArithmeticError::Overflow)
            };
        }
        let (product, shift) = if M::UNNORMALIZED_IS_ZERO || product >= pow10(14) {
            select_unpredictable(product < pow10(15), (product * 10, 1), (product, 0))
        } else if product != 0 {
            let shift = 16 - digit_count(product);
            (product * pow10(shift), shift as i32)
        } else {
            return Ok(Self::ZERO.into());
        };
        if exponent < shift {
            return Ok(Self::ZERO.into());
        }
        let negative = self.is_sign_negative() != operand.is_sign_negative();
        Ok(DoubleWord {
            a: Self::from_parts(negative, exponent - shift, product / MANTISSA_LIMIT),
            r: product % MANTISSA_LIMIT * 100,
        })
    }

    #[inline(always)]
    pub(crate) fn try_add(self, operand: Self) -> Result<Self, ArithmeticError> {
        let gap = i32::from(self.exponent()) - i32::from(operand.exponent());
        if gap.abs() >= 8 {
            // Nothing is left of one term, and both machines leave a normalized other as it is.
            let other = if gap < 0 { operand } else { self };
            if other.is_normalized() {
                return Ok(other);
            }
        }
        let (leading, trailing) = select_unpredictable(gap < 0, (operand, self), (self, operand));
        let Fields { exponent, mantissa } = leading.fields();
        let aligned = shift_right(trailing.mantissa().into(), gap.unsigned_abs());
        if M::SKIPS_VANISHED_TERM && aligned == 0 && gap != 0 {
            return Ok(leading);
        }

        let sum = signed(mantissa, leading.bits()) + signed(aligned, trailing.bits());
        let digits = sum.unsigned_abs();
        if digits >= MANTISSA_MIN / 10 {
            // Nearly every sum is within one digit of the right length.
            let (long, short) = (digits >= MANTISSA_LIMIT, digits < MANTISSA_MIN);
            let shifted = select_unpredictable(short, digits * 10, digits);
            let mantissa = select_unpredictable(long, u64::from(digits as u32 / 10), shifted);
            Self::in_range(sum < 0, exponent + i32::from(long) - i32::from(short), mantissa)
        } else if digits != 0 {
            let shift = 8 - digit_count(digits);
            Self::in_range(sum < 0, exponent - shift as i32, digits * pow10(shift))
        } else if M::ZERO_SUM_HAS_OPERAND_SIGN {
            Ok(Self::from_bits(operand.bits() & SIGN_BIT))
        } else {
            Ok(Self::ZERO)
        }
    }

    #[inline]
    pub(crate) fn try_mul(self, operand: Self) -> Result<Self, ArithmeticError> {
        Ok(self.widening_mul(operand)?.a)
    }

    #[inline]
    pub(crate) fn try_div(self, operand: Self) -> Result<Self, ArithmeticError> {
        DoubleWord::from(self).divide(operand)
    }

    /// Neither machine had this instruction. It is the exact remainder of the values.
    pub(crate) fn try_rem(self, operand: Self) -> Result<Self, ArithmeticError> {
        if operand.is_zero() {
            return Err(ArithmeticError::DivisionByZero);
        }
        if self.abs() < operand.abs() {
            return Ok(self.normalize());
        }
        let (dividend, divisor) = (self.normalize().to_exact(), operand.normalize().to_exact());
        let digits = (divisor.exponent..dividend.exponent)
            .fold(dividend.digits % divisor.digits, |rest, _| rest * 10 % divisor.digits);
        Ok(Self::holding(Exact { digits, exponent: divisor.exponent, ..dividend }))
    }

    #[inline]
    fn counts_as_zero(self) -> bool {
        if M::UNNORMALIZED_IS_ZERO { !self.is_normalized() } else { self.is_zero() }
    }

    #[inline]
    fn in_range(negative: bool, exponent: i32, mantissa: u64) -> Result<Self, ArithmeticError> {
        match exponent {
            0..=MAX_EXPONENT => Ok(Self::from_parts(negative, exponent, mantissa)),
            ..0 => Ok(Self::ZERO),
            _ => Err(ArithmeticError::Overflow),
        }
    }

    #[inline]
    fn fields(self) -> Fields {
        Fields { exponent: self.exponent().into(), mantissa: self.mantissa().into() }
    }
}

struct Fields {
    exponent: i32,
    mantissa: u64,
}

impl<M: Machine> DoubleWord<Float<M>> {
    /// The machine's floating division, of A's mantissa continued by R's digits.
    ///
    /// # Errors
    /// On exponent overflow; if the divisor is zero or, on the 220, unnormalized; and on the 205
    /// for nonzero unnormalized operands, whose result is not established.
    ///
    /// ```
    /// # use datatron::Float205;
    /// let (x, y) = (Float205::lit("1.2345678"), Float205::lit("9.8765432"));
    /// assert_eq!(x.widening_mul(y)?.divide(y)?, x);
    /// assert_eq!((x * y / y).to_string(), "1.2345677");
    /// # Ok::<(), datatron::ArithmeticError>(())
    /// ```
    #[inline]
    pub fn divide(self, divisor: Float<M>) -> Result<Float<M>, ArithmeticError> {
        Ok(self.divide_keeping_r(divisor)?.a)
    }

    /// [`divide`](Self::divide), with R as the 220 leaves it: the quotient's ninth and perhaps
    /// tenth digit, then as much of the ten-digit remainder as fits.
    #[inline(always)]
    pub(crate) fn divide_keeping_r(self, divisor: Float<M>) -> Result<Self, ArithmeticError> {
        if divisor.counts_as_zero() {
            return Err(ArithmeticError::DivisionByZero);
        }
        let (a, d) = (self.a.fields(), divisor.fields());
        let exponent = a.exponent - d.exponent + BIAS;
        if self.a.counts_as_zero() || exponent < 0 {
            return Ok(Float::ZERO.into());
        }
        if !self.a.is_normalized() || !divisor.is_normalized() {
            return Err(ArithmeticError::NotEstablished);
        }
        let long = a.mantissa >= d.mantissa;
        let dividend = a.mantissa * pow10(9) + self.r / 10;
        let unit = d.mantissa * select_unpredictable(long, 100, 10);
        let (quotient, rest) = (dividend / unit, dividend % unit);
        let negative = self.a.is_sign_negative() != divisor.is_sign_negative();
        let a = Float::in_range(negative, exponent + i32::from(long), quotient)?;

        let (extra_digits, remainder) = (rest / d.mantissa, rest % d.mantissa);
        let r = extra_digits * pow10(9) + remainder / 10;
        Ok(Self { a, r: select_unpredictable(long, r / 10, r) })
    }
}
