//! The traits of conversion for `Unrounded`.

use core::any::type_name;
use core::num::Wrapping;

use num_traits::{FromPrimitive, NumCast, ToPrimitive};

use crate::rounded::Unrounded;
use crate::words::exact::Wide;
use crate::words::shortest::shortest_digits;
use crate::words::{Bcd10, Float205, sign_and_magnitude};

/// Whether `T` is one of these types, or `Wrapping` of one. `TypeId` needs `'static`, which
/// `NumCast` does not ask for, so only the name is left.
macro_rules! is_any {
    ($T:ty: $($Type:ty),*) => {
        [$(type_name::<$Type>(), type_name::<Wrapping<$Type>>()),*].contains(&type_name::<$T>())
    };
}

impl FromPrimitive for Unrounded {
    fn from_i64(integer: i64) -> Option<Self> {
        Some(integer.into())
    }

    fn from_u64(integer: u64) -> Option<Self> {
        Some(integer.into())
    }

    fn from_i128(integer: i128) -> Option<Self> {
        let (negative, digits) = sign_and_magnitude(integer);
        Some(Self::decimal(Wide { negative, digits, exponent: 0 }))
    }

    fn from_u128(digits: u128) -> Option<Self> {
        Some(Self::decimal(Wide { negative: false, digits, exponent: 0 }))
    }

    fn from_f32(binary: f32) -> Option<Self> {
        binary.try_into().ok()
    }

    fn from_f64(binary: f64) -> Option<Self> {
        binary.try_into().ok()
    }
}

/// How far the true value can lie from the `f64` that stands for it, beyond that `f64`'s last bits.
///
/// `NumCast` sees its source only through `ToPrimitive`, and safe Rust cannot take the source back
/// as an `Unrounded`. Generic code counts on both `to_f64` and `to_f32` to answer. So the grade is
/// carried in the two last bits of `to_f32`, as their difference from those of `to_f64`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Slack {
    None = 0,
    /// At most 2^[`SLIGHT`], as is left where values of ordinary size cancel.
    Slight = 1,
    Unknown = 2,
}

const SLIGHT: i32 = -90;
/// Covers the rounding of a subnormal `f64`, and that of its bound.
const UNDERFLOW: i32 = -1072;

impl Slack {
    fn of(x: Unrounded) -> Self {
        match x.radius() {
            Ok(radius) if radius <= x.to_f64().abs() * f64::EPSILON => Self::None,
            Ok(radius) if radius <= libm::scalbn(1.0, SLIGHT) => Self::Slight,
            _ => Self::Unknown,
        }
    }

    /// The `f32` can also be one ulp off because it is rounded only once. That widens the bound,
    /// which is safe.
    pub(super) fn shown_by<T: ToPrimitive>(number: &T) -> Self {
        if !is_any!(T: Unrounded) {
            return Self::None;
        }
        let both = number.to_f32().zip(number.to_f64());
        match both.map(|(short, long)| short.to_bits().abs_diff((long as f32).to_bits())) {
            Some(0) => Self::None,
            Some(1) => Self::Slight,
            _ => Self::Unknown,
        }
    }
}

/// `None` after a failure, and for an integer part that the bound leaves in doubt. The floats are
/// those nearest to the value as computed, [whatever its bound](Unrounded::to_f64). Where that bound
/// leaves digits of the `f64` in doubt, the `f32` is up to two ulp off, which tells `NumCast` so.
impl ToPrimitive for Unrounded {
    fn to_i64(&self) -> Option<i64> {
        self.to_i128()?.try_into().ok()
    }

    fn to_u64(&self) -> Option<u64> {
        self.to_u128()?.try_into().ok()
    }

    fn to_i128(&self) -> Option<i128> {
        match self.to_integer()? {
            (true, magnitude) => 0_i128.checked_sub_unsigned(magnitude),
            (false, magnitude) => magnitude.try_into().ok(),
        }
    }

    fn to_u128(&self) -> Option<u128> {
        self.to_integer().and_then(|(negative, magnitude)| (!negative).then_some(magnitude))
    }

    fn to_f32(&self) -> Option<f32> {
        let short = match Slack::of(*self) {
            Slack::None => self.to_binary(f32::MANTISSA_DIGITS, f32::MIN_EXP) as f32,
            slack => f32::from_bits((Self::to_f64(*self) as f32).to_bits() ^ slack as u32),
        };
        Some(short).filter(|binary| !binary.is_nan())
    }

    fn to_f64(&self) -> Option<f64> {
        Some(Self::to_f64(*self)).filter(|binary| !binary.is_nan())
    }
}

/// The primitives, `Wrapping` of them and this crate's words convert as by `From` and `TryFrom`.
///
/// Any other type shows this trait only an `f64`, so it keeps 15 digits and gets a bound to match.
/// That is so for `Decimal` and for `Unrounded` itself, which both lose nothing by `From`. An
/// `Unrounded` whose own bound is wider than that, and above about 1e-27, becomes `Undecided`.
impl NumCast for Unrounded {
    fn from<T: ToPrimitive>(number: T) -> Option<Self> {
        if is_any!(T: i8, i16, i32, i64, i128, isize) {
            return Self::from_i128(number.to_i128()?);
        } else if is_any!(T: u8, u16, u32, u64, u128, usize) {
            return Self::from_u128(number.to_u128()?);
        } else if is_any!(T: f32) {
            return Self::from_f32(number.to_f32()?);
        }
        let decimal = shortest_digits(number.to_f64()?).ok()?.widened().trimmed();
        // A type of 32 bits has no value that is within an ulp of ten digits, and not equal to them.
        let is_short = size_of::<T>() <= 4 && decimal.digits < 10_000_000_000;
        let value = Self::decimal(decimal);
        Some(match Slack::shown_by(&number) {
            _ if is_any!(T: f64) || is_word::<T>() || is_short => value,
            Slack::None => value.as_f64_within(UNDERFLOW),
            Slack::Slight => value.as_f64_within(SLIGHT),
            Slack::Unknown => Self::UNDECIDED,
        })
    }
}

/// Whether `T` is a `Bcd10` or a `Float`, whatever its scale or machine.
fn is_word<T>() -> bool {
    let family = |name: &'static str| name.split('<').next();
    [type_name::<Bcd10<0>>(), type_name::<Float205>()]
        .map(family)
        .contains(&family(type_name::<T>()))
}
