//! The machines' floats as number types for the sine.

use super::traits::{Storage, Value};
use crate::registers::{Observer, Registers};
use crate::sine::constant::Constant;
use crate::words::digits::{MANTISSA_LIMIT, pow10};
use crate::words::exact::{Exact, Wide};
use crate::words::float::{BIAS, UNITS_EXPONENT};
use crate::words::machine::Machine;
use crate::words::macros::table;
use crate::words::{Float, Word};

impl<M: Machine> Storage for Float<M> {
    type Value = Self;
    const DIGITS: Option<i32> = Some(8);

    #[inline]
    fn load(self) -> Option<Self> {
        Some(self)
    }

    #[inline]
    fn store(value: Self, _: &mut impl Observer) -> Option<Self> {
        Some(value)
    }

    #[inline]
    fn from_decimal(value: Exact) -> Option<Self> {
        Self::convert(value).ok()
    }

    fn to_decimal(self) -> Option<Wide> {
        Some(self.to_exact().widened())
    }

    #[inline]
    fn from_grid(value: Exact) -> Option<Self> {
        Some(Self::from_parts(value.negative, value.exponent + UNITS_EXPONENT, value.digits))
    }

    #[inline]
    fn approximate(self) -> f64 {
        (f64::from(self.mantissa()) * self.last_place()).copysign(f64::from_bits(self.bits()))
    }

    fn word(self) -> Option<Word> {
        Some(self.to_word())
    }
}

impl<M: Machine> Float<M> {
    /// The value of the mantissa's last digit, as the nearest `f64`.
    #[inline(always)]
    pub(crate) fn last_place(self) -> f64 {
        const LAST_PLACES: [f64; 128] = table!(128, exponent => {
            Exact { negative: false, digits: 1, exponent: exponent as i32 - UNITS_EXPONENT }.to_f64()
        });
        LAST_PLACES[usize::from(self.exponent()) % LAST_PLACES.len()]
    }

    #[inline]
    pub(crate) const fn rounded_from(constant: &Constant) -> Option<Self> {
        match constant.float {
            Some(float) => Some(Self::from_bits(float.bits())),
            None => None,
        }
    }
}

impl<M: Machine> Value for Float<M> {
    #[inline(always)]
    fn from_constant(constant: &Constant) -> Option<Self> {
        Self::rounded_from(constant)
    }

    #[inline(always)]
    fn plus(self, other: Self, observer: &mut impl Observer) -> Option<Self> {
        Some(Registers::new(observer).load(self).fadd(other).ok()?.store())
    }

    #[inline(always)]
    fn times(self, other: Self, observer: &mut impl Observer) -> Option<Self> {
        Some(Registers::new(observer).load(self).fmul(other).ok()?.store())
    }

    #[inline(always)]
    fn times_split(self, other: Self, observer: &mut impl Observer) -> Option<(u64, Self)> {
        let registers = &mut Registers::new(observer);
        let product = registers.load(self).fmul(other).ok()?.store();
        let whole_digits = i32::from(product.exponent()) - BIAS;
        if whole_digits <= 0 {
            return Some((0, product));
        }
        let digits = u64::from(product.mantissa()) * MANTISSA_LIMIT + registers.r() / 100;
        let value = Exact { negative: false, digits, exponent: whole_digits - 16 };
        let whole = value.in_units_of(0).map_or(u64::MAX, |whole| whole.value);
        let fraction = match whole_digits as u32 {
            shift @ ..16 => (digits - whole * pow10(16 - shift)) * pow10(shift) / MANTISSA_LIMIT,
            16.. => 0,
        };
        Some((whole, Self::from_parts(product.is_sign_negative(), BIAS, fraction)))
    }

    #[inline(always)]
    fn whole_part(self, observer: &mut impl Observer) -> Self {
        let cutter = Self::from_parts(false, UNITS_EXPONENT, 0);
        let whole = self.plus(cutter, observer).expect("adding zero cannot overflow");
        // The 220 can hand back that zero as it stands, and it would cut the next fraction off too.
        if whole.is_zero() { Self::ZERO } else { whole }
    }

    #[inline(always)]
    fn negated(self) -> Self {
        -self
    }

    #[inline(always)]
    fn has_minus_sign(self) -> bool {
        self.is_sign_negative()
    }

    #[inline(always)]
    fn is_less(self, other: Self) -> bool {
        self < other
    }

    #[inline(always)]
    fn fit_to_multiply(self) -> Self {
        if M::UNNORMALIZED_IS_ZERO { self.normalize() } else { self }
    }

    fn held_in(self) -> Option<Word> {
        Some(self.to_word())
    }
}
