//! The traits of conversion, for the words and for `Unrounded`.

use core::num::Wrapping;

use num_traits::{FromPrimitive, NumCast, ToPrimitive};

use crate::rounded::Unrounded;
use crate::words::both::for_both_types;
use crate::words::exact::Wide;
use crate::words::integer::Integer;
use crate::words::shortest::shortest_digits;
use crate::words::text::TextBuffer;
use crate::words::{Bcd10, Float205, Float220};

/// What `NumCast` can know of its source, which it sees only through `ToPrimitive`.
enum Source {
    /// A primitive or a word. A binary float counts as the shortest decimal that names it.
    Exact(Wide),
    /// Any other type, by its `f64`.
    Near(f64),
    /// An `Unrounded`, whose bound that trait cannot carry.
    Unknown,
}

impl Source {
    /// `None` for NaN and the infinities.
    fn of<T: ToPrimitive>(number: T) -> Option<Self> {
        macro_rules! is_any {
            ($($Type:ty),*) => {
                [$(typeid::of::<$Type>(), typeid::of::<Wrapping<$Type>>()),*].contains(&typeid::of::<T>())
            };
        }
        // A word has so few digits that they are the shortest of its `f64`.
        let is_word = is_any!(Float205, Float220, Bcd10<0>, Bcd10<1>, Bcd10<2>, Bcd10<3>, Bcd10<4>)
            || is_any!(Bcd10<5>, Bcd10<6>, Bcd10<7>, Bcd10<8>, Bcd10<9>, Bcd10<10>);
        Some(if is_any!(i8, i16, i32, i64, i128, isize) {
            Self::Exact(number.to_i128()?.to_wide())
        } else if is_any!(u8, u16, u32, u64, u128, usize) {
            Self::Exact(number.to_u128()?.to_wide())
        } else if is_any!(f32) {
            Self::Exact(shortest_digits(number.to_f32()?).ok()?.widened())
        } else if is_any!(f64) || is_word {
            Self::Exact(shortest_digits(number.to_f64()?).ok()?.widened())
        } else if is_any!(Unrounded) {
            Self::Unknown
        } else {
            Self::Near(number.to_f64().filter(|binary| binary.is_finite())?)
        })
    }
}

/// The methods of `FromPrimitive`, from one conversion of a `Wide` and `TryFrom` of the floats.
macro_rules! from_primitives {
    ($exactly:expr) => {
        from_primitives!($exactly; from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);

        fn from_f32(binary: f32) -> Option<Self> {
            binary.try_into().ok()
        }

        fn from_f64(binary: f64) -> Option<Self> {
            binary.try_into().ok()
        }
    };
    ($exactly:expr; $($method:ident $integer:ty),*) => {$(
        fn $method(integer: $integer) -> Option<Self> {
            $exactly(integer.to_wide())
        }
    )*};
}

macro_rules! casts {
    ([$($generics:tt)*] $number:ty) => {
        /// As `TryFrom`: an integer must fit exactly, and a binary float gives the nearest number.
        impl<$($generics)*> FromPrimitive for $number {
            from_primitives!(|value| Self::exactly_wide(value).ok());
        }

        /// An integer drops the fraction, as the trait says.
        impl<$($generics)*> ToPrimitive for $number {
            casts!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

            /// Correctly rounded, or `None` beyond the range of `f32`.
            fn to_f32(&self) -> Option<f32> {
                let text = TextBuffer::format(format_args!("{self:e}"));
                text.as_str().parse().ok().filter(|binary: &f32| binary.is_finite())
            }

            fn to_f64(&self) -> Option<f64> {
                Some(Self::to_f64(*self))
            }
        }

        /// The nearest number, with a half away from zero, since generic code cannot name a mode.
        ///
        /// The primitives, this crate's words and `Wrapping` of them are read exactly. Any other source
        /// can only be read as an `f64`, which is first rounded to 15 digits. An [`Unrounded`] gives
        /// `None`, since the trait cannot carry its bound: use
        /// [`Rounding::round`](crate::Rounding::round).
        impl<$($generics)*> NumCast for $number {
            fn from<T: ToPrimitive>(number: T) -> Option<Self> {
                let value = match Source::of(number)? {
                    Source::Exact(value) => value.leading().value,
                    Source::Near(binary) => shortest_digits(binary).ok()?.rounded_to(f64::DIGITS as i32),
                    Source::Unknown => return None,
                };
                Self::nearest(value).ok()
            }
        }
    };
    ($($method:ident $integer:ty),*) => {$(
        fn $method(&self) -> Option<$integer> {
            self.to_exact().whole_part()
        }
    )*};
}
for_both_types!(casts);

impl FromPrimitive for Unrounded {
    from_primitives!(|value| Some(Self::decimal(value)));
}

/// `None` after a failure, and for an integer part that the bound leaves in doubt. The floats are
/// those nearest to the value as computed, [whatever its bound](Unrounded::to_f64).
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
        Some(self.to_binary(f32::MANTISSA_DIGITS, f32::MIN_EXP) as f32).filter(|x| !x.is_nan())
    }

    fn to_f64(&self) -> Option<f64> {
        Some(Self::to_f64(*self)).filter(|binary| !binary.is_nan())
    }
}

/// The primitives, this crate's words and `Wrapping` of them convert as by `From` and `TryFrom`.
///
/// Any other type shows only an `f64`, and is taken to lie within four ulp of that. A `Decimal` loses
/// nothing by `From`. An `Unrounded` becomes `Undecided`, since the trait cannot carry its bound.
impl NumCast for Unrounded {
    fn from<T: ToPrimitive>(number: T) -> Option<Self> {
        Some(match Source::of(number)? {
            Source::Exact(value) => Self::decimal(value.trimmed()),
            Source::Near(binary) => Self::around(binary),
            Source::Unknown => Self::UNDECIDED,
        })
    }
}
