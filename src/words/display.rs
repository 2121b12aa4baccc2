//! Writing numbers as text, with the formatting flags of `f64` and no allocation.

use core::fmt::{self, Alignment, Formatter, Write};

use super::both::for_both_types;
use super::digits::digit_count;
use super::exact::{Exact, Wide};
use super::text::TextBuffer;

/// The place that a precision rounds to, for a number whose first digit counts 10^`first`.
fn last_place(first: i32, f: &Formatter<'_>) -> i32 {
    // A precision is at most `u16::MAX`.
    f.precision().map_or(i32::MIN, |decimals| first - decimals as i32)
}

/// Writes `value` with a point and no exponent, then `suffix`. It has no more decimals than the
/// precision asks for.
fn positional(value: Exact, suffix: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let mut text: TextBuffer = TextBuffer::new();
    text.push_number(Exact { negative: false, ..value });
    let shown = text.as_str();
    let decimals = (-value.exponent).max(0) as usize;
    let extra_zeros = f.precision().map_or(0, |wanted| wanted - decimals);
    let point = if decimals == 0 && extra_zeros > 0 { "." } else { "" };

    padded(value.negative, shown.len() + point.len() + extra_zeros + suffix.len(), f, |f| {
        f.write_str(shown)?;
        f.write_str(point)?;
        repeat('0', extra_zeros, f)?;
        f.write_str(suffix)
    })
}

/// Writes the sign and the padding around a magnitude of `length` characters.
#[inline]
fn padded(
    negative: bool,
    length: usize,
    f: &mut Formatter<'_>,
    magnitude: impl FnOnce(&mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    let sign = match (negative, f.sign_plus()) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => "",
    };
    let padding = f.width().unwrap_or(0).saturating_sub(sign.len() + length);
    let (before, leading_zeros, after) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, padding, 0),
        Some(Alignment::Left) => (0, 0, padding),
        Some(Alignment::Center) => (padding / 2, 0, padding.div_ceil(2)),
        Some(Alignment::Right) | None => (padding, 0, 0),
    };
    repeat(f.fill(), before, f)?;
    f.write_str(sign)?;
    repeat('0', leading_zeros, f)?;
    magnitude(f)?;
    repeat(f.fill(), after, f)
}

/// For the value of a word.
impl fmt::Display for Exact {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        positional(self.rounded_at(last_place(0, f)), "", f)
    }
}

/// With an exponent only if the value is very large or very small, and there is no precision.
impl fmt::Display for Wide {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Wide { negative, digits, exponent } = self.rounded_at(last_place(0, f));
        let digits = TextBuffer::format(format_args!("{digits}"));
        let digits = digits.as_str();
        let order = digits.len() as i32 + exponent;
        if let Some(decimals) = f.precision() {
            let digit_at = |place: i64| {
                let index = usize::try_from(i64::from(order) - 1 - place).ok();
                index
                    .and_then(|index| digits.as_bytes().get(index))
                    .map_or('0', |&digit| digit.into())
            };
            let whole_digits = order.max(1) as usize;
            return padded(negative, whole_digits + usize::from(decimals > 0) + decimals, f, |f| {
                (-(decimals as i64)..whole_digits as i64).rev().try_for_each(|place| {
                    f.write_str(if place == -1 { "." } else { "" })?;
                    f.write_char(digit_at(place))
                })
            });
        }
        let text = match order {
            -5..=0 => {
                let width = exponent.unsigned_abs() as usize;
                TextBuffer::format(format_args!("0.{digits:0>width$}"))
            }
            1..=16 if exponent >= 0 => {
                TextBuffer::format(format_args!("{digits:0<width$}", width = order as usize))
            }
            1..=16 => {
                let (whole, fraction) = digits.split_at(order as usize);
                TextBuffer::format(format_args!("{whole}.{fraction}"))
            }
            _ => {
                let (first, rest) = digits.split_at(1);
                let point = if rest.is_empty() { "" } else { "." };
                TextBuffer::format(format_args!("{first}{point}{rest}e{}", order - 1))
            }
        };
        f.pad_integral(!negative, "", text.as_str())
    }
}

fn scientific(value: Exact, letter: char, f: &mut Formatter<'_>) -> fmt::Result {
    let mut value = value.rounded_at(last_place(value.order() - 1, f));
    // A carry adds a digit, and rounding again takes the zero off the other end.
    value = value.rounded_at(last_place(value.order() - 1, f));
    let exponent = if value.digits == 0 { 0 } else { value.order() - 1 };
    let decimals = digit_count(value.digits).saturating_sub(1);
    let suffix = TextBuffer::format(format_args!("{letter}{exponent}"));
    positional(Exact { exponent: -(decimals as i32), ..value }, suffix.as_str(), f)
}

#[inline]
fn repeat(character: char, count: usize, f: &mut Formatter<'_>) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(character))
}

macro_rules! formatting {
    ([$($generics:tt)*] $number:ty) => {
        /// Shows every digit that the word holds. Flags work as for `f64`, and a precision rounds a
        /// half away from zero.
        impl<$($generics)*> fmt::Display for $number {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                if f.width().is_some() || f.precision().is_some() || f.sign_plus() {
                    return positional(Self::shown(self.to_exact().rounded_at(last_place(0, f))), "", f);
                }
                let mut text: TextBuffer = TextBuffer::new();
                text.push_number(Self::shown(self.to_exact()));
                f.write_str(text.as_str())
            }
        }

        impl<$($generics)*> fmt::LowerExp for $number {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                scientific(Self::shown(self.to_exact()), 'e', f)
            }
        }

        impl<$($generics)*> fmt::UpperExp for $number {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                scientific(Self::shown(self.to_exact()), 'E', f)
            }
        }
    };
}
for_both_types!(formatting);
