//! Showing a value in decimal, with its bound.

use core::fmt;

use super::ball::Ball;
use super::value::{State, Unrounded};
use crate::rounded::long::Long;
use crate::words::exact::Wide;

/// About 30 digits, and the fraction if they are not all of it, or the bound, or the failure.
///
/// ```
/// use datatron::Unrounded;
///
/// let x = Unrounded::lit("0.5");
/// assert_eq!(format!("{:?}", x / 4), "Unrounded(0.125)");
/// assert_eq!(format!("{:?}", x.sqrt()), "Unrounded(0.7071067811865475244008443621 ± 1.1e-36)");
/// assert_eq!(format!("{:?}", x / 0), "Unrounded(DivisionByZero)");
/// ```
impl fmt::Debug for Unrounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Ball { middle, radius } = match self.ball() {
            Ok(ball) => ball,
            Err(failure) => return write!(f, "Unrounded({failure:?})"),
        };
        let leading = leading_digits(middle, 30);
        match self.0 {
            State::Exact(_) if Self::decimal(leading) == self => write!(f, "Unrounded({leading})"),
            State::Exact(exact) => {
                write!(f, "Unrounded({leading}… = {}/{})", exact.top, exact.bottom)
            }
            State::Mixed(whole, rest) => {
                write!(f, "Unrounded({leading}… = {whole} + {}/{})", rest.top, rest.bottom)
            }
            _ => write!(f, "Unrounded({leading} ± {})", leading_digits(radius.to_long(), 3)),
        }
    }
}

/// Rounded to this many significant digits, or one less.
fn leading_digits(x: Long, count: i32) -> Wide {
    // 30103 / 100000 is log10(2). Only zero has an exponent below the limit.
    let order = ((x.exponent + 128).max(-1500) * 30103).div_euclid(100_000) + 1;
    let digits =
        Ball::point(x).times_power_of_ten(count - order).middle.in_units_of(-1).div_ceil(2);
    Wide { negative: x.negative, digits, exponent: order - count }.trimmed()
}
