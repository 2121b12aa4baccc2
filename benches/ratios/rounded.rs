//! `Rounding::HalfEven` against `f64` and `decimal-scaled`, and on its slowest inputs.

use std::f64::consts::TAU;
use std::hint::black_box;

use datatron::Rounding::HalfEven;
use datatron::{ArithmeticError, Backend, Bcd10};
use decimal_scaled::D18;

use crate::peers::thermite_sin;
use crate::timing::{Work, compare, heading, race};
use common::angles::{COUNT, fixed, uniform};

/// `decimal-scaled` is too slow for more.
const FEW: usize = 64;

/// Operands are uniform over the ranges, less those whose result does not fit.
///
/// The closures have several callers here, so they are forced inline, as a loop with one would have them.
fn row<const FROM: u32, const TO: u32>(
    name: &str,
    ranges: [[f64; 2]; 2],
    ours: impl Fn(Bcd10<FROM>, Bcd10<FROM>) -> Result<Bcd10<TO>, ArithmeticError> + Copy,
    binary: impl Fn(f64, f64) -> f64 + Copy,
    decimal: fn(D18<9>, D18<9>) -> D18<9>,
) {
    let mut rng = fastrand::Rng::with_seed(1960);
    let draw = || ranges.map(|[from, to]| Bcd10::try_from(from + rng.f64() * (to - from)).unwrap());
    let mut draws = std::iter::repeat_with(draw).filter(|&[x, y]| ours(x, y).is_ok());
    let words: Vec<_> = draws.by_ref().take(COUNT).collect();
    let values: Vec<_> = words.iter().map(|pair| pair.map(Bcd10::to_f64)).collect();
    let theirs = words[..FEW].iter().map(|pair| pair.map(|x| x.to_string().parse().unwrap()));
    let theirs: Vec<[D18<9>; 2]> = theirs.collect();

    // No quick try settles a value that is within 2^-16 of a tie.
    let is_close = |&[x, y]: &[Bcd10<FROM>; 2]| {
        let units = binary(x.to_f64(), y.to_f64()).abs() * 10_f64.powi(TO as i32);
        (units.fract() - 0.5).abs() < 1e-5
    };
    let close: Vec<_> = draws.filter(is_close).take(FEW).collect();

    let [ours, binary, decimal, worst] = race([
        each(
            &words,
            ranges[1] == UNUSED,
            #[inline(always)]
            move |x, y| ours(x, y).unwrap(),
        ),
        each(&values, ranges[1] == UNUSED, binary),
        each(&theirs, false, decimal),
        each(
            &close,
            false,
            #[inline(always)]
            move |x, y| ours(x, y).unwrap(),
        ),
    ]);
    let (best, median) = (binary.best / ours.best, binary.median / ours.median);
    let [ours, binary, decimal, worst] = [ours, binary, decimal, worst].map(|time| time.best);
    println!(
        "| `{name}` | {ours:.2} | {binary:.2} | {best:.2} | {median:.2} | {decimal:.0} | {:.0} | {worst:.0} |",
        decimal / ours
    );
}

/// The range of a second operand that a function does not have.
const UNUSED: [f64; 2] = [0.0; 2];

fn each<'a, A: Copy + 'a, B: 'a>(
    pairs: &[[A; 2]],
    is_unary: bool,
    function: impl Fn(A, A) -> B + 'a,
) -> Work<'a> {
    if is_unary {
        Work::each(
            &Vec::from_iter(pairs.iter().map(|pair| pair[0])),
            #[inline(always)]
            move |x| function(x, x),
        )
    } else {
        Work::each(
            pairs,
            #[inline(always)]
            move |[x, y]| function(x, y),
        )
    }
}

/// A function of one operand. Operands and results have scale 9, but degrees have scale 7.
macro_rules! unary {
    ($name:ident, $range:expr, $decimal:ident) => {
        unary!($name, 9 to 9, $range, f64::$name, |x: D18<9>| x.$decimal())
    };
    ($name:ident, $from:literal to $to:literal, $range:expr, $binary:expr, $decimal:expr) => {
        row::<$from, $to>(
            stringify!($name),
            [$range, UNUSED],
            #[inline(always)] |x, _| HalfEven.$name(x),
            |x, _| $binary(x),
            |x, _| $decimal(x),
        )
    };
}

#[rustfmt::skip]
pub fn report() {
    println!("\n| `HalfEven` | ns | `f64`, ns | ratio, best | ratio, median | `decimal-scaled`, ns | ratio | careful try, ns |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    let (turn, degrees) = ([-TAU, TAU], [-360.0, 360.0]);
    let (all, positive, unit) = ([-9.99, 9.99], [0.0, 9.99], [-1.0, 1.0]);
    unary!(sin, turn, sin_strict);
    unary!(cos, turn, cos_strict);
    unary!(tan, turn, tan_strict);
    unary!(exp, all, exp_strict);
    unary!(exp2, all, exp2_strict);
    unary!(exp_m1, all, expm1_strict);
    unary!(ln, positive, ln_strict);
    unary!(ln_1p, [-1.0, 9.99], log1p_strict);
    unary!(log2, positive, log2_strict);
    unary!(log10, positive, log10_strict);
    unary!(sqrt, positive, sqrt_strict);
    unary!(cbrt, all, cbrt_strict);
    unary!(asin, unit, asin_strict);
    unary!(acos, unit, acos_strict);
    unary!(atan, all, atan_strict);
    unary!(sinh, all, sinh_strict);
    unary!(cosh, all, cosh_strict);
    unary!(tanh, all, tanh_strict);
    unary!(asinh, all, asinh_strict);
    unary!(acosh, [1.0, 9.99], acosh_strict);
    unary!(atanh, unit, atanh_strict);

    unary!(sin_degrees, 7 to 9, degrees, |x: f64| x.to_radians().sin(), |x: D18<9>| x.to_radians_strict().sin_strict());
    unary!(cos_degrees, 7 to 9, degrees, |x: f64| x.to_radians().cos(), |x: D18<9>| x.to_radians_strict().cos_strict());
    unary!(tan_degrees, 7 to 9, degrees, |x: f64| x.to_radians().tan(), |x: D18<9>| x.to_radians_strict().tan_strict());
    unary!(asin_degrees, 9 to 7, unit, |x: f64| x.asin().to_degrees(), |x: D18<9>| x.asin_strict().to_degrees_strict());
    unary!(acos_degrees, 9 to 7, unit, |x: f64| x.acos().to_degrees(), |x: D18<9>| x.acos_strict().to_degrees_strict());
    unary!(atan_degrees, 9 to 7, all, |x: f64| x.atan().to_degrees(), |x: D18<9>| x.atan_strict().to_degrees_strict());
    unary!(to_degrees, 9 to 7, turn, f64::to_degrees, |x: D18<9>| x.to_degrees_strict());
    unary!(to_radians, 7 to 9, degrees, f64::to_radians, |x: D18<9>| x.to_radians_strict());

    row::<9, 9>("powi(7)", [[-1.4, 1.4], UNUSED], #[inline(always)] |x, _| HalfEven.powi(x, 7), |x, _| x.powi(7), |x, _| x.powi(7));
    row::<9, 9>("powf", [positive, [-2.0, 2.0]], #[inline(always)] |x, y| HalfEven.powf(x, y), f64::powf, |x, y| x.powf_strict(y));
    row::<9, 9>("log", [positive, positive], #[inline(always)] |x, y| HalfEven.log(x, y), f64::log, |x, y| x.log_strict(y));
    row::<9, 9>("hypot", [all, all], #[inline(always)] |x, y| HalfEven.hypot(x, y), f64::hypot, |x, y| x.hypot_strict(y));
    row::<9, 9>("atan2", [all, all], #[inline(always)] |y, x| HalfEven.atan2(y, x), f64::atan2, |y, x| y.atan2_strict(x));
}

pub fn slices() {
    heading("`HalfEven`, slices");
    let radians = uniform(COUNT, TAU);
    let angles = &fixed::<9>(&radians);
    for backend in Backend::available() {
        for (name, slice) in [
            ("sin_slice", Backend::rounded::<9, false> as fn(_, _, &_, &mut _)),
            ("cos_slice", Backend::rounded::<9, true>),
        ] {
            let mut results = angles.clone();
            let ours = Work::new(COUNT, move || {
                slice(backend, HalfEven, black_box(angles), black_box(&mut results));
            });
            let name = format!("`{name}`, {}", backend.name());
            compare(&name, ours, "`thermite` vector sine", thermite_sin(&radians));
        }
    }
}
