//! The fixed-point calculator made fast, for values that fit one binary word.
//!
//! Inlined into a reduction, its scales are constants and its divisions become multiplications.
//! Where a value does not fit it gives up, and the angle is computed again by instructions.

use core::cell::Cell;
use core::hint::select_unpredictable;

use crate::sine::calculator::{Calculator, Private};
use crate::sine::reduction::{Reduced, Reduction};
use crate::sine::{Constant, Function, SineError};
use crate::words::Word;
use crate::words::digits::{SIGN_BIT, WORD_LIMIT, pow10, sign_bit};
use crate::words::macros::table;

const ONE: u64 = pow10(9);

/// Every magnitude is below this, so that a sum cannot wrap.
const LIMIT: u64 = 1 << 62;

/// The size of the reduced angle, and in the top bit its sign. `None` unless the angle is fixed
/// point, every step is short, and `t` is at most 1 with at most nine decimals.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn reduce(
    reduction: &impl Reduction,
    function: Function,
    word: Word,
    scale: u32,
) -> Option<(u64, u64)> {
    // The mask changes nothing, and shows the compiler that no step of most reductions can fail.
    let digits = word.digits() & (WORD_LIMIT.next_power_of_two() - 1);
    let calc = &mut Quick { gave_up: Cell::new(false) };
    let Reduced { t, negate } =
        reduction.reduce(calc, function, Short::new(word.bits, digits, scale)?).ok()?;
    let t = t.at(9).filter(|t| t.digits() <= ONE && !calc.gave_up.get())?;
    Some((t.digits(), t.net_sign() ^ sign_bit(negate)))
}

/// `units`, negated if the top bit of `sign` is set. Sums leave the sign alone and products the
/// magnitude, so neither converts until the other follows.
#[derive(Clone, Copy)]
pub struct Short {
    sign: u64,
    units: i64,
    scale: u32,
}

impl Short {
    #[inline(always)]
    fn new(sign: u64, digits: u64, scale: u32) -> Option<Self> {
        (digits < LIMIT).then_some(Self { sign, units: digits as i64, scale })
    }

    #[inline(always)]
    fn digits(self) -> u64 {
        self.units.unsigned_abs()
    }

    /// In the top bit. That of a zero means nothing.
    #[inline(always)]
    fn net_sign(self) -> u64 {
        self.sign ^ self.units as u64
    }

    /// `None` if that drops digits or is too long.
    #[inline(always)]
    fn at(self, scale: u32) -> Option<Self> {
        match scale.checked_sub(self.scale)? {
            0 => Some(self),
            places @ ..19 if self.digits() <= (LIMIT - 1) / pow10(places) => {
                Some(Self { units: self.units * pow10(places) as i64, scale, ..self })
            }
            _ => None,
        }
    }

    /// The value in units, negated if the top bit of `sign` is set.
    #[inline(always)]
    fn signed(self, sign: u64) -> i64 {
        let mask = (self.sign ^ sign) as i64 >> 63;
        (self.units ^ mask) - mask
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Option<Self> {
        let scale = self.scale.max(other.scale);
        let units = self.at(scale)?.units + other.at(scale)?.signed(self.sign);
        (units.unsigned_abs() < LIMIT).then_some(Self { units, scale, ..self })
    }

    #[inline(always)]
    fn times(self, other: Self) -> Option<Self> {
        const FIVES: [u64; 28] = table!(28, count => 5_u64.pow(count));
        let product = u128::from(self.digits()) * u128::from(other.digits());
        let (sign, scale) = (self.net_sign() ^ other.net_sign(), self.scale + other.scale);
        let Some(places) = scale.checked_sub(9) else {
            return Self::new(sign, product.try_into().ok()?, scale)?.at(9);
        };
        // Taking the twos out of the power of ten first brings most products within 64 bits.
        let fives = FIVES.get(places as usize)?;
        Self::new(sign, u64::try_from(product >> places).ok()? / fives, 9)
    }
}

/// A reduction might catch an error and go on, so giving up is also noted here.
struct Quick {
    gave_up: Cell<bool>,
}

impl Quick {
    #[inline(always)]
    fn or_give_up(&self, result: Option<Short>) -> Result<Short, SineError> {
        self.gave_up.set(self.gave_up.get() | result.is_none());
        result.ok_or(SineError::Overflow)
    }
}

impl Private<Short> for Quick {}

impl Calculator for Quick {
    type Value = Short;

    #[inline(always)]
    fn constant(&self, constant: &Constant) -> Result<Short, SineError> {
        let value = constant.ten_digits;
        let scale = (-value.exponent).max(0);
        let short = |digits| Short::new(sign_bit(value.negative), digits, scale as u32);
        self.or_give_up(value.in_units_of(-scale).and_then(|units| short(units.value)))
    }

    #[inline(always)]
    fn add(&mut self, a: Short, d: Short) -> Result<Short, SineError> {
        self.or_give_up(a.plus(d))
    }

    #[inline(always)]
    fn sub(&mut self, a: Short, d: Short) -> Result<Short, SineError> {
        self.add(a, self.neg(d))
    }

    #[inline(always)]
    fn mul(&mut self, a: Short, d: Short) -> Result<Short, SineError> {
        self.or_give_up(a.times(d))
    }

    #[inline(always)]
    fn mul_split(&mut self, a: Short, d: Short) -> Result<(u64, Short), SineError> {
        let product = self.mul(a, d)?;
        Ok((product.digits() / ONE, Short { units: (product.digits() % ONE) as i64, ..product }))
    }

    #[inline(always)]
    fn trunc(&mut self, a: Short) -> Short {
        Short {
            units: if a.scale < 19 { a.units / pow10(a.scale) as i64 } else { 0 },
            scale: 0,
            ..a
        }
    }

    #[inline(always)]
    fn copysign(&self, a: Short, sign: Short) -> Short {
        // Negating the digits sets the top bit unless they are zero.
        Short { sign: sign.net_sign() & sign.digits().wrapping_neg(), ..self.abs(a) }
    }

    #[inline(always)]
    fn neg(&self, a: Short) -> Short {
        Short { sign: a.sign ^ SIGN_BIT, ..a }
    }

    #[inline(always)]
    fn abs(&self, a: Short) -> Short {
        Short { sign: 0, units: a.units.abs(), ..a }
    }

    /// Exact at any scales: this cannot fail, and a reduction may loop on it.
    #[inline(always)]
    fn less(&self, a: Short, d: Short) -> bool {
        let scale = a.scale.max(d.scale);
        let beyond = |x: Short| Short { units: x.units.signum() * i64::MAX, ..x };
        let units = |x: Short| x.at(scale).unwrap_or(beyond(x)).signed(0);
        units(a) < units(d)
    }

    #[inline(always)]
    fn replace_if(
        &mut self,
        condition: bool,
        value: Short,
        steps: impl FnOnce(&mut Self) -> Result<Short, SineError>,
    ) -> Result<Short, SineError> {
        let other = steps(self)?;
        Ok(Short {
            sign: select_unpredictable(condition, other.sign, value.sign),
            units: select_unpredictable(condition, other.units, value.units),
            scale: select_unpredictable(condition, other.scale, value.scale),
        })
    }
}
