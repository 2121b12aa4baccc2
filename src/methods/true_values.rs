//! The true value of a function of floats, rounded to eight digits, by a quick try and a careful one.
//!
//! The quick try is `libm`'s function. Its arguments are within two ulp, and the function magnifies
//! that error by its relative *condition number*, |x f′(x) / f(x)|. So each function comes with a
//! bound on that number.

use crate::rounded::Unrounded;
use crate::sine::number::Storage;
use crate::words::exact::Exact;
use crate::words::machine::Machine;
use crate::words::{ArithmeticError, Bcd10, Float, Rounding::HalfAwayFromZero};

pub type Outcome<M> = Result<Float<M>, ArithmeticError>;

/// Sixteen ulp: several times the error of an argument, and of any function of `libm`.
const RADIUS: f64 = 16.0 * f64::EPSILON;

/// `quick` gives an estimate and the bound on its condition number.
#[inline(always)]
fn by_two_tries<M: Machine, const N: usize>(
    arguments: [Float<M>; N],
    quick: impl FnOnce([f64; N]) -> (f64, f64),
    careful: impl FnOnce([Unrounded; N]) -> Unrounded,
) -> Outcome<M> {
    let (estimate, condition) = quick(arguments.map(Storage::approximate));
    let radius = RADIUS * (1.0 + condition);
    let ends = [1.0 - radius, 1.0 + radius].map(|factor| Float::<M>::try_from(estimate * factor));
    match ends {
        // The lowest exponent is left out, since what lies below it is rounded to fewer digits.
        [Ok(low), Ok(high)] if low.same_digits(high) && low.exponent() > 0 => Ok(low),
        _ => Ok(match rounded(careful(arguments.map(Unrounded::from)))? {
            zero if zero.is_zero() && estimate == 0.0 => {
                zero.with_sign(estimate.is_sign_negative())
            }
            result => result,
        }),
    }
}

/// If the bound reaches across a tie, the value is taken for that tie. A power or a root can be one,
/// and is then inexact only because a fraction cannot hold its power of ten.
#[cold]
fn rounded<M: Machine>(truth: Unrounded) -> Outcome<M> {
    let [low, high] = truth.rounded_ends(HalfAwayFromZero, 8)?;
    flushed(if high.negative { low } else { high }.leading().value)
}

/// For a value of at most eight digits. One that is too small to be normalized is zero, as in the
/// machines' arithmetic.
#[inline]
fn flushed<M: Machine>(value: Exact) -> Outcome<M> {
    let float = Float::convert(value).or(Err(ArithmeticError::Overflow))?;
    Ok(if float.is_normalized() { float } else { Float::ZERO })
}

/// Bounds the condition number of a logarithm, and of an inverse function whose domain ends at 1.
fn near_one(x: f64) -> f64 {
    (x.abs() + 1.0) / (x.abs() - 1.0).abs()
}

macro_rules! functions {
    ($($name:ident($($x:ident),*) = $estimate:expr, |$y:pat_param| $condition:expr, $careful:expr;)*) => {$(
        #[inline]
        pub fn $name<M: Machine>($($x: Float<M>),*) -> Outcome<M> {
            let quick = |[$($x),*]: [f64; _]| {
                let estimate = $estimate;
                let $y = estimate;
                (estimate, $condition)
            };
            by_two_tries([$($x),*], quick, |[$($x),*]| $careful)
        }
    )*};
}

functions! {
    tan(x) = libm::tan(x), |y| (x * (y + 1.0 / y)).abs(), x.tan();
    asin(x) = libm::asin(x), |_| near_one(x), x.asin();
    acos(x) = libm::acos(x), |_| near_one(x), x.acos();
    // Adding zero clears the sign of a zero.
    atan2(y, x) = libm::atan2(y + 0.0, x + 0.0), |_| 2.0, careful_atan2(y, x);
    sinh(x) = libm::sinh(x), |_| 1.0 + x.abs(), x.sinh();
    cosh(x) = libm::cosh(x), |_| x.abs(), x.cosh();
    tanh(x) = libm::tanh(x), |_| 1.0, x.tanh();
    asinh(x) = libm::asinh(x), |_| 1.0, x.asinh();
    // `libm` gives a number, and not NaN, for some arguments below -1.
    acosh(x) = libm::acosh(x.max(0.0)), |_| near_one(x), x.acosh();
    atanh(x) = libm::atanh(x), |_| near_one(x), x.atanh();
    cbrt(x) = libm::cbrt(x), |_| 1.0, x.cbrt();
    hypot(a, b) = libm::hypot(a, b), |_| 1.0, a.hypot(b);
    exp2(x) = libm::exp2(x), |_| x.abs(), x.exp2();
    exp10(x) = libm::exp10(x), |_| 3.0 * x.abs(), Unrounded::from(10).powf(x);
    exp_m1(x) = libm::expm1(x), |_| 1.0 + x.max(0.0), x.exp_m1();
    ln_1p(x) = libm::log1p(x), |_| 1.0 + 1.0 / (1.0 + x).abs(), x.ln_1p();
    log2(x) = libm::log2(x), |_| near_one(x), x.log2();
    log10(x) = libm::log10(x), |_| near_one(x), x.log10();
    log(x, base) = libm::log(x) / libm::log(base), |_| near_one(x) + near_one(base), x.log(base);
    // The exponent's own condition number is |ln(x^y)|, which is below 120 for a result in range.
    powf(x, y) = libm::pow(x, y), |_| y.abs() + 120.0, x.powf(y);
}

#[inline]
pub fn powi<M: Machine>(x: Float<M>, exponent: Bcd10<0>) -> Outcome<M> {
    let n = exponent.to_f64();
    by_two_tries([x], |[x]| (libm::pow(x, n), n.abs()), |[x]| x.powf(exponent))
}

/// A tiny angle is just below its tangent, by less than the bound can show. That tangent is a ratio
/// of eight digits, so it is a tie or 1e-17 of its size away, and any nudge below that will do.
fn careful_atan2(y: Unrounded, x: Unrounded) -> Unrounded {
    let is_tiny = y.abs() < x * const { Unrounded::lit("1e-12") };
    if is_tiny {
        y / x * const { Unrounded::lit("0.999999999999999999999999") }
    } else {
        y.atan2(x)
    }
}

/// `a × b + c`, in integers.
#[inline]
pub fn mul_add<M: Machine>(a: Float<M>, b: Float<M>, c: Float<M>) -> Outcome<M> {
    let [a, b, c] = [a, b, c].map(Float::to_exact);
    let negative = a.negative != b.negative;
    let product =
        Exact { negative, digits: a.digits * b.digits, exponent: a.exponent + b.exponent };
    if product.digits == 0 && c.digits == 0 {
        return Ok(Float::ZERO.with_sign(negative && c.negative));
    }
    // Eighteen digits are kept, from the first of the larger term. The other loses some only if it is
    // too small to cancel more than one, and it is then rounded so that the sum's size is a floor.
    let order = |term: Exact| if term.digits == 0 { i32::MIN } else { term.order() };
    let place = order(product).max(order(c)) - 18;
    let units = |term: Exact| {
        let units = term.in_units_of(place).expect("eighteen digits fit");
        let size = units.value + u64::from(units.inexact && negative != c.negative);
        Exact { digits: size, ..term }.units()
    };
    flushed(Exact { exponent: place, ..Exact::integer(units(product) + units(c)) }.rounded_to(8))
}
