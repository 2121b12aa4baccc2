//! Each operation's true value lies within its bound, wherever its operands lie within theirs.

use dashu_float::ops::Abs;
use fastrand::Rng;

use super::ball::Ball;
use super::radius::Radius;
use super::value::{State, Unrounded};
use crate::rounded::fraction::Fraction;
use crate::rounded::long::Long;
use crate::rounded::tests::{Real, real, value};

type Operation =
    (&'static str, fn(Unrounded, Unrounded) -> Unrounded, fn(&Real, &Real) -> Option<Real>);

fn size(x: &Real) -> f64 {
    x.to_f64().value().abs()
}

fn is_positive(x: &Real) -> bool {
    *x > Real::ZERO
}

fn power(x: &Real, y: &Real) -> Option<Real> {
    let ln = is_positive(x).then(|| x.ln() * y)?;
    (size(&ln) < 800.0).then(|| ln.exp())
}

#[rustfmt::skip]
const OPERATIONS: [Operation; 38] = [
    ("+", |x, y| x + y, |x, y| Some(x + y)),
    ("-", |x, y| x - y, |x, y| Some(x - y)),
    ("*", |x, y| x * y, |x, y| Some(x * y)),
    ("/", |x, y| x / y, |x, y| (*y != Real::ZERO).then(|| x / y)),
    ("%", |x, y| x % y, |x, y| (*y != Real::ZERO).then(|| x - y * (x / y).trunc())),
    ("max", |x, y| x.max(y), |x, y| Some(x.max(y).clone())),
    ("min", |x, y| x.min(y), |x, y| Some(x.min(y).clone())),
    ("abs", |x, _| x.abs(), |x, _| Some(x.clone().abs())),
    ("signum", |x, _| x.signum(), |x, _| Some(if *x < Real::ZERO { -real(1) } else { real(1) })),
    ("floor", |x, _| x.floor(), |x, _| Some(x.floor())),
    ("ceil", |x, _| x.ceil(), |x, _| Some(x.ceil())),
    ("round", |x, _| x.round(), |x, _| Some(x.round())),
    ("sqrt", |x, _| x.sqrt(), |x, _| is_positive(x).then(|| x.sqrt())),
    ("cbrt", |x, _| x.cbrt(), |x, _| Some(x.nth_root(3))),
    ("hypot", |x, y| x.hypot(y), |x, y| Some((x * x + y * y).sqrt())),
    ("powi 7", |x, _| x.powi(7), |x, _| Some(x.powi(7.into()))),
    ("powi -360", |x, _| x.powi(-360), |x, _| power(&(x * x), &-real(180))),
    ("powi 100000", |x, _| x.powi(100_000), |x, _| power(&(x * x), &real(50_000))),
    ("powf", |x, y| x.powf(y), power),
    ("exp", |x, _| x.exp(), |x, _| (size(x) < 3000.0).then(|| x.exp())),
    ("exp_m1", |x, _| x.exp_m1(), |x, _| (size(x) < 3000.0).then(|| x.exp_m1())),
    ("ln", |x, _| x.ln(), |x, _| is_positive(x).then(|| x.ln())),
    ("ln_1p", |x, _| x.ln_1p(), |x, _| (*x > -real(1)).then(|| x.ln_1p())),
    ("sin", |x, _| x.sin(), |x, _| Some(x.sin())),
    ("cos", |x, _| x.cos(), |x, _| Some(x.cos())),
    ("tan", |x, _| x.tan(), |x, _| Some(x.tan())),
    ("asin", |x, _| x.asin(), |x, _| (x.clone().abs() <= real(1)).then(|| x.asin())),
    ("acos", |x, _| x.acos(), |x, _| (x.clone().abs() <= real(1)).then(|| x.acos())),
    ("atan2", |y, x| y.atan2(x), |y, x| (size(x) + size(y) > 0.0).then(|| y.atan2(x))),
    ("sinh", |x, _| x.sinh(), |x, _| (size(x) < 700.0).then(|| x.sinh())),
    ("cosh", |x, _| x.cosh(), |x, _| (size(x) < 700.0).then(|| x.cosh())),
    ("tanh", |x, _| x.tanh(), |x, _| (size(x) < 700.0).then(|| x.tanh())),
    ("asinh", |x, _| x.asinh(), |x, _| Some(x.asinh())),
    ("acosh", |x, _| x.acosh(), |x, _| (*x >= real(1)).then(|| x.acosh())),
    ("atanh", |x, _| x.atanh(), |x, _| (x.clone().abs() < real(1)).then(|| x.atanh())),
    ("sin_degrees", |x, _| x.sin_degrees(), |x, _| Some((x % real(360) * Real::pi(320) / real(180)).sin())),
    ("cos_degrees", |x, _| x.cos_degrees(), |x, _| Some((x % real(360) * Real::pi(320) / real(180)).cos())),
    ("to_degrees", |x, _| x.to_degrees(), |x, _| Some(x * real(180) / Real::pi(320))),
];

/// A fraction or a ball, and its lowest and highest values. `widest` is a power of two of its size.
fn operand(rng: &mut Rng, widest: i32) -> (Unrounded, [Real; 2]) {
    if rng.u8(..4) == 0 {
        let bottom = (rng.i128(0..) >> rng.u32(..127)).max(1);
        let top = (bottom / 4).saturating_mul(rng.i128(-9..9)) / 2 + rng.i128(0..2);
        let exact = real(top.unsigned_abs()) / real(bottom as u128) * top.signum();
        return (Unrounded(State::Exact(Fraction { top, bottom })), [exact.clone(), exact]);
    }
    let spread = [3, 3, 12, 100][rng.usize(..4)];
    let random = Long::new(rng.bool(), rng.u128(..), rng.i32(-spread..spread) - 128);
    let middle = match rng.u8(..4) {
        0 => Long::ONE.plus(random.shifted(-rng.i32(0..130))).negated_if(rng.u8(..4) == 0),
        _ => random,
    };
    let narrowing = [rng.i32(0..6), rng.i32(0..140)][rng.usize(..2)];
    let radius = Radius::of(middle.times(Long::new(false, rng.u128(..), widest - 128 - narrowing)));
    let ends = [value(middle) - value(radius.to_long()), value(middle) + value(radius.to_long())];
    (Unrounded::unchecked(Ball { middle, radius }), ends)
}

#[test]
fn the_true_value_is_within_the_bound_at_every_end() {
    let mut rng = Rng::with_seed(1960);
    let rounds = 150 * std::env::var("EFFORT").map_or(1, |effort| effort.parse().unwrap());
    for (name, operation, truth) in OPERATIONS {
        let mut checked = 0;
        for round in 0..rounds {
            let widest = [2, 0, -130][round % 3];
            let ((x, x_ends), (y, y_ends)) = (operand(&mut rng, widest), operand(&mut rng, widest));
            let Ok(result) = operation(x, y).ball() else { continue };
            for (a, b) in [(0, 0), (1, 1), (0, 1), (1, 0)] {
                let Some(wanted) = truth(&x_ends[a], &y_ends[b]) else { continue };
                let allowed = value(result.radius.to_long()) + (wanted.clone().abs() >> 300);
                let error = (value(result.middle) - wanted).abs();
                assert!(error <= allowed, "{name} of {x:?} and {y:?} is {:?}", operation(x, y));
                checked += 1;
            }
        }
        assert!(checked > rounds / 2, "{name}: {checked}");
    }
}

/// The size is that of the operands or of the result, and the slope counts too.
#[test]
fn one_operation_adds_little_to_the_bound() {
    let mut rng = Rng::with_seed(1960);
    for (name, operation, _) in OPERATIONS {
        let mut checked = 0;
        for _ in 0..300 {
            let [x, y] = [0; 2].map(|_| Unrounded::from(rng.i32(-1900..1900)) / 1009);
            let x = if name == "powi 100000" { 1 + x / 1000 } else { x };
            let Ok(result) = operation(x, y).ball() else { continue };
            let size =
                [x, y, operation(x, y)].map(|z| z.to_f64().abs()).into_iter().fold(0.0, f64::max);
            let slope = if name == "tan" { size.max(1.0) } else { 1.0 };
            let bound = value(result.radius.to_long()).to_f64().value();
            assert!(bound <= 2e-33 * size * slope, "{name} of {x:?} and {y:?}: {bound:e}");
            checked += 1;
        }
        assert!(checked > 50, "{name}: {checked}");
    }
}
