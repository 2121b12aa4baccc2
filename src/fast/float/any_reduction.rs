//! Any branchless reduction of a machine's floats, in `f64`s that the compiler can vectorize.
//!
//! A float is held as its value and the size of its last place, both a little inexact. Its digits are
//! their quotient, rounded to an integer, and are exact. Most of a reduction's differences lose no
//! digit, so they take one subtraction, and are normalized only if a later step needs that.
//!
//! The machines' quirks show only near the ends of the range, in the sign of a zero, and on unnormalized
//! angles. The calculator gives up on those.

use core::cell::Cell;
use core::marker::PhantomData;

use super::constants::FRACTION;
use super::terms::LEAST_CHECKED_EXPONENT;
use crate::fast::straight::{self, Ieee};
use crate::simd::{Backend, TILE_LENGTH, TWO_TO_52};
use crate::sine::calculator::{Calculator, Private};
use crate::sine::{Constant, Function, Reduced, Reduction, SineError};
use crate::words::Float;
use crate::words::digits::SIGN_BIT;
use crate::words::machine::Machine;

/// Stands for an angle that was given up. Horner's loop reads it as 0.012345678, and no float has its bit 62.
pub const GAP: u64 = 1 << 62 | 49 << 32 | 12_345_678;

/// A value or a last place is off by under 2^-42 of a full mantissa. So an integer times this does not fall
/// short, and any other number of nine digits does not reach the next integer.
const HIGH: f64 = 1.0 + 1.0 / (1_u64 << 40) as f64;

/// The last place of a zero, which must cut nothing off the other term of a sum.
const NO_PLACE: f64 = 1e-60;

/// Replaces each angle by its reduced angle with the sign of the result, or by [`GAP`].
///
/// Three short loops let the processor overlap more of their iterations than one long loop would.
pub fn reduce<M: Machine>(
    backend: Backend,
    reduction: &impl Reduction,
    function: Function,
    angles: &mut [Float<M>],
) -> Option<()> {
    backend.run(
        #[inline(always)]
        move || {
            // Local arrays cannot overlap the reduction, whose fields are therefore read only once.
            let [mut values, mut places] = [[0.0; TILE_LENGTH]; 2];
            let (values, places) = (&mut values[..angles.len()], &mut places[..angles.len()]);
            for ((&angle, digits), place) in angles.iter().zip(&mut *values).zip(&mut *places) {
                (*digits, *place) = (signed_mantissa(angle), angle.last_place());
            }
            straight::specialized!(reduction, function, {
                for (value, place) in values.iter_mut().zip(&mut *places) {
                    (*value, *place) = reduce_one::<M>(reduction, function, *value, *place);
                }
            });
            for ((word, &mut value), &mut place) in angles.iter_mut().zip(values).zip(places) {
                let (digits, place) = Decimal::of_multiple(value, place).held();
                // The binary exponent times log₁₀ 2 is within 0.16 of the decimal one.
                let exponent =
                    ((place.to_bits() >> 52 & 2047) * 1233).wrapping_sub(1_021_126) >> 12;
                let suits = (LEAST_CHECKED_EXPONENT..=FRACTION).contains(&(exponent as i64));
                let bits = digits.to_bits() & SIGN_BIT | exponent << 32 | digits.abs().count();
                *word = Float::from_bits(if suits { bits } else { GAP });
            }
            Some(())
        },
    )
}

#[inline(always)]
fn signed_mantissa<M: Machine>(float: Float<M>) -> f64 {
    let size = f64::from_bits(u64::from(float.mantissa()) | TWO_TO_52.to_bits()) - TWO_TO_52;
    size.copysign(f64::from_bits(float.bits()))
}

/// The reduced angle with the sign of the result, and a last place for it. It is zero if it may be wrong.
#[inline(always)]
fn reduce_one<M: Machine>(
    reduction: &impl Reduction,
    function: Function,
    digits: f64,
    place: f64,
) -> (f64, f64) {
    let calc = &mut Loose::<M> {
        is_sound: Cell::new(digits.abs() >= 1e7),
        roundings: 0,
        machine: PhantomData,
    };
    let Ok(Reduced { t, negate }) = reduction.reduce(calc, function, calc.number(digits, place))
    else {
        return (0.0, 1.0);
    };
    calc.require(t.may_be_normalized() & (calc.roundings < 1 << 11));
    (if calc.is_sound.get() { t.value.flipped_by(f64::signed_zero(negate)) } else { 0.0 }, t.place)
}

#[derive(Clone, Copy)]
struct Decimal {
    value: f64,
    /// A power of ten. The value is that times `digits`, an integer of at most eight digits.
    place: f64,
    digits: f64,
    /// Whether the machine holds these very digits. If not, it holds them normalized. This is known at
    /// compile time, and the compiler drops the steps of any field that goes unused.
    is_held: bool,
}

impl Decimal {
    #[inline(always)]
    fn of_multiple(value: f64, place: f64) -> Self {
        Self { value, place, digits: (value / place).round_ties_even(), is_held: false }
    }

    /// The mantissa and its last place, as the machine holds them.
    #[inline(always)]
    fn held(self) -> (f64, f64) {
        let Self { mut digits, mut place, .. } = self;
        if self.is_held {
            return (digits, place);
        }
        for shift in [1e4, 1e2, 1e1] {
            let is_short = digits.abs() < 1e8 / shift;
            digits *= if is_short { shift } else { 1.0 };
            place *= if is_short { 1.0 / shift } else { 1.0 };
        }
        (digits, if digits == 0.0 { NO_PLACE } else { place })
    }

    /// Whether normalizing leaves it as the machine holds it. The 205 can hold a product's fraction short.
    #[inline(always)]
    fn may_be_normalized(self) -> bool {
        !self.is_held || self.digits.abs() >= 1e7
    }

    #[inline(always)]
    fn with_sign(self, signed: impl Fn(f64) -> f64) -> Self {
        Self { value: signed(self.value), digits: signed(self.digits), ..self }
    }
}

struct Loose<M> {
    is_sound: Cell<bool>,
    /// A bound on the roundings behind any value, of 2^-53 each. A product can double them.
    roundings: u32,
    machine: PhantomData<M>,
}

impl<M: Machine> Loose<M> {
    #[inline(always)]
    fn require(&self, condition: bool) {
        self.is_sound.set(self.is_sound.get() & condition);
    }

    /// A number that is far from underflow and below 10^8, or is zero.
    #[inline(always)]
    fn number(&self, digits: f64, place: f64) -> Decimal {
        self.require((place < 2.0) & ((1e-45 < place) | (place == NO_PLACE)));
        Decimal { value: digits * place, place, digits, is_held: true }
    }

    /// The product's first eight digits, and the magnitude of its next eight.
    #[inline(always)]
    fn product(&mut self, a: Decimal, d: Decimal) -> (Decimal, f64) {
        self.roundings = self.roundings.saturating_add(8).saturating_mul(2);
        let ((a, a_place), (d, d_place)) = (a.held(), d.held());
        let size = (a * d).abs();
        // The product is exact, and needs at most one shift.
        self.require((size < 9e15) & ((size >= 1e14) | (size == 0.0)));
        let (size, unit) = if size < 1e15 { (size * 10.0, 1e7) } else { (size, 1e8) };
        // `vector::parts::drop_eight_digits` says why this floor is right.
        let first = (size * 1e-8).floor();
        let place = if size == 0.0 { NO_PLACE } else { a_place * d_place * unit };
        (self.number(first.copysign(a * d), place), first.mul_add(-1e8, size))
    }
}

impl<M: Machine> Private<Decimal> for Loose<M> {
    #[inline(always)]
    fn mul_split_as_shifted(
        &mut self,
        a: Decimal,
        d: Decimal,
    ) -> Result<(u64, Decimal), SineError> {
        let (product, next) = self.product(a, d);
        let (first, place) = product.held();
        // The shift brings the integer part above the last eight digits.
        let shift = (if place > 1e-8 { place * 1e8 } else { 1.0 }).round_ties_even();
        let whole = (first.abs() * shift * (1e-8 * HIGH)).floor();
        let rest =
            first.abs().mul_add(shift, whole * -1e8) + (next * shift * (1e-8 * HIGH)).floor();
        Ok((
            whole.count(),
            self.number(rest.copysign(first), if place > 1e-8 { 1e-8 } else { place }),
        ))
    }

    /// Wherever the result is used, both operands are multiples of the coarser last place.
    #[inline(always)]
    fn sub_exactly(&mut self, a: Decimal, d: Decimal) -> Result<Decimal, SineError> {
        self.roundings = self.roundings.saturating_add(8);
        Ok(Decimal::of_multiple(a.value - d.value, larger(a.place, d.place)))
    }
}

/// `f64::max` spends instructions on NaN.
#[inline(always)]
fn larger(a: f64, d: f64) -> f64 {
    if a > d { a } else { d }
}

impl<M: Machine> Calculator for Loose<M> {
    type Value = Decimal;

    #[inline(always)]
    fn constant(&self, constant: &Constant) -> Result<Decimal, SineError> {
        let float = Float::<M>::rounded_from(constant).ok_or(SineError::Overflow)?;
        Ok(if float.is_zero() {
            self.number(0.0, NO_PLACE)
        } else {
            self.number(signed_mantissa(float), float.last_place())
        })
    }

    #[inline(always)]
    fn add(&mut self, a: Decimal, d: Decimal) -> Result<Decimal, SineError> {
        self.roundings = self.roundings.saturating_add(8);
        let ((a, a_place), (d, d_place)) = (a.held(), d.held());
        let place = larger(a_place, d_place);
        let per_place = HIGH / place;
        let sum = (a * a_place * per_place).trunc() + (d * d_place * per_place).trunc();
        let (sum, place) = if sum.abs() >= 1e8 {
            ((sum * (0.1 * HIGH)).trunc(), place * 10.0)
        } else {
            (sum, place)
        };
        Ok(Decimal { is_held: false, ..self.number(sum, place) })
    }

    #[inline(always)]
    fn sub(&mut self, a: Decimal, d: Decimal) -> Result<Decimal, SineError> {
        self.add(a, self.neg(d))
    }

    #[inline(always)]
    fn mul(&mut self, a: Decimal, d: Decimal) -> Result<Decimal, SineError> {
        Ok(self.product(a, d).0)
    }

    #[inline(always)]
    fn mul_split(&mut self, a: Decimal, d: Decimal) -> Result<(u64, Decimal), SineError> {
        let (whole, fraction) = self.mul_split_as_shifted(a, d)?;
        Ok((whole, Decimal { is_held: !M::UNNORMALIZED_IS_ZERO, ..fraction }))
    }

    #[inline(always)]
    fn trunc(&mut self, a: Decimal) -> Decimal {
        // Half a last place outweighs the value's error, and reaches no other integer.
        let whole = a.place.mul_add(0.5, a.value.abs()).floor();
        Decimal::of_multiple(whole.copysign(a.value), a.place)
    }

    #[inline(always)]
    fn copysign(&self, a: Decimal, sign: Decimal) -> Decimal {
        self.require(sign.value.abs() > 0.5 * sign.place);
        a.with_sign(|size| size.copysign(sign.value))
    }

    #[inline(always)]
    fn neg(&self, a: Decimal) -> Decimal {
        a.with_sign(|x| -x)
    }

    #[inline(always)]
    fn abs(&self, a: Decimal) -> Decimal {
        a.with_sign(f64::abs)
    }

    #[inline(always)]
    fn less(&self, a: Decimal, d: Decimal) -> bool {
        let (gap, error) = (d.value - a.value, 1e-4 * larger(a.place, d.place));
        // Values that differ are at least the finer last place apart, so a smaller gap is a tie.
        self.require((gap.abs() > error) | (a.place > 2.0 * error) & (d.place > 2.0 * error));
        gap > error
    }

    #[inline(always)]
    fn replace_if(
        &mut self,
        condition: bool,
        value: Decimal,
        steps: impl FnOnce(&mut Self) -> Result<Decimal, SineError>,
    ) -> Result<Decimal, SineError> {
        let other = steps(self)?;
        self.require(value.may_be_normalized() & other.may_be_normalized());
        let chosen = |other: f64, value: f64| if condition { other } else { value };
        Ok(Decimal::of_multiple(chosen(other.value, value.value), chosen(other.place, value.place)))
    }
}
