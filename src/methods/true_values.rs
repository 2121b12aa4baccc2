//! The true value of a function of floats, rounded to eight digits, by a quick try and a careful one.
//!
//! The quick try is `libm`'s function. Its arguments are within two ulp, and the function magnifies
//! that error by its relative *condition number*, |x f′(x) / f(x)|. So each function comes with a
//! bound on that number.

use crate::rounded::Unrounded;
use crate::sine::number::Storage;
use crate::words::exact::Exact;
use crate::words::float::BIAS;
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
    if let Some(result) = settled(estimate, RADIUS * (1.0 + condition)) {
        return Ok(result);
    }
    let result = rounded(careful(arguments.map(Unrounded::from)))?;
    let is_signed_zero = result.is_zero() && estimate == 0.0;
    Ok(if is_signed_zero { result.with_sign(estimate.is_sign_negative()) } else { result })
}

/// The float to which every value within a relative `radius` of `estimate` rounds, if there is one. The
/// ends of the range are left to the careful try.
#[inline(always)]
fn settled<M: Machine>(estimate: f64, radius: f64) -> Option<Float<M>> {
    let size = Some(estimate.abs()).filter(|size| (1e-49..1e47).contains(size))?;
    let in_units = |exponent| size / Float::<M>::from_parts(false, exponent, 1).approximate();
    // log10(2) is about 1233 / 4096, so this is the float's exponent or one less.
    let least = BIAS + 1 + ((((size.to_bits() >> 52) as i32 - 1023) * 1233) >> 12);
    let exponent = least + i32::from(in_units(least) >= 1e8);
    let units = in_units(exponent);
    let (digits, slack) = ((units + 0.5) as i64, units * radius);
    // Just below 10^7 the next digit counts, so the tie there is ten times as near.
    let is_sure = (units - digits as f64).abs() + slack < 0.5 && units - slack > 1e7 - 0.05;
    let (exponent, digits) =
        if digits < 100_000_000 { (exponent, digits) } else { (exponent + 1, digits / 10) };
    is_sure.then(|| Float::from_parts(estimate < 0.0, exponent, digits as u64))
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
