//! The fixed-point operations of both machines.

use core::hint::select_unpredictable;

use super::number::Bcd10;
use crate::words::digits::{SIGN_BIT, WORD_LIMIT, pow10};
use crate::words::double::DoubleWord;
use crate::words::error::ArithmeticError;
use crate::words::machine::Machine;

impl<const SCALE: u32> Bcd10<SCALE> {
    /// Adds as machine `M` does. On overflow the sign and the low ten digits remain, and the flag
    /// is set. A zero sum has the sign of `operand` on the 205, and of `self` on the 220.
    ///
    /// ```
    /// use datatron::{Bcd10, machine::{B205, B220}};
    ///
    /// let half: Bcd10 = Bcd10::lit("0.5");
    /// assert!(half.overflowing_add_on::<B205>(-half).0.is_sign_negative());
    /// assert!(half.overflowing_add_on::<B220>(-half).0.is_sign_positive());
    /// assert_eq!(half.overflowing_add_on::<B220>(half), (Bcd10::ZERO, true));
    /// ```
    #[inline]
    pub fn overflowing_add_on<M: Machine>(self, operand: Self) -> (Self, bool) {
        let sum = self.to_units() + operand.to_units();
        let zero_sign = if M::ZERO_SUM_HAS_OPERAND_SIGN { operand } else { self }.bits();
        let sign = select_unpredictable(sum == 0, zero_sign, sum as u64) & SIGN_BIT;
        let overflow = sum.unsigned_abs() >= WORD_LIMIT;
        let digits = sum.unsigned_abs() - if overflow { WORD_LIMIT } else { 0 };
        (Self::from_bits(sign | digits), overflow)
    }

    /// [`overflowing_add_on`](Self::overflowing_add_on) with the operand's sign flipped.
    ///
    /// ```
    /// use datatron::{Bcd10, machine::B220};
    ///
    /// let (difference, overflow) = Bcd10::<0>::MIN.overflowing_sub_on::<B220>(Bcd10::lit("3"));
    /// assert_eq!((difference.to_string(), overflow), ("-2".into(), true));
    /// ```
    #[inline]
    pub fn overflowing_sub_on<M: Machine>(self, operand: Self) -> (Self, bool) {
        self.overflowing_add_on::<M>(-operand)
    }

    /// The machines' multiplication: all 20 digits of the product, the high ten in A.
    ///
    /// The hardware knows no scale, so A is typed as the fraction that it sees. The product's real
    /// point stands `SCALE + OTHER` digits from the right end of R.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let product = Bcd10::<0>::lit("-3000000000").widening_mul(Bcd10::<0>::lit("7"));
    /// assert_eq!(product.a().to_word().to_string(), "10000000002");
    /// assert_eq!(product.r(), 1_000_000_000);
    /// ```
    #[inline]
    pub fn widening_mul<const OTHER: u32>(self, operand: Bcd10<OTHER>) -> DoubleWord<Bcd10> {
        let (a, d) = (self.to_word().digits(), operand.to_word().digits());
        let high = shifted_product::<10>(a, d) as u64;
        let negative = self.is_sign_negative() != operand.is_sign_negative();
        DoubleWord {
            a: Bcd10::from_parts(negative, high),
            r: a.wrapping_mul(d).wrapping_sub(high.wrapping_mul(WORD_LIMIT)),
        }
    }

    #[inline]
    pub(crate) fn try_add(self, operand: Self) -> Result<Self, ArithmeticError> {
        // The smaller magnitude goes onto or comes off the other word, whose sign stays. Of equals
        // that is the operand's, as on the 205.
        let (a, d) = (self.to_word().digits(), operand.to_word().digits());
        let larger = select_unpredictable(a > d, self.bits(), operand.bits());
        let differ = self.is_sign_negative() != operand.is_sign_negative();
        let sum = select_unpredictable(differ, larger.wrapping_sub(a.min(d)), larger + a.min(d));
        if sum << 1 < WORD_LIMIT << 1 {
            Ok(Self::from_bits(sum))
        } else {
            Err(ArithmeticError::Overflow)
        }
    }

    #[inline]
    pub(crate) fn try_mul(self, operand: Self) -> Result<Self, ArithmeticError> {
        let product = shifted_product::<SCALE>(self.to_word().digits(), operand.to_word().digits());
        Self::fit(self.bits() ^ operand.bits(), product)
    }

    #[inline]
    pub(crate) fn try_div(self, operand: Self) -> Result<Self, ArithmeticError> {
        let quotient = shifted_quotient::<SCALE>(self.to_word().digits(), operand.as_divisor()?);
        Self::fit(self.bits() ^ operand.bits(), quotient)
    }

    #[inline]
    pub(crate) fn try_rem(self, operand: Self) -> Result<Self, ArithmeticError> {
        let remainder = self.to_word().digits() % operand.as_divisor()?;
        Ok(self.with_digits(remainder))
    }

    #[inline]
    fn as_divisor(self) -> Result<u64, ArithmeticError> {
        match self.to_word().digits() {
            0 => Err(ArithmeticError::DivisionByZero),
            digits => Ok(digits),
        }
    }

    #[inline]
    fn fit(sign: u64, digits: u128) -> Result<Self, ArithmeticError> {
        if digits < u128::from(WORD_LIMIT) {
            Ok(Self::from_bits(sign & SIGN_BIT | digits as u64))
        } else {
            Err(ArithmeticError::Overflow)
        }
    }
}

/// `a` × `d` without its last `PLACES` digits.
#[inline]
pub(super) const fn shifted_product<const PLACES: u32>(a: u64, d: u64) -> u128 {
    // Taking the twos out of 10^PLACES first brings every product that matters within 64 bits.
    let halved = (a as u128 * d as u128) >> PLACES;
    let fives = pow10(PLACES) >> PLACES;
    if halved >> 64 == 0 { (halved as u64 / fives) as u128 } else { halved / fives as u128 }
}

/// `a` followed by `PLACES` zeros, over `d`.
#[inline]
pub(super) const fn shifted_quotient<const PLACES: u32>(a: u64, d: u64) -> u128 {
    // With fewer than ten zeros the dividend fits 64 bits, and a short division will do.
    match PLACES {
        10 => a as u128 * pow10(PLACES) as u128 / d as u128,
        _ => (a * pow10(PLACES) / d) as u128,
    }
}

impl<const SCALE: u32> DoubleWord<Bcd10<SCALE>> {
    /// The machines' division of all 20 digits: the quotient goes to A, the remainder to R.
    ///
    /// As in [`Bcd10::widening_mul`], scales are the caller's to track.
    ///
    /// # Errors
    /// Unless the divisor's digits exceed A's. The machines signal overflow.
    ///
    /// ```
    /// # use datatron::{Bcd10, DoubleWord};
    /// let dividend = DoubleWord::from(Bcd10::<10>::lit("0.1"));
    /// let result = dividend.divide(Bcd10::<10>::lit("0.3"))?;
    /// assert_eq!(result.a().to_string(), "0.3333333333");
    /// assert_eq!(result.r(), 1_000_000_000);
    /// # Ok::<(), datatron::ArithmeticError>(())
    /// ```
    pub fn divide<const OTHER: u32>(
        self,
        divisor: Bcd10<OTHER>,
    ) -> Result<DoubleWord<Bcd10>, ArithmeticError> {
        let high = u128::from(self.a.to_word().digits());
        let dividend = high * u128::from(WORD_LIMIT) + u128::from(self.r);
        let digits = u128::from(divisor.as_divisor()?);
        Ok(DoubleWord {
            a: Bcd10::fit(self.a.bits() ^ divisor.bits(), dividend / digits)?,
            r: (dividend % digits) as u64,
        })
    }

    /// The machines' round: adds 1 to A's magnitude if R's first digit is 5 or more. On overflow
    /// the sign and ten zeros remain, and the flag is set.
    ///
    /// ```
    /// # use datatron::Bcd10;
    /// let third: Bcd10 = Bcd10::lit("0.3333333333");
    /// let (ninth, overflow) = third.widening_mul(third).overflowing_round();
    /// assert_eq!((ninth.to_string(), overflow), ("0.1111111111".into(), false));
    /// ```
    pub fn overflowing_round(self) -> (Bcd10<SCALE>, bool) {
        let digits = self.a.to_word().digits() + u64::from(self.r >= WORD_LIMIT / 2);
        let rounded = self.a.with_digits(digits % WORD_LIMIT);
        (rounded, digits == WORD_LIMIT)
    }
}
